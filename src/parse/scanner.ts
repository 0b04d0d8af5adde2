import { InputError } from '../text/errors.js';
import { MAX_NESTING, TOO_DEEP } from '../text/limits.js';
import type { Place, Source } from '../text/source.js';
import type { Part } from '../text/value.js';
import { complaintOf } from './lookalikes.js';

const BLANKS = /(?:[ \t]|\\\n)*(?:#[^\n]*)?/y;
/** Plain text, or quotes with no more than plain variables in them: all that most words are. */
const WORD_RUN = /[^ \t\n;&|<>()'"`$\\]+|'[^']*'|"[^"`$\\]*(?:\$(?:\w|\{\w+\})[^"`$\\]*){0,9}"/y;
const WORD_ENDS = ' \t\n;&|<>()';
const QUOTED_RUN = /[^"`$\\]+/y;
const VARIABLE = /\$(?:\{\w+\}|[A-Za-z_]\w*)/y;
const PARAMETER = /\$[0-9@*#?$!-]/y;
const LINE_BREAK = /\\[ \t]*\n[ \t]*/y;

/** What the scanner meets inside words, and leaves to the grammar. */
export interface WordListener {
  /** Reads the commands of a `$(`, up to its `)`. */
  substitution(): void;
  backquoted(commands: string): void;
  /** Commands that are not parsed: in a here-document, or in backquotes with escapes. */
  hiddenCommands(): void;
  assignment(name: string): void;
}

interface HereDocument {
  readonly offset: number;
  readonly delimiter: string;
  readonly stripsTabs: boolean;
  readonly expands: boolean;
}

/** Steps over the shell's words, quotes, expansions, comments and here-documents. */
export class Scanner {
  offset = 0;
  readonly text: string;
  /** Where each line starts that does not go on with a word, a command or a here-document. */
  readonly lineStarts = [0];
  private depth = 0;
  private hereDocuments: HereDocument[] = [];

  constructor(
    readonly source: Source,
    private readonly listener: WordListener,
  ) {
    this.text = source.text;
  }

  get next(): string {
    return this.text.charAt(this.offset);
  }

  get isAtWordEnd(): boolean {
    return WORD_ENDS.includes(this.next);
  }

  get awaitsHereDocument(): boolean {
    return this.hereDocuments.length > 0;
  }

  place(offset = this.offset): Place {
    return { source: this.source, offset };
  }

  fail(cause: string, offset = this.offset): never {
    throw new InputError(cause, this.place(offset));
  }

  /** What a sticky pattern matches here. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text) ? this.text.slice(this.offset, pattern.lastIndex) : undefined;
  }

  take(pattern: RegExp): string | undefined {
    const start = this.offset;
    return this.pass(pattern) ? this.text.slice(start, this.offset) : undefined;
  }

  /** Like `take`, where the text is not wanted. */
  pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  /** Fails, and names it, if the pattern matches here and ends in a character that only looks right. */
  refuse(pattern: RegExp): void {
    const found = this.peek(pattern);
    if (found !== undefined)
      this.fail(complaintOf(found.slice(-1)), this.offset + found.length - 1);
  }

  skip(token: string): boolean {
    const found = this.text.startsWith(token, this.offset);
    if (found) this.offset += token.length;
    return found;
  }

  nested<T>(read: () => T): T {
    if (++this.depth > MAX_NESTING) this.fail(TOO_DEEP);
    const content = read();
    this.depth--;
    return content;
  }

  /** Skips blanks and a comment, up to the end of the line. */
  blanks(): void {
    this.pass(BLANKS);
  }

  /** Skips blanks, comments, line ends and the here-documents that start at them. */
  lines(): void {
    for (this.blanks(); this.skip('\n'); this.blanks()) {
      this.endLine();
    }
  }

  /** After a line break, skips the here-documents that start there. */
  endLine(): void {
    if (this.awaitsHereDocument)
      for (const document of this.hereDocuments.splice(0)) this.hereDocumentBody(document);
    this.lineStarts.push(this.offset);
  }

  /** One word as written; empty at an operator or a line end. */
  word(): string {
    const start = this.offset;
    while (!this.isAtWordEnd && (this.pass(WORD_RUN) || this.quotedOrExpanded()));
    return this.text.slice(start, this.offset);
  }

  /** Reads the delimiter that follows `<<`. The body is skipped at the end of the line. */
  hereDocument(offset: number, stripsTabs: boolean): void {
    const word = this.word();
    if (word === '') this.fail('<< needs a delimiter', offset);
    const delimiter = word.replace(/\\(.)|'([^']*)'|"([^"]*)"/g, '$1$2$3');
    this.hereDocuments.push({ offset, delimiter, stripsTabs, expands: delimiter === word });
  }

  singleQuoted(): string {
    const start = this.offset;
    const end = this.text.indexOf("'", start + 1);
    if (end < 0) this.fail("this ' is never closed");
    this.offset = end + 1;
    return this.text.slice(start + 1, end);
  }

  /** The inside of double quotes, where a line break with its blanks counts as one space. */
  doubleQuoted(literal = false): Part[] {
    const start = this.offset++;
    const parts: Part[] = [];
    while (!this.skip('"')) {
      if (this.next === '') this.fail('this " is never closed', start);
      const run = this.take(QUOTED_RUN);
      if (run === undefined) this.special(parts, literal);
      else parts.push(run);
    }
    return parts;
  }

  /** Adds the escape, expansion or character that stands here, read as between double quotes. */
  special(parts: Part[], literal: boolean): void {
    const start = this.offset;
    if (!literal && this.pass(VARIABLE)) {
      parts.push({ expansion: this.text.slice(start, this.offset) });
    } else if (this.pass(LINE_BREAK)) {
      const last = parts.at(-1);
      if (typeof last === 'string') parts[parts.length - 1] = last.trimEnd();
      parts.push(' ');
    } else if (this.pass(/\\["$`\\]/y)) {
      parts.push(this.text.charAt(start + 1));
    } else if (!literal && this.expansion(true)) {
      parts.push({ expansion: this.text.slice(start, this.offset) });
    } else {
      parts.push(this.text.charAt(this.offset++));
    }
  }

  private quotedOrExpanded(inQuotes = false): boolean {
    if (this.next === "'" && !inQuotes) this.singleQuoted();
    else if (this.next === '"') this.doubleQuoted();
    else if (this.next === '\\') this.offset = Math.min(this.offset + 2, this.text.length);
    else return this.expansion(inQuotes) || this.skip('$');
    return true;
  }

  private expansion(inQuotes: boolean): boolean {
    const start = this.offset;
    if (this.pass(VARIABLE)) return true;
    if (this.next === '`') {
      this.backquoted();
    } else if (this.skip('$((')) {
      this.arithmetic(start);
    } else if (this.skip('$(')) {
      const outer = this.hereDocuments.splice(0);
      this.listener.substitution();
      if (!this.skip(')')) this.fail('this $( is never closed', start);
      this.hereDocuments.unshift(...outer);
    } else if (this.skip('${')) {
      this.braces(start, inQuotes);
    } else {
      return this.pass(PARAMETER);
    }
    return true;
  }

  private backquoted(): void {
    const start = this.offset++;
    while (!this.skip('`')) {
      if (this.next === '') this.fail('this ` is never closed', start);
      this.offset += this.next === '\\' ? 2 : 1;
    }
    const commands = this.text.slice(start + 1, this.offset - 1);
    // The shell takes a backslash away from these before it reads the commands.
    if (/\\[$`\\"]/.test(commands)) this.listener.hiddenCommands();
    else this.listener.backquoted(commands);
  }

  private braces(start: number, inQuotes: boolean): void {
    const assigned = this.peek(/\w+(?=:?=)/y);
    if (assigned !== undefined) this.listener.assignment(assigned);
    // Single quotes do quote in a pattern, even between double quotes.
    const isPattern = this.peek(/\w+[#%]/y) !== undefined;
    this.nested(() => {
      while (!this.skip('}')) {
        if (this.next === '') this.fail('this ${ is never closed', start);
        if (!this.quotedOrExpanded(inQuotes && !isPattern)) this.offset++;
      }
    });
  }

  private arithmetic(start: number): void {
    this.nested(() => {
      for (let open = 2; open > 0;) {
        if (this.next === '') this.fail('this $(( is never closed', start);
        const name = this.take(/\w+/y);
        if (name !== undefined) {
          if (this.peek(/ *(?:[-+*/%&|^]|<<|>>)?=(?!=)/y)) this.listener.assignment(name);
        } else if (this.skip('(')) open++;
        else if (this.skip(')')) open--;
        else if (!this.quotedOrExpanded()) this.offset++;
      }
    });
  }

  private hereDocumentBody({ offset, delimiter, stripsTabs, expands }: HereDocument): void {
    for (;;) {
      const line = this.take(/[^\n]*\n/y);
      if (line === undefined) this.fail(`this here-document has no closing ${delimiter}`, offset);
      if ((stripsTabs ? line.replace(/^\t+/, '') : line) === `${delimiter}\n`) return;
      if (expands && /\$\(|`|\$\{\w+:?=/.test(line)) this.listener.hiddenCommands();
    }
  }
}
