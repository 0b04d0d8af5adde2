// The core of m4: quotes, comments, arguments and rescanning.

import { InputError } from '../../../text/errors.js';
import { MAX_INPUT } from '../../../text/limits.js';
import type { Source } from '../../../text/source.js';
import { Input, type Origin } from './input.js';

const MAX_DEPTH = 256;
const MAX_CALLS = 300_000;
const MAX_TEXT = 4 * MAX_INPUT;

const WORD_START = /[A-Za-z_]/y;
const WORD_RUN = /\w+/y;
const ANY = /[^]/y;
const BLANKS = /\s+/y;
const LINE_RUN = /[^\n]+/y;
/** Neither can open a word, a quote or a comment, nor end an argument. */
const PLAIN_RUN = /[ \t\n\d=$.;/-]+/y;
const QUOTED_RUN = /[\w \t\n=$.;/-]+/y;

export interface Call {
  readonly name: string;
  /** With one level of quotes removed. */
  readonly args: readonly string[];
  readonly origin: Origin;
  readonly input: Input;
  /** Whether it starts a line of the result, and is in no other call's arguments. */
  readonly startsLine: boolean;
  /** Whether no other call is being expanded or collected. */
  readonly isOutermost: boolean;
  /** How many calls have it, unquoted, in their arguments. Each will read its expansion again. */
  readonly rescans: number;
}

export interface Definition {
  /** Returns text that is read again. */
  readonly expand: (call: Call) => string;
  /** The text of one that the project defined, and where. */
  readonly body?: string;
  readonly origin?: Origin;
  /** Without arguments, its name is plain text. */
  readonly needsArguments?: boolean;
}

/** What the language on top of m4 decides. */
export interface Host {
  /** A definition for a name that has none, if it should be a macro here. */
  resolve(name: string, input: Input, startsLine: boolean): Definition | undefined;
  /** Sees the result of each outermost call, before it is read again. */
  afterOutermost(expansion: string): string;
}

export class Expander {
  quotes: readonly [string, string] = ['[', ']'];
  private readonly definitions = new Map<string, Definition[]>();
  private depth = 0;
  private calls = 0;
  private produced = 0;

  constructor(private readonly host: Host) {}

  definition(name: string): Definition | undefined {
    return this.definitions.get(name)?.at(-1);
  }

  define(name: string, definition: Definition): void {
    this.pop(name);
    this.push(name, definition);
  }

  push(name: string, definition: Definition): void {
    const stack = this.definitions.get(name) ?? [];
    stack.push(definition);
    this.definitions.set(name, stack);
  }

  pop(name: string): void {
    this.definitions.get(name)?.pop();
  }

  undefine(name: string): void {
    this.definitions.delete(name);
  }

  quote(text: string): string {
    return this.quotes[0] + text + this.quotes[1];
  }

  /** A definition that puts the arguments in place of `$1` and its kin. */
  textual(body: string, origin: Origin): Definition {
    return { body, origin, expand: (call) => this.substitute(body, call) };
  }

  substitute(body: string, { name, args, origin }: Call): string {
    return body.replace(/\$(\d+|[#*@])/g, (_, key: string) => {
      if (key === '#') return String(args.length);
      const text =
        key === '*' || key === '@'
          ? args.map((each) => (key === '@' ? this.quote(each) : each)).join(',')
          : ([name, ...args][Number(key)] ?? '');
      this.spend(text.length, origin);
      return text;
    });
  }

  expandSource(source: Source): string {
    return this.readAll(new Input().pushSource(source));
  }

  /** Expands a text by itself, to its end. */
  expand(text: string, ...origins: Origin[]): string {
    return this.readAll(new Input().push(text, ...origins));
  }

  /** Counts text against the limit that stops a macro which grows without end. */
  spend(length: number, origin: Origin): void {
    this.produced += length;
    if (this.produced > MAX_TEXT) throw new InputError('this expands to too much text', origin());
  }

  private readAll(input: Input): string {
    const parts: string[] = [];
    let isLineBlank = true;
    let isContinued = false;
    while (!input.isAtEnd) {
      const part = this.readToken(input, isLineBlank && !isContinued, 0);
      if (part === '') continue;
      const lineEnd = part.lastIndexOf('\n');
      if (lineEnd >= 0) isContinued = (part[lineEnd - 1] ?? parts.at(-1)?.at(-1)) === '\\';
      isLineBlank =
        (lineEnd >= 0 || isLineBlank) && !/[^\s\ue000-\ue0ff]/.test(part.slice(lineEnd + 1));
      parts.push(part);
    }
    return parts.join('');
  }

  /** Returns the text that the token adds. A macro adds none, as its expansion is read next. */
  private readToken(input: Input, startsLine: boolean, rescans: number): string {
    const plain = input.take(PLAIN_RUN);
    if (plain !== undefined) return plain;
    const { origin } = input;
    if (input.skip('#')) return `#${input.takeRun(LINE_RUN)}`;
    if (input.skip(this.quotes[0])) return this.readQuoted(input, origin);
    if (input.peek(WORD_START) === undefined) return input.take(ANY) ?? '';

    const name = input.takeRun(WORD_RUN);
    const definition = this.definition(name) ?? this.host.resolve(name, input, startsLine);
    if (!definition || (definition.needsArguments && input.peek(/\(/y) === undefined)) return name;
    if (++this.depth > MAX_DEPTH || ++this.calls > MAX_CALLS) {
      throw new InputError(`the expansion of ${name} does not end`, origin());
    }
    const args = input.skip('(') ? this.readArguments(input, name, origin, rescans + 1) : [];
    let expansion = definition.expand({
      name,
      args,
      origin,
      input,
      startsLine,
      isOutermost: this.depth === 1,
      rescans,
    });
    this.spend(expansion.length, origin);
    if (--this.depth === 0) expansion = this.host.afterOutermost(expansion);
    input.push(expansion, ...(definition.origin ? [definition.origin] : []), origin);
    return '';
  }

  private readQuoted(input: Input, origin: Origin): string {
    const [open, close] = this.quotes;
    let text = '';
    for (let depth = 1; ;) {
      if (input.skip(close)) {
        if (--depth === 0) return text;
        text += close;
      } else if (input.skip(open)) {
        depth++;
        text += open;
      } else if (input.isAtEnd) {
        throw new InputError(`this ${open} is never closed`, origin());
      } else {
        text += input.take(QUOTED_RUN) ?? input.take(ANY) ?? '';
      }
    }
  }

  private readArguments(input: Input, name: string, origin: Origin, rescans: number): string[] {
    const args: string[] = [];
    let text = '';
    let depth = 0;
    input.takeRun(BLANKS);
    for (;;) {
      if (input.isAtEnd) throw new InputError(`the ( of ${name} is never closed`, origin());
      const mark = input.take(/[(),]/y);
      if (depth === 0 && (mark === ',' || mark === ')')) {
        args.push(text);
        if (mark === ')') return args;
        text = '';
        input.takeRun(BLANKS);
      } else {
        depth += mark === '(' ? 1 : mark === ')' ? -1 : 0;
        text += mark ?? this.readToken(input, false, rescans);
      }
    }
  }
}
