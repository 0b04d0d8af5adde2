// Which of the author's rules `all`, `install` or `check` may run.

import type { Rule } from './syntax.js';
import type { Translation } from './translation.js';
import { pathOf, withoutEnding, wordsOf } from './words.js';

const STEPS =
  /^(?:(?:all|check|install|install-exec|install-data)(?:-am|-local|-hook)?|check-TESTS|install-(?:man|\w+[A-Z]))$/;
/** Suffix rules, patterns and objects, which no list names. */
const IMPLICIT = /^\.\w+(?:\.\S+)?$|%|\.(?:l?o|log)$|OBJEXT|_OBJECTS/;
const LISTS = /^(?:BUILT_SOURCES|TESTS)$/;

export function reachedRules({ input, meanings, folder }: Translation): Set<Rule> {
  const keyOf = (word: string): string => pathOf(folder, withoutEnding(word));
  const wanted = new Set(
    [...input.assignments.keys()]
      .filter(
        (name) => LISTS.test(name) || meanings.get(name)?.primary || meanings.get(name)?.product,
      )
      .flatMap((name) => input.wordsIn(name).map(keyOf)),
  );
  const reached = new Set<Rule>();
  const isWanted = (target: string): boolean =>
    STEPS.test(target) ||
    (IMPLICIT.test(target) && !/^\.[A-Z_]+$/.test(target)) ||
    wanted.has(keyOf(target));
  for (let size = -1; size < reached.size;) {
    size = reached.size;
    for (const rule of input.rules) {
      if (reached.has(rule) || !input.expand(rule.targets).some(isWanted)) continue;
      reached.add(rule);
      const calls = rule.recipe.filter(({ text }) => /\bmake\b/i.test(text));
      const named = [...input.expand(rule.needs), ...calls.flatMap(({ text }) => wordsOf(text))];
      for (const word of named) wanted.add(keyOf(word));
    }
  }
  return reached;
}
