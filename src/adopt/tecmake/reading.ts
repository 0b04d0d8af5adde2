// What a config.mak comes to on one host.

import { InputError } from '../../text/errors.js';
import { MAX_INPUT, MAX_NESTING, TOO_DEEP } from '../../text/limits.js';
import type { Place } from '../../text/source.js';
import { shellWords } from '../description.js';
import { FUNCTIONS, substitute } from './functions.js';
import { UNKNOWN, type Host } from './hosts.js';
import type { Ledger } from './ledger.js';
import { splitArguments, type Assignment, type Conditional, type Statement } from './syntax.js';

/** The work of one reading, in characters. All the hosts together stay within a few inputs' worth. */
const MAX_WORK = MAX_INPUT / 8;
const COST_OF_REFERENCE = 16;

const DEFAULTS = { PROJDIR: '..', SRCDIR: '.' };
/** Tecmake sets these after the file, so only a value that is expanded late sees them. */
const LATE_DEFAULTS = { GTK: '/usr', IUP: '../../iup', CD: '../../cd', IM: '../../im' };

interface Variable {
  readonly text: string;
  readonly isExpanded: boolean;
  readonly origins: readonly Assignment[];
}

export class Reading {
  private readonly variables = new Map<string, Variable>();
  private readonly expanding = new Set<string>();
  private work = 0;
  private depth = 0;

  constructor(
    readonly host: Host,
    statements: readonly Statement[],
    private readonly ledger: Ledger,
    private readonly matchFiles: (pattern: string) => string[],
  ) {
    this.provide({ ...host.variables, ...DEFAULTS });
    this.run(statements);
    this.provide(LATE_DEFAULTS);
  }

  /** Asking for a variable marks it as carried over. */
  text(name: string): string {
    return this.valueOf(name).trim();
  }

  has(name: string): boolean {
    return this.text(name) !== '';
  }

  /** Without those that hold what only Tecmake knew. */
  words(name: string): string[] {
    const words = shellWords(this.text(name));
    if (words.some((word) => word.includes(UNKNOWN)))
      this.note(
        name,
        `not carried over: the part of ${name} that holds TEC_UNAME or the like`,
        '$',
      );
    return words.filter((word) => !word.includes(UNKNOWN));
  }

  /** The last line that set it; of those that hold `sign`, if any does. */
  placeOf(name: string, sign = ''): Place | undefined {
    const origins = this.variables.get(name)?.origins ?? [];
    return (origins.findLast(({ value }) => value.includes(sign)) ?? origins.at(-1))?.place;
  }

  note(name: string, text: string, sign?: string): void {
    this.ledger.note(this.placeOf(name, sign), text);
  }

  private provide(defaults: Readonly<Record<string, string>>): void {
    for (const [name, text] of Object.entries(defaults))
      if (!this.variables.has(name))
        this.variables.set(name, { text, isExpanded: true, origins: [] });
  }

  private run(statements: readonly Statement[]): void {
    for (const statement of statements) {
      this.ledger.reached.add(statement);
      if (statement.type === 'assignment') this.assign(statement);
      else if (statement.type === 'conditional')
        this.run(
          this.holds(statement) === statement.isNegated ? statement.otherwise : statement.then,
        );
    }
  }

  private assign(assignment: Assignment): void {
    const { name, operator, value, place } = assignment;
    const old = this.variables.get(name);
    if (old && operator === '?=') return;
    const earlier = operator === '+=' ? old : undefined;
    const isExpanded = earlier?.isExpanded ?? operator.startsWith(':');
    // Being added to is no use of a variable.
    const wasUsed = this.ledger.used.has(name);
    const text = isExpanded ? this.expand(value, place) : value;
    if (!wasUsed) this.ledger.used.delete(name);
    this.variables.set(name, {
      text: earlier?.text ? `${earlier.text} ${text}` : text,
      isExpanded,
      origins: [...(old?.origins.slice(-MAX_NESTING) ?? []), assignment],
    });
  }

