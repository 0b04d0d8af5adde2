// Writes each group as a function, which a rehearsal runs to learn the group's questions.

import type { Group, Planned } from '../plan/group.js';
import type { Guard } from '../plan/guards.js';
import { command } from '../text/layout.js';
import { shellWord } from '../text/quote.js';
import { idOf } from './names.js';
import type { ProbeWriter } from './probes.js';

const unless = ({ name, equals, text }: Guard): string =>
  `[ "$${name}" ${equals ? '!=' : '='} ${shellWord(text)} ] ||`;

/** The macro, if the work is no more than to run one. */
const bareMacro = ({ work }: Planned): string | undefined =>
  work !== 'barrier' && 'args' in work && work.mode !== 'need' && work.args.length === 0
    ? idOf(work.name)
    : undefined;

/** Splits a list into runs of neighbours with the same key. One with no key stands alone. */
function runsOf<T>(list: readonly T[], keyOf: (each: T) => string | undefined): [T, ...T[]][] {
  const runs: [T, ...T[]][] = [];
  let lastKey;
  for (const each of list) {
    const key = keyOf(each);
    if (key !== undefined && key === lastKey) runs.at(-1)?.push(each);
    else runs.push([each]);
    lastKey = key;
  }
  return runs;
}

export class GroupWriter {
  private readonly numbers = new Map<Group, number>();

  constructor(private readonly probes: ProbeWriter) {}

  numberOf(group: Group): number {
    const number = this.numbers.get(group) ?? this.numbers.size + 1;
    this.numbers.set(group, number);
    return number;
  }

  /** A function for each group that was numbered. */
  functions(): string[] {
    return [...this.numbers].map(
      ([group, number]) => `mc_group_${number}() {\n${this.lines(group.planned, 0) || '\t:\n'}}`,
    );
  }

  /** Neighbours share the guard that they have in common. The first `depth` guards are written. */
  private lines(planned: readonly Planned[], depth: number): string {
    const indent = '\t'.repeat(depth + 1);
    const line = (words: string[]): string => `${indent}${command(words, indent)}\n`;
    const runs = runsOf(planned, (each) => {
      const guard = each.guards[depth];
      return guard ? unless(guard) : bareMacro(each) && 'macros';
    });
    const written = runs.map((run) => {
      const guards = run[0].guards.slice(depth).map(unless);
      if (run.length === 1) return line([...guards, ...this.words(run[0])]);
      if (guards[0]) return `${line([guards[0], '{'])}${this.lines(run, depth + 1)}${indent}}\n`;
      return line(['mc_peek_all', ...run.flatMap((each) => bareMacro(each) ?? [])]);
    });
    return written.join('');
  }

  private words({ work }: Planned): string[] {
    if (work === 'barrier') return ['mc_bar_links'];
    if ('questions' in work)
      return ['mc_check -', ...this.probes.words(work.options, work.questions)];
    const call = work.mode === 'need' ? `[ -n "$mc_ran_${idOf(work.name)}" ] || ` : '';
    return [`${call}mc_peek`, idOf(work.name), ...work.args.map(shellWord)];
  }
}
