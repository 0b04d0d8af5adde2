import type { ProbeKind, ProbeOptions, ProbeStep } from '../directives/model.js';
import { expansionsOf, literalOf, plainVariable } from '../text/value.js';

export interface PlannedQuestion {
  readonly kind: ProbeKind;
  readonly name: string;
  readonly item: string;
}

/** Questions with the same options, which start together and may share compiler runs. */
export interface Bundle {
  readonly batch?: string;
  readonly options: ProbeOptions;
  /** Results that must be `yes` first, because the options hold flags that come with them. */
  readonly after: readonly string[];
  readonly questions: PlannedQuestion[];
}

/** The variables that the options read; nothing if they hold any other expansion. */
export function variablesRead(options: ProbeOptions): string[] | undefined {
  const names = Object.values(options).flatMap(expansionsOf).map(plainVariable);
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** A stretch of the script in which no command can change what a probe would answer. */
export class Group {
  readonly bundles = new Map<string, Bundle>();
  /** Variables assigned between the probes. The script watches those that are exported. */
  readonly watched = new Set<string>();
  private readonly assigned = new Set<string>();
  private readonly libraryOf = new Map<string, string>();
  private readonly names = new Set<string>();
  private unwatched: string[] = [];

  get size(): number {
    return this.names.size;
  }

  assign(name: string): void {
    this.assigned.add(name);
    this.unwatched.push(name);
  }

  /** Whether options that read these variables can be known when the group starts. */
  foresees(variables: readonly string[]): boolean {
    return !variables.some((name) => this.assigned.has(name));
  }

  /** Takes in the next probe. Without options, they are unknown and it is not asked ahead. */
  add(step: ProbeStep, options: ProbeOptions | undefined): void {
    for (const name of this.unwatched.splice(0)) this.watched.add(name);
    for (const question of step.questions) {
      const name = literalOf(question.name);
      const item = literalOf(question.item);
      // The script keeps one answer for each name.
      if (!options || name === undefined || item === undefined || this.names.has(name)) continue;
      this.names.add(name);
      this.bundleFor(step.kind, options).questions.push({ kind: step.kind, name, item });
    }
    this.noteOutputs(step);
  }

  noteOutputs({ outputs }: ProbeStep): void {
    const result = outputs.find(({ role }) => role === 'result')?.name;
    for (const { name, role } of outputs) {
      if (role === 'variable' && result !== undefined) this.libraryOf.set(name, result);
      else this.assigned.add(name);
    }
  }

  private bundleFor({ batch }: ProbeKind, options: ProbeOptions): Bundle {
    const libraries = (variablesRead(options) ?? []).flatMap(
      (name) => this.libraryOf.get(name) ?? [],
    );
    const after = [...new Set(libraries)];
    const key = JSON.stringify([batch, options, after]);
    const bundle = this.bundles.get(key) ?? { batch, options, after, questions: [] };
    this.bundles.set(key, bundle);
    return bundle;
  }
}
