// What every Makefile.am of a project needs to know of the others, and of its files.

import { basename, dirname, join, relative } from 'node:path';
import type { Reader } from '../../../files.js';
import { InputError } from '../../../text/errors.js';
import type { Configured } from '../configured.js';
import type { Input } from './input.js';
import { PicScanner } from './pic.js';
import { isLibrary, isLibraryFile, productsOf, sourcesOf, type Product } from './products.js';
import { pathOf } from './words.js';

const AUTOTOOLS_FILE =
  /^(?:Makefile\.(?:am|in)|configure\.ac|(?:aclocal|libtool|lt(?:options|sugar|version|~obsolete))\.m4|ltmain\.sh|config\.(?:guess|sub)|install-sh|mkinstalldirs|missing|depcomp|ylwrap|ar-lib|stamp-h[\d.in]*)$/;
const MAY_BE_SCRIPT = /(?:^|\/)(?:[^./]+|[^/]+\.(?:am|in|sh|bash|test|t|at|p[lmy]|exp|tcl))$/;
const NAMES_LIBTOOL = /\/libtool(?![\w./-])|@LIBTOOL@/;

export class Project {
  readonly products = new Map<Input, readonly Product[]>();
  readonly usesLibtool: boolean;
  /** Where each library is built now, by the path that it had. */
  private readonly libraries = new Map<string, string>();
  private scanner: PicScanner | undefined;

  constructor(
    readonly top: string,
    readonly configured: Configured,
    readonly reader: Reader,
    inputs: readonly Input[],
    private readonly files: () => readonly string[],
  ) {
    for (const input of inputs) {
      const products = productsOf(input);
      this.products.set(input, products);
      for (const { file, name } of products.filter(isLibrary)) {
        const suffix = file.endsWith('.la') ? '.la' : '.a';
        this.libraries.set(pathOf(input.folder, file), join(input.folder, name + suffix));
      }
    }
    this.usesLibtool =
      configured.usesLibtool === true ||
      [...this.libraries.keys()].some((path) => path.endsWith('.la'));
  }

  hasFile(path: string): boolean {
    return this.reader.list(join(this.top, dirname(path))).includes(basename(path));
  }

  /** A file that cannot be read as text names nothing that matters here. */
  private searchable(path: string): string {
    try {
      return this.reader.read(join(this.top, path)) ?? '';
    } catch (error) {
      if (error instanceof InputError) return '';
      throw error;
    }
  }

  /** Whether a word of that folder names a file that only the Autotools had a use for. */
  isAutotoolsFile(folder: string, word: string): boolean {
    const path = pathOf(folder, word);
    return (
      AUTOTOOLS_FILE.test(basename(path)) ||
      path === 'GNUmakefile' ||
      this.configured.headers.some((header) => path === `${header}.in`)
    );
  }

  /** Whether a script or a rule may run the `libtool` that configure left at the top. */
  callsLibtool(): boolean {
    return (
      this.usesLibtool &&
      this.files().some(
        (path) =>
          MAY_BE_SCRIPT.test(path) &&
          !/(?:^|\/)(?:Makefile\.in|ltmain\.sh|configure|ChangeLog|NEWS)$/.test(path) &&
          NAMES_LIBTOOL.test(this.searchable(path)),
      )
    );
  }

  /** Those of libtool's macros that the sources of one of its libraries may test. */
  picMacros(input: Input, product: Product): string[] {
    if (!product.file.endsWith('.la')) return [];
    this.scanner ??= new PicScanner(this.files(), (path) => this.searchable(path));
    const sources = sourcesOf(input, product).map((word) => pathOf(input.folder, word));
    return this.scanner.macrosIn(sources);
  }

  /** Whether a word of that folder names a library that make builds. */
  isLibrary(folder: string, word: string): boolean {
    return (
      isLibraryFile(word) && (word.endsWith('.la') || this.libraries.has(pathOf(folder, word)))
    );
  }

  /** The word for a library where it is built now. Any other word stays. */
  relocated(folder: string, word: string): string {
    if (!isLibraryFile(word)) return word;
    const plain = word.endsWith('.la') ? word.replace(/(^|\/)\.libs\//, '$1') : word;
    const old = pathOf(folder, plain);
    const now = this.libraries.get(old);
    return now === undefined || now === old ? plain : relative(folder, now);
  }
}
