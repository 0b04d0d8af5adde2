// Prepares the author's script for the scout, which runs it ahead to learn what it will ask.
//
// A guard stands before each statement that may write a file. It stops the scout, and voids the
// answers so far; exactness rests on the guards. A mark is a place where the scout can start, and
// where the marks are affects speed alone.

import type { Step } from '../directives/model.js';
import type { Macro } from '../expand/macro.js';
import { macroOf, unitsOf, type Program } from '../expand/program.js';
import type { Unit } from '../expand/unit.js';
import { walk, type BlockNode, type CommandNode, type Node, type Span } from '../parse/tree.js';
import { isHarmless, mayWrite, variableRunBy, writesWhenTaken } from './effects.js';

export interface Mark {
  readonly number: number;
  /** The blocks that it is in, the outermost first, which the scout has to open in order to leave. */
  readonly blocks: readonly string[];
}

export interface Plan {
  /** Each has its guard's condition: a variable that is run, or nothing. */
  readonly guarded: ReadonlyMap<Span, string | undefined>;
  readonly marks: ReadonlyMap<Span, Mark>;
  /** Needs that an earlier step has surely met. */
  readonly met: ReadonlySet<Step>;
}

/** What running some statements may do. */
interface Effects {
  asks: boolean;
  /** It may pass a guard or a mark, so that the scout cannot start from the mark before it. */
  losesMark: boolean;
}

interface Known extends Effects {
  /** It has no guard in it, and so may run in a subshell too, where a guard would have no effect. */
  readonly isPure: boolean;
}

/** Where statements stand. */
interface Context {
  readonly unit: Unit;
  /** Under a guard, no more guards are needed and no mark may stand. A function has no marks. */
  readonly allows: 'nothing' | 'guards' | 'marks';
  /** They run whenever their file does. */
  readonly isCertain: boolean;
  /** Whether a mark goes only where the last one may be lost. */
  readonly isSparing: boolean;
  readonly hasMark: boolean;
  readonly blocks: readonly string[];
}

/** The scout replays from the last mark. In a short block that is quick, so it gets no mark. */
const LONG_BLOCK = 6;
const DIRECTIVES_FOR_A_MARK = 16;

const OPENERS: Readonly<Record<string, string>> = {
  fi: 'if',
  elif: 'if',
  else: 'if',
  esac: 'case',
  ';;': 'case',
  done: 'for',
  '}': '{',
};

export function plan(program: Program): Plan {
  const planner = new Planner(program);
  for (const macro of program.macros.values()) planner.macro(macro);
  planner.script();
  return planner;
}

function functionNames({ nodes }: Unit): string[] {
  return walk(nodes).flatMap((node) => (node.type === 'block' ? (node.name ?? []) : []));
}

const isBareDirective = ({ nodes }: Span): boolean =>
  nodes.length === 1 && nodes[0]?.type === 'directive';

function loneVariableIn({ nodes: [node, other] }: Span): string | undefined {
  return node?.type === 'command' && !other ? variableRunBy(node) : undefined;
}

function merge(into: Effects, { asks, losesMark }: Effects): void {
  into.asks ||= asks;
  into.losesMark ||= losesMark;
}

class Planner implements Plan {
  readonly guarded = new Map<Span, string | undefined>();
  readonly marks = new Map<Span, Mark>();
  readonly met = new Set<Step>();
  private readonly definitions = new Map<string, number>();
  /** The functions that are surely defined by now, once, and whose guards are inside them. */
  private readonly functions = new Map<string, Known>();
  private readonly macros = new Map<Macro, Effects>();
  /** For each open block, the macros that have run on every path to here. */
  private certain: Set<string>[] = [];

  /** The descriptors that lead to the log and the screen for as long as the script runs. */
  private readonly logs: readonly string[];

  constructor(private readonly program: Program) {
    const nodes = unitsOf(program).flatMap((unit) => walk(unit.nodes));
    const mayReopen = nodes.some((node) => node.type === 'command' && node.words[0] === 'exec');
    this.logs = program.settings.isAutoconf && !mayReopen ? ['&5', '&6'] : [];
    for (const name of unitsOf(program).flatMap(functionNames))
      this.definitions.set(name, (this.definitions.get(name) ?? 0) + 1);
  }

  macro(macro: Macro): void {
    this.certain = [new Set([macro.name])];
    const { unit } = macro;
    const context = {
      unit,
      allows: 'marks',
      isCertain: true,
      isSparing: true,
      hasMark: true,
      blocks: [],
    } as const;
    this.macros.set(macro, this.list(unit.nodes, context));
    this.functions.clear();
  }

  script(): void {
    const { main, answers } = this.program;
    this.certain = [new Set()];
    for (const unit of answers ? [main, answers] : [main])
      this.list(unit.nodes, {
        unit,
        allows: 'marks',
        isCertain: true,
        isSparing: false,
        hasMark: false,
        blocks: [],
      });
  }

