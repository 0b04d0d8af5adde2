// Probes and groups as the runtime's words.

import type { ProbeKind, ProbeOptions } from '../directives/model.js';
import type { Bundle, Group } from '../plan/group.js';
import { shellWord } from '../text/quote.js';
import { concat, expansionsOf, literalOf, variable, type Value } from '../text/value.js';
import { command } from './layout.js';

interface Asked {
  readonly kind: ProbeKind;
  readonly name: string | Value;
  readonly item: string | Value;
}

/** `KEY=VALUE`, with only as much quoted as must be. */
function pair(key: string | Value, value: string | Value): string {
  const name = literalOf(concat(key));
  if (name === undefined) return shellWord(concat(key, '=', value));
  return `${name}=${value.length === 0 ? '' : shellWord(value)}`;
}

/** A macro's `$1` or `$2`, which is empty unless a call gives it. */
function isMacroArgument(value: Value): boolean {
  return value.length === 1 && /^\$\{[12]\}$/.test(expansionsOf(value).join(''));
}

export class ProbeWriter {
  readonly kinds = new Set<string>();
  /** The options in use, and `watch` if a group watches variables. */
  readonly features = new Set<string>();
  private readonly sources = new Map<string, string>();
  private readonly groups = new Map<Group, number>();
  private bundles = 0;

  /** Sources of several lines are written once, and named in each probe that uses them. */
  get constants(): { name: string; value: string }[] {
    return [...this.sources].map(([value, name]) => ({ name, value }));
  }

  words(options: ProbeOptions, questions: readonly Asked[]): string[] {
    const given = Object.entries(options).filter(([, value]) => literalOf(value) !== '');
    const words = given.map(([key, value]) => pair(`--${key}`, this.named(value)));
    for (const [key, value] of given) if (!isMacroArgument(value)) this.features.add(key);
    let lastKind;
    for (const { kind, name, item } of questions) {
      if (kind.name !== lastKind) words.push((lastKind = kind.name));
      this.kinds.add(kind.name);
      words.push(pair(name, item));
    }
    return words;
  }

  numberOf(group: Group): number {
    const number = this.groups.get(group) ?? this.groups.size + 1;
    this.groups.set(group, number);
    return number;
  }

  /** A function for each group that was numbered. */
  groupFunctions(): string[] {
    return [...this.groups].map(([group, number]) => {
      // Long jobs go first; headers come in small lots, which fill the gaps at the end.
      const rank = ({ batch }: Bundle): number => (batch === 'header' ? 2 : batch ? 0 : 1);
      const bundles = [...group.bundles.values()].sort((a, b) => rank(a) - rank(b));
      const lines = bundles.map((bundle) => `\t${this.ahead(bundle)}\n`).join('') || '\t:\n';
      const watched = [...group.watched].join(' ');
      if (watched) this.features.add('watch');
      const assigned = watched && `mkc_assigned_${number}=${shellWord(watched)}\n`;
      return `${assigned}mkc_group_${number}() {\n${lines}}`;
    });
  }

  private ahead({ batch, options, after, questions }: Bundle): string {
    const guards = after.map((result) => `[ "$${result}" != yes ] ||`);
    // A few items that are only parsed gain less from sharing than the script would grow.
    const queue =
      batch && questions.length >= (batch === 'program' ? 4 : 2)
        ? `mkc_batch_${batch}`
        : 'mkc_queue_singles';
    const number = String(++this.bundles);
    return command(
      [...guards, 'mkc_ahead', number, queue, ...this.words(options, questions)],
      '\t',
    );
  }

  private named(value: Value): Value {
    const text = literalOf(value);
    if (!text?.includes('\n')) return value;
    const name = this.sources.get(text) ?? `mkc_source_${this.sources.size + 1}`;
    this.sources.set(text, name);
    return variable(name);
  }
}
