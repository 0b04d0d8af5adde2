// A macro's statements as CMake. Probes and macros leave their status in mc_found.

import type { Step } from '../directives/model.js';
import type { Unit } from '../expand/unit.js';
import type { Case, For, If, Junction, Simple, Statement } from '../parse/statements.js';
import type { DirectiveNode } from '../parse/tree.js';
import type { Place } from '../text/source.js';
import { spaced } from '../text/value.js';
import { callCode, macroCode, probeCode } from './steps.js';
import {
  branch,
  indented,
  negated,
  quoted,
  Untranslatable,
  type Code,
  type Condition,
} from './syntax.js';
import { testOf } from './tests.js';
import { Expander, fieldOf, regexOf, valueOf } from './words.js';

const CONSTANTS = new Map([
  [':', 'TRUE'],
  ['true', 'TRUE'],
  ['false', 'FALSE'],
]);

export class BodyWriter {
  /** Each variable that the code reads, and where it first does. */
  readonly reads = new Map<string, Place>();
  private loops = 0;
  /** The compilers that are sure to have been found at this point. */
  private compilers = new Set<string>();

  constructor(private readonly offered: ReadonlySet<string>) {}

  file(unit: Unit): Code {
    return this.list(unit.statements, unit);
  }

  private expander(place: Place): Expander {
    return new Expander(place, (name) => {
      if (!this.reads.has(name)) this.reads.set(name, place);
    });
  }

  private list(statements: readonly Statement[], unit: Unit): Code {
    const outer = this.compilers;
    this.compilers = new Set(outer);
    const code = statements.flatMap((statement) => {
      const written = this.statement(statement, unit);
      const [first] = (statement.type === 'directive' && unit.sites.get(statement)) || [];
      if (first?.type === 'macro' && first.mode === 'compiler') this.compilers.add(first.name);
      return written;
    });
    this.compilers = outer;
    return code;
  }

  private statement(statement: Statement, unit: Unit): Code {
    switch (statement.type) {
      case 'directive':
        return this.directive(statement, unit, false);
      case 'simple':
        return this.simple(statement);
      case 'not':
        return this.statement(statement.operand, unit);
      case 'and':
      case 'or': {
        const { setup, holds } = this.goesOn(statement, unit);
        return [...setup, ...branch(holds, this.statement(statement.right, unit))];
      }
      case 'group':
        return this.list(statement.body, unit);
      case 'if':
        return this.if(statement, unit);
      case 'case':
        return this.case(statement, unit);
      case 'for':
        return this.for(statement, unit);
      case 'opaque':
        throw new Untranslatable(statement.what, statement.place);
    }
  }

  /** The status of a list is that of its last statement. */
  private status(statements: readonly Statement[], unit: Unit): Condition {
    const before = this.list(statements.slice(0, -1), unit);
    const last = statements.at(-1);
    const { setup, holds } = last ? this.condition(last, unit) : { setup: [], holds: 'TRUE' };
    return { setup: [...before, ...setup], holds };
  }

  private condition(statement: Statement, unit: Unit): Condition {
    switch (statement.type) {
      case 'directive':
        return this.directiveStatus(statement, unit);
      case 'simple':
        return this.test(statement) ?? { setup: this.simple(statement), holds: 'TRUE' };
      case 'not': {
        const { setup, holds } = this.condition(statement.operand, unit);
        return { setup, holds: negated(holds) };
      }
      case 'and':
      case 'or': {
        const left = this.goesOn(statement, unit);
        const right = this.condition(statement.right, unit);
        const found = (is: boolean): Code => [`set(mc_found ${is ? 'TRUE' : 'FALSE'})`];
        const asked = [...right.setup, ...branch(right.holds, found(true), found(false))];
        const settled = found(statement.type === 'or');
        return { setup: [...left.setup, ...branch(left.holds, asked, settled)], holds: 'mc_found' };
      }
      case 'group':
        return this.status(statement.body, unit);
      case 'opaque':
        throw new Untranslatable(statement.what, statement.place);
      default:
        throw new Untranslatable(`the status of this ${statement.type}`, statement.place);
    }
  }

  /** Whether the right side of `&&` or `||` runs. */
  private goesOn({ type, left }: Junction, unit: Unit): Condition {
    const { setup, holds } = this.condition(left, unit);
    return { setup, holds: type === 'and' ? holds : negated(holds) };
  }

