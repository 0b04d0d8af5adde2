import type { Source } from '../text/source.js';
import { readArguments } from './arguments.js';
import { ODD_SPACE } from './lookalikes.js';
import { Scanner, type WordListener } from './scanner.js';
import type { BlockNode, Condition, DirectiveNode, DirectiveSyntax, Node } from './tree.js';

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

/** Parses POSIX shell with directives in it. The text must end in a newline. */
export function parse(source: Source, syntaxOf: SyntaxOf): Node[] {
  return new Parser(source, syntaxOf).script();
}

class Parser implements WordListener {
  private readonly scanner: Scanner;
  private nodes: Node[] = [];
  private inSubstitution = false;

  constructor(
    source: Source,
    private readonly syntaxOf: SyntaxOf,
  ) {
    this.scanner = new Scanner(source, this);
  }

  script(): Node[] {
    const nul = this.scanner.text.indexOf('\0');
    if (nul >= 0) this.scanner.fail('this is a NUL byte, which no text file holds', nul);
    this.list();
    if (this.scanner.next !== '') this.unexpected();
    return this.nodes;
  }

  substitution(): void {
    const outer = this.inSubstitution;
    this.inSubstitution = true;
    this.scanner.nested(() => {
      this.block('subshell', () => this.list());
    });
    this.inSubstitution = outer;
  }

  hiddenCommands(): void {
    this.nodes.push({ type: 'command', words: ['`'], assigns: [], writesFile: false });
  }

  assignment(name: string): void {
    this.nodes.push({ type: 'command', words: [], assigns: [name], writesFile: false });
  }

  private unexpected(): never {
    this.scanner.refuse(ODD_START);
    const token = this.scanner.peek(CLOSER) ?? this.scanner.peek(/[;&|(]+|[^\s;&|()]+/y);
    return this.scanner.fail(
      token === undefined ? 'a command is missing here' : `unexpected ${token}`,
    );
  }

  private block(kind: BlockNode['kind'], read: () => unknown, name?: string): void {
    const outer = this.nodes;
    const children: Node[] = (this.nodes = []);
    read();
    this.nodes = outer;
    outer.push({ type: 'block', kind, name, children });
  }

  /** Puts what was read since `first` into a block, once it has turned out to be one. */
  private enclose(first: number, kind: BlockNode['kind']): void {
    this.nodes.push({ type: 'block', kind, children: this.nodes.splice(first) });
  }

  /** Reads statements up to a closing word, and says whether there were any. */
  private list(): boolean {
    const { scanner } = this;
    let any = false;
    for (scanner.lines(); scanner.next !== '' && !scanner.peek(CLOSER); scanner.lines()) {
      any = true;
      const first = this.nodes.length;
      const directive = this.andOr();
      const separator = scanner.take(STATEMENT_END);
      if (separator === undefined && !scanner.peek(CLOSER)) this.unexpected();
      if (separator === '&') this.enclose(first, 'subshell');
      else if (directive) {
        // After a plain command, `then` or `}` would be one more word of it.
        const isEnded = separator !== undefined || scanner.peek(/\)|;;/y) !== undefined;
        directive.standalone = isEnded && !scanner.awaitsHereDocument;
      }
    }
    return any;
  }

  /** Like the readers below it, returns the directive if one is all that it read. */
  private andOr(): DirectiveNode | undefined {
    let directive = this.pipeline();
    while (this.scanner.take(/&&|\|\|/y)) {
      directive = undefined;
      this.scanner.lines();
      this.block('branch', () => this.pipeline());
    }
    return directive;
  }

  private pipeline(): DirectiveNode | undefined {
    const negated = this.scanner.take(NEGATION) !== undefined;
    let first = this.nodes.length;
    const directive = this.command();
    if (!this.scanner.peek(/\|(?!\|)/y)) return negated ? undefined : directive;
    this.enclose(first, 'subshell');
    while (this.scanner.take(/\|(?!\|)/y)) {
      this.scanner.lines();
      first = this.nodes.length;
      this.command();
      this.enclose(first, 'subshell');
    }
    return undefined;
  }

  private command(): DirectiveNode | undefined {
    const { scanner } = this;
    scanner.blanks();
    if (scanner.peek(CLOSER)) this.unexpected();
    scanner.refuse(ODD_START);
    const first = this.nodes.length;
    const start = scanner.offset;
    let directive: DirectiveNode | undefined;
    if (scanner.peek(OPENER)) {
      scanner.nested(() => {
        this.compound();
      });
    } else if (scanner.peek(CALL)) {
      directive = this.directiveOrFunction();
    } else {
      this.simpleCommand();
      if (scanner.offset === start) this.unexpected();
      return undefined;
    }

    for (scanner.blanks(); scanner.peek(REDIRECTION); scanner.blanks()) {
      directive = undefined;
      // The file is opened before the commands run, and is written while they do.
      if (this.redirection()) {
        const write: Node = { type: 'command', words: [], assigns: [], writesFile: true };
        this.nodes.push(write);
        this.enclose(first, 'loop');
      }
    }
    return directive;
  }

