// Probes as the runtime's words.

import type { ProbeKind, ProbeOptions, ProbeStep } from '../directives/model.js';
import { writesWhenTaken } from '../plan/effects.js';
import { shellWord } from '../text/quote.js';
import { concat, literalOf, variable, type Value } from '../text/value.js';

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
function argumentIn(value: Value): string | undefined {
  const part = value.length === 1 ? value[0] : undefined;
  return typeof part === 'object' && /^\$\{[12]\}$/.test(part.expansion)
    ? part.expansion
    : undefined;
}

/** A search for a library, with the version and the prefix that its macro was given. */
interface Search {
  /** Its result, less `HAVE_`. */
  readonly name: string;
  readonly item: Value;
  readonly options: ProbeOptions;
}

export function searchOf({ kind, options, questions }: ProbeStep): Search | undefined {
  const { version = [], prefix = [], ...others } = options;
  const [question] = questions;
  if (kind.name !== 'library' || !question) return undefined;
  if (argumentIn(version) !== '${1}' || argumentIn(prefix) !== '${2}') return undefined;
  const name = literalOf(question.name)?.replace('HAVE_', '') ?? '';
  return { name, item: question.item, options: others };
}

/** Options that may differ between probes which share a run. */
const NO_PART_IN_A_RUN = { try: undefined, cache: undefined, yes: undefined };

export class ProbeWriter {
  /** The runtime functions that the steps call. */
  readonly calls = new Set<string>();
  private readonly sources = new Map<string, string>();
  private readonly alike = new Map<string, number>();
  private readonly batchOf = new Map<string, string>();
  private readonly batches = new Set<string>();

  /** Sources of several lines are written once, and named in each probe that uses them. */
  get constants(): { name: string; value: string }[] {
    return [...this.sources].map(([value, name]) => ({ name, value }));
  }

  /** Learns what the runtime must hold for a probe. */
  note(step: ProbeStep): void {
    this.count(step);
    this.calls.add(`mc_ask_${step.kind.name}`);
  }

  call(step: ProbeStep, place: string): string[] {
    this.note(step);
    const search = place === '-' ? searchOf(step) : undefined;
    if (search) return ['mc_search "$1" "$2"', ...this.searchWords(search)];
    const questions = step.questions.map((question) => ({ ...question, kind: step.kind }));
    const options = { ...(writesWhenTaken(step) && { writes: ['yes'] }), ...step.options };
    return ['mc_check', place, ...this.words(options, questions)];
  }

  optionWords(options: ProbeOptions): string[] {
    const given = Object.entries(options).filter(([, value]) => literalOf(value) !== '');
    return given.map(([key, value]) => pair(key, this.named(value)));
  }

  searchWords({ name, item, options }: Search): string[] {
    return [name, shellWord(item), ...this.optionWords(options)];
  }

  words(options: ProbeOptions, questions: readonly Asked[]): string[] {
    const words = this.optionWords(options);
    let lastKind;
    for (const { kind, name, item } of questions) {
      if (kind.name !== lastKind) words.push((lastKind = kind.name));
      words.push(pair(name, item));
    }
    return words;
  }

  /** Counts the questions that are alike, to learn which kinds are worth sharing. */
  private count({ kind, options, questions }: ProbeStep): void {
    if (kind.batch === undefined) return;
    const key = JSON.stringify([kind.batch, { ...options, ...NO_PART_IN_A_RUN }]);
    // An item that is a variable mostly stands in a loop.
    const isOpen = questions.some(({ item }) => literalOf(item) === undefined);
    const alike = (this.alike.get(key) ?? 0) + (isOpen ? Infinity : questions.length);
    this.alike.set(key, alike);
    this.batchOf.set(kind.name, kind.batch);
    // A few items that are only parsed are as quick side by side.
    if (alike < (kind.batch === 'program' ? 4 : 2)) return;
    this.batches.add(kind.batch);
    this.calls.add(`mc_batch_${kind.batch}`);
  }

  /** Assignments that name the function which shares each kind's runs. */
  get sharers(): string[] {
    const shared = [...this.batchOf].filter(([, batch]) => this.batches.has(batch));
    return shared.map(([kind, batch]) => `mc_sharer_${kind}=mc_batch_${batch}`);
  }

  private named(value: Value): Value {
    const text = literalOf(value);
    if (!text?.includes('\n')) return value;
    const name = this.sources.get(text) ?? `mc_source_${this.sources.size + 1}`;
    this.sources.set(text, name);
    return variable(name);
  }
}
