// What a first printing shows of where each node stands. m4 knows nothing of the shell, so only the
// shell's parser can tell whether a node is among commands, or in quotes or a here-document.

import { outline } from './layout.js';
import { everyNode, isA, type Node } from './nodes.js';

/** A node's place in a text. */
export interface Extent {
  readonly node: Node;
  readonly start: number;
  readonly end: number;
}

export interface Surroundings {
  /** Whether it runs whenever the script does. */
  readonly isOutermost: boolean;
  /** The author's text before it, and from it to the next call of the same macro. */
  readonly before: string;
  readonly toNextCall: string;
}

export class Survey {
  private readonly amongCommands = new Set<Node>();
  private readonly alone = new Set<Node>();
  private readonly outermost = new Set<Node>();
  private readonly words = new Set<string>();
  /** The starts of names that the script puts together as it runs. */
  private stems: string[] = [];
  private readonly nodes: Node[];

  constructor(script: readonly Node[]) {
    this.nodes = everyNode(script);
  }

  /** Notes where the nodes of one list of commands stand. */
  locate(text: string, extents: readonly Extent[], isScript: boolean): void {
    const parsed = outline(text);
    const lineStarts = parsed && new Set(parsed.lineStarts);
    const spans = parsed?.lists.get(parsed.nodes)?.spans.map(({ offset }) => offset);
    for (const { node, start, end } of extents) {
      const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
      // A text that is no whole script has its error told later. Until then its comments stay.
      if (!(lineStarts?.has(lineStart) ?? text[lineStart - 2] !== '\\')) continue;
      this.amongCommands.add(node);
      const startsStatement = /(?:^|[^&|\s]\s*\n)\s*$/.test(
        text.slice(Math.max(0, start - 200), start),
      );
      const endsLine =
        text[end - 1] === '\n' || /^[ \t]*(?:\n|#|$)/.test(text.slice(end, end + 200));
      if (startsStatement && endsLine) this.alone.add(node);
      if (isScript && isA(node, 'row') && spans?.includes(start)) this.outermost.add(node);
    }
  }

  /** Notes the names that the printed script has. */
  learnWords(text: string): void {
    const code = text.replace(/^\s*#(?:\s.*)?$/gm, '');
    for (const word of code.match(/\w+/g) ?? []) this.words.add(word);
    for (const name of code.match(/(?<=\$\{?)\w+/g) ?? []) this.words.add(`$${name}`);
    this.stems = [...new Set(code.match(/\b[a-z]+_cv_\w*(?=[$`])/g))];
  }

  /** Whether the script has this word anywhere; or with a leading `$`, whether it expands it. */
  reads(name: string): boolean {
    return this.words.has(name) || this.stems.some((stem) => name.startsWith(stem));
  }

  isAmongCommands(node: Node): boolean {
    return this.amongCommands.has(node);
  }

  /** Whether it fills whole lines, and is no part of a longer command. */
  isAlone(node: Node): boolean {
    return this.alone.has(node);
  }

  surroundingsOf(node: Node): Surroundings {
    const rowOf = (each: Node): unknown => isA(each, 'row') && each.about.row;
    const textOf = (nodes: readonly Node[]): string =>
      nodes.filter((each) => typeof each === 'string').join(' ');
    const index = this.nodes.indexOf(node);
    const later = this.nodes.slice(index + 1);
    const own = everyNode([node]).length - 1;
    const next = later.findIndex((each, at) => at >= own && rowOf(each) === rowOf(node));
    return {
      isOutermost: this.outermost.has(node),
      before: textOf(this.nodes.slice(0, Math.max(0, index))),
      toNextCall: textOf(next < 0 ? later : later.slice(0, next)),
    };
  }
}
