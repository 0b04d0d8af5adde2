import { basename } from 'node:path';
import type { Option } from '../directives/model.js';
import type { Program } from '../expand/program.js';
import { ALWAYS_EXPORTED, directories } from '../expand/standard.js';
import type { Reader } from '../files.js';
import type { Plan } from '../plan/plan.js';
import { shellWord } from '../text/quote.js';
import { concat, literalOf, type Value } from '../text/value.js';
import { helpText, TEXT_COLUMN } from './help.js';
import { command, fill } from '../text/layout.js';
import { macroFunction } from './macros.js';
import * as names from './names.js';
import { runtimeFor } from './runtime.js';
import { headerFunctions, substitutions } from './templated.js';
import { render } from './templates.js';
import { UnitWriter } from './units.js';

const RUNTIME_SLOT = '# The runtime goes here.';

function versionLine({ settings: { identity } }: Program): Value {
  const version = identity.get('VERSION');
  const release = identity.get('RELEASE');
  return concat(
    identity.get('PACKAGE') ?? 'configure',
    version ? concat(' ', version) : '',
    release ? concat(' (', release, ')') : '',
  );
}

function optionLine({ name, flag, help, value, choices, isInteger, needs }: Option): string {
  const words = [
    name,
    flag,
    help,
    value,
    choices.join(' '),
    isInteger ? 'int' : '',
    needs.join(' '),
  ];
  return command(['"$1"', ...words.map(shellWord)], '\t');
}

export function emit(program: Program, plan: Plan, reader: Reader): string {
  const { settings } = program;
  const shielded = names.changesShell(program);
  const writer = new UnitWriter(program, plan);
  const macros = [...program.macros.values()].map((macro) => macroFunction(macro, plan, writer));
  const body = writer.main(shielded);
  const answers = writer.answers(shielded);
  const groups = writer.groups.functions();
  const headers = [settings.headerFolder ?? 'config', settings.singleHeader ?? ''].map(shellWord);

  const references = names.makeReferences(program);
  const substitutes = writer.calls.has('mc_fill_later');
  const { features } = writer.probes;
  if (references.length > 0) features.add('references');
  if (settings.headers.length > 0) features.add('config_header');
  if (settings.singleHeader) features.add('single_header');
  if (settings.tripletScript) features.add('guessing_script');
  if (substitutes) features.add('subst');
  features.add(settings.options.length > 0 ? 'options' : 'no_options');

  const script = render(reader, 'configure.hbs', {
    input: basename(program.main.source.path).replace(/[^\w.+-]/g, '_'),
    directories: directories(literalOf(settings.identity.get('PACKAGE') ?? [])),
    ...names.features(program),
    ...names.precious(program),
    always: ALWAYS_EXPORTED,
    shared: names.sharedNames(program).join(' '),
    makeReferences: references.map(shellWord).join(' '),
    version: versionLine(program),
    help: helpText(reader, settings.help, settings.options.length > 0),
    helpColumn: TEXT_COLUMN,
    runtime: RUNTIME_SLOT,
    macros: [...writer.shortForms, ...macros],
    constants: writer.probes.constants,
    groups: [fill(writer.probes.sharers, '\n'), ...groups].filter((text) => text !== ''),
    tripletScript: settings.tripletScript ?? '',
    body,
    answers,
    headerFunctions: headerFunctions(program),
    substitutions: substitutes ? substitutions(program) : [],
    options: settings.options.map(optionLine),
    shield: shielded ? 'mc_shield ' : '',
    headerPaths: headers.join(' '),
  });
  const runtime = runtimeFor(reader, script, writer.probes.kinds, features);
  return script.replace(`\n}\n\n${RUNTIME_SLOT}`, () => `\n}\n\n${runtime}`);
}
