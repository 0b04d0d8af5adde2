// The lists of names that the runtime needs to know of a project.

import { COMPAT_SRCS } from '../directives/fallbacks.js';
import { outputsOf, type Step } from '../directives/model.js';
import { optionsBehind, registeredFeatures, unitsOf, type Program } from '../expand/program.js';
import { ALWAYS_EXPORTED, STANDARD_FEATURES, STANDARD_VARIABLES } from '../expand/standard.js';
import { stepsOf, withIncluded } from '../expand/unit.js';
import { walk } from '../parse/tree.js';
import { reachesProbes } from '../plan/effects.js';

const unique = (names: Iterable<string>): string[] => [...new Set(names)];

/** A macro's name as a part of a shell name. Distinct macros keep distinct ones. */
export const idOf = (name: string): string => name.replaceAll('-', '_').replace(/\W/g, '__');

/** Each `enable_x`, `with_x` and `prefix_x` that the project's text names. */
function optionVariables(program: Program): string[] {
  const texts = unitsOf(program).map(({ source }) => source.text);
  return texts.flatMap((text) => text.match(/(?<=\$\{?)(?:enable|with|prefix)_\w+/g) ?? []);
}

/** Whether the project has a `VARIANT` of its own, which may have any value. */
export const readsVariant = (program: Program): boolean =>
  unitsOf(program).some(({ source }) => /\$\{?VARIANT\b/.test(source.text));

/** The `--enable` and `--with` options that draw no warning, each without that word. */
export function features(program: Program): { enables: string[]; withs: string[] } {
  const read = optionVariables(program).flatMap(optionsBehind);
  const all = unique([...registeredFeatures(program), ...read, ...STANDARD_FEATURES]);
  const after = (lead: string): string[] =>
    all.filter((name) => name.startsWith(lead)).map((name) => name.slice(lead.length));
  return { enables: after('enable_'), withs: after('with_') };
}

function builderVariables(step: Step): string[] {
  if (step.type !== 'probe') return [];
  const names = step.outputs.filter(({ role }) => role === 'variable').map(({ name }) => name);
  if (step.kind.name === 'prog') return names;
  if (step.kind.name === 'compiler')
    return names.slice(0, 1).flatMap((name) => (name === 'OBJC' ? [name, 'OBJCFLAGS'] : name));
  return step.kind.name === 'lib' ? [] : names.filter((name) => /_(?:CFLAGS|LIBS)$/.test(name));
}

/** The builder's variables, which `config.status` replays. A stem stands for its `_CFLAGS` and `_LIBS`. */
export function precious(program: Program): { precious: string[]; stems: string[] } {
  const registered = program.settings.help.flatMap((entry) =>
    entry.type === 'variable' ? entry.name : [],
  );
  const probed = unitsOf(program)
    .flatMap(({ steps }) => steps)
    .flatMap(builderVariables);
  const all = new Set([...STANDARD_VARIABLES, ...registered, ...probed]);
  const stems = [...all]
    .flatMap((name) => /^\w+(?=_CFLAGS$)/.exec(name) ?? [])
    .filter((stem) => all.has(`${stem}_LIBS`));
  for (const stem of stems) for (const end of ['CFLAGS', 'LIBS']) all.delete(`${stem}_${end}`);
  return { precious: [...all], stems };
}

/** Names that a macro must not clear, because something else sets them too. */
export function sharedNames(program: Program): string[] {
  const ownProbes = stepsOf(program.main).filter(({ type }) => type === 'probe');
  const owned = new Set([
    ...ALWAYS_EXPORTED,
    COMPAT_SRCS,
    ...ownProbes
      .flatMap(outputsOf)
      .filter(({ role }) => role === 'result')
      .map(({ name }) => name),
  ]);
  const shared = new Set<string>();
  for (const { outputs } of program.macros.values()) {
    for (const name of unique(outputs.map((output) => output.name))) {
      if (owned.has(name) || reachesProbes(name)) shared.add(name);
      owned.add(name);
    }
  }
  return [...shared];
}

/** Text such as `\${TOP}`, which the author wrote for make to expand. */
export function makeReferences(program: Program): string[] {
  const reference = /\$(?:\{(?:[^{}\n]|\{[^{}\n]*\})*\}|\((?:[^()\n]|\([^()\n]*\))*\))/g;
  const texts = unitsOf(program).flatMap((unit) => [
    ...unit.steps.flatMap((step) =>
      step.type === 'call' && step.outputs.some(({ name }) => name === step.words[1])
        ? step.words.map((word) =>
            typeof word === 'string'
              ? ''
              : word.map((part) => (typeof part === 'string' ? part : '\n')).join(''),
          )
        : [],
    ),
    // A plain assignment, such as flags='-I${TOP}', may be exported later.
    ...(unit.source.text.match(/(?<=\w)='[^'\n]*'|(?<=\w)="[^"\n]*/g) ?? []).flatMap(
      (text) => text.match(text[1] === '"' ? /(?<=\\)\$\{\w+\}/g : /\$\{\w+\}/g) ?? [],
    ),
  ]);
  return unique(texts.flatMap((text) => text.match(reference) ?? [])).sort(
    (a, b) => b.length - a.length,
  );
}

/** Whether the author's shell changes how any shell code behaves, the runtime's included. */
export function changesShell(program: Program): boolean {
  return withIncluded(program.main)
    .flatMap(({ nodes }) => walk(nodes))
    .some(
      (node) =>
        node.type === 'command' &&
        ((node.words[0] === 'set' && /^-(?!-)/.test(node.words[1] ?? '')) ||
          (node.words.length === 0 && node.assigns.includes('IFS'))),
    );
}
