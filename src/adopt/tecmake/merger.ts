// Joins what each host needs: the Makefile gets what they share, and configure.in the rest.

import { fill } from '../../text/layout.js';
import { argument, type Folder, type Variable } from '../description.js';
import { caseOfHost } from './hosts.js';

/** One list for each of `HOSTS`. */
type Lists = readonly (readonly string[])[];

/** `$$` is make's way to write a `$`, which configure adds itself. */
function append(name: string, words: readonly string[]): string {
  const quoted = argument(words.join(' ').replaceAll('$$', '$'));
  return `MAPPEND(${name}, ${/["']/.test(words.join('')) ? quoted : fill(quoted.split(' '), ' \\\n\t\t', 72)})`;
}

/** The words of all the lists, in groups that the same hosts have. */
function groupsOf(lists: Lists): { words: string[]; isFor: boolean[] }[] {
  const sets = lists.map((list) => new Set(list));
  const groups = new Map<string, { words: string[]; isFor: boolean[] }>();
  for (const word of new Set(lists.flat())) {
    const isFor = sets.map((set) => set.has(word));
    const key = isFor.join();
    if (!groups.get(key)?.words.push(word)) groups.set(key, { words: [word], isFor });
  }
  return [...groups.values()];
}

function sharedStart(lists: Lists): string[] {
  const [first = []] = lists;
  const end = first.findIndex((word, index) => lists.some((list) => list[index] !== word));
  return first.slice(0, end < 0 ? undefined : end);
}

export class Merger {
  readonly lines: string[] = [];

  constructor(private readonly makefile: Folder) {}

  /** For lines of configure.in. */
  commands(lists: Lists): void {
    for (const { words, isFor } of groupsOf(lists)) {
      if (isFor.every(Boolean)) this.lines.push(...words);
      else
        this.lines.push(...caseOfHost(isFor.map((wanted) => (wanted ? words.join('\n\t') : ''))));
    }
  }

  /** For words whose order does not matter. */
  unordered(name: string, lists: Lists, operator?: Variable['operator']): void {
    const groups = groupsOf(lists);
    const shared = groups.find(({ isFor }) => isFor.every(Boolean));
    const cases = groups
      .filter((group) => group !== shared)
      .flatMap(({ words, isFor }) => {
        const command = append(`HOST_${name}`, words);
        return caseOfHost(isFor.map((wanted) => (wanted ? command : '')));
      });
    this.makefile.set(name, [...(shared?.words ?? []), ...this.varying(name, cases)], operator);
  }

  /** Each host gets its words in its own order. */
  ordered(name: string, lists: Lists, operator?: Variable['operator']): void {
    const start = sharedStart(lists);
    const rests = lists.map((list) => list.slice(start.length));
    const end = sharedStart(rests.map((list) => [...list].reverse())).reverse();
    const commands = rests
      .map((list) => list.slice(0, list.length - end.length))
      .map((words) => (words.length > 0 ? append(`HOST_${name}`, words) : ''));
    this.makefile.set(
      name,
      [...start, ...this.varying(name, caseOfHost(commands)), ...end],
      operator,
    );
  }

  private varying(name: string, cases: readonly string[]): string[] {
    if (cases.length === 0) return [];
    this.lines.push('', `MDEFINE(HOST_${name}, "")`, ...cases);
    return [`\${HOST_${name}}`];
  }
}
