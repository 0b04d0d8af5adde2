// What a row is given when its node is printed. A node is printed more than once, so what a row
// tells the import must not mind being told again.

import type { Call } from '../m4/expander.js';
import type { Facts } from './facts.js';
import { isA, type Node, type NodeOf, type RowCall } from './nodes.js';
import { commented } from './notes.js';
import type { Printer } from './printer.js';
import { isEmpty, literal } from './shell.js';
import type { Surroundings } from './survey.js';
import type { Tree } from './tree.js';

/** Autoconf's languages, with their names for `lang=`. */
export const LANGUAGES = new Map([
  ['C', 'c'],
  ['C++', 'c++'],
  ['Objective C', 'objc'],
]);

/** Arguments are counted from 1, as in Autoconf's manual. */
export class Use {
  /** Commands that AC_REQUIRE left inside an argument that is no command. They go before the row's. */
  readonly strays: string[] = [];
  readonly call: Call;
  readonly facts: Facts;
  readonly tree: Tree;
  private readonly known = new Map<string, string>();

  constructor(
    private readonly node: NodeOf<RowCall>,
    private readonly printer: Printer,
  ) {
    this.call = node.about.call;
    this.facts = printer.facts;
    this.tree = printer.tree;
  }

  /** The value of `lang=`, which C needs none of. */
  get language(): string | undefined {
    return this.node.about.language === 'C' ? undefined : LANGUAGES.get(this.node.about.language);
  }

  get surroundings(): Surroundings {
    return this.printer.survey.surroundingsOf(this.node);
  }

  /** With the blanks at its ends. */
  text(number: number): string {
    return this.once(`text ${number}`, () => this.printer.value(this.part(number), this.strays));
  }

  value(number: number): string {
    return this.text(number).trim();
  }

  /** A directive's argument in which nothing expands but what m4 would have known already. */
  fixed(number: number): string {
    const nodes = this.part(number);
    const expands = (node: Node): boolean =>
      isA(node, 'row') && node.about.row.gives === 'expansion';
    if (!nodes.some(expands)) return literal(this.value(number));
    const pieces = nodes.map((node) => {
      const text = this.printer.value([node], this.strays);
      return expands(node) ? text : text.replace(/["$`\\]/g, '\\$&');
    });
    return `"${pieces.join('').trim()}"`;
  }

  action(number: number): string {
    return this.once(`action ${number}`, () =>
      this.printer.commands(this.part(number)).trim().replace(/^\\\n/, ''),
    );
  }

  /** Whether an action does anything. */
  acts(number: number): boolean {
    return !isEmpty(this.action(number));
  }

  /** Whether an argument was written, even one that comes to nothing. */
  has(number: number): boolean {
    return (this.call.args[number - 1] ?? '').trim() !== '';
  }

  /** The same, where even a blank takes the place of the macro's default. */
  overrides(number: number): boolean {
    return (this.call.args[number - 1] ?? '') !== '';
  }

  /** Whether the script may read this shell variable. */
  isRead(name: string): boolean {
    return this.printer.survey.reads(name);
  }

  /** Whether no earlier call has claimed this key, such as an option's name. */
  claims(key: string): boolean {
    const { claims } = this.facts;
    if (!claims.has(key)) claims.set(key, this.node);
    return claims.get(key) === this.node;
  }

  /** Reports something, and returns the comment that stays in its place. */
  note(text: string, changesBuild = true): string {
    return this.printer.notes.add(this.call.origin, text, changesBuild);
  }

  /** Leaves the call as a comment. */
  drop(cause: string): string {
    const args = this.call.args.map((_, index) => `[${this.text(index + 1)}]`);
    const written = this.call.name + (args.length > 0 ? `(${args.join(', ')})` : '');
    return `${this.note(`${cause}, so it is left out`)}\n${commented(written)}`;
  }

  private part(number: number): readonly Node[] {
    return this.node.parts[number - 1] ?? [];
  }

  private once(key: string, print: () => string): string {
    const text = this.known.get(key) ?? print();
    this.known.set(key, text);
    return text;
  }
}
