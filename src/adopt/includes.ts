// Follows the sources' includes: to folders of the tree, and out of it.

import { basename, dirname, join } from 'node:path';
import type { Facts, Include } from './facts.js';

export interface Outside extends Include {
  readonly file: string;
}

export class Includes {
  readonly folders = new Set<string>();
  /** The includes that name no file of the tree. */
  readonly outside: Outside[] = [];
  /** The sources, and every file that they reach. */
  readonly reached: Set<string>;

  constructor(
    sources: readonly string[],
    files: readonly string[],
    read: (path: string) => Facts,
    isSystem: (header: string) => boolean,
  ) {
    const all = new Set(files);
    const byName = new Map<string, string[]>();
    for (const file of files) {
      if (!byName.get(basename(file))?.push(file)) byName.set(basename(file), [file]);
    }

    this.reached = new Set(sources);
    // A set visits what is added to it during the loop.
    for (const file of this.reached) {
      for (const include of read(file).includes) {
        const { path, isQuoted } = include;
        const beside = join(dirname(file), path);
        if (isQuoted && all.has(beside)) {
          this.reached.add(beside);
          continue;
        }
        // In quotes, "time.h" may be the project's own; the compiler's headers never are.
        const isOutside =
          isSystem(path) && (!isQuoted || /^(?:std\w+|float|limits)\.h$/.test(path));
        const candidates = isOutside ? [] : (byName.get(basename(path)) ?? []);
        const found = nearest(
          file,
          candidates.filter((each) => `/${each}`.endsWith(`/${path}`)),
        );
        if (found === undefined) {
          this.outside.push({ ...include, file });
        } else if (include.isCertain || isQuoted) {
          this.folders.add(found === path ? '.' : found.slice(0, -path.length - 1));
          this.reached.add(found);
        }
      }
    }
  }
}

/** The path that shares most folders with the file; of those, the shortest. */
function nearest(file: string, paths: readonly string[]): string | undefined {
  const parts = file.split('/');
  const score = (path: string): number => {
    const shared = path.split('/').findIndex((part, index) => part !== parts[index]);
    return shared * 4096 - path.length;
  };
  return paths.reduce<string | undefined>(
    (best, path) => (best === undefined || score(path) > score(best) ? path : best),
    undefined,
  );
}
