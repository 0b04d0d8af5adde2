// Compares the results that the two builds print for make check.

import { contrast, mapPair, type Difference, type Pair } from './model.js';

/** Each test's results, by its name without folder or suffix. A TAP test has one for each part. */
function resultsIn(log: string): Map<string, string> {
  const found = new Map<string, string[]>();
  for (const [, result = '', path = ''] of log.matchAll(/^(X?PASS|X?FAIL|SKIP|ERROR): (\S+)/gm)) {
    const name = path.replace(/.*\//, '').replace(/\.(?:exe|test)$/, '');
    found.set(name, [...(found.get(name) ?? []), result]);
  }
  const summed = (results: string[]): string =>
    [...new Set(results)]
      .sort()
      .map((result) => {
        const count = results.filter((each) => each === result).length;
        return results.length === 1 ? result : `${count} ${result}`;
      })
      .join(' and ');
  return new Map(Array.from(found, ([name, results]) => [name, summed(results)]));
}

export interface TestRun {
  readonly log: string;
  readonly passed: boolean;
}

export function compareTests(runs: Pair<TestRun>): { count: number; differences: Difference[] } {
  const results = mapPair(runs, ({ log }) => resultsIn(log));
  const names = [...new Set([...results.theirs.keys(), ...results.ours.keys()])].sort();
  const differences = names.flatMap((name): Difference[] => {
    const pair = mapPair(results, (side) => side.get(name));
    return pair.theirs === pair.ours ? [] : [{ subjects: [name], text: contrast(pair) }];
  });
  if (differences.length === 0 && runs.theirs.passed !== runs.ours.passed) {
    const text = contrast(mapPair(runs, ({ passed }) => (passed ? 'it passes' : 'it fails')));
    differences.push({ subjects: ['make check'], text });
  }
  return { count: names.length, differences };
}