  private directiveStatus(node: DirectiveNode, unit: Unit): Condition {
    const last = unit.sites.get(node)?.at(-1);
    const included = last && unit.included.get(last);
    if (included) return this.status(included.statements, included);
    const mayFail = last?.type === 'probe' || (last?.type === 'macro' && last.mode !== 'disable');
    return { setup: this.directive(node, unit, true), holds: mayFail ? 'mc_found' : 'TRUE' };
  }

  private directive(node: DirectiveNode, unit: Unit, isTested: boolean): Code {
    return (unit.sites.get(node) ?? []).flatMap((step) => {
      const included = unit.included.get(step);
      if (included) return this.file(included);
      const expander = this.expander(node.place);
      const code = this.step(step, node, expander);
      // A probe only ever clears the status, as one no among its questions is enough.
      const opening = step.type === 'probe' && (isTested || step.required);
      return [...expander.setup, ...(opening ? ['set(mc_found TRUE)'] : []), ...code];
    });
  }

  private step(step: Step, node: DirectiveNode, expander: Expander): Code {
    const site = { directive: node.name.toUpperCase(), expander, offered: this.offered };
    if (step.type === 'call') return callCode(step, site);
    if (step.type === 'probe') return probeCode(step, site);
    if (step.type !== 'macro') return [];
    return step.mode === 'compiler' && this.compilers.has(step.name) ? [] : macroCode(step, site);
  }

  /** Nothing, unless the command only has a status. */
  private test({ assignments, words, place }: Simple): Condition | undefined {
    const [name = '', ...rest] = words;
    if (assignments.length > 0) return undefined;
    const constant = CONSTANTS.get(name);
    if (constant !== undefined && rest.length === 0) return { setup: [], holds: constant };
    if (name !== 'test' && !(name === '[' && rest.pop() === ']')) return undefined;
    const expander = this.expander(place);
    const holds = testOf(rest, expander);
    return { setup: expander.setup, holds };
  }

  private simple(statement: Simple): Code {
    const { assignments, words, place } = statement;
    const [name, ...args] = words;
    if (name === undefined) return assignments.flatMap((word) => this.assignment(word, place));
    if (this.test(statement)) return [];
    const isJump = name === 'return' || (this.loops > 0 && ['break', 'continue'].includes(name));
    if (isJump && args.length === 0 && assignments.length === 0) return [`${name}()`];
    if (name !== 'echo' || assignments.length > 0) {
      throw new Untranslatable(`the command ${name}`, place);
    }
    const expander = this.expander(place);
    const text = expander.argument(spaced(args.map((word) => valueOf(word, place))));
    return [...expander.setup, `message(STATUS ${text})`];
  }

  private assignment(word: string, place: Place): Code {
    const at = word.indexOf('=');
    const expander = this.expander(place);
    const value = expander.argument(valueOf(word.slice(at + 1), place));
    return [...expander.setup, `mc_store(${word.slice(0, at)} ${value})`];
  }

  private if({ arms, otherwise }: If, unit: Unit): Code {
    const written = arms.map(({ condition, body }) => ({
      ...this.status(condition, unit),
      body: this.list(body, unit),
    }));
    return written.reduceRight(
      (rest, { setup, holds, body }) => [...setup, ...branch(holds, body, rest)],
      this.list(otherwise, unit),
    );
  }

  private case({ word, arms, place }: Case, unit: Unit): Code {
    const expander = this.expander(place);
    const subject = expander.argument(valueOf(word, place));
    const code = arms.flatMap(({ patterns, body }, index) => {
      const regex = patterns.map((pattern) => `^${regexOf(pattern, place)}$`).join('|');
      const opener = `${index === 0 ? 'if' : 'elseif'}(${subject} MATCHES ${quoted(regex)})`;
      return [opener, ...indented(this.list(body, unit))];
    });
    return arms.length > 0 ? [...expander.setup, ...code, 'endif()'] : [];
  }

  private for({ name, words, body, place }: For, unit: Unit): Code {
    const expander = this.expander(place);
    const items = words.map((word) => expander.argument(fieldOf(word, place)));
    this.loops++;
    const inside = [`mc_store(${name} "\${mc_item}")`, ...this.list(body, unit)];
    this.loops--;
    const opener = `foreach(mc_item IN ITEMS ${items.join(' ')})`;
    return [...expander.setup, opener, ...indented(inside), 'endforeach()'];
  }
}