  private holds({ operands, place, text }: Conditional): boolean {
    const [first = '', second] = operands.map((operand) => this.expand(operand, place).trim());
    if (second === undefined) {
      this.ledger.used.add(first);
      return (this.variables.get(first)?.text ?? '') !== '';
    }
    if (
      operands.some((operand) =>
        /TEC_(?:SYS(?:VERSION|MINOR|RELEASE)|BYTEORDER|WORDSIZE)/.test(operand),
      )
    )
      this.ledger.note(
        place,
        `a triplet does not tell this, so nothing is taken to match: ${text}`,
      );
    // MinGW's name holds no release, and is marked only as the name of Tecmake's folders.
    const [left, right] = [first, second].map((side) => side.replace(`mingw4${UNKNOWN}`, 'mingw4'));
    return left === right;
  }

  private valueOf(name: string, asker?: Place): string {
    this.ledger.used.add(name);
    const variable = this.variables.get(name);
    if (!variable && asker) this.ledger.unset.set(name, this.ledger.unset.get(name) ?? asker);
    const place = this.placeOf(name, '$');
    if (!variable || !place || variable.isExpanded) return variable?.text ?? '';
    if (this.expanding.has(name)) throw new InputError(`${name} refers to itself`, place);
    this.expanding.add(name);
    const value = this.expand(variable.text, place);
    this.expanding.delete(name);
    return value;
  }

  private expand(text: string, place: Place): string {
    if (++this.depth > MAX_NESTING) throw new InputError(TOO_DEEP, place);
    let [result, done] = ['', 0];
    for (let at; (at = text.indexOf('$', done)) >= 0;) {
      const end = endOfReference(text, at, place);
      const inside = end - at > 2 ? text.slice(at + 2, end - 1) : text.slice(at + 1, end);
      // `$$` is for the shell, and stays as it is for our make.
      const value = inside === '$' ? '$$' : this.reference(inside, place);
      this.spend(value.length + COST_OF_REFERENCE, place);
      result += text.slice(done, at) + value;
      done = end;
    }
    this.depth--;
    return result + text.slice(done);
  }

  private spend(work: number, place: Place): void {
    this.work += work;
    if (this.work > MAX_WORK) throw new InputError('this expands to too much text', place);
  }

  private reference(inside: string, place: Place): string {
    const [, name, rest = ''] = /^([a-z-]+)\s+(.*)/.exec(inside) ?? [];
    if (name !== undefined) return this.call(name, rest, place);
    const [, variable = '', from, to = ''] =
      /^([^:]*)(?::([^=]*)=(.*))?/.exec(this.expand(inside, place)) ?? [];
    const value = this.valueOf(variable, place);
    if (from === undefined) return value;
    return from.includes('%')
      ? substitute(from, to, value)
      : substitute(`%${from}`, `%${to}`, value);
  }

  private call(name: string, rest: string, place: Place): string {
    if (name === 'wildcard')
      return shellWords(this.expand(rest, place)).flatMap(this.matchFiles).join(' ');
    const apply = FUNCTIONS.get(name);
    if (!apply) {
      this.ledger.note(place, `not carried over: $(${name} ${rest}), which is taken as empty`);
      return '';
    }
    const parts = splitArguments(rest);
    if (parts.length < apply.length)
      throw new InputError(`${name} takes ${apply.length} arguments`, place);
    const last = parts.splice(apply.length - 1).join(',');
    const args = [...parts, last].map((part) => this.expand(part, place));
    // No result is longer than its text times the longest of the other arguments.
    const lengths = args.map(({ length }) => length + 1);
    if ((lengths.pop() ?? 0) * Math.max(...lengths, 1) > MAX_INPUT) this.spend(Infinity, place);
    return apply(...args);
  }
}

function endOfReference(text: string, start: number, place: Place): number {
  const opening = text[start + 1];
  if (opening !== '(' && opening !== '{') return start + 2;
  const closing = opening === '(' ? ')' : '}';
  for (let [at, depth] = [start + 1, 0]; at < text.length; at++) {
    if (text[at] === opening) depth++;
    if (text[at] === closing && --depth === 0) return at + 1;
  }
  throw new InputError(`a $${opening} in this value is never closed`, place);
}
