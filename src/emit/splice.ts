// Keeps a file's shell as it stands, and fits commands into the places of its directives.

import type { DirectiveNode, Node } from '../parse/tree.js';

/** What ends a command by itself. */
const OPERATOR = /[ \t]*(?:&&|\|\||;|\n)/y;
const BLANKS = /[ \t]*/y;
/** It takes any number of names, so lines of it that follow each other become one. */
const SKIP = /^mc_skip \w+$/;

const lineStartOf = ({ place: { source, offset } }: DirectiveNode): number =>
  offset === 0 ? 0 : source.text.lastIndexOf('\n', offset - 1) + 1;

export function indentOf(node: DirectiveNode): string {
  BLANKS.lastIndex = lineStartOf(node);
  return BLANKS.exec(node.place.source.text)?.[0] ?? '';
}

export class Splicer {
  private written = '';
  private done = 0;
  private wasSkip = false;
  private readonly topLevel: ReadonlySet<Node>;

  constructor(
    private readonly source: string,
    nodes: readonly Node[],
  ) {
    this.topLevel = new Set(nodes);
  }

  get text(): string {
    return this.written + this.source.slice(this.done);
  }

  /** Directives come in the order of the text. */
  replace(node: DirectiveNode, commands: readonly string[]): void {
    const indent = indentOf(node);
    const ownsLine = node.standalone && lineStartOf(node) + indent.length === node.place.offset;
    const between = this.source.slice(this.done, node.place.offset);
    const [first = ''] = commands;
    const isSkip = ownsLine && SKIP.test(first);
    this.done = node.end;

    if (isSkip && this.wasSkip && between === `\n${indent}`) {
      this.written += first.slice(first.indexOf(' '));
    } else if (commands.length > 0) {
      this.written += between + this.joined(node, commands, ownsLine ? `\n${indent}` : '; ');
    } else if (ownsLine && this.topLevel.has(node) && this.source[node.end] === '\n') {
      this.written += between;
      this.done++;
    } else {
      this.written += between + this.joined(node, [':'], '');
    }
    this.wasSkip = isSkip;
    // A comment that touches the ) would become a part of the last word.
    if (this.source[node.end] === '#') this.written += ' ';
  }

  private joined(node: DirectiveNode, commands: readonly string[], separator: string): string {
    if (node.standalone) return commands.join(separator);
    const list = commands.join('; ');
    OPERATOR.lastIndex = node.end;
    const isSimple = commands.length === 1 && !/&&|\|\|/.test(list);
    return isSimple && OPERATOR.test(this.source) ? list : `{ ${list}; }`;
  }
}
