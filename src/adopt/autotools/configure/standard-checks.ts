// What the files behind AUTOCONF(name) bring into a script.

import { join } from 'node:path';
import { CHECKS } from '../../../directives/dialect.js';
import type { Reader } from '../../../files.js';
import { withArguments } from '../../../directives/includes.js';

/** The text of those that a script names, at any remove. */
export function standardChecksIn(script: string, reader: Reader): string {
  const texts = new Set([script]);
  for (const text of texts)
    for (const [, name = '', word = ''] of text.matchAll(/\bAUTOCONF\((\w+)(?:, (\w+))?/g))
      texts.add(withArguments(reader.read(join(CHECKS, `${name}.in`)) ?? '', [word]));
  return [...texts].slice(1).join('\n');
}

export const exportsIn = (checks: string): string[] =>
  checks
    .match(/(?<=\bMEXPORT\()[^)]*|(?<=\b(?:DEFAULT_PROG|MDEFINE)\()\w+/g)
    ?.flatMap((names) => names.split(/,\s*/)) ?? [];
