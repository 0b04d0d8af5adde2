// Divides the probes into groups that can be asked ahead of time.
//
// The script uses an answer only if it was found for the very same question and
// flags since its group began. So a group must end wherever something else may
// change an answer; which questions a group lists affects speed alone.

import { outputsOf, type MacroStep, type ProbeStep, type Step } from '../directives/model.js';
import { PRELUDE } from '../directives/dialect.js';
import { macroOf, printedBy, unitsOf, type Program } from '../expand/program.js';
import type { Macro } from '../expand/macro.js';
import type { Unit } from '../expand/unit.js';
import { walk, type BlockNode, type CommandNode, type Node } from '../parse/tree.js';
import { literalOf, type Value } from '../text/value.js';
import { additionTo, areWarnings, isHarmless, mayWriteFiles, reachOf } from './effects.js';
import { Group, variablesRead } from './group.js';
import { guardsOf, type Guard } from './guards.js';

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

export function plan(program: Program): Plan {
  const functions = unitsOf(program).flatMap(functionNames).sort();
  const shared: Shared = {
    program,
    functions: new Set(functions),
    redefined: new Set(functions.filter((name, index) => name === functions[index + 1])),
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
  if (program.answers) planner.visit(program.answers.nodes, program.answers);
  planner.commit();
  return shared;
}

interface Shared {
  readonly program: Program;
  readonly functions: ReadonlySet<string>;
  readonly redefined: ReadonlySet<string>;
  readonly entries: Map<Step, Entry>;
  readonly alone: Set<Step>;
  readonly met: Set<Step>;
  readonly closed: Set<Macro>;
}

function functionNames({ nodes }: Unit): string[] {
  return walk(nodes).flatMap((node) => (node.type === 'block' ? (node.name ?? []) : []));
}

function hasDirective(block: BlockNode): boolean {
  return walk(block.children).some(({ type }) => type === 'directive');
}

/** Plans one file. */
class Planner {
  /** Whether the file does anything that a rehearsal must not, or that voids the answers so far. */
  wasInterrupted = false;
  private group?: Group;
  private readonly entries = new Map<Step, Entry>();
  private readonly members = new Map<Group, Step[]>();
  private readonly harmlessFunctions = new Map<string, CommandNode[]>();
  private readonly seenMacros = new Set<string>();
  /** For each open block, the groups entered and the macros run on every path to here. */
  private readonly certain: Set<Group | string>[];
  /** In a macro, function or loop, the script may be in a group left from an earlier pass. */
  private repeats: boolean;
  private guards: readonly Guard[] = [];

  constructor(
    private readonly shared: Shared,
    macro?: Macro,
  ) {
    this.repeats = macro !== undefined;
    this.certain = [new Set(macro ? [macro.name] : [])];
  }

  private get isAutoconf(): boolean {
    return this.shared.program.settings.isAutoconf === true;
  }

  /** An open macro's nodes are walked `inlined`, as a part of the caller, to learn what they assign. */
  visit(nodes: readonly Node[], unit: Unit, inlined = false): void {
    for (const node of nodes) {
      if (node.type === 'block') {
        this.block(node, unit, inlined);
      } else if (node.type === 'directive') {
        for (const step of unit.sites.get(node) ?? []) {
          const included = unit.included.get(step);
          if (included) this.visit(included.nodes, included, inlined);
          else this.step(step, inlined);
        }
      } else {
        this.command(node);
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

  private command(node: CommandNode): void {
    const body = node.writesFile ? undefined : this.harmlessFunctions.get(node.words[0] ?? '');
    if (body) for (const command of body) this.command(command);
    else if (!isHarmless(node, this.shared.functions)) this.interrupt();
    for (const name of node.assigns) this.assign(name, additionTo(name, node));
  }

  /** `added` is the text that is appended, where that is known. */
  private assign(name: string, added?: string): void {
    const reach = reachOf(name);
    // A definition in a branch is mostly a stand-in that this system does not need.
    if (name === PRELUDE && this.certain.length > 1) return;
    // A rehearsal starts a macro over, which would add to the flags twice.
    if (reach) this.wasInterrupted = true;
    if (reach === 'tools' || (reach === 'compile' && !areWarnings(added))) this.interrupt();
    if (reach === 'link') this.group?.barLinks(this.guards);
    this.group?.assign(name);
  }

  /** A call of a function that is surely defined, and only once, does what its commands do. */
  private learn({ name = '', children }: BlockNode): void {
    const nodes = walk(children);
    const commands = nodes.filter((node) => node.type === 'command');
    const isPlain =
      this.certain.length === 1 &&
      !this.shared.redefined.has(name) &&
      nodes.every(({ type }) => type !== 'directive') &&
      commands.every((command) => isHarmless(command, this.shared.functions));
    if (isPlain) this.harmlessFunctions.set(name, commands);
  }

  private isCertain(fact: Group | string): boolean {
    return this.certain.some((facts) => facts.has(fact));
  }

  private block(block: BlockNode, unit: Unit, inlined: boolean): void {
    const { group, repeats, guards } = this;
    const isApart = block.kind === 'function' || (block.kind !== 'branch' && hasDirective(block));
    if (block.kind === 'function') this.learn(block);
    if (isApart) {
      this.interrupt();
      this.repeats = true;
    }
    if (block.conditions)
      this.guards = [
        ...guards,
        ...block.conditions.flatMap((each) => guardsOf(each, this.isAutoconf)),
      ];
    this.visitBranch(block.children, unit, inlined);
    this.repeats = repeats;
    this.guards = guards;
    // Defining a function runs nothing.
    if (isApart) this.group = block.kind === 'function' ? group : undefined;
  }

  private step(step: Step, inlined: boolean): void {
    if (step.type === 'probe') {
      this.probe(step, inlined);
    } else if (step.type === 'macro') {
      this.macro(step, inlined);
    } else {
      if (step.type === 'call' && step.writesFiles) this.interrupt();
      const [verb, , text] = step.type === 'call' ? step.words : [];
      const added = verb === 'mc_add' && typeof text === 'object' ? literalOf(text) : undefined;
      for (const { name } of outputsOf(step)) this.assign(name, added);
    }
  }

  private probe(step: ProbeStep, inlined: boolean): void {
    const { inTurn } = step.kind;
    if (inTurn) {
      this.shared.alone.add(step);
      if (inTurn !== 'trivial') this.interrupt();
      for (const { name } of step.outputs) this.assign(name);
      return;
    }

    if (!inlined) this.enter(step, Object.values(step.options)).addProbe(step, this.guards);
    this.group?.pass(step);
    if (mayWriteFiles(step)) this.interrupt();
    for (const name of printedBy(step)) this.assign(name);
    if (!step.kind.isChained) return;
    this.wasInterrupted = true;
    // A rehearsal foresees only the flags that are spelt out.
    if (step.questions.some(({ item }) => literalOf(item) === undefined)) this.interrupt();
  }

  /** Makes sure that the script is in the current group when it takes this step. */
  private enter(step: Step, values: readonly Value[]): Group {
    if (this.group?.foresees(variablesRead(values) ?? []) === false) this.group = undefined;
    let { group } = this;
    if (!group || (this.repeats && !this.isCertain(group))) {
      group = this.group = new Group(this.isAutoconf);
      this.members.set(group, []);
    }
    const members = this.members.get(group) ?? [];
    if (!this.isCertain(group)) this.entries.set(step, { group, isFirst: members.length === 0 });
    this.certain.at(-1)?.add(group);
    members.push(step);
    return group;
  }

  private macro(step: MacroStep, inlined: boolean): void {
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
    if (!inlined) this.enter(step, step.args).addMacro(step, this.guards);
    if (!(isNeed && wasSeen)) this.visitBranch(macro.unit.nodes, macro.unit, true);
  }

  /** Visits nodes that may not run. */
  private visitBranch(nodes: readonly Node[], unit: Unit, inlined: boolean): void {
    this.certain.push(new Set());
    this.visit(nodes, unit, inlined);
    this.certain.pop();
  }
}
