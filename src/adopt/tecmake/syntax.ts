// Reads the part of GNU make's language that a config.mak is written in.

import { InputError } from '../../text/errors.js';
import { MAX_NESTING, TOO_DEEP } from '../../text/limits.js';
import type { Place, Source } from '../../text/source.js';

interface Line {
  readonly place: Place;
  /** Joined, and without its comment. */
  readonly text: string;
}

export interface Assignment extends Line {
  readonly type: 'assignment';
  readonly name: string;
  readonly operator: string;
  readonly value: string;
}

export interface Conditional extends Line {
  readonly type: 'conditional';
  /** The name that `ifdef` asks for, or the two sides of `ifeq`. */
  readonly operands: readonly string[];
  readonly isNegated: boolean;
  readonly then: Statement[];
  readonly otherwise: Statement[];
}

/** A rule, an `include` or the like. */
interface Foreign extends Line {
  readonly type: 'foreign';
}

export type Statement = Assignment | Conditional | Foreign;

const ASSIGNMENT = /^(?:(?:override|export)\s+)*([\w.-]+)\s*(::?=|[+?]?=)\s*(.*)/;
const CONDITIONAL = /^if(n?)(eq|def)\b\s*(.*)/;
const FOREIGN = /^(?:[-s]?include|export|unexport|undefine|vpath|define)\b|^\$|:|!=/;

/** Splits at the commas outside brackets. */
export function splitArguments(text: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(/[(){},]/g)) {
    if (mark !== ',') depth += '({'.includes(mark) ? 1 : -1;
    else if (depth === 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)];
}

function* linesOf(source: Source): Generator<Line & { isIndentedByTab: boolean }> {
  let offset = 0;
  for (const whole of source.text.split(/(?<!\\)\n/)) {
    const text = whole
      .replaceAll('\\\n', ' ')
      .replace(/(?<!\\)#[^]*/, '')
      .replaceAll('\\#', '#')
      .trim();
    const place = { source, offset: offset + whole.search(/\S|$/) };
    if (text !== '') yield { place, text, isIndentedByTab: whole.startsWith('\t') };
    offset += whole.length + 1;
  }
}

function conditionalOf({ place, text }: Line): Conditional {
  const [, negation, kind, rest = ''] = CONDITIONAL.exec(text) ?? [];
  const quoted = /^(["'])(.*?)\1\s*(["'])(.*)\3$/.exec(rest);
  let operands = [rest];
  if (kind === 'eq' && quoted) operands = [quoted[2] ?? '', quoted[4] ?? ''];
  else if (kind === 'eq' && /^\(.*\)$/.test(rest)) operands = splitArguments(rest.slice(1, -1));
  if (kind === 'eq' && operands.length !== 2)
    throw new InputError('expected (a, b) or "a" "b" to compare', place);
  if (kind === undefined || rest === '')
    throw new InputError('expected ifeq, ifneq, ifdef or ifndef, and what it tests', place);
  const isNegated = negation === 'n';
  return { type: 'conditional', place, text, operands, isNegated, then: [], otherwise: [] };
}

export function parseMakefile(source: Source): Statement[] {
  const top: Statement[] = [];
  /** `isChained` marks an `else if`, which shares the `endif` of the one before. */
  const open: { conditional: Conditional; body: Statement[]; isChained: boolean }[] = [];
  const body = (): Statement[] => open.at(-1)?.body ?? top;
  const begin = (line: Line, isChained: boolean): void => {
    if (open.length >= MAX_NESTING) throw new InputError(TOO_DEEP, line.place);
    const conditional = conditionalOf(line);
    body().push(conditional);
    open.push({ conditional, body: conditional.then, isChained });
  };
  let inside: 'rule' | 'define' | undefined;

  for (const { place, text, isIndentedByTab } of linesOf(source)) {
    if (inside === 'define') {
      if (/^endef\b/.test(text)) inside = undefined;
      continue;
    }
    if (inside === 'rule' && isIndentedByTab) continue;
    const [, name, operator = '', value = ''] = ASSIGNMENT.exec(text) ?? [];
    const [, closer, rest = ''] = /^(else|endif)\b\s*(.*)/.exec(text) ?? [];
    const innermost = open.at(-1);
    if (name !== undefined) {
      body().push({ type: 'assignment', place, text, name, operator, value });
      inside = undefined;
    } else if (CONDITIONAL.test(text)) {
      begin({ place, text }, false);
    } else if (closer === 'endif' && innermost) {
      while (open.pop()?.isChained);
    } else if (closer === 'else' && innermost && innermost.body === innermost.conditional.then) {
      innermost.body = innermost.conditional.otherwise;
      if (rest !== '') begin({ place, text: rest }, true);
    } else if (closer !== undefined) {
      throw new InputError(`this ${closer} belongs to no condition`, place);
    } else if (FOREIGN.test(text)) {
      body().push({ type: 'foreign', place, text });
      inside = /^define\b/.test(text) ? 'define' : 'rule';
    } else {
      throw new InputError('expected NAME = value, a condition or a rule', place);
    }
  }
  if (inside === 'define') throw new InputError('this define has no endef', body().at(-1)?.place);
  const unclosed = open.at(-1)?.conditional;
  if (unclosed) throw new InputError('this condition has no endif', unclosed.place);
  return top;
}
