// Describes a tree from its sources alone.

import { basename, dirname } from 'node:path';
import { nameOfTree } from '../../mkify/starter.js';
import { InputError } from '../../text/errors.js';
import { CXX, Description, isPlainPath, type Folder } from '../description.js';
import { Checks } from './checks.js';
import { answerConditions } from './conditions.js';
import { Contents } from './contents.js';
import { GeneratorWriter, type Tool } from './generating.js';
import { Generators } from './generators.js';
import { headersOfGrammar, madeHeaders, type MadeHeaders } from './headers.js';
import { Includes } from './includes.js';
import { Linker } from './linking.js';
import { ProductWriter } from './products.js';
import { replacementLines, replacementsIn, type Replacements } from './replacements.js';
import { sortSources, type Sources } from './sources.js';
import { testsOf } from './tests.js';
import { withVendored } from './vendored.js';
import { taggedVersion } from './version.js';

export interface ScanOptions {
  readonly name?: string;
  /** Language standards, such as `c11` and `c++20`. */
  readonly std?: readonly string[];
  /** More libraries, as for `-l`. */
  readonly lib?: readonly string[];
  /** More pkg-config modules. */
  readonly pkg?: readonly string[];
}

const COMPILERS = new Map([
  ['cxx', CXX],
  ['objc', /\.m$/],
  ['ada', /\.ad[bs]$/],
]);
const PACKAGE_NAMES = ['NAME', 'TARNAME', 'STRING', 'BUGREPORT', 'URL'].map(
  (end) => `PACKAGE_${end}`,
);

export function scan(top: string, options: ScanOptions): Description {
  const name = options.name ?? (nameOfTree(top) || 'app');
  if (!/^\w[\w.+-]*$/.test(name))
    throw new InputError(`--name takes letters, digits and . + - _, not ${name}`);
  const contents = new Contents(top);
  const checks = new Checks();
  const sources = withVendored(sortSources(contents.files, contents.facts), contents, (header) =>
    checks.isSystem(header),
  );
  if (sources.mains.length + sources.shared.length === 0) {
    const [note] = sources.notes;
    const why = note ? `; ${note.where} is ${note.text}` : '';
    throw new InputError(
      `there are no sources to build in ${top === '.' ? 'this folder' : top}${why}`,
    );
  }
  return new Scanner(name, taggedVersion(top), contents, sources, checks).describe(options);
}

class Scanner {
  private readonly description = new Description();
  private readonly makefile: Folder = this.description.folder('.');
  private readonly includes: Includes;
  private readonly replacements: Replacements;
  private readonly generators: Generators;
  private readonly grammars: readonly string[];
  /** The files that the product's sources reach. */
  private readonly needed: ReadonlySet<string>;
  /** Those, and what tests and fallbacks reach. */
  private readonly reached: readonly string[];

  constructor(
    private readonly name: string,
    private readonly version: string | undefined,
    private readonly contents: Contents,
    private readonly sources: Sources,
    private readonly checks: Checks,
  ) {
    const { mains, shared, tests, helpers } = sources;
    this.includes = new Includes(contents.files, contents.facts, (path) => checks.isSystem(path));
    this.replacements = replacementsIn(sources, contents, checks.dictionary);
    // What only tests and fallbacks include must not stop a builder who compiles neither.
    this.needed = this.includes.follow([...mains, ...this.plainSources]);
    // Another project's program is built only if it generates a source.
    const vendoredMains = sources.vendored.filter(
      (path) => contents.facts(path).main === 'certain',
    );
    this.generators = new Generators(
      { ...sources, mains: [...mains, ...vendoredMains] },
      contents,
      [...this.includes.outside],
    );
    const tools = this.generators.runs.map(({ main }) => main);
    const others = this.includes.follow([
      ...this.replacements.keys(),
      ...tools,
      ...tests,
      ...helpers,
    ]);
    this.reached = [...this.needed, ...others];
    this.makefile.notes.push(...sources.notes, ...this.generators.notes);
    this.grammars = shared.filter((path) => path.endsWith('.y'));
  }

  private get plainSources(): string[] {
    return this.sources.shared.filter((path) => !this.replacements.has(path));
  }

  describe(options: ScanOptions): Description {
    const { makefile, checks, contents, includes } = this;
    const headers = this.madeHeaders();
    this.configure(options, headers);

    const flags = new Set([
      ...[...includes.folders, ...this.generatedFolders()]
        .filter(isPlainFolder)
        .map((folder) => `-I${folder}`),
      ...this.expectedDefines(),
      ...headers.flags,
      ...(checks.hasDefines ? ['${DEFS}'] : []),
    ]);
    const products = new ProductWriter(makefile, contents, this.name, this.version);
    const mains = this.sources.mains.filter((path) => !this.generators.mains.has(path));
    products.targets({
      mains,
      shared: this.plainSources,
      tests: testsOf(this.sources, contents, includes),
      extra: this.replacements.size > 0 ? ['${COMPAT_SRCS}'] : [],
      generated: this.generators.outputs.filter((path) => /\.c\w*$/.test(path)),
    });
    const tools = [...new Set(this.generators.runs.map(({ main }) => main))].map((main) =>
      this.toolFor(main, products.claim(main), [...flags]),
    );
    new GeneratorWriter(makefile, contents, this.generators.runs, this.grammars).write(tools);

    const variables = (ending: string): string[] =>
      [...checks.stems].map((stem) => `\${${stem}_${ending}}`);
    makefile.set('CPPFLAGS', [...flags, ...variables('CFLAGS')], '+=');
    makefile.set('LIBS', variables('LIBS'), '+=');
    products.pages();
    if (mains.length === 0) products.publicHeaders(this.needed, includes);
    return this.description;
  }

