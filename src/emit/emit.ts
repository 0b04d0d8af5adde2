import { basename } from 'node:path';
import type { Option, Settings } from '../directives/model.js';
import type { Program } from '../expand/program.js';
import { ALWAYS_EXPORTED } from '../expand/standard.js';
import type { Reader } from '../files.js';
import type { Plan } from '../plan/plan.js';
import { shellWord } from '../text/quote.js';
import { concat, type Value } from '../text/value.js';
import { withChecksums } from './checksums.js';
import { helpText, menuRows, TEXT_COLUMN } from './help.js';
import { command, fill } from '../text/layout.js';
import { macroFunction } from './macros.js';
import * as names from './names.js';
import { outputsOf } from './outputs.js';
import { runtimeFor } from './runtime.js';
import { scriptTables } from './tables.js';
import { hasHeaderTemplates, headerFunctions, substitutions } from './templated.js';
import { render } from './templates.js';
import { UnitWriter } from './units.js';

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

/** The commands that come before the project's script. */
function openingsOf({ isAutoconf, makeTexts, conditions }: Settings): string[][] {
  return [
    ...(makeTexts.size > 0 ? [['mc_export_for_make', ...makeTexts]] : []),
    ...(isAutoconf ? [['mc_start_dialect']] : []),
    ...(conditions.size > 0 ? [['mc_start_conditions', ...conditions]] : []),
  ];
}

export function emit(program: Program, plan: Plan, reader: Reader): string {
  const { settings } = program;
  const shielded = names.changesShell(program);
  const writer = new UnitWriter(program, plan);
  const macros = [...program.macros.values()].map((macro) => macroFunction(macro, writer));
  const body = writer.main(shielded);
  const answers = writer.answers(shielded);
  const headers = [settings.headerFolder ?? 'config', settings.singleHeader ?? ''].map(shellWord);

  const { calls } = writer.probes;
  const fills = headerFunctions(program, reader);
  // Every script starts there; templates/configure.hbs has the other calls.
  calls.add('mc_begin');
  if (settings.options.length > 0) calls.add('mc_settle_options');
  if (fills.length > 0) calls.add('mc_put_value');
  if (hasHeaderTemplates(program)) calls.add('mc_read_template');
  if (program.answers) calls.add('mc_keep_own_answers');
  const openings = openingsOf(settings);
  for (const [verb = ''] of openings) calls.add(verb);
  const runtime = runtimeFor(reader, calls);
  if (runtime.some(({ name }) => name === 'settings')) openings.unshift(['mc_prepare_settings']);

  const script = render(reader, 'configure.hbs', {
    input: basename(program.main.source.path).replace(/[^\w.+-]/g, '_'),
    ...scriptTables(settings),
    ...names.features(program),
    ...names.precious(program),
    always: ALWAYS_EXPORTED,
    shared: names.sharedNames(program).join(' '),
    makeReferences: names.makeReferences(program).map(shellWord).join(' '),
    version: versionLine(program),
    help: helpText(reader, settings.help, settings.options.length > 0),
    readsVariant: names.readsVariant(program),
    nested: [...settings.nested].map(shellWord).join(' '),
    helpColumn: TEXT_COLUMN,
    runtime,
    runtimeNames: fill(
      runtime.map(({ name }) => name),
      '\n#      ',
      90,
    ),
    outputs: fill(outputsOf(program), '\n#   ', 90),
    macros: [...writer.shortForms, ...macros],
    constants: writer.probes.constants,
    sharers: fill(writer.probes.sharers, '\n'),
    tripletScript: settings.tripletScript ?? '',
    hasFallbacks: calls.has('mc_replace') || calls.has('mc_add_sources'),
    openings: openings.map((words) => command(words, '')),
    body,
    answers,
    headerFunctions: fills,
    hasHeaderTemplates: hasHeaderTemplates(program),
    substitutions: calls.has('mc_fill_later') ? substitutions(program) : [],
    options: settings.options.map(optionLine),
    menu: menuRows(settings.help),
    shield: shielded ? 'mc_shield ' : '',
    finishArguments: [...headers, ...(settings.isAutoconf ? ['mc_finish_dialect'] : [])].join(' '),
  });
  return withChecksums(script, program, reader);
}