  private list(nodes: readonly Node[], context: Context): Effects {
    const all = { asks: false, losesMark: false };
    let { hasMark } = context;
    let isAfterGuard = context.allows === 'nothing';
    let directivesSinceMark = Infinity;
    for (const span of context.unit.lists.get(nodes)?.spans ?? []) {
      const needsGuard = this.exposes(span.nodes, context.unit, false);
      const variable = loneVariableIn(span);
      const allows = needsGuard && variable === undefined ? 'nothing' : context.allows;
      if (needsGuard && !isAfterGuard) this.guarded.set(span, variable);

      const mayMark: boolean = allows === 'marks' && span.startsLine;
      const effects = this.visit(span.nodes, { ...context, allows, hasMark: hasMark || mayMark });
      if (effects.asks && !isBareDirective(span)) directivesSinceMark = Infinity;
      const isDue = !context.isSparing && ++directivesSinceMark > DIRECTIVES_FOR_A_MARK;
      if (effects.asks && mayMark && (!hasMark || isDue)) {
        this.marks.set(span, { number: this.marks.size + 1, blocks: context.blocks });
        hasMark = all.losesMark = true;
        directivesSinceMark = isBareDirective(span) ? 0 : Infinity;
      }

      effects.losesMark ||= needsGuard;
      hasMark &&= !effects.losesMark;
      isAfterGuard = allows === 'nothing';
      merge(all, effects);
    }
    return all;
  }

  /** Whether the nodes may write a file anywhere but in a statement that can have its own guard. */
  private exposes(nodes: readonly Node[], unit: Unit, inSubshell: boolean): boolean {
    return nodes.some((node) => {
      if (node.type === 'directive')
        return inSubshell || (unit.sites.get(node) ?? []).some(mayWrite);
      if (node.type === 'command') {
        const name = node.words[0] ?? '';
        if (this.writesFile(node)) return true;
        if (!this.definitions.has(name)) return !isHarmless(node);
        const known = this.functions.get(name);
        return !known || (inSubshell && !known.isPure);
      }
      // On a wrong guess, a loop with while or until might never end.
      if (node.kind === 'while') return true;
      if (node.kind === 'function') return false;
      if (node.kind === 'subshell' || inSubshell) return this.exposes(node.children, unit, true);
      return !unit.lists.has(node.children) && this.exposes(node.children, unit, false);
    });
  }

  private writesFile({ writesTo }: CommandNode): boolean {
    return writesTo.some((target) => !this.logs.includes(target));
  }

  private visit(nodes: readonly Node[], context: Context): Effects {
    const all = { asks: false, losesMark: false };
    for (const node of nodes) {
      if (node.type === 'command') merge(all, this.functions.get(node.words[0] ?? '') ?? all);
      else if (node.type === 'block') merge(all, this.block(node, context));
      else
        for (const step of context.unit.sites.get(node) ?? []) merge(all, this.step(step, context));
    }
    return all;
  }

  private block(block: BlockNode, outer: Context): Effects {
    const { kind, name = '', children } = block;
    const { spans, closer = '' } = outer.unit.lists.get(children) ?? {};
    const asking = spans?.filter(({ nodes }) =>
      walk(nodes).some(({ type }) => type === 'directive'),
    );
    const context: Context = {
      ...outer,
      allows: kind === 'subshell' ? 'nothing' : kind === 'function' ? 'guards' : outer.allows,
      isCertain: false,
      blocks: outer.blocks.concat(OPENERS[closer] ?? []),
      isSparing: outer.isSparing || kind === 'loop',
    };
    const isShort = (asking?.length ?? 0) < LONG_BLOCK;
    this.certain.push(new Set());
    const effects = spans
      ? this.list(children, { ...context, isSparing: context.isSparing || isShort })
      : this.visit(children, context);
    this.certain.pop();
    if (kind !== 'function') return effects;

    const isOwn = outer.isCertain && this.definitions.get(name) === 1;
    if (isOwn && !this.exposes(children, outer.unit, false))
      this.functions.set(name, { ...effects, isPure: !this.exposes(children, outer.unit, true) });
    return { asks: false, losesMark: false };
  }

  private step(step: Step, context: Context): Effects {
    const included = context.unit.included.get(step);
    if (included)
      return this.list(included.nodes, {
        ...context,
        unit: included,
        isSparing: true,
        blocks: [...context.blocks, '{'],
      });
    if (step.type === 'probe') return { asks: true, losesMark: writesWhenTaken(step) };
    if (step.type !== 'macro') return { asks: false, losesMark: false };

    const isNeed = step.mode === 'need' || step.mode === 'compiler';
    if (isNeed && this.certain.some((names) => names.has(step.name))) this.met.add(step);
    this.certain.at(-1)?.add(step.name);
    // The script takes up its mark again after a need has run.
    const losesMark = !isNeed && this.macros.get(macroOf(this.program, step.name))?.losesMark;
    return { asks: step.mode !== 'disable', losesMark: losesMark === true };
  }
}
