// Reads simple `if` conditions, so that no time goes to probes in a branch that will not be taken.

import type { Condition } from '../parse/tree.js';

/** A variable that does, or does not, hold a text. */
export interface Guard {
  readonly name: string;
  readonly equals: boolean;
  readonly text: string;
}

/** It never holds: the branch is unlikely, and is planned for once the script is in it. */
const UNLIKELY: Guard = { name: 'mc_never', equals: true, text: 'yes' };

/** The variable and the text may both be led by a letter, as in `"x$a" = xyes`. */
const COMPARISON = /^(\w?)"?(\w?)\$\{?([A-Za-z_]\w*)\}?"? (!?=) (["']?)([\w.-]*)\5$/;

function comparisonOf(words: string, holds: boolean): Guard[] {
  const [, outer = '', inner = '', name, operator, , led = ''] = COMPARISON.exec(words) ?? [];
  if (name === undefined || !led.startsWith(outer + inner)) return [];
  return [{ name, equals: (operator === '=') === holds, text: led.slice((outer + inner).length) }];
}

/** What must be so if the condition came out as it did. It may be less than all. */
export function guardsOf({ commands, holds }: Condition, isAutoconf: boolean): Guard[] {
  const [command, ...others] = commands;
  // A check from Autoconf mostly succeeds, and its other branch holds a second choice.
  if (command?.type === 'directive') return holds || !isAutoconf ? [] : [UNLIKELY];
  if (command?.type !== 'command' || others.length > 0) return [];
  if (command.words.join(' ') === 'false') return holds ? [UNLIKELY] : [];
  const inside = /^(?:\[ (.*) \]|test (.*))$/.exec(command.words.join(' '))?.slice(1).join('');
  if (inside === undefined || / -o |[()]/.test(inside)) return [];
  const comparisons = inside.split(' -a ');
  if (!holds && comparisons.length > 1) return [];
  return comparisons.flatMap((comparison) => comparisonOf(comparison, holds));
}
