// Keeps a file's shell as it stands, and fits commands into the places of its directives.

import type { DirectiveNode, Node } from '../parse/tree.js';

/** What ends a command by itself. */
const OPERATOR = /[ \t]*(?:&&|\|\||;|\n)/y;
const BLANKS = /[ \t]*/y;
/** It takes any number of names, so lines of it that follow each other become one. */
const SKIP = /^mc_skip \w+$/;

/** Text that goes before the statement at that offset. */
export interface Lead {
  readonly offset: number;
  readonly text: string;
}

const lineStartAt = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

export function indentAt(text: string, offset: number): string {
  BLANKS.lastIndex = lineStartAt(text, offset);
  return BLANKS.exec(text)?.[0] ?? '';
}

export class Splicer {
  private written = '';
  private done = 0;
  private wasSkip = false;
  /** Those that are yet to be written, the last first. */
  private readonly leads: Lead[];
  private readonly topLevel: ReadonlySet<Node>;

  constructor(
    private readonly source: string,
    nodes: readonly Node[],
    leads: readonly Lead[],
  ) {
    this.leads = [...leads].sort((a, b) => b.offset - a.offset);
    this.topLevel = new Set(nodes);
  }

  get text(): string {
    return this.written + this.takeUpTo(this.source.length);
  }

  /** The text from the last directive on, with the leads that belong in it. */
  private takeUpTo(end: number): string {
    let text = '';
    for (let lead; (lead = this.leads.at(-1)) && lead.offset <= end; this.leads.pop()) {
      text += this.source.slice(this.done, lead.offset) + lead.text;
      this.done = lead.offset;
    }
    return text + this.source.slice(this.done, end);
  }

  /** Directives come in the order of the text. */
  replace(node: DirectiveNode, commands: readonly string[]): void {
    const { offset } = node.place;
    const indent = indentAt(this.source, offset);
    const ownsLine = node.standalone && lineStartAt(this.source, offset) + indent.length === offset;
    const between = this.takeUpTo(offset);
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
