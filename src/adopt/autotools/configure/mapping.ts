// One row of the table of Autoconf's macros. It may act at two times: while m4 reads a call, and
// when the call's node is printed.

import type { Call, Expander } from '../m4/expander.js';
import type { Reading } from './reading.js';
import type { Use } from './use.js';

/** The number of the first part of a node that is no argument. */
export const MORE_PARTS = 10;

/** What a row is given while m4 reads its call. */
export interface M4Call {
  readonly call: Call;
  readonly reading: Reading;
  readonly m4: Expander;
  /** An argument as m4 collected it, counted from 1. */
  readonly arg: (number: number) => string;
  /** The text that makes the call's node. More texts for m4 become its parts from MORE_PARTS on. */
  readonly node: (more?: readonly string[]) => string;
}

export interface Mapping {
  readonly names: readonly string[];
  /** For the manual. */
  readonly becomes: string;
  /** Macros that come first, as by AC_REQUIRE. */
  readonly needs?: readonly string[];
  /** It needs the compiler of the language of the moment. */
  readonly compiles?: boolean;
  /** As by AC_DEFUN_ONCE. */
  readonly isOnce?: boolean;
  /** Whether Autoconf leaves an argument unexpanded. */
  readonly isRaw?: (number: number) => boolean;
  /** The fingerprints of the copies of this macro whose place the row may take. */
  readonly sameAs?: readonly string[];
  /** Text for m4 to read in the call's place. By default it is the node. */
  readonly rewrite?: (call: M4Call) => string;
  /** The node in configure.in's language. */
  readonly translate?: (use: Use) => string;
  /** That is commands by default; else a part of one, which may be one that the shell must expand. */
  readonly gives?: 'word' | 'expansion';
}

type Rest = Omit<Mapping, 'names' | 'becomes'>;

const namesOf = (names: string): string[] => names.trim().split(/\s+/);

export const mapping = (
  names: string,
  becomes: string,
  translate: (use: Use) => string,
  rest: Rest = {},
): Mapping => ({ names: namesOf(names), becomes, translate, ...rest });

/** A macro that m4 has done with, and that leaves no node of its own. */
export const rewriting = (
  names: string,
  becomes: string,
  rewrite: string | ((call: M4Call) => string),
  rest: Rest = {},
): Mapping => ({
  names: namesOf(names),
  becomes,
  rewrite: typeof rewrite === 'string' ? ({ m4, call }) => m4.substitute(rewrite, call) : rewrite,
  ...rest,
});

/** For a macro that leaves no text, and only tells the import something. */
export function silently<T>(act: (given: T) => unknown): (given: T) => string {
  return (given) => {
    act(given);
    return '';
  };
}

export const raw = (...numbers: number[]): Rest => ({ isRaw: (each) => numbers.includes(each) });
