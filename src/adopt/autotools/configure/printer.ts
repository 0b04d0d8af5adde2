// Prints nodes in configure.in's language. A script is printed twice: first to gather the facts and
// to survey where each node stands, and then for good, with its comments and its included files.

import type { Call } from '../m4/expander.js';
import { withoutQuadrigraphs } from '../m4/strings.js';
import { Draft } from './draft.js';
import type { Facts } from './facts.js';
import { isA, type Comment, type Node, type NodeOf, type OwnCall, type RowCall } from './nodes.js';
import { commented, type Notes } from './notes.js';
import { lines } from './shell.js';
import type { Extent, Survey } from './survey.js';
import type { Tree } from './tree.js';
import { Use } from './use.js';

/** Comments that speak to the Autotools, or to an editor of their files. */
const OBSOLETE_COMMENT =
  /process this file with auto(?:re)?conf|-\*- *(?:mode: *)?(?:autoconf|m4)\b/i;

/** Autoconf itself stops if a word of this form is left in its output. */
const RESERVED_WORD = /\b_?(?:A[CHS]|m4)_\w+/g;

const asWritten = ({ name, args, gaps }: Call): string =>
  args.length === 0 ? name : `${name}(${args.map((each, at) => (gaps[at] ?? '') + each).join()})`;

export interface Project {
  readonly tree: Tree;
  readonly facts: Facts;
  readonly notes: Notes;
  readonly survey: Survey;
  /** Reads the nodes in a text that m4 has collected. */
  readonly nodesIn: (text: string) => Node[];
}

export class Printer {
  readonly tree: Tree;
  readonly facts: Facts;
  readonly notes: Notes;
  readonly survey: Survey;
  /** The words in the author's text that look like macros, and that m4 did not know. */
  readonly reservedWords = new Set<string>();
  private readonly printed = new Map<Node, string>();

  /** `includeFor` gives the directive that stands for a call, if it has a file. The first printing has none. */
  constructor(
    private readonly project: Project,
    private readonly includeFor?: (node: NodeOf<OwnCall>) => string | undefined,
  ) {
    ({ tree: this.tree, facts: this.facts, notes: this.notes, survey: this.survey } = project);
  }

  commands(nodes: readonly Node[], isScript = false): string {
    const draft = new Draft();
    const extents: Extent[] = [];
    this.add(nodes, draft, extents);
    const text = draft.finish();
    const isInDoubt =
      isScript || extents.some(({ node }) => !isA(node, 'row') || node.about.row.gives);
    if (!this.includeFor && isInDoubt) this.survey.locate(text, extents, isScript);
    return text;
  }

  value(nodes: readonly Node[], strays: string[]): string {
    const texts = nodes.map((node): string => {
      if (typeof node === 'string') return this.plain(node);
      const { about } = node;
      if (about.kind === 'comment') return about.isM4s ? '' : withoutQuadrigraphs(about.text);
      if (about.kind === 'unknown') return this.asText(about.call);
      if (!isA(node, 'row')) return this.value(node.parts[0] ?? [], strays);
      if (!node.about.isStray || node.about.row.gives) return this.row(node, strays);
      strays.push(this.row(node, strays));
      return '';
    });
    return texts.join('');
  }

  /** The commands that a call of the project's macro comes to. */
  expansionOf(node: NodeOf<OwnCall>): string {
    const text = this.printed.get(node) ?? this.commands(node.parts[0] ?? []);
    this.printed.set(node, text);
    return text;
  }

  private add(nodes: readonly Node[], draft: Draft, extents: Extent[]): void {
    for (const node of nodes) {
      const start = draft.length;
      if (typeof node === 'string') draft.text(this.plain(node));
      else if (isA(node, 'row')) this.addRow(node, draft);
      else if (isA(node, 'own')) this.addOwn(node, draft, extents);
      else if (isA(node, 'comment')) this.addComment(node, draft);
      else if (isA(node, 'unknown')) this.addUnknown(node, node.about.call, draft);
      else if (this.includeFor && this.survey.isAmongCommands(node)) draft.nothing();
      if (typeof node !== 'string') extents.push({ node, start, end: draft.length });
    }
  }

  private addRow(node: NodeOf<RowCall>, draft: Draft): void {
    const strays: string[] = [];
    const text = this.row(node, strays);
    if (node.about.row.gives === 'expansion' && this.survey.isAlone(node))
      this.notes.add(
        node.about.call.origin,
        'the output of this command would be read as m4 or shell; put it here by hand',
      );
    if (node.about.row.gives) draft.text(text);
    else draft.statement(lines(...strays, text.trim()));
  }

  private addOwn(node: NodeOf<OwnCall>, draft: Draft, extents: Extent[]): void {
    if (!this.includeFor || !this.survey.isAlone(node)) {
      this.add(node.parts[0] ?? [], draft, extents);
      return;
    }
    const text = this.expansionOf(node);
    const include = this.includeFor(node);
    if (include === undefined && text.trim() === '') draft.nothing();
    else if (include === undefined) draft.text(text);
    else draft.statement(include);
  }

  private addComment(node: NodeOf<Comment>, draft: Draft): void {
    const { isM4s } = node.about;
    const text = withoutQuadrigraphs(node.about.text);
    if (!this.includeFor || !this.survey.isAmongCommands(node)) {
      if (!isM4s) draft.text(text);
    } else if (!OBSOLETE_COMMENT.test(text)) {
      draft.comment(text);
      if (isM4s) draft.text('\n');
    } else if (!isM4s) {
      draft.nothing();
    }
  }

  private addUnknown(node: Node, call: Call, draft: Draft): void {
    // Until the survey has told, it must be something that the parser can read wherever it is.
    if (!this.includeFor) {
      draft.text(call.name);
    } else if (this.survey.isAmongCommands(node)) {
      const note = this.notes.add(call.origin, `${call.name} is not known, so it is left out`);
      const args = call.args.map((each) => `[${this.value(this.project.nodesIn(each), [])}]`);
      draft.statement(lines(note, commented(asWritten({ ...call, args }))));
    } else {
      draft.text(this.asText(call));
    }
  }

  private asText(call: Call): string {
    return this.value(this.project.nodesIn(asWritten(call)), []);
  }

  private row(node: NodeOf<RowCall>, strays: string[]): string {
    const use = new Use(node, this);
    const text = node.about.row.translate?.(use) ?? '';
    strays.push(...use.strays);
    return text;
  }

  private plain(text: string): string {
    for (const word of text.replace(/(?<!\S)#.*/g, '').match(RESERVED_WORD) ?? [])
      this.reservedWords.add(word);
    return withoutQuadrigraphs(text);
  }
}
