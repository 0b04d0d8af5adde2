// The core of m4: quotes, comments, arguments and rescanning.

import { InputError } from '../../../text/errors.js';
import { MAX_INPUT } from '../../../text/limits.js';
import type { Source } from '../../../text/source.js';
import { CLOSE, OPEN } from './brackets.js';
import { Input, type Origin } from './input.js';
import { Output } from './output.js';

export const MAX_DEPTH = 256;
const MAX_CALLS = 1_000_000;
const MAX_TEXT = 8 * MAX_INPUT;

const WORD_START = /[A-Za-z_]/y;
const WORD_RUN = /\w+/y;
const ANY = /[^]/y;
const BLANKS = /[ \t\n\r\f\v]+/y;
/** A comment does not run on from one part of a bracket into the next. */
const LINE_RUN = /[^\n\ue000-\ue0ff]+/y;
/** Neither can open a word, a quote or a comment, nor end an argument. */
const PLAIN_RUN = /[ \t\n\d=$.;-]+/y;
const QUOTED_RUN = /[\w \t\n=$.;-]+/y;

export interface Call {
  readonly name: string;
  /** With one level of quotes removed. */
  readonly args: readonly string[];
  /** The blanks that were skipped before each. */
  readonly gaps: readonly string[];
  readonly origin: Origin;
  readonly input: Input;
}

export interface Definition {
  /** Returns text that is read again. */
  readonly expand: (call: Call) => string;
  /** The text of one that is no more than text. */
  readonly body?: string;
  /** Where the project defined it. */
  readonly origin?: Origin;
  /** Without arguments, its name is plain text. */
  readonly needsArguments?: boolean;
}

/** What the language on top of m4 decides. */
export interface Host {
  /** A definition for a name that has none, if it should be a macro here. */
  resolve(name: string, input: Input): Definition | undefined;
  /** Whether a name may get this definition. */
  admits(name: string): boolean;
  /** What goes to the output in a comment's place. */
  comment(text: string): string;
}

export const endless = ({ name, origin }: Pick<Call, 'name' | 'origin'>): InputError =>
  new InputError(`the expansion of ${name} does not end`, origin());

export class Expander {
  quotes: readonly [string, string] = ['[', ']'];
  commentStart = '#';
  readonly output = new Output();
  private readonly definitions = new Map<string, Definition[]>();
  /** The definitions that have no text, and that `bodyOf` has had to stand for. */
  private readonly originals: { name: string; definition: Definition }[] = [];
  private collectors = 0;
  private depth = 0;
  private calls = 0;
  private produced = 0;

  constructor(private readonly host: Host) {
    const expand = (call: Call): string => {
      const [number, ...args] = call.args;
      const original = this.originals[Number(number)];
      return original?.definition.expand({ ...call, name: original.name, args }) ?? '';
    };
    this.definitions.set('_m4_original', [{ expand }]);
  }

  /** Whether what is read now becomes an argument, and so does not reach the output. */
  get isCollecting(): boolean {
    return this.collectors > 0;
  }

  get startsLine(): boolean {
    return !this.isCollecting && this.output.current.isAtLineStart;
  }

  definition(name: string): Definition | undefined {
    return this.definitions.get(name)?.at(-1);
  }

  /** A text that does what the macro does now, whatever becomes of its name. */
  bodyOf(name: string): string {
    const definition = this.definition(name);
    if (!definition) return '';
    return definition.body ?? `_m4_original(${this.originals.push({ name, definition }) - 1},$@)`;
  }

  define(name: string, definition: Definition): void {
    if (!this.host.admits(name)) return;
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
    if (this.host.admits(name)) this.definitions.delete(name);
  }

  quote(text: string): string {
    return this.quotes[0] + text + this.quotes[1];
  }

  quoteAll(texts: readonly string[]): string {
    return texts.map((text) => this.quote(text)).join(',');
  }

  /** A definition that puts the arguments in place of `$1` and its kin. */
  textual(body: string, origin?: Origin): Definition {
    return { body, origin, expand: (call) => this.substitute(body, call) };
  }

  substitute(body: string, { name, args, origin }: Call): string {
    return body.replace(/\$(\d+|[#*@])/g, (_, key: string) => {
      if (key === '#') return String(args.length);
      const text =
        key === '@'
          ? this.quoteAll(args)
          : key === '*'
            ? args.join(',')
            : ([name, ...args][Number(key)] ?? '');
      this.spend(text.length, origin);
      return text;
    });
  }

  /** Reads a file to the output, even in the middle of an argument. */
  expandSource(source: Source): void {
    const { collectors } = this;
    const input = new Input().pushSource(source);
    this.collectors = 0;
    while (!input.isAtEnd) {
      const text = this.readToken(input);
      this.output.current.write(text);
    }
    this.collectors = collectors;
  }

  /** Expands a text by itself, as if it were an argument. */
  expand(text: string, origin: Origin): string {
    const input = new Input().push(text, origin);
    let result = '';
    this.collectors++;
    while (!input.isAtEnd) result += this.readToken(input);
    this.collectors--;
    return result;
  }

  /** Takes the rest of the line, as `dnl` does, but not its end. */
  takeLine(input: Input): string {
    return input.takeRun(LINE_RUN);
  }

  /** Counts text against the limit that stops a macro which grows without end. */
  spend(length: number, origin: Origin): void {
    this.produced += length;
    if (this.produced > MAX_TEXT) throw new InputError('this expands to too much text', origin());
  }

  /** Returns the text that the token adds. A macro adds none, as its expansion is read next. */
  private readToken(input: Input): string {
    const plain = input.take(PLAIN_RUN);
    if (plain !== undefined) return plain;
    if (input.skip(this.commentStart))
      return this.host.comment(this.commentStart + this.takeLine(input));
    const { origin } = input;
    if (input.peek(WORD_START) === undefined)
      return input.skip(this.quotes[0]) ? this.readQuoted(input, origin) : (input.take(ANY) ?? '');

    const name = input.takeRun(WORD_RUN);
    const definition = this.definition(name) ?? this.host.resolve(name, input);
    if (!definition || (definition.needsArguments && input.peek(/\(/y) === undefined)) return name;
    if (++this.depth > MAX_DEPTH || ++this.calls > MAX_CALLS) throw endless({ name, origin });
    const call = { name, origin, input, args: [], gaps: [] };
    if (input.skip('(')) this.readArguments(call);
    const expansion = definition.expand(call);
    this.depth--;
    this.spend(expansion.length, origin);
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

  private readArguments(call: Call & { args: string[]; gaps: string[] }): void {
    const { input, name, origin, args, gaps } = call;
    let [text, parentheses, brackets] = ['', 0, 0];
    this.collectors++;
    gaps.push(input.takeRun(BLANKS));
    for (;;) {
      if (input.isAtEnd) throw new InputError(`the ( of ${name} is never closed`, origin());
      const mark = brackets === 0 ? input.take(/[(),]/y) : undefined;
      if (parentheses === 0 && (mark === ',' || mark === ')')) {
        args.push(text);
        if (mark === ')') break;
        text = '';
        gaps.push(input.takeRun(BLANKS));
      } else {
        const token = mark ?? this.readToken(input);
        parentheses += Number(mark === '(') - Number(mark === ')');
        brackets += Number(token === OPEN) - Number(token === CLOSE);
        text += token;
      }
    }
    this.collectors--;
  }
}