  private simpleCommand(): void {
    const { scanner } = this;
    const start = scanner.offset;
    const words: string[] = [];
    const assignments: string[] = [];
    let writesFile = false;
    for (; ; scanner.blanks()) {
      if (scanner.peek(REDIRECTION)) {
        writesFile = this.redirection() || writesFile;
        continue;
      }
      const assigned = words.length === 0 ? scanner.peek(/[A-Za-z_]\w*(?==)/y) : undefined;
      const word = scanner.word();
      if (word === '') break;
      if (assigned === undefined) words.push(word);
      else assignments.push(word);
    }
    if (words[0] === 'function') {
      scanner.fail('"function" is not POSIX shell; write name() { ...; }', start);
    }
    const assigns = assignments.map((word) => word.slice(0, word.indexOf('=')));
    this.nodes.push({ type: 'command', words, assigns, assignments, writesFile });
  }

  /** Reads one redirection, and says whether it writes to a file. */
  private redirection(): boolean {
    const { scanner } = this;
    const start = scanner.offset;
    const operator = scanner.take(REDIRECTION) ?? '';
    scanner.blanks();
    if (operator.includes('<<')) {
      scanner.hereDocument(start, operator.endsWith('-'));
      return false;
    }
    const target = scanner.word();
    if (target === '') scanner.fail(`${operator} needs a file`, start);
    const isHarmless = operator.endsWith('&') ? /^[12-]$/.test(target) : target === '/dev/null';
    return operator.includes('>') && !isHarmless;
  }

  private directiveOrFunction(): DirectiveNode | undefined {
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
      return undefined;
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

  private compound(): void {
    const start = this.scanner.offset;
    const opener = this.scanner.take(OPENER) ?? '';
    const until = (...closers: string[]): string => this.expect(closers, opener, start);
    const body = (kind: BlockNode['kind'], ...closers: string[]): string => {
      this.block(kind, () => {
        if (!this.list() && closers.includes(this.scanner.peek(CLOSER) ?? '')) {
          this.scanner.fail('a command is missing here; write : for none');
        }
      });
      return until(...closers);
    };

    if (opener === '(') body('subshell', ')');
    else if (opener === '{') body('branch', '}');
    else if (opener === 'case') this.caseArms(until);
    else if (opener === 'if') this.ifArms((...closers) => body('branch', ...closers));
    else {
      this.block('loop', () => {
        if (opener === 'for') this.forWords();
        else this.list();
        until('do');
        body('branch', 'done');
      });
    }
  }

  private ifArms(branch: (...closers: string[]) => string): void {
    let failed: Condition[] = [];
    const arm = (conditions: Condition[], ...closers: string[]): string => {
      const closer = branch(...closers);
      this.nodes.push({ ...(this.nodes.pop() as BlockNode), conditions });
      return closer;
    };
    let closer;
    do {
      const isNegated = this.scanner.peek(/\s*!/y) !== undefined;
      branch('then');
      const commands = isNegated ? [] : (this.nodes.at(-1) as BlockNode).children;
      closer = arm([...failed, { commands, holds: true }], 'fi', 'elif', 'else');
      // Only the nearest ones are kept, so that a long chain stays linear.
      failed = [...failed.slice(-3), { commands, holds: false }];
    } while (closer === 'elif');
    if (closer === 'else') arm(failed, 'fi');
  }

  private expect(closers: string[], opener: string, start: number): string {
    const { scanner } = this;
    const closer = scanner.peek(CLOSER);
    if (closer !== undefined && closers.includes(closer)) return scanner.take(CLOSER) ?? '';
    const found = closer === undefined ? '' : ` before the next ${closer}`;
    return scanner.fail(`this ${opener} has no ${closers[0] ?? ''}${found}`, start);
  }

  private forWords(): void {
    const { scanner } = this;
    scanner.blanks();
    this.assignment(scanner.take(/[A-Za-z_]\w*/y) ?? scanner.fail('for needs a variable name'));
    scanner.lines();
    if (scanner.take(IN)) {
      do scanner.blanks();
      while (scanner.word() !== '');
    }
    scanner.skip(';');
    scanner.lines();
  }

  private caseArms(until: (...closers: string[]) => string): void {
    const { scanner } = this;
    scanner.blanks();
    if (scanner.word() === '') scanner.fail('case needs a word');
    scanner.lines();
    if (!scanner.take(IN)) scanner.fail('case needs "in" here');
    for (scanner.lines(); scanner.next !== '' && scanner.peek(CLOSER) !== 'esac'; scanner.lines()) {
      if (scanner.peek(CLOSER) && !scanner.peek(/[^\s()|]+[ \t]*[|)]/y)) break;
      scanner.skip('(');
      do {
        scanner.blanks();
        if (scanner.word() === '') scanner.fail('a case pattern is missing here');
        scanner.blanks();
      } while (scanner.skip('|'));
      if (!scanner.skip(')')) scanner.fail('a case pattern ends with ); is an esac missing?');
      this.block('branch', () => this.list());
      if (!scanner.skip(';;')) break;
    }
    until('esac');
  }
}
