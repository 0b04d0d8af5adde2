// The author's suffix rules.

import { extname } from 'node:path';
import type { Input } from './input.js';
import { wordsOf } from './words.js';

const SUFFIX_RULE = /^(\.[\w+-]+)(\.[\w+-]+)$/;
const OBJECT_SUFFIX = /\.(?:lo|obj|\$[({]OBJEXT[)}]|@OBJEXT@)$/;
const KNOWN_SOURCE =
  /^\.(?:c|cc|cpp|cxx|c\+\+|C|m|[sS]|asm|f|for|f90|rc|[yl](?:[yl]|pp|xx|\+\+)?)$/;

/** One object serves both kinds of library. */
export const asObject = (word: string): string => word.replace(OBJECT_SUFFIX, '.o');

/** The two suffixes in a target such as `.rl.c`. */
export function suffixesOf(target: string): [string, string] | undefined {
  const [, from, to] = SUFFIX_RULE.exec(asObject(target)) ?? [];
  return from === undefined || to === undefined ? undefined : [from, to];
}

/** What a rule of the author's makes of a source that we have no rule for; or else that source. */
export function compiledFrom(input: Input, source: string): string {
  const suffix = extname(source);
  if (suffix === '' || KNOWN_SOURCE.test(suffix)) return source;
  for (const target of input.rules.flatMap(({ targets }) => wordsOf(targets))) {
    const [from, to = ''] = suffixesOf(target) ?? [];
    if (from === suffix && (to === '.o' || KNOWN_SOURCE.test(to)))
      return source.slice(0, -suffix.length) + to;
  }
  return source;
}
