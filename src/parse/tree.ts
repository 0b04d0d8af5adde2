import type { Place } from '../text/source.js';
import type { Value } from '../text/value.js';

/** What the later stages need to know of a script: its directives, commands and control flow. */
export type Node = DirectiveNode | CommandNode | BlockNode;

export interface Argument {
  readonly place: Place;
  /** As written, without the blanks around it. */
  readonly raw: string;
  readonly value: Value;
  readonly quoting: 'bare' | 'double' | 'single';
  /** Set for `key=value`, when the directive takes such arguments. */
  readonly key?: string;
}

export interface DirectiveNode {
  readonly type: 'directive';
  readonly name: string;
  readonly place: Place;
  readonly end: number;
  readonly args: readonly Argument[];
  /** It is a whole statement, so several lines may take its place without braces. */
  standalone: boolean;
}

export interface CommandNode {
  readonly type: 'command';
  /** The words as written. There are none for a plain assignment or redirection. */
  readonly words: readonly string[];
  /** Where each word starts. Inside backquotes that is not known. */
  readonly offsets?: readonly number[];
  readonly assigns: readonly string[];
  /** What each of those is given, as written. */
  readonly values?: readonly string[];
  /**
   * Where its redirections may write: a file as written, or a descriptor such as `&5`. A
   * here-document, which may run anything, is its operator.
   */
  readonly writesTo: readonly string[];
}

export interface BlockNode {
  readonly type: 'block';
  /** A branch runs at most once, in place. The others repeat, run later, or lose their state. */
  readonly kind: 'branch' | 'loop' | 'while' | 'function' | 'subshell';
  /** A function's name. */
  readonly name?: string;
  readonly children: readonly Node[];
}

/** One statement of a list, before which a command may be put. */
export interface Span {
  readonly offset: number;
  /** Where it ends; with here-documents, after the last one's line break. */
  readonly end: number;
  /** Only blanks come before it on its line. */
  readonly startsLine: boolean;
  readonly nodes: readonly Node[];
}

/** How a directive's arguments are read. */
export interface DirectiveSyntax {
  /** Its texts are literal: `$` and backquotes mean nothing. */
  readonly literal: boolean;
  readonly takesKeys: boolean;
  readonly mayBeEmpty: boolean;
}

/** A list of statements, and the word that ends it. A whole file has none. */
export interface List {
  readonly spans: readonly Span[];
  readonly closer?: string;
  /** From the end of the word that opens it, to the start of the closer. */
  readonly start: number;
  readonly end: number;
}

/** Every node, parents first, in the order of the text. */
export function walk(nodes: readonly Node[], found: Node[] = []): Node[] {
  nodes.forEach((node) => {
    found.push(node);
    if (node.type === 'block') walk(node.children, found);
  });
  return found;
}

export function withoutOffsets(node: Node): Node {
  if (node.type === 'block') return { ...node, children: node.children.map(withoutOffsets) };
  return node.type === 'command' ? { ...node, offsets: [] } : node;
}
