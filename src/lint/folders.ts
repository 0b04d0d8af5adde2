// The Makefiles of a project, each with the files that it includes.

import { basename, join, relative } from 'node:path';
import type { Reader } from '../files.js';
import { normalize } from '../text/encoding.js';
import { readMakefile, wordsOf, type Assignment } from './makefile.js';

const REFERENCE = /\$[({](\w+)[)}]/;
const MODULE = /(?:^|\/)mk\/build\.(\w+)\.mk$/;
const WILDCARD = /(?:[*?]|\[.*?\])+/;
/** A variable that refers to itself would have no end. */
const MOST_EXPANSIONS = 20_000;

function namesIn(folder: string, reader: Reader): string[] {
  try {
    return reader.list(folder);
  } catch {
    // A folder that cannot be read, or a link in a circle, is no part of the build.
    return [];
  }
}

export class MakeFolder {
  readonly assignments: Assignment[] = [];
  readonly modules = new Set<string>();
  code = '';
  /** Whether it includes a file whose name only make can tell. */
  hasUnreadInclude = false;
  private readonly files = new Set<string>();
  private readonly given: ReadonlyMap<string, string>;

  /** `configured` are the names that configure may set. */
  constructor(
    private readonly path: string,
    top: string,
    private readonly reader: Reader,
    private readonly configured: ReadonlySet<string>,
  ) {
    const up = relative(path, top) || '.';
    this.given = new Map([
      ...['SRCDIR', 'top_srcdir', 'top_builddir'].map((name) => [name, up] as const),
      ...['EXECSUFFIX', 'EXEEXT'].map((name) => [name, ''] as const),
      ['srcdir', '.'],
    ]);
    this.include('Makefile');
  }

  private include(name: string): void {
    const path = join(this.path, name);
    const module = MODULE.exec(name)?.[1];
    if (module !== undefined) this.modules.add(module);
    if (module !== undefined || basename(name) === 'Makefile.config' || this.files.has(path))
      return;
    this.files.add(path);
    const text = normalize(this.reader.read(path) ?? '');
    const { assignments, includes, code } = readMakefile({ path, text });
    this.assignments.push(...assignments);
    this.code += `${code}\n`;
    for (const word of includes.flatMap((each) => this.expand(each))) {
      if (MODULE.test(word) || !/^\/|[$*]/.test(word)) this.include(word);
      else this.hasUnreadInclude = true;
    }
  }

  /** All the words that a variable may have. One with a `$` stands for any that only make can tell. */
  words(name: string): string[] {
    return this.valuesOf(name).flatMap((word) => this.expand(word));
  }

  /** The files that a pattern stands for. Any other word stands for itself. */
  matches(word: string): string[] {
    if (word.includes('$') || !WILDCARD.test(word)) return [word];
    let paths = ['.'];
    for (const part of word.split('/')) {
      const pieces = part.split(WILDCARD).map((piece) => piece.replace(/\W/g, '\\$&'));
      const pattern = new RegExp(`^${pieces.join('.*')}$`);
      paths = paths.flatMap((path) =>
        (pieces.length > 1 ? namesIn(join(this.path, path), this.reader) : [part])
          .filter((name) => pattern.test(name))
          .map((name) => join(path, name)),
      );
    }
    return paths;
  }

  private valuesOf(name: string): string[] {
    const own = this.assignments
      .filter((each) => each.name === name || each.name.startsWith(`${name}$`))
      .flatMap(({ value }) => wordsOf(value));
    return this.configured.has(name) ? [...own, '$'] : own;
  }

  private expand(start: string): string[] {
    const words = new Set([start]);
    const done: string[] = [];
    // A set visits what is added to it during the loop.
    for (const word of words) {
      const [reference, name = ''] = REFERENCE.exec(word) ?? [];
      const given = this.given.get(name);
      const isSet = given !== undefined || this.assignments.some((each) => each.name === name);
      if (reference === undefined || !isSet || words.size > MOST_EXPANSIONS || word.length > 999) {
        done.push(word);
        continue;
      }
      const values = given === undefined ? this.valuesOf(name) : [given];
      for (const value of values.length > 0 ? values : [''])
        words.add(word.replace(reference, () => value));
    }
    return done.filter((word) => word !== '');
  }
}

/**
 * The folders whose Makefiles use the modules. configure may choose what SUBDIR holds, so each
 * folder below one with a Makefile counts too. One with a configure.in is another project.
 */
export function makeFolders(
  top: string,
  reader: Reader,
  configured: ReadonlySet<string>,
): MakeFolder[] {
  const found = new Map<string, MakeFolder>();
  function visit(path: string, above: readonly string[]): void {
    const names = namesIn(path, reader);
    if (found.has(path) || !names.includes('Makefile')) return;
    if (above.length > 0 && names.includes('configure.in')) return;
    const folder = new MakeFolder(path, top, reader, configured);
    // A link to a folder above shows the same again.
    const listing = [...names, reader.read(join(path, 'Makefile'))].join('/');
    if (above.includes(listing)) return;
    found.set(path, folder);
    for (const name of [...folder.words('SUBDIR'), ...names])
      if (!/^[./]|\$/.test(name)) visit(join(path, name), [...above, listing]);
  }
  visit(top, []);
  return [...found.values()].filter(({ modules }) => modules.size > 0);
}
