// What a C or C++ file offers to the linker and may want of it, as far as its text shows.

import { withoutComments } from './facts.js';

export interface Symbols {
  /** Those with external linkage. A macro that opens a body, as in `SUITE(x) {`, defines `x`. */
  readonly functions: ReadonlySet<string>;
  readonly variables: ReadonlySet<string>;
  /** The names in its bodies and initialisers. A declaration alone wants nothing. */
  readonly mentions: ReadonlySet<string>;
  /** The names in each of its macros. */
  readonly macros: ReadonlyMap<string, readonly string[]>;
}

const LITERAL = /"(?!C")(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const TOKEN = /^[ \t]*#(?:\\\n|.)*|[{};]|[^{};\n]+/gm;
const NAME = /\b[A-Za-z_]\w*/g;
const DECORATION = /\b(?:__attribute__|__declspec|noexcept|throw)\s*\((?:[^()]|\([^()]*\))*\)/g;
const CALL = /\b(\w+)\s*\(((?:[^()]|\([^()]*\))*)\)/g;
/** `f(a, b) int a`, which the parameters' other declarations and then a body follow. */
const OLD_STYLE = /\w\s*\([\w\s,]+\)\s*[A-Za-z_]/;
const TRANSPARENT = /(?:\bextern\s*"C"|\bnamespace\b[\w:\s]*)\s*$/;

class SymbolReader {
  readonly functions = new Set<string>();
  readonly variables = new Set<string>();
  readonly mentions = new Set<string>();
  readonly macros = new Map<string, string[]>();
  private depth = 0;
  private head = '';
  /** The statements at the top level since the last function. */
  private statements: string[] = [];
  private readonly branches: { depth: number; head: string }[] = [];

  read(text: string): void {
    for (const [token] of withoutComments(text).replace(LITERAL, '0').matchAll(TOKEN)) {
      if (token.trimStart().startsWith('#')) this.directive(token.replace(/^\s*#\s*/, ''));
      else if (this.depth > 0) this.inside(token);
      else if (token === '{') this.open();
      else if (token === ';') this.statements.push(this.takeHead());
      else if (token !== '}') this.head += ` ${token}`;
    }
    this.declareVariables();
  }

  private takeHead(): string {
    const head = this.head.replace(DECORATION, ' ');
    this.head = '';
    return head;
  }

  private mention(text: string): void {
    for (const name of text.match(NAME) ?? []) this.mentions.add(name);
  }

  /** Each arm of a conditional starts from the same state. */
  private directive(line: string): void {
    if (line.startsWith('if')) this.branches.push({ depth: this.depth, head: this.head });
    else if (line.startsWith('el')) Object.assign(this, this.branches.at(-1));
    else if (line.startsWith('endif')) this.branches.pop();
    else if (line.startsWith('define')) this.addMacro(line.match(NAME) ?? []);
  }

  private addMacro([, name = '', ...body]: readonly string[]): void {
    this.macros.set(name, [...(this.macros.get(name) ?? []), ...body]);
  }

  private inside(token: string): void {
    if (token === '{') this.depth++;
    else if (token === '}') this.depth--;
    else this.mention(token);
  }

  private open(): void {
    if (TRANSPARENT.test(this.head)) {
      this.head = '';
      return;
    }
    this.depth = 1;
    if (this.head.trim() === '') {
      const start = this.statements.findLastIndex((statement) => OLD_STYLE.test(statement));
      if (start >= 0) this.head = this.statements.splice(start)[0]?.replace(/\)[^]*/, ')') ?? '';
    }
    const isFunction = /^[^=]*\(|\boperator\b/.test(this.head.replace(DECORATION, ' '));
    if (isFunction) this.define(this.takeHead());
    // Of a type, only what follows its body can be a variable.
    else if (!this.head.includes('=')) this.head = this.head.replace(/\w+\s*$/, 'tag_ ');
  }

  private define(head: string): void {
    this.declareVariables();
    const signature = head.replace(/\)\s*:(?!:)[^]*/, ')');
    const [, name, parameters = ''] = [...signature.matchAll(CALL)].at(-1) ?? [];
    if (name === undefined || /\bstatic\b/.test(signature)) return;
    const isMacro = /^\s*[A-Z][A-Z\d_]+\s*\([^()]*\)\s*$/.test(signature);
    this.functions.add((isMacro ? parameters.match(NAME)?.at(-1) : undefined) ?? name);
  }

  private declareVariables(): void {
    for (const statement of this.statements.splice(0)) {
      const [declaration = '', ...values] = statement.split('=');
      this.mention(values.join(' '));
      // A macro may be called here too.
      this.mention(/^\s*\w+(?=\s*\()/.exec(declaration)?.[0] ?? '');
      if (/\b(?:static|typedef|using)\b|\((?!\s*\*)[^]*/.test(declaration.replace(/\)\s*\(/, ')')))
        continue;
      if (values.length === 0 && /\bextern\b/.test(declaration)) continue;
      const declarators = statement.replace(/\[[^\]]*\]|=[^,]*|\)\s*\([^]*/g, '').split(',');
      for (const declarator of declarators) {
        const name = /(?<!\b(?:struct|union|enum|class)\s+)\b[A-Za-z_]\w*(?=\s*$)/.exec(declarator);
        if (name && name[0] !== 'tag_') this.variables.add(name[0]);
      }
    }
  }
}

export function symbolsOf(text: string): Symbols {
  const reader = new SymbolReader();
  reader.read(text);
  return reader;
}
