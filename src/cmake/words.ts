// Shell words as CMake arguments.

import { Scanner } from '../parse/scanner.js';
import type { Place } from '../text/source.js';
import { plainVariable, type Part, type Value } from '../text/value.js';
import { branch, escaped, quoted, Untranslatable, type Code } from './syntax.js';

interface Piece {
  readonly part: Part;
  readonly isQuoted: boolean;
}

const WITH_OPERATOR = /^\$\{(\w+)(:[-+]|##?|%%?)(.*)\}$/s;
const GLOB_TOKEN = /\[!?[\w.+-]+\]|./gs;

function scannerOf(text: string, place: Place): Scanner {
  const refuse = (what: string) => (): never => {
    throw new Untranslatable(what, place);
  };
  return new Scanner(
    { path: place.source.path, text },
    {
      substitution: refuse('a command substitution'),
      hiddenCommands: refuse('a command substitution'),
      backquoted: refuse('a command substitution'),
      assignment: refuse('an expansion that assigns'),
    },
  );
}

/** The words of a text that is no more than words. */
export function splitWords(text: string, place: Place): string[] {
  const scanner = scannerOf(text, place);
  const words: string[] = [];
  for (scanner.lines(); !scanner.isAtWordEnd; scanner.lines()) words.push(scanner.word());
  if (scanner.next !== '') throw new Untranslatable(`${scanner.next} in a condition`, place);
  return words;
}

function piecesOf(word: string, place: Place): Piece[] {
  if (word.startsWith('~')) throw new Untranslatable('a ~ for the home folder', place);
  // Between double quotes the scanner would make a space of it, as it does for a directive.
  if (/\\[ \t]*\n/.test(word)) throw new Untranslatable('a word continued over lines', place);
  const scanner = scannerOf(word, place);
  const pieces: Piece[] = [];
  while (scanner.next !== '') {
    const { next } = scanner;
    const parts: Part[] = [];
    if (next === "'") parts.push(scanner.singleQuoted());
    else if (next === '"') parts.push(...scanner.doubleQuoted());
    else if (next === '\\') parts.push(scanner.take(/\\.?/sy)?.slice(1) ?? '');
    else if (scanner.peek(/[$`]/y)) scanner.special(parts, false);
    else parts.push(scanner.take(/[^'"\\$`]+/y) ?? '');
    pieces.push(...parts.map((part) => ({ part, isQuoted: `'"\\`.includes(next) })));
  }
  return pieces;
}

/** The value of a word that the shell does not split, as in an assignment. */
export function valueOf(word: string, place: Place): Value {
  return piecesOf(word, place).map(({ part }) => part);
}

/** The value of a command's argument, which must be sure to stay one word. */
export function fieldOf(word: string, place: Place): Value {
  const pieces = piecesOf(word, place);
  const isLoose = ({ part, isQuoted }: Piece): boolean =>
    !isQuoted && (typeof part !== 'string' || /[*?]|\[.*\]/.test(part));
  if (pieces.some(isLoose)) throw new Untranslatable(`${word} without quotes`, place);
  return pieces.map(({ part }) => part);
}

/** A shell pattern as a regular expression, without anchors. */
export function regexOf(pattern: string, place: Place): string {
  const refuse = (): never => {
    throw new Untranslatable(`the pattern ${pattern}`, place);
  };
  const literally = (text: string): string => text.replace(/[\\^$.|?*+()[\]]/g, '\\$&');
  const glob = (token: string): string => {
    if (token === '[') refuse();
    if (token.length > 1) return token.replace('[!', '[^');
    return { '*': '.*', '?': '.' }[token] ?? literally(token);
  };
  return piecesOf(pattern, place)
    .map(({ part, isQuoted }) => {
      if (typeof part !== 'string') return refuse();
      return isQuoted ? literally(part) : part.replace(GLOB_TOKEN, glob);
    })
    .join('');
}

/** Writes the arguments of one command, and the commands that fetch what they expand. */
export class Expander {
  private readonly names = new Set<string>();
  private readonly derivations: string[] = [];
  private derived = 0;

  constructor(
    readonly place: Place,
    private readonly onRead: (name: string, place: Place) => void,
  ) {}

  get setup(): Code {
    const reading = this.names.size > 0 ? [`mc_read(${[...this.names].join(' ')})`] : [];
    return [...reading, ...this.derivations];
  }

  argument(value: string | Value): string {
    if (typeof value === 'string') return quoted(value);
    const inside = value.map((part) =>
      typeof part === 'string' ? escaped(part) : this.expansion(part.expansion),
    );
    return `"${inside.join('')}"`;
  }

  private expansion(text: string): string {
    const plain = plainVariable(text);
    if (plain !== undefined) return this.variable(plain);
    const [, name, operator = '', word = ''] = WITH_OPERATOR.exec(text) ?? [];
    const isChoice = operator.startsWith(':');
    // What these mean in a default depends on the quotes around the whole.
    if (name === undefined || (isChoice && /['\\]/.test(word))) {
      const what = /^(?:\$\((?!\()|`)/.test(text) ? 'a command substitution' : text;
      throw new Untranslatable(what, this.place);
    }

    const subject = `"${this.variable(name)}"`;
    const result = `mc_word_${++this.derived}`;
    if (isChoice) {
      const other = this.argument(valueOf(word, this.place));
      const [ifEmpty, ifSet] = operator === ':-' ? [other, subject] : ['""', other];
      const set = (value: string): Code => [`string(CONCAT ${result} ${value})`];
      this.derivations.push(...branch(`${subject} STREQUAL ""`, set(ifEmpty), set(ifSet)));
    } else {
      const regex = quoted(regexOf(word, this.place));
      this.derivations.push(`mc_strip(${result} ${subject} "${operator}" ${regex})`);
    }
    return `\${${result}}`;
  }

  private variable(name: string): string {
    if (name === '1') return '${mc_version}';
    if (name === '2') return '${mc_prefix}';
    if (/^\d/.test(name)) throw new Untranslatable(`$${name}`, this.place);
    this.onRead(name, this.place);
    this.names.add(name);
    return `\${sh_${name}}`;
  }
}
