// The project's files, as the translation reads them.

import { dirname, isAbsolute, join } from 'node:path';
import type { Reader } from '../../../files.js';
import { normalize } from '../../../text/encoding.js';
import { InputError } from '../../../text/errors.js';
import { Budget } from '../../../text/limits.js';
import type { Place, Source } from '../../../text/source.js';
import { PRIVATE } from '../m4/brackets.js';

export class Tree {
  private readonly budget = new Budget();
  private readonly sources: Source[] = [];

  /** `files` are from the top, as are all paths here. */
  constructor(
    private readonly top: string,
    readonly files: readonly string[],
    private readonly reader: Reader,
  ) {}

  text(path: string): string | undefined {
    const text = this.reader.read(this.located(path));
    return text === undefined ? undefined : normalize(text);
  }

  list(folder: string): readonly string[] {
    return this.reader.list(this.located(folder));
  }

  /** A file of m4. */
  source(path: string, place?: Place): Source | undefined {
    const text = this.text(path);
    if (text === undefined) return undefined;
    const source = { path, text };
    this.budget.spend(source, place);
    this.sources.push(source);
    const offset = text.search(new RegExp(`\0|${PRIVATE.source}`));
    if (offset >= 0)
      throw new InputError('no text file of m4 holds this character', { source, offset });
    return source;
  }

  /** The first place in the files of m4 that holds this text outside a comment. */
  placeOf(text: string): Place | undefined {
    const pattern = new RegExp(`^(?![ \\t]*(?:#|dnl)).*?${text.replace(/\W/g, '\\$&')}`, 'm');
    const places = this.sources.map((source) => ({ source, offset: source.text.search(pattern) }));
    return places.find(({ offset }) => offset >= 0);
  }

  /** The macros that a script at the top would write into a missing file; none if there is no such script. */
  macrosMadeFor(path: string): string[] {
    const scripts = this.files
      .filter((file) => /^[\w-]+(?:\.(?:sh|pl|py))?$/.test(file))
      .map((file) => this.searchable(file));
    return scripts
      .filter((text) => text.includes(path))
      .flatMap((text) => text.match(/(?<=m4_define\(\[?)\w+/g) ?? []);
  }

  /** The source that replaces a function: in the folder for those, or beside a makefile that uses them. */
  fallback(name: string, folder?: string): string | undefined {
    const found = this.files.filter((path) => path === `${name}.c` || path.endsWith(`/${name}.c`));
    const usesFallbacks = (path: string): boolean =>
      /LIBOBJS|ALLOCA/.test(this.text(join(dirname(path), 'Makefile.am')) ?? '');
    return (
      found.find((path) => path === join(folder ?? '.', `${name}.c`)) ??
      found.find(usesFallbacks) ??
      found[0]
    );
  }

  private located(path: string): string {
    return isAbsolute(path) ? path : join(this.top, path);
  }

  /** A file that cannot be read, such as one of generated data, names nothing that matters here. */
  private searchable(path: string): string {
    try {
      return this.text(path) ?? '';
    } catch (error) {
      if (error instanceof InputError) return '';
      throw error;
    }
  }
}
