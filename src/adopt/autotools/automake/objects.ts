// What a rule of the author's has to call an object that Automake would have named otherwise.

import { basename, dirname, extname, join, relative } from 'node:path';
import { sourcesOf, type Product } from './products.js';
import { asObject } from './suffixes.js';
import type { Translation } from './translation.js';
import { canonical, pathOf } from './words.js';

interface Compilation {
  readonly product: Product;
  /** The source's path from the folder, with `.o` for its suffix. */
  readonly object: string;
}

const COMPILED = /\.(?:c|cc|cpp|cxx|c\+\+|C|mm?|[sS]x?|[fF]\d*|[yl](?:[yl]|pp|xx)?)$/;

export class Objects {
  /** By each name that Automake may have given the object. */
  private readonly compilations = new Map<string, Compilation[]>();

  constructor(private readonly translation: Translation) {
    const { input, products, folder } = translation;
    for (const product of products)
      for (const source of sourcesOf(input, product).filter((word) => COMPILED.test(word))) {
        const path = relative(folder, pathOf(folder, source));
        const object = `${path.slice(0, -extname(path).length)}.o`;
        for (const name of namesFor(product, object))
          this.compilations.set(name, [...this.behind(name), { product, object }]);
      }
  }

  private behind(word: string): Compilation[] {
    return this.compilations.get(join(asObject(word))) ?? [];
  }

  /** Its name where it has a recipe of the author's, which then makes it for every target. */
  plain(word: string): string {
    return this.behind(word)[0]?.object ?? asObject(word);
  }

  /** Every object that we make in its place. */
  all(word: string): string {
    const compilations = this.behind(word);
    const [first] = compilations;
    if (!first || this.hasPlainName(first)) return this.plain(word);
    return compilations
      .map(({ product, object }) => `\${OBJECT_${product.name}_${object}}`)
      .join(' ');
  }

  /** A source that is compiled twice, or that another Makefile may compile, has objects in `.mk`. */
  private hasPlainName({ product, object }: Compilation): boolean {
    const { project, folder, input } = this.translation;
    const others = [...project.products.keys()].map((each) => `${each.folder}/`);
    const path = join(folder, object);
    return (
      this.behind(object).length === 1 &&
      project.picMacros(input, product).length === 0 &&
      !object.startsWith('../') &&
      !others.some((other) => other.length > folder.length + 1 && path.startsWith(other))
    );
  }
}

/** With and without subdir-objects, and with and without flags of the target's own. */
function namesFor({ file }: Product, object: string): Set<string> {
  const prefixes = ['', `${canonical(file)}-`, `${canonical(basename(file))}-`];
  return new Set(
    [dirname(object), '.'].flatMap((folder) =>
      prefixes.map((prefix) => join(folder, prefix + basename(object))),
    ),
  );
}
