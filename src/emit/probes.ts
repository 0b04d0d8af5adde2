// Probes and groups as the runtime's words.

import type { ProbeKind, ProbeOptions, ProbeStep } from '../directives/model.js';
import type { Group, Planned } from '../plan/group.js';
import { shellWord } from '../text/quote.js';
import { concat, expansionsOf, literalOf, variable, type Value } from '../text/value.js';
import { command, fill } from '../text/layout.js';
import { idOf } from './names.js';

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
  /** The options in use, `macro_NAME` for each macro, and `watch` if a group watches variables. */
  readonly features = new Set<string>();
  private readonly sources = new Map<string, string>();
  private readonly groups = new Map<Group, number>();
  private readonly alike = new Map<string, number>();
  private readonly batchOf = new Map<string, string>();
  private readonly batches = new Set<string>();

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

  /** Counts the questions that are alike, to learn which kinds are worth sharing. */
  count({ kind, options, questions }: ProbeStep): void {
    if (kind.batch === undefined) return;
    const key = JSON.stringify([kind.batch, options]);
    const alike = (this.alike.get(key) ?? 0) + questions.length;
    this.alike.set(key, alike);
    this.batchOf.set(kind.name, kind.batch);
    // A few items that are only parsed gain less from sharing than the script would grow.
    if (alike >= (kind.batch === 'program' ? 4 : 2)) this.batches.add(kind.batch);
    if (this.batches.size > 0) this.features.add('shared');
  }

  /** Assignments that name the function which shares each kind's runs. */
  get sharers(): string[] {
    const shared = [...this.batchOf].filter(([, batch]) => this.batches.has(batch));
    return shared.map(([kind, batch]) => `mkc_sharer_${kind}=mkc_batch_${batch}`);
  }

  /** A function for each group that was numbered. */
  groupFunctions(): string[] {
    return [...this.groups].map(([group, number]) => {
      const lines = group.planned.map((each) => `\t${this.ahead(each)}\n`).join('') || '\t:\n';
      const watched = fill([...group.watched], '\n\t');
      if (watched) this.features.add('watch');
      const assigned = watched && `mkc_assigned_${number}=${shellWord(watched)}\n`;
      return `${assigned}mkc_group_${number}() {\n${lines}}`;
    });
  }

  private ahead({ guards, work }: Planned): string {
    const unless = guards.map(
      ({ name, equals, text }) => `[ "$${name}" ${equals ? '!=' : '='} ${shellWord(text)} ] ||`,
    );
    if ('questions' in work) {
      return command([...unless, 'mkc_check -', ...this.words(work.options, work.questions)], '\t');
    }
    const call = work.mode === 'need' ? `[ -n "$mkc_ran_${idOf(work.name)}" ] || ` : '';
    const words = [`${call}mkc_foresee`, idOf(work.name), ...work.args.map(shellWord)];
    return command([...unless, ...words], '\t');
  }

  private named(value: Value): Value {
    const text = literalOf(value);
    if (!text?.includes('\n')) return value;
    const name = this.sources.get(text) ?? `mkc_source_${this.sources.size + 1}`;
    this.sources.set(text, name);
    return variable(name);
  }
}
