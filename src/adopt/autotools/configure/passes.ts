// Changes to the printed script. Each works on what the shell's parser finds in it.

import type { Script } from '../../../parse/parse.js';
import { walk, type DirectiveNode, type Span } from '../../../parse/tree.js';
import { FOLDER } from './fold.js';
import { edited, outline, type Edit } from './layout.js';
import { directive } from './shell.js';

export type Pass = (script: Script, text: string) => Edit[];

/** A text that is no whole script stays as it is. The import reports that when it compiles its result. */
export function afterPasses(text: string, passes: readonly Pass[]): string {
  return passes.reduce((current, pass) => {
    const script = outline(current);
    return script ? edited(current, pass(script, current)) : current;
  }, text);
}

const spansOf = ({ lists }: Script): Span[] => [...lists.values()].flatMap(({ spans }) => spans);

/** configure keeps its definitions in variables, so the file is written for each command that names it. */
export const withConfdefs: Pass = (script, text) => {
  const naming = spansOf(script).filter(({ offset, end }) =>
    /\bconfdefs\b/.test(text.slice(offset, end)),
  );
  const innermost = naming.filter((outer) =>
    naming.every(
      (inner) => inner === outer || inner.offset < outer.offset || inner.offset >= outer.end,
    ),
  );
  // A command in a condition or in $( ) keeps its status, as the statement around that is taken.
  const statements = [...script.lists.values()]
    .filter(({ closer }) => !/^(?:then|do|\))$/.test(closer ?? ''))
    .flatMap(({ spans }) => spans.filter((span) => naming.includes(span)));
  const chosen = innermost.map((span) =>
    statements
      .filter(({ offset, end }) => offset <= span.offset && span.offset < end)
      .reduce((a, b) => (b.offset > a.offset ? b : a)),
  );
  return [...new Set(chosen)].flatMap(({ offset, end }) => {
    const edits = [{ offset, length: 0, text: 'CONFDEFS(write)\n' }];
    if (!/(?:>|\b(?:mv|cp|sed|rm)\b.*)\s*(?:\.\/)?confdefs\.h/.test(text.slice(offset, end)))
      return edits;
    const isLineOver = text[end - 1] === '\n';
    return [
      ...edits,
      { offset: end, length: 0, text: isLineOver ? 'CONFDEFS(read)\n' : '; CONFDEFS(read)' },
    ];
  });
};

/** Here an option that is not given is empty, and not unset. */
export const withEmptyOptions: Pass = (_, text) =>
  Array.from(text.matchAll(/(?<=\$\{(?:enable|with)_\w+)[-+=]/g), ({ index }) => ({
    offset: index,
    length: 0,
    text: ':',
  }));

/** An included file names another from their common folder. */
export const withNeighbours: Pass = ({ nodes }) =>
  walk(nodes).flatMap((node) => {
    const path =
      node.type === 'directive' && node.name.startsWith('INCLUDE') ? node.args[0] : undefined;
    return path ? { offset: path.place.offset, length: FOLDER.length + 1, text: '' } : [];
  });

/** Directives that take a list: how many arguments neighbours must share, and what they become. */
const LISTS = new Map([
  ['INCLUDE', { shared: 1, name: 'INCLUDE_EACH' }],
  ['MEXPORT', { shared: 0, name: 'MEXPORT' }],
  ['CHECK_HEADER', { shared: 0, name: 'CHECK_HEADER' }],
]);

/** What a statement must have in common with its neighbours to be joined with them. */
function leadOf({ nodes: [node, other], offset }: Span, text: string): string | undefined {
  if (node?.type !== 'directive' || other || node.place.offset !== offset) return undefined;
  const list = LISTS.get(node.name);
  const isPlain = node.args.every(({ raw, key }) => key === undefined && /^[\w.+/-]+$/.test(raw));
  if (!list || !isPlain || text[node.end] !== '\n') return undefined;
  if (list.shared > 0 && node.args.length !== list.shared + 1) return undefined;
  return [node.name, ...node.args.slice(0, list.shared).map(({ raw }) => raw)].join();
}

function joined(run: readonly DirectiveNode[]): Edit[] {
  const [first, last] = [run[0], run.at(-1)];
  const list = LISTS.get(first?.name ?? '');
  if (!first || !last || !list || first === last) return [];
  const args = run.flatMap(({ args }, index) => args.slice(index > 0 ? list.shared : 0));
  const { offset } = first.place;
  return [
    {
      offset,
      length: last.end - offset,
      text: directive(
        list.name,
        args.map(({ raw }) => raw),
      ),
    },
  ];
}

/** Neighbours on consecutive lines become one directive. The last in a condition gives its status, so those stay. */
export const withLists: Pass = ({ lists }, text) =>
  [...lists.values()].flatMap(({ spans, closer }) => {
    if (closer === 'then' || closer === 'do') return [];
    const runs: { lead?: string; nodes: DirectiveNode[] }[] = [];
    for (const span of spans) {
      const [lead, run] = [leadOf(span, text), runs.at(-1)];
      const nodes =
        lead === undefined ? [] : span.nodes.filter((node) => node.type === 'directive');
      const isNext = /^\n[ \t]*$/.test(
        text.slice(run?.nodes.at(-1)?.end ?? span.offset, span.offset),
      );
      if (run && isNext && run.lead === lead) run.nodes.push(...nodes);
      else runs.push({ lead, nodes });
    }
    return runs.flatMap(({ nodes }) => joined(nodes));
  });
