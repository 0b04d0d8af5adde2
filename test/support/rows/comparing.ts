// The differences between two runs, less the intended ones of differences.txt.

import type { Outcome, State } from './running.js';
import { paragraphsOf, type Script } from './script.js';

/** One line of differences.txt. Its first lines say what the words mean. */
export interface Exception {
  readonly line: string;
  readonly verb: string;
  readonly matches: (key: string) => boolean;
  /** The macro or the run that it is limited to. */
  readonly scope?: string;
}

export function readExceptions(): Exception[] {
  return paragraphsOf('differences.txt')
    .flatMap((paragraph) => paragraph.split(/\n(?! )/))
    .map((line) => {
      const [head = '', ...words] = line.split(/\s+/);
      const [verb = '', scope] = head.split('/');
      const patterns = words.map((word) => word.replace(/[$.]/g, '\\$&').replaceAll('*', '.*'));
      const pattern = new RegExp(`^(?:${patterns.join('|')})$`);
      return { line, verb, scope, matches: (key) => pattern.test(key) };
    });
}

/** Autoconf checks these at the script's first check, whichever macro asked for them. */
function askedEarly(state: State): Set<string> {
  const words = ['header', 'func'].flatMap((kind) =>
    (state.get(`$ac_${kind}_c_list`) ?? '')
      .split(' ')
      .flatMap((word) => [`#${word}`, `$ac_cv_${kind}_${word}`]),
  );
  return new Set(words);
}

const shown = (value?: string): string => (value === undefined ? 'nothing' : `"${value}"`);

export function differences(
  run: string,
  { labels }: Script,
  theirs: Outcome,
  ours: Outcome,
  exceptions: readonly Exception[],
): string[] {
  const found = new Map<string, string>();
  const setBy = new Map<string, string>();

  function compare(label: string, key: string, their: State, our: State): void {
    const [expected, actual] = [their.get(key), our.get(key)];
    // A variable of our own does no harm, but a definition may.
    if ((expected ?? '') === (actual ?? '') || (expected === undefined && key.startsWith('$')))
      return;
    const isMissing = actual === undefined || actual === `${key}@`;
    const twin = key.replace(/^@/, '$').replace(/^config\.h:/, '#');
    const ruling = exceptions.findLast(
      ({ verb, scope, matches }) =>
        ['same', 'differs', isMissing && 'missing'].includes(verb) &&
        [undefined, run, label, setBy.get(twin)].includes(scope) &&
        (matches(key) || (key.startsWith('config.h:') && matches(twin))),
    );
    if (ruling && ruling.verb !== 'same') return;
    // A difference is told once, at the call that first shows it.
    const difference = `is ${shown(isMissing ? undefined : actual)}, not ${shown(expected)}`;
    const name = `${twin} ${difference}`;
    if (!found.has(name)) found.set(name, `${label}: ${key} ${difference}`);
  }

  const early = askedEarly(theirs.states[0] ?? new Map<string, string>());
  labels.forEach((label, step) => {
    const [their, our] = [theirs.states[step], ours.states[step]];
    if (!their || !our) throw new Error(`no state after ${label}`);
    for (const key of new Set([...their.keys(), ...our.keys()])) {
      const hasChanged = [theirs, ours].some(
        ({ states }) => states[step]?.get(key) !== states[step - 1]?.get(key),
      );
      if (hasChanged && !setBy.has(key)) setBy.set(key, label);
      if (early.has(key) ? step === labels.length - 1 : hasChanged) compare(label, key, their, our);
    }
  });
  for (const key of new Set([...theirs.written.keys(), ...ours.written.keys()]))
    compare('the outputs', key, theirs.written, ours.written);
  return [...found.values()];
}

/** Arguments that preset each cache variable which a run left as yes or no, to the opposite. */
export function oppositePresets({ states }: Outcome, exceptions: readonly Exception[]): string[] {
  const isFixed = (key: string): boolean =>
    exceptions.some(({ verb, matches }) => verb === 'fixed' && matches(key));
  return [...(states.at(-1) ?? [])]
    .filter(([key, value]) => /^\$\w+_cv_/.test(key) && /^(?:yes|no)$/.test(value) && !isFixed(key))
    .map(([key, value]) => `${key.slice(1)}=${value === 'yes' ? 'no' : 'yes'}`);
}
