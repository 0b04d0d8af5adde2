// Reads simple `if` conditions, so that no time goes to probes in a branch that will not be taken.

import type { Condition } from '../parse/tree.js';

/** A variable that does, or does not, hold a text. */
export interface Guard {
  readonly name: string;
  readonly equals: boolean;
  readonly text: string;
}

const COMPARISON = /^"\$\{?([A-Za-z_]\w*)\}?" (!?=) (["']?)([\w.-]*)\3$/;

/** What must be so if the condition came out as it did. It may be less than all. */
export function guardsOf({ commands, holds }: Condition): Guard[] {
  const [command, ...others] = commands;
  if (command?.type !== 'command' || others.length > 0) return [];
  const inside = /^(?:\[ (.*) \]|test (.*))$/.exec(command.words.join(' '))?.slice(1).join('');
  if (inside === undefined || / -o |[()]/.test(inside)) return [];
  const comparisons = inside.split(' -a ');
  if (!holds && comparisons.length > 1) return [];
  return comparisons.flatMap((comparison) => {
    const [, name, operator, , text = ''] = COMPARISON.exec(comparison) ?? [];
    return name === undefined ? [] : { name, equals: (operator === '=') === holds, text };
  });
}
