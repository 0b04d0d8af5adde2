// The programs and libraries that a Makefile.am lists.

import { basename } from 'node:path';
import type { Input } from './input.js';
import { canonical, isComputed, withoutEnding } from './words.js';

const PRIMARY =
  /^((?:(?:nobase|notrans|dist|nodist)_)*)(\w+?)_(PROGRAMS|LTLIBRARIES|LIBRARIES|HEADERS|DATA|SCRIPTS|MANS|PYTHON|TEXINFOS|LISP|JAVA)$/;

/** A variable such as `nobase_include_HEADERS`. */
export interface Primary {
  readonly variable: string;
  readonly modifiers: string;
  /** `bin` for `bindir`; or `noinst`, `check` or `EXTRA`. */
  readonly place: string;
  readonly kind: string;
}

export interface Product {
  /** As the Makefile.am has it. */
  readonly file: string;
  /** As in `SRCS_name`. */
  readonly name: string;
  readonly primary: Primary;
  /** Another library of the folder has its name, and both are installed. */
  readonly clashes: boolean;
  /** It is in several lists, so a condition decides where it goes. */
  readonly wanders: boolean;
}

export function primaryOf(variable: string): Primary | undefined {
  const [, modifiers = '', place, kind = ''] = PRIMARY.exec(variable) ?? [];
  return place === undefined ? undefined : { variable, modifiers, place, kind };
}

export const isInstalled = ({ place }: Primary): boolean => !/^(?:noinst|check|EXTRA)$/.test(place);

export const listsLibraries = ({ kind }: Primary): boolean => kind.endsWith('LIBRARIES');

export const isLibrary = ({ primary }: Product): boolean => listsLibraries(primary);

export const isLibraryFile = (word: string): boolean => /^[^-].*\.l?a$/.test(word);

/** A list that only configure can fill names some of those in `EXTRA_PROGRAMS` and the like. */
const isOpen = (word: string): boolean => /^(?:\$[({]\w+[)}]|@\w+@)$/.test(word);

/** Its sources under any condition, with those that only configure may choose. */
export function sourcesOf(input: Input, { file }: Product): string[] {
  const lists = ['', 'dist_', 'nodist_']
    .flatMap((lead) => [lead, `${lead}EXTRA_`])
    .map((lead) => `${lead}${canonical(file)}_SOURCES`)
    .filter((name) => input.has(name));
  const words = lists.flatMap((name) => input.wordsIn(name));
  if (lists.some((name) => !name.includes('EXTRA_'))) return [...new Set(words)];
  const suffix = input.wordsIn('AM_DEFAULT_SOURCE_EXT')[0] ?? '.c';
  return [file.replace(/\.[^./]*$/, '') + suffix, ...words];
}

export function productsOf(input: Input): Product[] {
  const primaries = [...input.assignments.keys()]
    .flatMap((variable) => primaryOf(variable) ?? [])
    .filter((primary) => primary.kind === 'PROGRAMS' || listsLibraries(primary));
  const open = primaries.filter((primary) => input.wordsIn(primary.variable).some(isOpen));
  const rank = (primary: Primary): number =>
    isInstalled(primary) ? 0 : primary.place === 'EXTRA' ? 2 : 1;
  const listings = new Map<string, number>();
  for (const { variable } of primaries.filter(({ place }) => place !== 'EXTRA'))
    for (const file of input.wordsIn(variable).map(withoutEnding))
      listings.set(file, (listings.get(file) ?? 0) + 1);
  const products = new Map<string, Product>();
  const names = new Set<string>();
  for (const listed of primaries.toSorted((a, b) => rank(a) - rank(b))) {
    const takers = open.filter(({ kind }) => kind === listed.kind && listed.place === 'EXTRA');
    const primary = takers.find(isInstalled) ?? takers[0] ?? listed;
    for (const word of input.wordsIn(listed.variable)) {
      const file = withoutEnding(word);
      if (isOpen(word) || products.has(file)) continue;
      // A library is built in the Makefile's own folder.
      let name = listsLibraries(primary) ? basename(file).replace(/\.l?a$/, '') : file;
      const isTaken = names.has(name);
      if (isTaken && !isComputed(file)) name = `lib${canonical(file).replace(/^lib/, '')}`;
      names.add(name);
      const wanders = (listings.get(file) ?? 0) > 1;
      products.set(file, {
        file,
        name,
        primary,
        clashes: isTaken && isInstalled(primary),
        wanders,
      });
    }
  }
  return [...products.values()];
}
