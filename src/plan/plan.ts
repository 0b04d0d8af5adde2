// Divides the probes into groups that can be asked ahead of time.
//
// The script uses an answer only if it was found for the very same question
// since its group began. So a group must end wherever something may change an
// answer; which questions a group lists affects speed alone.

import {
  outputsOf,
  type MacroStep,
  type ProbeOptions,
  type ProbeStep,
  type Step,
} from '../directives/model.js';
import { macroOf, unitsOf, type Program } from '../expand/expand.js';
import type { Macro } from '../expand/macro.js';
import type { Unit } from '../expand/unit.js';
import { walk, type BlockNode, type Node } from '../parse/tree.js';
import { isIdentifier, plainVariable, type Value } from '../text/value.js';
import { isHarmless, isToolchainVariable } from './effects.js';
import { Group, variablesRead } from './group.js';

/** A step where a group begins, or where it does if no earlier step of it has run. */
export interface Entry {
  readonly group: Group;
  readonly isFirst: boolean;
}

export interface Plan {
  readonly entries: ReadonlyMap<Step, Entry>;
  /** Probes that are asked when they are reached, and never use an earlier answer. */
  readonly alone: ReadonlySet<Step>;
  /** Needs that an earlier step has surely met. */
  readonly met: ReadonlySet<Step>;
  /** Macros that have groups of their own. The others' probes join the caller's group. */
  readonly closed: ReadonlySet<Macro>;
}

/** The arguments of an open macro, while its steps are walked as a part of the caller. */
type Inlined = readonly Value[];

export function plan(program: Program): Plan {
  const shared: Shared = {
    program,
    functions: new Set(unitsOf(program).flatMap(functionNames)),
    entries: new Map(),
    alone: new Set(),
    met: new Set(),
    closed: new Set(),
  };
  for (const macro of program.macros.values()) {
    const planner = new Planner(shared, macro);
    planner.visit(macro.unit.nodes, macro.unit);
    if (!planner.wasInterrupted) continue;
    shared.closed.add(macro);
    planner.commit();
  }
  const planner = new Planner(shared);
  planner.visit(program.main.nodes, program.main);
  planner.commit();
  return shared;
}

interface Shared {
  readonly program: Program;
  readonly functions: ReadonlySet<string>;
  readonly entries: Map<Step, Entry>;
  readonly alone: Set<Step>;
  readonly met: Set<Step>;
  readonly closed: Set<Macro>;
}

function functionNames({ nodes }: Unit): string[] {
  return [...walk(nodes)].flatMap((node) => (node.type === 'block' ? (node.name ?? []) : []));
}

function hasDirective(block: BlockNode): boolean {
  return [...walk(block.children)].some(({ type }) => type === 'directive');
}

/** The options with a macro's `$1` and `$2` filled in; nothing if they cannot be known ahead. */
function foreseen(options: ProbeOptions, args?: readonly Value[]): ProbeOptions | undefined {
  const fill = (value: Value): Value =>
    value.flatMap((part) => {
      const name = typeof part === 'string' ? undefined : plainVariable(part.expansion);
      return args && (name === '1' || name === '2') ? (args[Number(name) - 1] ?? []) : [part];
    });
  const filled = Object.fromEntries(
    Object.entries(options).map(([key, value]) => [key, fill(value)]),
  );
  return variablesRead(filled)?.every(isIdentifier) ? filled : undefined;
}

/** Plans one file. */
class Planner {
  /** Whether anything in the file ends a group. */
  wasInterrupted = false;
  private group?: Group;
  private readonly entries = new Map<Step, Entry>();
  private readonly members = new Map<Group, Step[]>();
  private readonly assigned = new Set<string>();
  private readonly seenMacros = new Set<string>();
  /** For each open block, the groups entered and the macros run on every path to here. */
  private readonly certain: Set<Group | string>[];
  /** In a macro, function or loop, the script may be in a group left from an earlier pass. */
  private repeats: boolean;

  constructor(
    private readonly shared: Shared,
    macro?: Macro,
  ) {
    this.repeats = macro !== undefined;
    this.certain = [new Set(macro ? [macro.name] : [])];
  }

