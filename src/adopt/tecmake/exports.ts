// DEF_FILE: the symbols that a DLL exports.

import { lineOf, type Source } from '../../text/source.js';
import type { Note } from '../description.js';

/** The text of a file for LIB_EXPORTS, which holds names alone. */
export function exportsOf(source: Source): { text: string; notes: Note[] } {
  const symbols: string[] = [];
  const notes: Note[] = [];
  let isAmongExports = false;
  for (const { 0: whole, index: offset } of source.text.matchAll(/\S.*/g)) {
    const line = whole.replace(/;.*/, '').trim();
    const entry = line.replace(/^EXPORTS\b\s*/, '');
    if (entry !== line) isAmongExports = true;
    if (/^(?:LIBRARY|NAME|DESCRIPTION|VERSION|SECTIONS|HEAPSIZE|STACKSIZE|IMPORTS)\b/.test(line))
      isAmongExports = false;
    const symbol = isAmongExports ? /^[A-Za-z_]\w*/.exec(entry)?.[0] : undefined;
    if (symbol !== undefined) symbols.push(`${symbol}\n`);
    if (entry !== '' && entry.replace(/\s+DATA$/, '') !== symbol) {
      const kept = symbol === undefined ? '' : ', but for the name';
      const where = `${source.path}:${lineOf({ source, offset })}`;
      notes.push({ where, text: `not carried over${kept}: ${entry}` });
    }
  }
  return { text: symbols.join(''), notes };
}
