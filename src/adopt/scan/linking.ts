// Which sources a program needs, by the names that they mention and define.

import type { Contents } from './contents.js';
import { nearest, type Includes } from './includes.js';

export class Linker {
  private readonly definers = new Map<string, string[]>();

  /** It chooses among `candidates`. */
  constructor(
    private readonly contents: Contents,
    private readonly includes: Includes,
    candidates: readonly string[],
  ) {
    for (const path of candidates) {
      for (const name of contents.definitions(path))
        if (name !== 'main' && !this.definers.get(name)?.push(path))
          this.definers.set(name, [path]);
    }
  }

  /** What the source and its headers mention, directly or through the macros that they use. */
  private wantedBy(source: string): Set<string> {
    const all = [...this.includes.reach(source)].map(this.contents.symbols);
    const wanted = new Set(all.flatMap(({ mentions }) => [...mentions]));
    for (const name of wanted)
      for (const { macros } of all) for (const inner of macros.get(name) ?? []) wanted.add(inner);
    return wanted;
  }

  /** These sources, and the candidates that they lead to. Of two that would do, the nearer. */
  sourcesFor(starts: readonly [string, ...string[]]): string[] {
    const { contents, includes, definers } = this;
    const chosen = new Set<string>();
    const defined = new Set<string>();
    const choose = (path: string): void => {
      chosen.add(path);
      for (const file of includes.reach(path))
        for (const name of contents.definitions(file)) defined.add(name);
    };
    for (const path of starts) choose(path);
    // A set visits what is added to it during the loop.
    for (const path of chosen) {
      for (const name of this.wantedBy(path)) {
        const definer = defined.has(name)
          ? undefined
          : nearest(starts[0], definers.get(name) ?? []);
        if (definer !== undefined) choose(definer);
      }
    }
    return [...chosen];
  }
}
