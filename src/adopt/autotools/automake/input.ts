// One Makefile.am: its statements, and what its variables may hold under any conditions.

import { join } from 'node:path';
import { InputError } from '../../../text/errors.js';
import type { Assignment, Rule, Statement } from './syntax.js';
import { referencesIn, wordsOf } from './words.js';

const WHOLE_REFERENCE = /^\$[({]([\w.@-]+)(?::([^=$]*)=([^$]*))?[)}]$/;
const DEEPEST = 200;

function substituted(word: string, from: string, to: string): string {
  const [before = '', after = ''] = from.includes('%') ? from.split('%') : ['', from];
  if (!word.startsWith(before) || !word.endsWith(after)) return word;
  const stem = word.slice(before.length, word.length - after.length);
  return from.includes('%') ? to.replace('%', () => stem) : stem + to;
}

export class Input {
  readonly assignments = new Map<string, Assignment[]>();
  readonly rules: readonly Rule[];
  private readonly known = new Map<string, readonly string[]>();

  /** `folder` is from the top of the project. */
  constructor(
    readonly folder: string,
    readonly statements: readonly Statement[],
  ) {
    this.rules = statements.filter((statement) => statement.kind === 'rule');
    for (const statement of statements) {
      if (statement.kind !== 'assignment') continue;
      const earlier = this.assignments.get(statement.name) ?? [];
      earlier.push(statement);
      this.assignments.set(statement.name, earlier);
    }
  }

  has(name: string): boolean {
    return this.assignments.has(name);
  }

  /** Every word that the variable may have. A reference to one that is not set here stays a word. */
  wordsIn(name: string, chain: readonly string[] = []): readonly string[] {
    let words = this.known.get(name);
    if (words) return words;
    const found = (this.assignments.get(name) ?? []).flatMap(({ value, operator, place }) => {
      if (chain.includes(name) && operator.startsWith(':')) return [];
      if (chain.includes(name)) throw new InputError(`${name} refers to itself`, place);
      if (chain.length > DEEPEST) throw new InputError('the variables nest too deeply', place);
      const text = operator.startsWith(':') ? value.replaceAll(`$(${name})`, '') : value;
      return this.expand(text, [...chain, name]);
    });
    words = [...new Set(found)];
    this.known.set(name, words);
    return words;
  }

  expand(text: string, chain: readonly string[] = []): string[] {
    return wordsOf(text).flatMap((word) => {
      const [, name, from, to = ''] = WHOLE_REFERENCE.exec(word) ?? [];
      if (name === undefined || !this.has(name)) return this.withPlainValues(word);
      const words = this.wordsIn(name, chain);
      return from === undefined ? words : words.map((each) => substituted(each, from, to));
    });
  }

  /** Fills in the variables that have one word and one assignment, as in `$(dir)/a.c`. */
  private withPlainValues(word: string): string {
    return word.replace(/\$[({](\w+)[)}]/g, (reference, name: string) => {
      const [only, another] = this.assignments.get(name) ?? [];
      const value = only?.value.trim() ?? '';
      return !another && /^(?:\$[({]\w+dir[)}])?[\w./+-]+$/.test(value) ? value : reference;
    });
  }

  /** The variables that a text refers to, and those that they do. */
  variablesBehind(text: string): Set<string> {
    const names = new Set(referencesIn(text));
    for (const name of names)
      for (const { value } of this.assignments.get(name) ?? [])
        for (const inner of referencesIn(value)) names.add(inner);
    return names;
  }

  get path(): string {
    return join(this.folder, 'Makefile.am');
  }
}
