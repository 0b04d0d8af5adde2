// Finds the sources that only stand in for functions of the C library.

import { basename, dirname } from 'node:path';
import type { Dictionary } from '../../header/dictionary.js';
import { derivedName } from '../../text/value.js';
import { stemOf } from '../description.js';
import type { Contents } from './contents.js';
import { withoutComments } from './facts.js';
import type { Sources } from './sources.js';

const FALLBACK_PLACE = /compat|missing|replace|fallback|portab|(?:^|\/)(?:port|(?:open)?bsd)\b/i;

/** The functions that each such source defines, by its path. */
export type Replacements = ReadonlyMap<string, readonly string[]>;

export function replacementsIn(
  { mains, shared, tests, helpers }: Sources,
  contents: Contents,
  dictionary: Dictionary,
): Replacements {
  const isListed = (list: string, name: string): boolean => dictionary.find(list, name) === name;
  const headers = contents.files.filter((path) => path.endsWith('.h'));
  const isOwn = (name: string): boolean =>
    headers.some((path) =>
      new RegExp(`\\b${name}\\s*\\(`).test(withoutComments(contents.text(path))),
    );

  function replacedBy(path: string): string[] {
    const names = contents.definitions(path);
    const functions = [...contents.symbols(path).functions].filter((name) =>
      isListed('functions', name),
    );
    // A function of the project's own may have a name that some C library has too.
    const isMeant = (name: string): boolean =>
      FALLBACK_PLACE.test(path) ||
      contents.facts(path).tested.has(derivedName('HAVE_', name)) ||
      (!isListed('ordinary', name) && (basename(path).includes(name) || !isOwn(name)));
    if (!functions.some(isMeant)) return [];

    // What else it defines goes with it, so nothing may need that. A library's users might.
    const isNeeded = (name: string): boolean =>
      mains.length === 0 ||
      [...mains, ...shared, ...tests, ...helpers].some(
        (other) => other !== path && contents.mentions(other, name),
      );
    const others = names.filter(
      (name) => !functions.includes(name) && !isListed('variables', name),
    );
    return others.some(isNeeded) ? [] : functions;
  }

  const found = shared
    .filter((path) => path.endsWith('.c'))
    .map((path) => [path, replacedBy(path)] as const)
    .filter(([, functions]) => functions.length > 0);
  // A library of nothing else is there to provide them.
  return new Map(mains.length === 0 && found.length === shared.length ? [] : found);
}

/** The lines for configure.in. */
export function replacementLines(replacements: Replacements): string[] {
  const byKey = new Map<string, string[]>();
  for (const [path, functions] of replacements) {
    const isNamedForIt = functions.join() === basename(stemOf(path));
    const key = isNamedForIt ? `dir=${dirname(path)}` : `source=${path}`;
    byKey.set(key, [...(byKey.get(key) ?? []), ...functions]);
  }
  return [...byKey].map(([key, functions]) => `REPLACE_FUNC(${functions.join(', ')}, ${key})`);
}