  private configure(options: ScanOptions, headers: MadeHeaders): void {
    const { checks, needed, replacements } = this;
    checks.addHeaders(
      this.includes.outside.map((each) => ({
        ...each,
        isCertain: each.isCertain && needed.has(each.file),
      })),
    );
    for (const name of options.lib ?? []) checks.addLibrary(name);
    for (const module of options.pkg ?? []) checks.addModule(module);
    checks.lines.push(...replacementLines(replacements));
    const unanswered = answerConditions(this.reached, headers.models, this.contents, checks);
    this.makefile.notes.push(...headers.notes, ...unanswered);

    const { mains, shared, tests, helpers } = this.sources;
    const compilers = [...COMPILERS].filter(([, pattern]) =>
      [...mains, ...shared, ...tests, ...helpers].some((path) => pattern.test(path)),
    );
    this.description.configure.push(
      `PACKAGE(${this.name})`,
      `VERSION(${this.version ?? '0.1'})`,
      '',
      ...(options.std ?? []).map(standard),
      'REQUIRE(cc)',
      ...compilers.map(([macro]) => `REQUIRE(${macro})`),
      ...checks.lines,
      ...(headers.hasPlainConfig ? this.packageDefinitions() : []),
      ...headers.lines,
    );
  }

  /** Autoconf's config.h has these, so sources that include one may count on them. */
  private packageDefinitions(): string[] {
    const { contents, reached } = this;
    return PACKAGE_NAMES.filter(
      (name) =>
        reached.some((file) => contents.mentions(file, name)) &&
        !reached.some((file) => contents.symbols(file).macros.has(name)),
    ).flatMap((name) => this.checks.dictionary.answer(name) ?? []);
  }

  private madeHeaders(): MadeHeaders {
    const { checks } = this;
    const byMake = new Set(
      [...this.grammars.flatMap(headersOfGrammar), ...this.generators.outputs].map((path) =>
        basename(path),
      ),
    );
    const missing = this.includes.outside.filter(
      ({ path }) => !checks.isSystem(path) && !checks.macroFor(path) && !byMake.has(basename(path)),
    );
    return madeHeaders(missing, this.contents.files);
  }

  /** Apart from the sources, a generated file and those beside it meet only through -I. */
  private generatedFolders(): string[] {
    return this.generators.outputs.flatMap((output) => [
      dirname(output),
      ...this.includes.outside
        .filter(({ path }) => `/${output}`.endsWith(`/${path}`))
        .map(({ path }) => output.slice(0, -path.length - 1) || '.'),
    ]);
  }

  /** Flags for the macros that the sources use and leave to the build. */
  private expectedDefines(): string[] {
    const isLeft = (name: string, files: Iterable<string>): boolean => {
      const all = [...files].map(this.contents.facts);
      return (
        all.some(({ uses }) => uses.has(name)) && !all.some(({ defines }) => defines.has(name))
      );
    };
    const versions = ['VERSION', 'PACKAGE_VERSION']
      .filter((name) => isLeft(name, this.needed))
      .map((name) => `-D${name}=\\"\${VERSION}\\"`);
    return [...versions, ...(isLeft('_GNU_SOURCE', this.needed) ? ['-D_GNU_SOURCE'] : [])];
  }

  private toolFor(main: string, name: string, flags: readonly string[]): Tool {
    const { contents, includes } = this;
    const candidates = this.plainSources.filter((path) => /\.c\w*$/.test(path));
    const parts = this.generators.runs.find((run) => run.main === main)?.parts;
    const sources = parts
      ? [main, ...parts]
      : new Linker(contents, includes, candidates).sourcesFor([main]);
    const files = new Set(sources.flatMap((path) => [...includes.reach(path)]));
    const lacks = includes.outside.filter(({ file }) => files.has(file)).map(({ path }) => path);
    const stems = new Set(lacks.flatMap((path) => this.checks.macroFor(path)?.stem ?? []));
    return {
      name,
      sources,
      lacks,
      flags: [...new Set(['-I.', ...flags]), ...[...stems].map((stem) => `\${${stem}_CFLAGS}`)],
      libraries: [...stems].map((stem) => `\${${stem}_LIBS}`),
    };
  }
}

const isPlainFolder = (path: string): boolean => path === '.' || isPlainPath(path);

function standard(name: string): string {
  if (!/^(?:c|gnu)(?:\+\+)?\w+$/.test(name))
    throw new InputError(`--std takes a standard such as c11 or c++20, not ${name}`);
  return `${name.includes('++') ? 'CXX' : 'C'}_OPTION(-std=${name})`;
}
