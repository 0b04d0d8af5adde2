// A macro of the project's becomes one included file. Each call has been expanded in full, and gets
// the file only if that, with the call's arguments, gives exactly its text. Others are written out.

import { SPELLINGS, withArguments } from '../../../directives/includes.js';
import { layOut } from './layout.js';
import { everyNode, isA, type Node, type NodeOf, type OwnCall } from './nodes.js';
import { noticeFor } from './notices.js';
import { directive, literal } from './shell.js';
import type { Tree } from './tree.js';

export const FOLDER = 'checks';
/** A macro with one call keeps a file from this many lines on. */
const LEAST_LINES = 7;
const PLAIN_ARGUMENT = /^[^\n\ue000-\ue0ff]{0,80}$/;
/** Their paths would be taken from the included file's folder, and the last would be filled in. */
const STAYS_IN_PLACE =
  /\b(?:SUBST_FILE|CONFIG_(?:HEADER|LINK|SUBDIR)|REPLACE_FUNC|COMPAT_SOURCE)\(|@[1-9](?::\w+)?@/;
/** Each call is tried against this many others for a common template. */
const MAX_TRIES = 12;

type Own = NodeOf<OwnCall>;

interface Candidate {
  readonly node: Own;
  readonly words: readonly string[];
  readonly text: string;
}

/** The text of two calls, with a blank wherever they differ as one of their arguments does. */
function templateOf(one: Candidate, other: Candidate): string | undefined {
  const blanks = one.words
    .flatMap((word, index) =>
      Array.from(SPELLINGS, ([spelling, spell]) => ({
        blank: `@${index + 1}${spelling}@`,
        own: spell(word),
        others: spell(other.words[index] ?? ''),
      })),
    )
    .filter(({ own, others }) => own !== others)
    .sort((a, b) => b.own.length + b.others.length - a.own.length - a.others.length);
  let [template, here, there] = ['', 0, 0];
  while (here < one.text.length || there < other.text.length) {
    const isSame = one.text[here] === other.text[there];
    const found = blanks.find(
      ({ own, others }) =>
        (!isSame || (own !== '' && others !== '')) &&
        one.text.startsWith(own, here) &&
        other.text.startsWith(others, there),
    );
    if (!found && !isSame) return undefined;
    template += found?.blank ?? one.text.charAt(here);
    here += found?.own.length ?? 1;
    there += found?.others.length ?? 1;
  }
  return template;
}

/** The template that serves the most of these calls, and those calls. */
function bestOf(calls: readonly Candidate[]): { template: string; served: Candidate[] } {
  const some = calls.filter((_, index) => index % Math.ceil(calls.length / MAX_TRIES) === 0);
  const templates = some.flatMap((one, index) => [
    one.text,
    ...some.slice(0, index).flatMap((other) => templateOf(one, other) ?? []),
  ]);
  const tried = [...new Set(templates)].map((template) => ({
    template,
    served: calls.filter(({ words, text }) => withArguments(template, words) === text),
  }));
  return tried.reduce((best, next) => (next.served.length > best.served.length ? next : best));
}

export class Folder {
  /** The text of each file, by its path. */
  readonly files = new Map<string, string>();
  private readonly calls = new Map<string, Own[]>();
  private readonly includes = new Map<Own, string>();

  /** `textOf` prints a call, if it stands where an INCLUDE could. */
  constructor(
    script: readonly Node[],
    private readonly tree: Tree,
    private readonly textOf: (node: Own) => string | undefined,
  ) {
    for (const node of everyNode(script).filter((each) => isA(each, 'own'))) {
      const calls = this.calls.get(node.about.call.name) ?? [];
      this.calls.set(node.about.call.name, calls);
      calls.push(node);
    }
  }

  includeFor(node: Own): string | undefined {
    const { name } = node.about.call;
    const calls = this.calls.get(name);
    // Its calls may hold more calls of the same macro. Those are then written out.
    this.calls.delete(name);
    if (calls) this.fold(name, calls);
    return this.includes.get(node);
  }

  private candidateOf(node: Own): Candidate[] {
    const { args } = node.about.call;
    const printed = this.textOf(node);
    const text = printed === undefined ? undefined : layOut(printed);
    if (text === undefined || STAYS_IN_PLACE.test(text)) return [];
    if (args.some((each) => /\b(?:break|continue|return)\b/.test(each))) return [];
    const words = Array.from({ length: 9 }, (_, index) => args[index]?.trim() ?? '');
    return [{ node, text, words: words.map((each) => (PLAIN_ARGUMENT.test(each) ? each : '')) }];
  }

  private fold(macro: string, nodes: readonly Own[]): void {
    const calls = nodes.flatMap((node) => this.candidateOf(node));
    if (calls.length === 0) return;
    const { template, served } = bestOf(calls);
    const length = template.match(/^[ \t]*[^#\s]/gm)?.length ?? 0;
    const hasDirective = /^[^#]*\b[A-Z]+_?[A-Z_]+\(/m.test(template);
    const isWorthAFile =
      served.length > 1
        ? length >= LEAST_LINES || (hasDirective && (length > 1 || template.includes('&&')))
        : calls.length === 1 && length >= LEAST_LINES;
    const path = `${FOLDER}/${macro.toLowerCase().replace(/\W/g, '_')}.in`;
    // Two macros may differ only in the case of their names.
    if (!isWorthAFile || this.files.has(path)) return;

    const origin = served[0]?.node.about.file ?? '';
    const notice = origin.endsWith('.m4') ? noticeFor(macro, this.tree.text(origin) ?? '') : '';
    this.files.set(path, `# From ${macro}, in ${origin}.\n${notice && `${notice}\n`}${template}`);
    const used = (template.match(/(?<=@)[1-9](?=(?::name|:NAME)?@)/g) ?? []).map(Number);
    for (const { node, words } of served) {
      const args = words
        .slice(0, Math.max(0, ...used))
        .map((word, index) => literal(used.includes(index + 1) ? word : ''));
      this.includes.set(node, directive('INCLUDE', [path, ...args]));
    }
  }
}
