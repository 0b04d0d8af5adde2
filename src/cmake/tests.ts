// The shell's `[ ]` as a condition of CMake's.

import { negated, Untranslatable } from './syntax.js';
import { fieldOf, type Expander } from './words.js';

const UNARY = new Map<string, (operand: string) => string>([
  ['-z', (text) => `${text} STREQUAL ""`],
  ['-n', (text) => `NOT ${text} STREQUAL ""`],
  ['-e', (path) => `EXISTS ${path}`],
  ['-d', (path) => `IS_DIRECTORY ${path}`],
  ['-f', (path) => `(EXISTS ${path} AND NOT IS_DIRECTORY ${path})`],
]);

const BINARY = new Map<string, (left: string, right: string) => string>([
  ['=', (left, right) => `${left} STREQUAL ${right}`],
  ['!=', (left, right) => `NOT ${left} STREQUAL ${right}`],
  ['-eq', (left, right) => `${left} EQUAL ${right}`],
  // Like the shell's, it fails for what is no number.
  ['-ne', (left, right) => `(${left} LESS ${right} OR ${left} GREATER ${right})`],
  ['-lt', (left, right) => `${left} LESS ${right}`],
  ['-le', (left, right) => `${left} LESS_EQUAL ${right}`],
  ['-gt', (left, right) => `${left} GREATER ${right}`],
  ['-ge', (left, right) => `${left} GREATER_EQUAL ${right}`],
]);

/** `words` are the inside of the brackets, as written. */
export function testOf(words: readonly string[], expander: Expander): string {
  // CMake gives AND and OR the same rank, so each side gets parentheses.
  for (const [joint, operator] of [
    ['-o', 'OR'],
    ['-a', 'AND'],
  ] as const) {
    const at = words.indexOf(joint);
    if (at < 1 || at === words.length - 1 || BINARY.has(words[at - 1] ?? '')) continue;
    const sides = [words.slice(0, at), words.slice(at + 1)];
    return sides.map((side) => `(${testOf(side, expander)})`).join(` ${operator} `);
  }

  const operand = (word: string): string => expander.argument(fieldOf(word, expander.place));
  const [first = '', second = '', third = ''] = words;
  const binary = words.length === 3 && BINARY.get(second);
  if (binary) return binary(operand(first), operand(third));
  if (words.length === 1) return testOf(['-n', first], expander);
  if (first === '!') return negated(testOf(words.slice(1), expander));
  const unary = words.length === 2 && UNARY.get(first);
  if (unary) return unary(operand(second));
  throw new Untranslatable(`the test [ ${words.join(' ')} ]`, expander.place);
}
