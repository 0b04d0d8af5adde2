// A configure.in with all that it uses, and what can be asked of it.

import { outputsOf, type Settings, type Step } from '../directives/model.js';
import { walk } from '../parse/tree.js';
import { literalOf } from '../text/value.js';
import type { Macro } from './macro.js';
import { AUTOCONF_PRESET, PRESET } from './standard.js';
import { withIncluded, type Unit } from './unit.js';

export interface Program {
  readonly main: Unit;
  /** The probes that header templates ask for, which run last. */
  readonly answers?: Unit;
  /** Each macro comes after those that it calls. */
  readonly macros: ReadonlyMap<string, Macro>;
  readonly settings: Settings;
  /** Every name that the script may set, as far as its text shows. */
  readonly names: ReadonlySet<string>;
}

type Parts = Omit<Program, 'names'>;

/** Every file, the included ones too. */
export function unitsOf({ main, answers, macros }: Parts): Unit[] {
  const units = [
    main,
    ...(answers ? [answers] : []),
    ...[...macros.values()].map(({ unit }) => unit),
  ];
  return units.flatMap(withIncluded);
}

export function macroOf({ macros }: Program, name: string): Macro {
  const macro = macros.get(name);
  if (!macro) throw new Error(`macro ${name} was not loaded`);
  return macro;
}

/** The variables that a registered option sets, as shell patterns: `--with-db[45]` has three. */
export function featuresOf(option: string): string[] {
  return [
    ...option.matchAll(/--(enable|disable|with|without)-((?:[\w.+-]|<\w+>)+)(?:\[(\w+)\])?/g),
  ].flatMap(([, verb = '', name = '', endings = '']) => {
    const stem = `${verb.startsWith('with') ? 'with' : 'enable'}_${name}`;
    const pattern = stem.replace(/<\w+>/g, '*').replace(/[.+-]/g, '_');
    return [...new Set(['', endings, ...Array.from(endings)])].map((ending) => pattern + ending);
  });
}

/** The options that set a variable: `prefix_x` comes with either. */
export function optionsBehind(name: string): string[] {
  return name.startsWith('prefix_')
    ? ['with', 'enable'].map((verb) => name.replace('prefix', verb))
    : [name];
}

export function registeredFeatures({ settings }: Parts): string[] {
  return settings.help.flatMap((entry) => (entry.type === 'option' ? featuresOf(entry.name) : []));
}

/** The names that a CHECK_RUN's program may define. */
export function printedBy(step: Step): string[] {
  if (step.type !== 'probe' || step.kind.name !== 'run') return [];
  return literalOf(step.options.code ?? [])?.match(/(?<=["n]#define )\w+/g) ?? [];
}

export function programOf(program: Parts): Program {
  const { isAutoconf, makeTexts } = program.settings;
  const names = new Set([...PRESET, ...makeTexts, ...(isAutoconf ? AUTOCONF_PRESET : [])]);
  for (const name of registeredFeatures(program))
    names.add(name).add(name.replace(/^[a-z]+/, 'prefix'));
  for (const entry of program.settings.help) if (entry.type === 'variable') names.add(entry.name);
  for (const { alias } of program.macros.values()) names.add(alias);
  for (const unit of unitsOf(program)) {
    for (const node of walk(unit.nodes)) {
      if (node.type === 'command') for (const name of node.assigns) names.add(name);
    }
    for (const step of unit.steps) {
      // In Autoconf's dialect such a result is only a definition, and the shell has its cache variable.
      const onlyDefines = step.type === 'probe' && step.options.yes !== undefined;
      for (const { name } of outputsOf(step))
        if (!onlyDefines || !name.startsWith('HAVE_')) names.add(name);
      for (const name of printedBy(step)) names.add(name);
    }
  }
  return { ...program, names };
}
