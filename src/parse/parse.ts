import { InputError } from '../text/errors.js';
import type { Place, Source } from '../text/source.js';
import { readArguments } from './arguments.js';
import { ODD_SPACE } from './lookalikes.js';
import { Scanner, type WordListener } from './scanner.js';
import type { Case, CaseArm, For, If, IfArm, Opaque, Statement } from './statements.js';
import {
  walk,
  withoutOffsets,
  type BlockNode,
  type DirectiveNode,
  type DirectiveSyntax,
  type List,
  type Node,
  type Span,
} from './tree.js';

type SyntaxOf = (directiveName: string) => DirectiveSyntax | undefined;

const BOUNDARY = String.raw`(?=[ \t\n;&|<>()]|\\\n|$)`;
const OPENER = new RegExp(String.raw`(?:if|while|until|for|case|\{)${BOUNDARY}|\(`, 'y');
const CLOSER = new RegExp(String.raw`(?:then|elif|else|fi|do|done|esac|\})${BOUNDARY}|\)|;;`, 'y');
const NEGATION = new RegExp(`!${BOUNDARY}`, 'y');
const IN = new RegExp(`in${BOUNDARY}`, 'y');
const CALL = /[A-Za-z_][\w-]*(?=[ \t]*\()/y;
const EMPTY_PARENTHESES = /[ \t]*\([ \t]*\)/y;
const REDIRECTION = /\d*(?:<<-?|<[>&]?|>[>&|]?)/y;
const STATEMENT_END = /;(?!;)|&(?!&)|(?=\n)/y;
const ODD_START = new RegExp(
  String.raw`[\w-]*[ \t]*(?:${ODD_SPACE})(?=[ \t\u00a0]*\()|${ODD_SPACE}`,
  'y',
);
const UNKNOWN_SYNTAX: DirectiveSyntax = { literal: false, takesKeys: false, mayBeEmpty: false };

/** Two views of one text, which share its directives. */
export interface Script {
  readonly nodes: readonly Node[];
  readonly statements: readonly Statement[];
  /** Each list, by the nodes of the file or the children of the block. */
  readonly lists: ReadonlyMap<readonly Node[], List>;
  /** See `Scanner.lineStarts`. */
  readonly lineStarts: readonly number[];
}

export interface ParseOptions {
  /** For a script that is still being put together. */
  readonly allowsEmptyLists?: boolean;
}

/** A part of a compound command, and the word that ended it. */
interface Part {
  readonly body: readonly Statement[];
  readonly closer: string;
}

const opaque = (what: string, place: Place): Opaque => ({ type: 'opaque', place, what });

function startsItsLine(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || (text[start - 1] === '\n' && text[start - 2] !== '\\');
}

/** Parses POSIX shell with directives in it. The text must end in a newline. */
export function parse(source: Source, syntaxOf: SyntaxOf, options: ParseOptions = {}): Script {
  return new Parser(source, syntaxOf, options).script();
}

class Parser implements WordListener {
  private readonly scanner: Scanner;
  private nodes: Node[] = [];
  private readonly lists = new Map<readonly Node[], List>();
  private inSubstitution = false;

  constructor(
    source: Source,
    private readonly syntaxOf: SyntaxOf,
    private readonly options: ParseOptions,
  ) {
    this.scanner = new Scanner(source, this);
  }

  script(): Script {
    const nul = this.scanner.text.indexOf('\0');
    if (nul >= 0) this.scanner.fail('this is a NUL byte, which no text file holds', nul);
    const statements = this.list();
    if (this.scanner.next !== '') this.unexpected();
    return {
      nodes: this.nodes,
      statements,
      lists: this.lists,
      lineStarts: this.scanner.lineStarts,
    };
  }

  substitution(): void {
    const outer = this.inSubstitution;
    this.inSubstitution = true;
    this.scanner.nested(() => {
      this.block('subshell', () => this.list());
    });
    this.inSubstitution = outer;
  }

  /** Text that is no plain shell is the shell's to complain of, if it ever comes to it. */
  backquoted(commands: string): void {
    try {
      const { nodes } = parse({ path: '', text: `(${commands}\n)\n` }, () => undefined);
      if (walk(nodes).some(({ type }) => type === 'directive')) this.hiddenCommands();
      else this.nodes.push(...nodes.map(withoutOffsets));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.hiddenCommands();
    }
  }

  hiddenCommands(): void {
    this.nodes.push({ type: 'command', words: ['`'], assigns: [], writesTo: [] });
  }

  assignment(name: string): void {
    this.nodes.push({ type: 'command', words: [], assigns: [name], writesTo: [] });
  }

  private unexpected(): never {
    this.scanner.refuse(ODD_START);
    const token = this.scanner.peek(CLOSER) ?? this.scanner.peek(/[;&|(]+|[^\s;&|()]+/y);
    return this.scanner.fail(
      token === undefined ? 'a command is missing here' : `unexpected ${token}`,
    );
  }

  private block<T>(kind: BlockNode['kind'], read: () => T, name?: string): T {
    const outer = this.nodes;
    const children: Node[] = (this.nodes = []);
    const content = read();
    this.nodes = outer;
    outer.push({ type: 'block', kind, name, children });
    return content;
  }

  /** Puts what was read since `first` into a block, once it has turned out to be one. */
  private enclose(first: number, kind: BlockNode['kind']): void {
    this.nodes.push({ type: 'block', kind, children: this.nodes.splice(first) });
  }

  /** Reads statements up to a closing word. */
  private list(): Statement[] {
    const { scanner } = this;
    const statements: Statement[] = [];
    const spans: Span[] = [];
    const start = scanner.offset;
    for (scanner.lines(); scanner.next !== '' && !scanner.peek(CLOSER); scanner.lines()) {
      const first = this.nodes.length;
      const { offset } = scanner;
      const statement = this.andOr();
      let end = scanner.offset;
      const separator = scanner.take(STATEMENT_END);
      if (separator === undefined && !scanner.peek(CLOSER)) this.unexpected();
      if (separator === '&') this.enclose(first, 'subshell');
      else if (statement.type === 'directive') {
        // After a plain command, `then` or `}` would be one more word of it.
        const isEnded = separator !== undefined || scanner.peek(/\)|;;/y) !== undefined;
        statement.standalone = isEnded && !scanner.awaitsHereDocument;
      }
      const startsLine = startsItsLine(scanner.text, offset);
      if (scanner.awaitsHereDocument && scanner.skip('\n')) {
        scanner.endLine();
        end = scanner.offset;
      }
      spans.push({ offset, end, startsLine, nodes: this.nodes.slice(first) });
      statements.push(separator === '&' ? opaque('a background job', statement.place) : statement);
    }
    this.lists.set(this.nodes, { spans, closer: scanner.peek(CLOSER), start, end: scanner.offset });
    return statements;
  }

  private andOr(): Statement {
    let left = this.pipeline();
    for (let operator; (operator = this.scanner.take(/&&|\|\|/y));) {
      this.scanner.lines();
      const right = this.block('branch', () => this.pipeline());
      left = { type: operator === '&&' ? 'and' : 'or', place: left.place, left, right };
    }
    return left;
  }

  private pipeline(): Statement {
    const negated = this.scanner.take(NEGATION) !== undefined;
    let first = this.nodes.length;
    const operand = this.command();
    const { place } = operand;
    if (!this.scanner.peek(/\|(?!\|)/y)) return negated ? { type: 'not', place, operand } : operand;
    this.enclose(first, 'subshell');
    while (this.scanner.take(/\|(?!\|)/y)) {
      this.scanner.lines();
      first = this.nodes.length;
      this.command();
      this.enclose(first, 'subshell');
    }
    return opaque('a pipeline', place);
  }

  private command(): Statement {
    const { scanner } = this;
    scanner.blanks();
    if (scanner.peek(CLOSER)) this.unexpected();
    scanner.refuse(ODD_START);
    const first = this.nodes.length;
    const start = scanner.offset;
    let statement: Statement;
    if (scanner.peek(OPENER)) {
      statement = scanner.nested(() => this.compound());
    } else if (scanner.peek(CALL)) {
      statement = this.directiveOrFunction();
    } else {
      statement = this.simpleCommand();
      if (scanner.offset === start) this.unexpected();
      return statement;
    }

    for (scanner.blanks(); scanner.peek(REDIRECTION); scanner.blanks()) {
      statement = opaque('a redirection', scanner.place());
      // The file is opened before the commands run, and is written while they do.
      const writesTo = this.redirection();
      if (writesTo.length > 0) {
        this.nodes.push({ type: 'command', words: [], assigns: [], writesTo });
        this.enclose(first, 'loop');
      }
    }
    return statement;
  }

  private simpleCommand(): Statement {
    const { scanner } = this;
    const start = scanner.offset;
    const words: string[] = [];
    const offsets: number[] = [];
    const assignments: string[] = [];
    const writesTo: string[] = [];
    let redirection: Opaque | undefined;
    for (; ; scanner.blanks()) {
      if (scanner.peek(REDIRECTION)) {
        redirection ??= opaque('a redirection', scanner.place());
        writesTo.push(...this.redirection());
        continue;
      }
      const assigned = words.length === 0 ? scanner.peek(/[A-Za-z_]\w*(?==)/y) : undefined;
      if (assigned === undefined) offsets.push(scanner.offset);
      const word = scanner.word();
      if (word === '') break;
      if (assigned === undefined) words.push(word);
      else assignments.push(word);
    }
    if (words[0] === 'function') {
      scanner.fail('"function" is not POSIX shell; write name() { ...; }', start);
    }
    const assigns = assignments.map((word) => word.slice(0, word.indexOf('=')));
    const values = assignments.map((word) => word.slice(word.indexOf('=') + 1));
    this.nodes.push({ type: 'command', words, offsets, assigns, values, writesTo });
    return redirection ?? { type: 'simple', place: scanner.place(start), assignments, words };
  }

  /** Reads one redirection, and gives what it may write to, as `CommandNode.writesTo` has it. */
  private redirection(): string[] {
    const { scanner } = this;
    const start = scanner.offset;
    const operator = scanner.take(REDIRECTION) ?? '';
    scanner.blanks();
    if (operator.includes('<<')) {
      scanner.hereDocument(start, operator.endsWith('-'));
      return [operator];
    }
    const target = scanner.word();
    if (target === '') scanner.fail(`${operator} needs a file`, start);
    const isHarmless = operator.endsWith('&') ? /^[12-]$/.test(target) : target === '/dev/null';
    if (!operator.includes('>') || isHarmless) return [];
    return [operator.endsWith('&') ? `&${target}` : target];
  }

  private directiveOrFunction(): Statement {
    const { scanner } = this;
    const place = scanner.place();
    const name = scanner.take(CALL) ?? '';
    const syntax = this.syntaxOf(name);
    if (this.definesFunction(syntax)) {
      if (name.startsWith('mc_'))
        scanner.fail('names that begin with mc_ are reserved', place.offset);
      scanner.take(EMPTY_PARENTHESES);
      scanner.lines();
      scanner.nested(() => {
        this.block('function', () => this.command(), name);
      });
      return opaque('a shell function', place);
    }
    if (this.inSubstitution) {
      scanner.fail(`${name}() cannot stand inside $( ), where its effect is lost`, place.offset);
    }
    scanner.take(/[ \t]*/y);
    const args = readArguments(scanner, syntax ?? UNKNOWN_SYNTAX);
    const end = scanner.offset;
    const node: DirectiveNode = { type: 'directive', name, place, end, args, standalone: false };
    this.nodes.push(node);
    return node;
  }

  /** `name()` defines a function if a body follows. A directive's line may be followed by an `if`. */
  private definesFunction(syntax: DirectiveSyntax | undefined): boolean {
    const { scanner } = this;
    const start = scanner.offset;
    if (!scanner.take(EMPTY_PARENTHESES)) return false;
    scanner.blanks();
    const onNextLine = scanner.next === '\n';
    while (scanner.skip('\n')) scanner.blanks();
    const opener = scanner.peek(OPENER);
    scanner.offset = start;
    return opener !== undefined && (opener === '{' || !(onNextLine && syntax?.mayBeEmpty));
  }

  private compound(): Statement {
    const place = this.scanner.place();
    const opener = this.scanner.take(OPENER) ?? '';
    const until = (...closers: string[]): string => this.expect(closers, opener, place.offset);
    const part = (kind: BlockNode['kind'], ...closers: string[]): Part => {
      const body = this.block(kind, () => this.list());
      const isMissing = body.length === 0 && !this.options.allowsEmptyLists;
      if (isMissing && closers.includes(this.scanner.peek(CLOSER) ?? '')) {
        this.scanner.fail('a command is missing here; write : for none');
      }
      return { body, closer: until(...closers) };
    };

    if (opener === '(') {
      part('subshell', ')');
      return opaque('a subshell', place);
    }
    if (opener === '{') return { type: 'group', place, body: part('branch', '}').body };
    if (opener === 'case') return { type: 'case', place, ...this.caseArms(until) };
    if (opener === 'if') {
      return { type: 'if', place, ...this.ifArms((...closers) => part('branch', ...closers)) };
    }
    return this.block(opener === 'for' ? 'loop' : 'while', () => {
      const head = opener === 'for' ? this.forWords() : undefined;
      if (!head) this.list();
      until('do');
      const { body } = part('branch', 'done');
      return head ? { type: 'for', place, ...head, body } : opaque(`a loop with ${opener}`, place);
    });
  }

  private ifArms(branch: (...closers: string[]) => Part): Pick<If, 'arms' | 'otherwise'> {
    const arms: IfArm[] = [];
    let last: Part;
    do {
      const condition = branch('then').body;
      last = branch('fi', 'elif', 'else');
      arms.push({ condition, body: last.body });
    } while (last.closer === 'elif');
    return { arms, otherwise: last.closer === 'else' ? branch('fi').body : [] };
  }

  private expect(closers: string[], opener: string, start: number): string {
    const { scanner } = this;
    const closer = scanner.peek(CLOSER);
    if (closer !== undefined && closers.includes(closer)) return scanner.take(CLOSER) ?? '';
    const found = closer === undefined ? '' : ` before the next ${closer}`;
    return scanner.fail(`this ${opener} has no ${closers[0] ?? ''}${found}`, start);
  }

  private forWords(): Pick<For, 'name' | 'words'> {
    const { scanner } = this;
    scanner.blanks();
    const name = scanner.take(/[A-Za-z_]\w*/y) ?? scanner.fail('for needs a variable name');
    this.assignment(name);
    scanner.lines();
    const words: string[] = [];
    if (scanner.take(IN)) {
      for (scanner.blanks(); !scanner.isAtWordEnd; scanner.blanks()) words.push(scanner.word());
    } else {
      words.push('"$@"');
    }
    scanner.skip(';');
    scanner.lines();
    return { name, words };
  }

  private caseArms(until: (...closers: string[]) => string): Pick<Case, 'word' | 'arms'> {
    const { scanner } = this;
    scanner.blanks();
    const word = scanner.word();
    const arms: CaseArm[] = [];
    if (word === '') scanner.fail('case needs a word');
    scanner.lines();
    if (!scanner.take(IN)) scanner.fail('case needs "in" here');
    for (scanner.lines(); scanner.next !== '' && scanner.peek(CLOSER) !== 'esac'; scanner.lines()) {
      if (scanner.peek(CLOSER) && !scanner.peek(/[^\s()|]+[ \t]*[|)]/y)) break;
      scanner.skip('(');
      const patterns: string[] = [];
      do {
        scanner.blanks();
        patterns.push(scanner.word() || scanner.fail('a case pattern is missing here'));
        scanner.blanks();
      } while (scanner.skip('|'));
      if (!scanner.skip(')')) scanner.fail('a case pattern ends with ); is an esac missing?');
      arms.push({ patterns, body: this.block('branch', () => this.list()) });
      if (!scanner.skip(';;')) break;
    }
    until('esac');
    return { word, arms };
  }
}
