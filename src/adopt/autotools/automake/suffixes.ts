// The author's suffix rules.

import { extname } from 'node:path';
import type { Input } from './input.js';
import type { Rule } from './syntax.js';
import { isComputed, wordsOf } from './words.js';

const SUFFIX_RULE = /^(\.[\w+-]+)(\.[\w+-]+)$/;
const OBJECT_SUFFIX = /\.(?:lo|obj|\$[({]OBJEXT[)}]|@OBJEXT@)$/;
const KNOWN_SOURCE =
  /^\.(?:c|cc|cpp|cxx|c\+\+|C|mm?|[sS]|sx|asm|[fF](?:or|9[05]|0[38])?|rc|[yl](?:[yl]|pp|xx|\+\+)?)$/;
/** For these, `OWN_RULES` lets a suffix rule of the author's take the place of ours. */
const HAS_SUFFIX_RULE = /^\.(?:c|cc|cpp|cxx|rc|[yl][\w+]*)$/;

/** One object serves both kinds of library. */
export const asObject = (word: string): string => word.replace(OBJECT_SUFFIX, '.o');

/** The two suffixes in a target such as `.rl.c`. */
export function suffixesOf(target: string): [string, string] | undefined {
  const [, from, to] = SUFFIX_RULE.exec(asObject(target)) ?? [];
  return from === undefined || to === undefined ? undefined : [from, to];
}

/** A `.SUFFIXES` line must never come out empty, or make forgets the modules' rules. */
export function suffixLines(suffixes: string): string[] {
  const words = wordsOf(suffixes);
  if (words.length === 0) return [];
  return [`.SUFFIXES: ${[...(words.every(isComputed) ? ['.o'] : []), ...words].join(' ')}`];
}

/** A rule's targets, where `%.o: %.asm` counts as `.asm.o`. */
function suffixRulesIn({ targets, needs }: Rule): string[] {
  const from = /^%(\.\w+)$/.exec(wordsOf(needs)[0] ?? '')?.[1];
  return wordsOf(targets).map((word) => (from ? word.replace(/^%(?=\.)/, from) : word));
}

/** What a rule of the author's makes of a source that we have no rule for; or else that source. */
export function compiledFrom(input: Input, source: string): string {
  const suffix = extname(source);
  if (suffix === '' || HAS_SUFFIX_RULE.test(suffix)) return source;
  for (const target of input.rules.flatMap(suffixRulesIn)) {
    const [from, to = ''] = suffixesOf(target) ?? [];
    if (from === suffix && (to === '.o' || KNOWN_SOURCE.test(to)))
      return source.slice(0, -suffix.length) + to;
  }
  return source;
}
