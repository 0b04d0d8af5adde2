// Other projects' code in folders such as third_party: only what the tree uses of it is built.

import { CXX, stemOf, type Note } from '../description.js';
import type { Contents } from './contents.js';
import { Includes } from './includes.js';
import { Linker } from './linking.js';
import { isTestPath, vendoredProjectOf, type Sources } from './sources.js';

/** Beside what counts as a test in any folder. */
const OTHER_TEST = /(?:^|[/_-])(?:unit_?tests?|testing|selftests?)[/.]/i;

class Chooser {
  private readonly includes: Includes;

  constructor(
    private readonly contents: Contents,
    isSystem: (header: string) => boolean,
  ) {
    this.includes = new Includes(contents.files, contents.facts, isSystem);
  }

  /** The candidates that these sources use, directly or through each other. */
  usedBy(users: readonly string[], candidates: readonly string[]): string[] {
    const [first, ...others] = users;
    if (first === undefined) return [];
    this.includes.follow([...users, ...candidates]);
    const hasCxx = users.some((path) => CXX.test(path));
    const callable = candidates.filter((path) => hasCxx || this.isCallableFromC(path));
    const linker = new Linker(this.contents, this.includes, callable);

    // The text does not show every name that a source defines, so a project is taken whole. But
    // beside C, a C++ source is a wrapper, and is taken only if it is called or its header is used.
    const withC = new Set(candidates.filter((path) => !CXX.test(path)).map(vendoredProjectOf));
    const isOptional = (path: string): boolean =>
      CXX.test(path) && withC.has(vendoredProjectOf(path));
    let chosen: string[] = [];
    for (let count = -1; count < chosen.length;) {
      count = chosen.length;
      const files = [...users, ...chosen].flatMap((path) => [...this.includes.reach(path)]);
      const projects = new Set(files.map(vendoredProjectOf));
      const stems = new Set(hasCxx ? files.map(stemOf) : []);
      const taken = candidates.filter((path) =>
        isOptional(path) ? stems.has(stemOf(path)) : projects.has(vendoredProjectOf(path)),
      );
      chosen = linker.sourcesFor([first, ...others, ...chosen, ...taken]).slice(users.length);
    }
    return candidates.filter((path) => chosen.includes(path));
  }

  /** A method of a wrapper may have the name of a C function. */
  private isCallableFromC(path: string): boolean {
    if (!CXX.test(path)) return true;
    const { contents } = this;
    const hasCLinkage = (file: string): boolean => /\bextern\s*"C"/.test(contents.text(file));
    const { functions } = contents.symbols(path);
    const methods = new Set(contents.text(path).match(/(?<=::\s*)\w+(?=\s*\()/g));
    return (
      [...this.includes.reach(path)].some(hasCLinkage) &&
      [...functions].some((name) => !methods.has(name))
    );
  }
}

/** Puts those of `sources.vendored` that the product uses among its sources, and so for the tests. */
export function withVendored(
  sources: Sources,
  contents: Contents,
  isSystem: (header: string) => boolean,
): Sources {
  const { mains, shared, tests, helpers, vendored } = sources;
  if (vendored.length === 0) return sources;
  const parts = vendored.filter((path) => contents.facts(path).main !== 'certain');
  const chooser = new Chooser(contents, isSystem);
  const candidates = parts.filter((path) => !isTestPath(path) && !OTHER_TEST.test(path));
  const forProduct = chooser.usedBy([...mains, ...shared], candidates);
  const left = candidates.filter((path) => !forProduct.includes(path));
  const productProjects = new Set(forProduct.map(vendoredProjectOf));
  const forTests = chooser.usedBy(
    [...tests, ...helpers],
    left.filter((path) => !productProjects.has(vendoredProjectOf(path)) || CXX.test(path)),
  );

  const used = new Set([...forProduct, ...forTests]);
  const usedProjects = new Set([...used].map(vendoredProjectOf));
  const notes = new Map<string, Note>();
  for (const path of vendored.filter((each) => !used.has(each))) {
    const project = vendoredProjectOf(path) ?? path;
    const where = project.endsWith('/') ? project : path;
    const text =
      where !== path && usedProjects.has(project)
        ? "its tests, programs and unused C++ are left out, as it is another project's"
        : "left out, as it is another project's and nothing here uses it";
    notes.set(where, { where, text });
  }
  return {
    ...sources,
    shared: [...shared, ...forProduct].sort(),
    helpers: [...helpers, ...forTests],
    notes: [...sources.notes, ...notes.values()],
  };
}
