// What the translation needs to know of the project's files.

import { basename, dirname, isAbsolute, join } from 'node:path';
import type { Reader } from '../../../files.js';
import { normalize } from '../../../text/encoding.js';
import { InputError } from '../../../text/errors.js';
import { Budget } from '../../../text/limits.js';
import type { Place, Source } from '../../../text/source.js';
import { ANY_MARK } from './marks.js';

const READS_NAMES = /\.(?:[chlymS]|cc|cpp|cxx|hh|hpp|hxx|mm|inc|def|in|am|ac|m4)$/;
/** The Autotools' own files, which name everything. */
const THEIRS = /^(?:aclocal|libtool|lt[a-z~]+)\.m4$|^Makefile\.in(?:\.in)?$/;
const DEFINED_UNASKED = /^(?:HAVE_\w+|STDC_HEADERS|LT_OBJDIR)$/;
const DEFINITION = /^[^#\n]*?\b(?:AC_DEFUN(?:_ONCE)?|AU_DEFUN|AU_ALIAS)\(\s*\[*(\w+)/gm;

export class Tree {
  private readonly budget = new Budget();
  private readonly delimiters = new Set<string>();
  private readonly sources: Source[] = [];
  private installsHeader?: boolean;
  private words?: Set<string>;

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

  /** A file of m4. */
  source(path: string, place?: Place): Source | undefined {
    const text = this.text(path);
    if (text === undefined) return undefined;
    const source = { path, text };
    this.budget.spend(source, place);
    this.sources.push(source);
    for (const word of text.match(/(?<=<<-?\s?\\?["']?)\w+/g) ?? []) this.delimiters.add(word);
    const offset = text.search(new RegExp(`\0|${ANY_MARK.source}`));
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

  /** Many projects ask for a C++ compiler only because libtool once did. */
  get usesCxx(): boolean {
    const names = /\$[({]?(?:CXX|GXX|CXXCPP)\b|@CXX@|C\+\+|_CXX_COMPILE/;
    const isNamed = (path: string): boolean =>
      /\.(?:ac|am|m4|in)$/.test(path) &&
      !THEIRS.test(basename(path)) &&
      names.test(this.searchable(path));
    return this.files.some(
      (path) => /\.(?:cc|cpp|cxx|c\+\+|C|mm|ll|yy|lpp|ypp)$/.test(path) || isNamed(path),
    );
  }

  endsHereDocument(word: string): boolean {
    return this.delimiters.has(word);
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

  /**
   * Whether any source or build file has this word in it, perhaps with a prefix of the project's.
   * Anyone may read a definition in a header that is installed.
   */
  mentions(name: string): boolean {
    if (DEFINED_UNASKED.test(name) && (this.installsHeader ??= this.findsHeaderInstalled()))
      return true;
    this.words ??= new Set(
      this.files
        .filter((path) => READS_NAMES.test(path) && !THEIRS.test(basename(path)))
        .map((path) => this.searchable(path))
        .filter((text) => !/^\/\*.* by autoheader/.test(text))
        .map((text) => text.replace(/^\s*(?:dnl|#\s+[A-Z]).*|AC_DEFINE\(\[?\w+/gm, ''))
        .flatMap((text) => [
          ...new Set(text.match(/\b(?:[A-Z_][A-Z\d_]+|(?:a[cmx]|lt|with|pic|sys)_\w+)\b/g)),
        ]),
    );
    return (
      this.words.has(name) ||
      (DEFINED_UNASKED.test(name) && [...this.words].some((word) => word.endsWith(`_${name}`)))
    );
  }

  private findsHeaderInstalled(): boolean {
    const header = this.sources
      .map(({ text }) => /A[CM]_CONFIG_HEADERS?\(\[?([\w./-]+)/.exec(text)?.[1])
      .find(Boolean);
    const lists = this.files
      .filter((path) => path.endsWith('.am'))
      .flatMap(
        (path) =>
          this.searchable(path).match(/^\s*(?!\w*noinst_)\w+_HEADERS\s*\+?=(?:.*\\\n)*.*/gm) ?? [],
      );
    return (
      header !== undefined && lists.some((list) => list.split(/[\s/=]/).includes(basename(header)))
    );
  }

  /** The file that defines each macro in these folders, as aclocal would find it. */
  macroFiles(folders: readonly string[]): Map<string, string> {
    const paths = folders.flatMap((folder) =>
      this.reader
        .list(this.located(folder))
        .filter((name) => name.endsWith('.m4') && !THEIRS.test(name))
        .map((name) => join(folder, name)),
    );
    const definitions = paths.flatMap((path) =>
      Array.from(
        (this.text(path) ?? '').matchAll(DEFINITION),
        ([, name = '']) => [name, path] as const,
      ),
    );
    return new Map(definitions.reverse());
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
}
