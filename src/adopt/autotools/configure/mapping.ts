// One row of the table of Autoconf's macros, and what its translation is given.

import type { Call } from '../m4/expander.js';
import type { Facts } from './facts.js';
import type { Session } from './session.js';
import { isEmpty } from './shell.js';

export interface Mapping {
  readonly names: readonly string[];
  /** For the manual. */
  readonly becomes: string;
  /** Macros that come first, as by AC_REQUIRE. */
  readonly needs?: readonly string[];
  /** A second call does nothing. */
  readonly isOnce?: boolean;
  /** Commands by default; else a part of one, or text for m4 to read again. */
  readonly gives?: 'word' | 'm4';
  readonly translate: (use: Use) => string;
}

export const mapping = (
  names: string,
  becomes: string,
  translate: Mapping['translate'],
  rest: Pick<Mapping, 'needs' | 'isOnce' | 'gives'> = {},
): Mapping => ({ names: names.trim().split(/\s+/), becomes, translate, ...rest });

/** One call. Its arguments are counted from 1, as in Autoconf's manual, and each is expanded once. */
export class Use {
  private readonly known = new Map<string, string>();

  constructor(
    readonly call: Call,
    readonly session: Session,
  ) {}

  get facts(): Facts {
    return this.session.facts;
  }

  /** As it was collected. */
  m4(number: number): string {
    return this.call.args[number - 1] ?? '';
  }

  /** For a macro that does not expand this argument. */
  raw(number: number): string {
    return this.session.plain(this.m4(number));
  }

  /** With the blanks at its ends. */
  text(number: number): string {
    return this.once(`text ${number}`, () => this.session.value(this.m4(number), this.call.origin));
  }

  value(number: number): string {
    return this.text(number).trim();
  }

  action(number: number): string {
    return this.once(`action ${number}`, () =>
      this.session.shell(this.m4(number), this.call.origin).trim().replace(/^\\\n/, ''),
    );
  }

  /** Whether an action does anything. */
  acts(number: number): boolean {
    return !isEmpty(this.action(number));
  }

  /** Whether an action was written, even one that does nothing. It then replaces the macro's own. */
  has(number: number): boolean {
    return this.m4(number).trim() !== '';
  }

  /** The value of `lang=`, which C needs none of. */
  get language(): string | undefined {
    const language = this.facts.languages.at(-1);
    return language === 'c' ? undefined : language;
  }

  drop(cause: string, changesBuild = true): string {
    return this.session.drop(this.call, cause, changesBuild);
  }

  private once(key: string, expand: () => string): string {
    const text = this.known.get(key) ?? expand();
    this.known.set(key, text);
    return text;
  }
}

/** The translation of a macro that leaves no text, and only tells the import something. */
export function silently(act: (use: Use) => unknown): Mapping['translate'] {
  return (use) => {
    act(use);
    return '';
  };
}
