import type { MacroStep, ProbeKind, ProbeOptions, ProbeStep } from '../directives/model.js';
import { expansionsOf, isIdentifier, literalOf, plainVariable, type Value } from '../text/value.js';
import { reachOf } from './effects.js';
import type { Guard } from './guards.js';

interface PlannedQuestion {
  readonly kind: ProbeKind;
  readonly name: string;
  readonly item: string;
}

/** Questions with the same options. */
interface Bundle {
  readonly options: ProbeOptions;
  readonly questions: PlannedQuestion[];
}

export interface Planned {
  /** It waits for these: its branch's conditions, and the libraries whose flags it reads. */
  readonly guards: readonly Guard[];
  /** A barrier stands where the script changes the flags of links. */
  readonly work: Bundle | MacroStep | 'barrier';
}

/** The variables that the values read; nothing if they hold any other expansion. */
export function variablesRead(values: readonly Value[]): string[] | undefined {
  const names = values.flatMap(expansionsOf).map(plainVariable);
  return names.every((name): name is string => isIdentifier(name ?? '')) ? names : undefined;
}

/** A stretch of the script in which no command can change a file or a tool that a probe uses. */
export class Group {
  readonly planned: Planned[] = [];
  private readonly bundles = new Map<string, Bundle>();
  private readonly assigned = new Set<string>();
  private readonly libraryOf = new Map<string, string>();
  private readonly names = new Set<string>();
  private readonly barriers = new Map<string, readonly Guard[]>();

  /** With `trustsGuards`, a variable's present value stands for the one that it will have. */
  constructor(private readonly trustsGuards: boolean) {}

  get size(): number {
    return this.names.size;
  }

  assign(name: string): void {
    this.assigned.add(name);
  }

  /** Notes that the links from here on have flags which a rehearsal cannot foresee. */
  barLinks(branch: readonly Guard[]): void {
    const guards = this.usable(branch);
    this.barriers.set(JSON.stringify(guards), guards);
  }

  /** Whether options that read these variables can be known when the group starts. */
  foresees(variables: readonly string[]): boolean {
    return !variables.some((name) => this.assigned.has(name));
  }

  /** Plans to ask a probe's questions, as far as they are known ahead. */
  addProbe({ kind, options, questions }: ProbeStep, branch: readonly Guard[]): void {
    const read = variablesRead(Object.values(options));
    if (!read) return;
    const libraries = new Set(read.flatMap((name) => this.libraryOf.get(name) ?? []));
    const guards = [
      // One more item in a shared run costs less than waiting for a result.
      ...(kind.batch && !this.trustsGuards
        ? branch.filter(({ name }) => this.foresees([name]))
        : this.usable(branch)),
      ...[...libraries].map((name) => ({ name, equals: true, text: 'yes' })),
    ];
    const key = JSON.stringify([options, guards]);
    // A question must not move ahead of a change to its flags.
    if (kind.isChained) this.bundles.clear();
    this.placeBarrier();
    for (const question of questions) {
      const name = literalOf(question.name);
      const item = literalOf(question.item);
      // The script keeps one answer for each name.
      if (name === undefined || item === undefined || this.names.has(name)) continue;
      this.names.add(name);
      const bundle = this.bundles.get(key) ?? { options, questions: [] };
      if (!this.bundles.has(key)) this.planned.push({ guards, work: bundle });
      this.bundles.set(key, bundle);
      bundle.questions.push({ kind, name, item });
    }
    if (kind.isChained) this.bundles.clear();
  }

  /** Plans to rehearse a macro, which shows its questions. */
  addMacro(step: MacroStep, branch: readonly Guard[]): void {
    this.placeBarrier();
    if (variablesRead(step.args)) this.planned.push({ guards: this.usable(branch), work: step });
  }

  /** Notes that the script has passed a probe, its own or a macro's. */
  pass({ outputs }: ProbeStep): void {
    const result = outputs.find(({ role }) => role === 'result')?.name;
    for (const { name, role } of outputs) {
      if (role === 'variable' && result !== undefined && !reachOf(name))
        this.libraryOf.set(name, result);
      else this.assigned.add(name);
    }
  }

  private placeBarrier(): void {
    if (this.barriers.size === 0) return;
    this.bundles.clear();
    for (const guards of this.barriers.values()) this.planned.push({ guards, work: 'barrier' });
    this.barriers.clear();
  }

  /** A result that is yet to come is "pending" in a rehearsal, so "not yes" must wait for "no". */
  private usable(branch: readonly Guard[]): Guard[] {
    return branch.flatMap((guard) => {
      if (this.trustsGuards || this.foresees([guard.name])) return guard;
      const { name, equals, text } = guard;
      if (!/^(?:mc_)?HAVE_/.test(name)) return [];
      return equals ? guard : { name, equals: true, text: text === 'yes' ? 'no' : 'yes' };
    });
  }
}
