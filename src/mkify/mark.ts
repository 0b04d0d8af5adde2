// The first line of a vendored file, which tells an untouched copy from one that the author owns.

import { createHash } from 'node:crypto';
import { normalize } from '../text/encoding.js';
import { ownVersion, writerIn } from '../version.js';

const MARK = /^(?:#|\/\*) Written by mkify \(format 1, (\w+)\)\..*\n/;

function checksum(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

export function marked(text: string, language: 'make' | 'c'): string {
  const mark = `Written by mkify (format 1, ${checksum(text)}). Version ${ownVersion()}. Edits are kept as .orig.`;
  return language === 'c' ? `/* ${mark} */\n${text}` : `# ${mark}\n${text}`;
}

/** Whether mkify wrote this text, in this release or another. */
export const isMarked = (text: string): boolean => MARK.test(normalize(text));

/** The same, and nobody has edited it. */
export function isUntouched(text: string): boolean {
  const lines = normalize(text);
  return MARK.exec(lines)?.[1] === checksum(lines.replace(MARK, ''));
}

/** Who wrote it, such as "mkify 1.2.0"; nothing if it has no mark. */
export function markedBy(text: string): string | undefined {
  const mark = MARK.exec(normalize(text))?.[0];
  return mark === undefined ? undefined : writerIn(mark, 'mkify');
}
