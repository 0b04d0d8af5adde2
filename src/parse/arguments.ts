import type { Part } from '../text/value.js';
import { complaintOf, isCurlyQuote, ODD_SPACE } from './lookalikes.js';
import type { Scanner } from './scanner.js';
import type { Argument, DirectiveSyntax } from './tree.js';

// A comment holds no unmatched `)`: in `HDEFINE(X, # of items)` it is text.
const COMMENT = /(?<=\s)#(?:[ \t](?:[^()\n]|\([^()\n]*\))*)?(?=\n)/y;
const SPACE = /(?:[ \t\n]|\\[ \t]*\n)+/y;
const KEY = /[a-z][a-z_]*=/y;
const PLAIN_RUN = /[^ \t\n,()[\]{}'"`$\\]+/y;
/** Most arguments are one of these, and need no closer look. */
const PLAIN_ARGUMENT = /(?:[\w./+-]+|"[^"`$\\]+")(?=[,)])/y;
const AT_EDGE = new RegExp(ODD_SPACE, 'y');
const ENDS_ODDLY = new RegExp(`(?:${ODD_SPACE})$`);
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** Reads a directive's arguments, from its `(` to its `)`. */
export function readArguments(scanner: Scanner, syntax: DirectiveSyntax): Argument[] {
  const opening = scanner.offset++;
  const args: Argument[] = [];
  skipSpace(scanner);
  if (scanner.skip(')')) return args;
  do {
    skipSpace(scanner);
    args.push(readArgument(scanner, syntax));
  } while (scanner.skip(','));
  if (!scanner.skip(')')) scanner.fail('this ( is never closed', opening);
  return args;
}

/** Returns the blanks that it skipped; a line break and all around it count as one. */
function skipSpace(scanner: Scanner): string {
  const start = scanner.offset;
  if (!' \t\n\\#'.includes(scanner.next)) return '';
  while (scanner.pass(SPACE) || scanner.pass(COMMENT));
  const space = scanner.text.slice(start, scanner.offset);
  return space.includes('\n') ? ' ' : space;
}

function readArgument(scanner: Scanner, syntax: DirectiveSyntax): Argument {
  scanner.refuse(AT_EDGE);
  const place = scanner.place();
  const key = syntax.takesKeys ? scanner.take(KEY)?.slice(0, -1) : undefined;
  if (key !== undefined) skipSpace(scanner);

  const plain = scanner.take(PLAIN_ARGUMENT);
  if (plain !== undefined) {
    const quoting = plain.startsWith('"') ? 'double' : 'bare';
    return {
      place,
      key,
      raw: plain,
      value: [quoting === 'bare' ? plain : plain.slice(1, -1)],
      quoting,
    };
  }
  if (isCurlyQuote(scanner.next)) scanner.fail(complaintOf(scanner.next));

  const brackets: number[] = [];
  const pieces: Piece[] = [];
  let raw = '';
  let space = '';
  while (scanner.next !== '' && (brackets.length > 0 || !',)'.includes(scanner.next))) {
    const start = scanner.offset;
    if (space !== '') pieces.push({ quoting: 'bare', parts: [space] });
    pieces.push(readPiece(scanner, syntax.literal, brackets));
    raw += space + scanner.text.slice(start, scanner.offset);
    space = skipSpace(scanner);
  }
  const unclosed = brackets.at(-1);
  if (unclosed !== undefined) {
    scanner.fail(`this ${scanner.text.charAt(unclosed)} is never closed`, unclosed);
  }

  const only = pieces.length === 1 ? pieces[0] : undefined;
  if (only) return { place, key, raw, value: only.parts, quoting: only.quoting };
  return { place, key, raw, value: pieces.flatMap(withQuotes), quoting: 'bare' };
}

interface Piece {
  readonly quoting: Argument['quoting'];
  readonly parts: readonly Part[];
}

/** Quotes that enclose only a part of an argument are text, as in `NAME="a b"`. */
function withQuotes({ quoting, parts }: Piece): readonly Part[] {
  if (quoting === 'bare') return parts;
  const quote = quoting === 'double' ? '"' : "'";
  return [quote, ...parts, quote];
}

function readPiece(scanner: Scanner, literal: boolean, brackets: number[]): Piece {
  const { next, offset, text } = scanner;
  if (next === '"') return { quoting: 'double', parts: scanner.doubleQuoted(literal) };
  const isApostrophe = literal && /\w/.test(text.charAt(offset - 1));
  if (next === "'" && !isApostrophe) {
    const inside = scanner.singleQuoted().replace(/(?<![ \t])[ \t]*\\[ \t]*\n[ \t]*/g, ' ');
    return { quoting: 'single', parts: [inside] };
  }

  const run = scanner.take(PLAIN_RUN);
  if (run !== undefined && ENDS_ODDLY.test(run) && ',)'.includes(scanner.next)) {
    scanner.fail(complaintOf(run.slice(-1)), scanner.offset - 1);
  }
  if (run !== undefined) return { quoting: 'bare', parts: [run] };

  const open = brackets.at(-1);
  if (CLOSERS.has(next)) brackets.push(offset);
  else if (open !== undefined && next === CLOSERS.get(text.charAt(open))) brackets.pop();
  else if (next === ')') scanner.fail(`this ${text.charAt(open ?? 0)} is never closed`, open);
  const parts: Part[] = [];
  scanner.special(parts, literal);
  return { quoting: 'bare', parts };
}
