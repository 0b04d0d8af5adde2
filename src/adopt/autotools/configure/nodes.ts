// What m4 makes of a configure.ac: the author's shell, with these nodes in it.

import type { Bracket, Piece } from '../m4/brackets.js';
import type { Call } from '../m4/expander.js';
import type { Mapping } from './mapping.js';

/** A call of a macro in the table. Its parts are its arguments. */
export interface RowCall {
  readonly kind: 'row';
  readonly row: Mapping;
  readonly call: Call;
  /** The language of checks at that point, as Autoconf names it. */
  readonly language: string;
  /** AC_REQUIRE put it into an argument, with whose text it has nothing to do. */
  readonly isStray: boolean;
}

/** A call of one of the project's macros. Its one part is its expansion. */
export interface OwnCall {
  readonly kind: 'own';
  readonly call: Call;
  /** Where it is defined, and so where its licence is. */
  readonly file: string;
}

/** A line that is a comment if the shell reads commands there. */
export interface Comment {
  readonly kind: 'comment';
  readonly text: string;
  /** It began with dnl, so elsewhere it is nothing at all. One with # is text there. */
  readonly isM4s: boolean;
}

/** What looks like a call, of a macro that nobody defines. In a C program it is just text. */
export interface UnknownCall {
  readonly kind: 'unknown';
  readonly call: Call;
}

/** Where a macro was defined, or a file of them was read. */
export interface Definitions {
  readonly kind: 'definitions';
}

export type About = RowCall | OwnCall | Comment | UnknownCall | Definitions;
export type Node = Piece<About>;
export type NodeOf<T extends About> = Bracket<About> & { readonly about: T };

export const isA = <K extends About['kind']>(
  node: Node,
  kind: K,
): node is NodeOf<Extract<About, { kind: K }>> =>
  typeof node !== 'string' && node.about.kind === kind;

/** Every node, parents first, in the order of the text. */
export function everyNode(nodes: readonly Node[], found: Node[] = []): Node[] {
  for (const node of nodes) {
    found.push(node);
    if (typeof node !== 'string') for (const part of node.parts) everyNode(part, found);
  }
  return found;
}
