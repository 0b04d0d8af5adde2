// What every Makefile.am of a project needs to know of the others, and of its files.

import { basename, dirname, join, relative } from 'node:path';
import type { Reader } from '../../../files.js';
import type { Configured } from '../configured.js';
import type { Input } from './input.js';
import { isLibrary, isLibraryFile, productsOf, type Product } from './products.js';
import { pathOf } from './words.js';

export class Project {
  readonly products = new Map<Input, readonly Product[]>();
  readonly usesLibtool: boolean;
  /** Where each library is built now, by the path that it had. */
  private readonly libraries = new Map<string, string>();

  constructor(
    readonly top: string,
    readonly configured: Configured,
    readonly reader: Reader,
    inputs: readonly Input[],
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
