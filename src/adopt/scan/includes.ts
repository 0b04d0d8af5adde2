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
  private readonly reached = new Set<string>();
  private readonly included = new Map<string, string[]>();
  private readonly reaches = new Map<string, Set<string>>();
  private readonly all: ReadonlySet<string>;
  private readonly byName = new Map<string, string[]>();

  constructor(
    files: readonly string[],
    private readonly read: (path: string) => Facts,
    private readonly isSystem: (header: string) => boolean,
  ) {
    this.all = new Set(files);
    for (const file of files) {
      if (!this.byName.get(basename(file))?.push(file)) this.byName.set(basename(file), [file]);
    }
  }

  /** Returns the sources and the files that they reach, less those that an earlier call did. */
  follow(sources: readonly string[]): Set<string> {
    const fresh = new Set(sources.filter((file) => !this.reached.has(file)));
    // A set visits what is added to it during the loop.
    for (const file of fresh) {
      this.reached.add(file);
      const found = this.read(file).includes.flatMap((each) => this.resolve(file, each) ?? []);
      this.included.set(file, found);
      for (const path of found) if (!this.reached.has(path)) fresh.add(path);
    }
    return fresh;
  }

  /** A source that has been followed, and all the files of the tree that it includes. */
  reach(source: string): ReadonlySet<string> {
    let files = this.reaches.get(source);
    if (!files) {
      this.reaches.set(source, (files = new Set([source])));
      for (const file of files) for (const path of this.included.get(file) ?? []) files.add(path);
    }
    return files;
  }

  /** The file of the tree to follow, if any. Notes the folder that it takes, or that it is outside. */
  private resolve(file: string, include: Include): string | undefined {
    const { path, isQuoted } = include;
    const beside = join(dirname(file), path);
    if (isQuoted && this.all.has(beside)) return beside;
    // In quotes, "time.h" may be the project's own; the compiler's headers never are.
    const isOutside =
      this.isSystem(path) && (!isQuoted || /^(?:std\w+|float|limits)\.h$/.test(path));
    const candidates = isOutside ? [] : (this.byName.get(basename(path)) ?? []);
    const found = nearest(
      file,
      candidates.filter((each) => `/${each}`.endsWith(`/${path}`)),
    );
    if (found === undefined) this.outside.push({ ...include, file });
    if (found === undefined || !(include.isCertain || isQuoted)) return undefined;
    this.folders.add(found === path ? '.' : found.slice(0, -path.length - 1));
    return found;
  }
}

/** The path that shares most folders with the file; of those, the shortest. */
export function nearest(file: string, paths: readonly string[]): string | undefined {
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
