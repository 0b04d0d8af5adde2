import { basename } from 'node:path';
import type { Program } from '../expand/expand.js';
import type { Reader } from '../files.js';
import type { Plan } from '../plan/plan.js';
import { shellWord } from '../text/quote.js';
import { concat, type Value } from '../text/value.js';
import { helpText } from './help.js';
import { fill } from './layout.js';
import * as names from './names.js';
import { runtimeFor } from './runtime.js';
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

export function emit(program: Program, plan: Plan, reader: Reader): string {
  const { settings } = program;
  const shielded = names.changesShell(program);
  const writer = new UnitWriter(program, plan);
  const macros = [...program.macros.values()].map((macro) => writer.macro(macro));
  const body = writer.main(shielded);
  const groups = writer.probes.groupFunctions();
  const headers = [settings.headerFolder ?? 'config', settings.singleHeader ?? ''].map(shellWord);

  const references = names.makeReferences(program);
  if (references.length > 0) writer.probes.features.add('references');

  const script = render(reader, 'configure.hbs', {
    input: basename(program.main.source.path).replace(/[^\w.+-]/g, '_'),
    directories: names.directories(program),
    features: names.features(program).join(' '),
    precious: names.precious(program),
    always: names.ALWAYS_EXPORTED,
    shared: names.sharedNames(program).join(' '),
    makeReferences: references.map(shellWord).join(' '),
    version: versionLine(program),
    help: helpText(reader, settings.help),
    runtime: RUNTIME_SLOT,
    macros: [writer.compilerFunctions.join('\n'), ...macros].filter((text) => text !== ''),
    constants: writer.probes.constants,
    groups: [fill(writer.probes.sharers, '\n'), ...groups].filter((text) => text !== ''),
    tripletScript: settings.tripletScript ?? '',
    body,
    finish: [...(shielded ? ['mkc_shield'] : []), 'mkc_finish', ...headers].join(' '),
  });
  const runtime = runtimeFor(reader, script, writer.probes.kinds, writer.probes.features);
  return script.replace(`\n}\n\n${RUNTIME_SLOT}`, () => `\n}\n\n${runtime}`);
}
