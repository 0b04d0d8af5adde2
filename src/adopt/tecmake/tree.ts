// The files around a config.mak, each read once for all the hosts.

import { basename, dirname, isAbsolute, join } from 'node:path';
import type { Reader } from '../../files.js';
import { normalize } from '../../text/encoding.js';
import type { Source } from '../../text/source.js';

export class Tree {
  private readonly listings = new Map<string, string[]>();

  constructor(
    private readonly top: string,
    private readonly reader: Reader,
  ) {}

  read(path: string): string {
    return this.isFolder(path) ? '' : normalize(this.reader.read(join(this.top, path)) ?? '');
  }

  readonly exists = (path: string): boolean => this.list(dirname(path)).includes(basename(path));

  readonly isFolder = (path: string): boolean => this.list(path).length > 0;

  /** As `$(wildcard)` does, with `*` and `?` in any part. */
  readonly match = (pattern: string): string[] => {
    if (!/[*?]/.test(pattern)) return this.exists(pattern) ? [pattern] : [];
    const form = basename(pattern)
      .replace(/[^\w*?]/g, '\\$&')
      .replaceAll('?', '.')
      .replace(/\*+/g, '.*');
    const folders = /[*?]/.test(dirname(pattern))
      ? this.match(dirname(pattern))
      : [dirname(pattern)];
    const expression = new RegExp(`^(?!\\.)${form}$`);
    return folders.flatMap((folder) =>
      this.list(folder).flatMap((name) => (expression.test(name) ? join(folder, name) : [])),
    );
  };

  /** The sources, and the project's headers beside them and in the folders. */
  code(sources: readonly string[], folders: readonly string[]): Source[] {
    const headers = [...new Set([...sources.map(dirname), ...folders])]
      .filter((folder) => !isAbsolute(folder))
      .flatMap((folder) => this.match(join(folder, '*.h*')));
    return [...new Set([...sources.filter(this.exists), ...headers])].map((path) => ({
      path,
      text: this.read(path),
    }));
  }

  private list(folder: string): string[] {
    const path = isAbsolute(folder) ? folder : join(this.top, folder);
    const names = this.listings.get(path) ?? [...this.reader.list(path)].sort();
    this.listings.set(path, names);
    return names;
  }
}
