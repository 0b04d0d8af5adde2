// Gives each test the sources among the tests that belong to it.

import { dirname } from 'node:path';
import type { Contents } from './contents.js';
import type { Includes } from './includes.js';
import { Linker } from './linking.js';
import { isTestPath, type Sources } from './sources.js';

export interface Tests {
  /** The sources of each test, by the one with its `main`, which also comes first among them. */
  readonly programs: ReadonlyMap<string, readonly string[]>;
  /** The helpers that no test links or includes. */
  readonly unused: readonly string[];
}

export function testsOf(
  { tests, helpers }: Sources,
  contents: Contents,
  includes: Includes,
): Tests {
  const isIncluded = (path: string): boolean =>
    [...tests, ...helpers].some((other) => other !== path && includes.reach(other).has(path));
  const linkable = helpers.filter((path) => /\.c\w*$/.test(path) && !isIncluded(path));
  const linker = new Linker(contents, includes, linkable);
  const called = new Set(tests.flatMap((main) => linker.sourcesFor([main])));

  // Nothing calls cases that register themselves. They go to the one runner whose header they share.
  const runnerOf = (path: string): string | undefined => {
    const frameworks = (source: string): string[] => [
      ...[...includes.reach(source)].filter(isTestPath),
      ...contents
        .facts(source)
        .includes.flatMap(({ path: header }) =>
          /test|catch|check|unit|criterion/i.test(header) ? header : [],
        ),
    ];
    const own = new Set(frameworks(path));
    const sharing = tests.filter((main) => frameworks(main).some((header) => own.has(header)));
    const beside = tests.filter((main) => dirname(main) === dirname(path));
    return [sharing, beside].find((runners) => runners.length === 1)?.[0];
  };
  const runners = new Map(
    linkable.filter((path) => !called.has(path)).map((path) => [path, runnerOf(path)]),
  );
  const programs = new Map(
    tests.map((main) => {
      const cases = [...runners.keys()].filter((path) => runners.get(path) === main);
      return [main, linker.sourcesFor([main, ...cases])];
    }),
  );
  const used = new Set([...programs.values()].flat());
  return { programs, unused: helpers.filter((path) => !used.has(path) && !isIncluded(path)) };
}