  visit(nodes: readonly Node[], unit: Unit, inlined?: Inlined): void {
    for (const node of nodes) {
      if (node.type === 'block') {
        this.block(node, unit, inlined);
      } else if (node.type === 'directive') {
        for (const step of unit.sites.get(node) ?? []) this.step(step, inlined);
      } else {
        if (!isHarmless(node, this.shared.functions)) this.interrupt();
        for (const name of node.assigns) this.assign(name);
      }
    }
  }

  /** Keeps the groups, except those of a single probe, which gain nothing. */
  commit(): void {
    for (const [step, entry] of this.entries) {
      const isSingle = step.type === 'probe' && entry.group.size < 2;
      if (isSingle && this.members.get(entry.group)?.length === 1) this.shared.alone.add(step);
      else this.shared.entries.set(step, entry);
    }
  }

  private interrupt(): void {
    this.group = undefined;
    this.wasInterrupted = true;
  }

  private assign(name: string): void {
    this.assigned.add(name);
    if (isToolchainVariable(name)) this.interrupt();
    else this.group?.assign(name);
  }

  private isCertain(fact: Group | string): boolean {
    return this.certain.some((facts) => facts.has(fact));
  }

  private block(block: BlockNode, unit: Unit, inlined?: Inlined): void {
    const { group, repeats } = this;
    const isApart = block.kind === 'function' || (block.kind !== 'branch' && hasDirective(block));
    if (isApart) {
      this.interrupt();
      this.repeats = true;
    }
    this.visitBranch(block.children, unit, inlined);
    this.repeats = repeats;
    // Defining a function runs nothing.
    if (isApart) this.group = block.kind === 'function' ? group : undefined;
  }

  private step(step: Step, inlined?: Inlined): void {
    if (step.type === 'probe') {
      this.probe(step, inlined);
    } else if (step.type === 'macro') {
      this.macro(step, inlined);
    } else {
      if (step.type === 'call' && step.writesFiles) this.interrupt();
      for (const { name } of outputsOf(step)) this.assign(name);
    }
  }

  private probe(step: ProbeStep, inlined?: Inlined): void {
    const { inTurn } = step.kind;
    if (inTurn) {
      this.shared.alone.add(step);
      if (inTurn !== 'trivial') this.interrupt();
      for (const { name } of step.outputs) this.assign(name);
      return;
    }

    const options = foreseen(step.options, inlined);
    if (!inlined) this.enter(step, step.options);
    this.group?.add(step, options);
  }

  /** Makes sure that the script is in the current group when it takes this step. */
  private enter(step: Step, values: ProbeOptions): void {
    const read = variablesRead(values) ?? [];
    if (this.group?.foresees(read) === false) this.interrupt();
    // A caller's group would start before these are assigned.
    if (read.some((name) => this.assigned.has(name))) this.wasInterrupted = true;
    let { group } = this;
    if (!group || (this.repeats && !this.isCertain(group))) {
      group = this.group = new Group();
      this.members.set(group, []);
    }
    const members = this.members.get(group) ?? [];
    if (!this.isCertain(group)) this.entries.set(step, { group, isFirst: members.length === 0 });
    this.certain.at(-1)?.add(group);
    members.push(step);
  }

  private macro(step: MacroStep, inlined?: Inlined): void {
    const { name, mode } = step;
    const isNeed = mode === 'need' || mode === 'compiler';
    if (isNeed && this.isCertain(name)) {
      if (!inlined) this.shared.met.add(step);
      return;
    }
    const wasSeen = this.seenMacros.has(name);
    this.certain.at(-1)?.add(name);
    if (mode === 'disable') return;
    this.seenMacros.add(name);

    const macro = macroOf(this.shared.program, name);
    if (this.shared.closed.has(macro)) {
      // After a need has run, the script starts its group afresh by itself.
      if (!isNeed) this.interrupt();
      return;
    }
    const given = Object.fromEntries(step.args.entries());
    if (!inlined) this.enter(step, given);
    if (isNeed && wasSeen) return;
    const args = Object.values(foreseen(given, inlined) ?? {});
    this.visitBranch(macro.unit.nodes, macro.unit, args);
  }

  /** Visits nodes that may not run. */
  private visitBranch(nodes: readonly Node[], unit: Unit, inlined?: Inlined): void {
    this.certain.push(new Set());
    this.visit(nodes, unit, inlined);
    this.certain.pop();
  }
}
