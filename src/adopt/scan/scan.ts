// Describes a tree from its sources alone.

import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { diskReader } from '../../files.js';
import { isFreeName, nameOfTree } from '../../mkify/starter.js';
import { normalize } from '../../text/encoding.js';
import { InputError } from '../../text/errors.js';
import { MAX_INPUT } from '../../text/limits.js';
import { Checks } from './checks.js';
import { CXX, Description, isPlainPath, stemOf, type Folder } from '../description.js';
import { factsOf, type Facts } from './facts.js';
import { Includes, type Outside } from './includes.js';
import { sortSources, type Sources } from './sources.js';
import { filesIn } from './tree.js';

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
const PROGRAM_UNIT = /^\s*program\s+\w+|^procedure\s+\w+\s+is\b/im;

export function scan(top: string, options: ScanOptions): Description {
  return new Scanner(top, options).description;
}

class Scanner {
  readonly description = new Description();
  private readonly makefile: Folder = this.description.folder('.');
  private readonly files: readonly string[];
  private readonly facts = new Map<string, Facts>();
  private readonly name: string;

  constructor(
    private readonly top: string,
    options: ScanOptions,
  ) {
    this.name = options.name ?? (nameOfTree(top) || 'app');
    if (!/^\w[\w.+-]*$/.test(this.name))
      throw new InputError(`--name takes letters, digits and . + - _, not ${this.name}`);
    this.files = filesIn(top);
    const sources = sortSources(this.files, this.read);
    const { mains, shared, tests, helpers, notes } = sources;
    if (mains.length + shared.length === 0) {
      const why = notes[0] ? `; ${notes[0].where} is ${notes[0].text}` : '';
      throw new InputError(
        `there are no sources to build in ${top === '.' ? 'this folder' : top}${why}`,
      );
    }
    this.makefile.notes.push(...notes);

    const compiled = [...mains, ...shared, ...tests, ...helpers];
    const checks = new Checks();
    const includes = new Includes(this.files, this.read, (header) => checks.isSystem(header));
    // What only the tests include must not stop a builder who runs none.
    const needed = includes.follow([...mains, ...shared]);
    includes.follow([...tests, ...helpers]);
    checks.addHeaders(
      includes.outside.map((each) => ({
        ...each,
        isCertain: each.isCertain && needed.has(each.file),
      })),
    );
    for (const name of options.lib ?? []) checks.addLibrary(name);
    for (const module of options.pkg ?? []) checks.addModule(module);

    const compilers = [...COMPILERS].filter(([, pattern]) =>
      compiled.some((path) => pattern.test(path)),
    );
    const { configure } = this.description;
    configure.push(
      `PACKAGE(${this.name})`,
      'VERSION(0.1)',
      '',
      ...(options.std ?? []).map(standard),
    );
    configure.push(
      'REQUIRE(cc)',
      ...compilers.map(([macro]) => `REQUIRE(${macro})`),
      ...checks.lines,
    );

    this.products(sources);
    const flags = [
      ...[...includes.folders].filter(isPlainFolder).map((folder) => `-I${folder}`),
      ...this.expectedDefines(needed),
    ];
    const missing = includes.outside.filter(
      ({ isQuoted, path }) => isQuoted && !checks.isSystem(path) && !checks.macroFor(path),
    );
    flags.push(
      ...this.missingHeaders(missing, compiled),
      ...(checks.hasDefines ? ['${DEFS}'] : []),
    );
    this.makefile.set(
      'CPPFLAGS',
      [...new Set(flags), ...[...checks.stems].map((stem) => `\${${stem}_CFLAGS}`)],
      '+=',
    );
    this.makefile.set(
      'LIBS',
      [...checks.stems].map((stem) => `\${${stem}_LIBS}`),
      '+=',
    );
    this.pages();
    if (mains.length === 0) this.publicHeaders(needed);
  }

  private text(path: string): string {
    // A source that large is a table of data.
    const file = join(this.top, path);
    return statSync(file).size > MAX_INPUT ? '' : normalize(diskReader.read(file) ?? '');
  }

  private readonly read = (path: string): Facts => {
    let facts = this.facts.get(path);
    if (!facts) {
      const text = this.text(path);
      facts = factsOf(text);
      if (/\.(?:f|f90|adb)$/.test(path))
        facts = { ...facts, main: PROGRAM_UNIT.test(text) ? 'certain' : undefined };
      this.facts.set(path, facts);
    }
    return facts;
  };

  private products({ mains, shared, tests, helpers }: Sources): void {
    const { makefile, name } = this;
    const taken = new Set(this.files.map((path) => path.replace(/\/.*/, '')));
    const programFor = (main: string): string => {
      const wish = mains.length === 1 ? name : (programNameOf(main) ?? name);
      let program = wish;
      for (let count = 1; taken.has(program) || !isFreeName(program); count++)
        program = `${wish}-${count === 1 ? 'app' : count}`;
      if (program !== wish)
        makefile.notes.push({
          where: main,
          text: `its program is called ${program}, as the name ${wish} is taken`,
        });
      taken.add(program);
      return program;
    };

    if (mains.length > 0) makefile.modules.add('prog');
    if (mains.length === 1 && tests.length === 0) {
      makefile.set('PROG', mains.map(programFor));
      makefile.set('SRCS', [...mains, ...shared]);
    } else {
      // What programs and tests share is a library, from which each takes what it needs.
      if (shared.length > 0) {
        makefile.modules.add('lib');
        makefile.set('LIB', [name.replace(/^lib-?(?=.)/, '')]);
        makefile.set('SRCS', shared);
      }
      if (mains.length === 0)
        for (const setting of ['LIB_SHARED', 'LIB_INSTALL']) makefile.set(setting, ['Yes']);
      const programs = new Map(mains.map((main) => [programFor(main), main]));
      makefile.set('PROGS', [...programs.keys()]);
      for (const [program, main] of programs) {
        makefile.set(`SRCS_${program}`, [main]);
        if (shared.length > 0) makefile.set(`LIBS_${program}`, [`lib\${LIB}.a`]);
      }
      if (mains.length > 0 && shared.some((path) => CXX.test(path)))
        makefile.set('PROG_LINKER_TYPE', ['CXX']);
    }
    makefile.set('TESTS', tests);
    for (const where of helpers)
      makefile.notes.push({ where, text: 'left out, as it is among the tests and has no main' });
  }

  /** Flags for the macros that the sources use and leave to the build. */
  private expectedDefines(files: ReadonlySet<string>): string[] {
    const all = [...files].map(this.read);
    const isLeft = (name: string): boolean =>
      all.some(({ uses }) => uses.has(name)) && !all.some(({ defines }) => defines.has(name));
    const versions = ['VERSION', 'PACKAGE_VERSION']
      .filter(isLeft)
      .map((name) => `-D${name}=\\"\${VERSION}\\"`);
    return [...versions, ...(isLeft('_GNU_SOURCE') ? ['-D_GNU_SOURCE'] : [])];
  }

  /** Sees to the headers that the old build made, as far as it can, and returns flags for them. */
  private missingHeaders(includes: readonly Outside[], sources: readonly string[]): string[] {
    const { makefile, description } = this;
    const grammars = sources
      .filter((path) => path.endsWith('.y'))
      .map((path) => basename(stemOf(path)));
    const fromYacc = new Set(grammars.flatMap((stem) => [`${stem}.h`, `${stem}.tab.h`, 'y.tab.h']));
    const seen = new Set<string>();
    const flags: string[] = [];
    for (const { path, file, line, isCertain, guard } of includes) {
      const name = basename(path);
      if (seen.has(name) || fromYacc.has(name) || !(isCertain || guard === 'HAVE_CONFIG_H'))
        continue;
      seen.add(name);
      const find = (...names: string[]): string | undefined =>
        this.files.find((each) => isPlainPath(each) && names.includes(basename(each)));
      const template = find(`${name}.in`, `${name}.cmake`, `${name}.cmake.in`, `${name}.meson`);
      const sample = find(name.replace(/\.h$/, '.def.h'));
      const made = path.startsWith('..') ? join(dirname(file), path) : path;
      if (!isPlainPath(made) || !(template ?? sample ?? name === 'config.h')) {
        makefile.notes.push({
          where: `${file}:${line}`,
          text: `the tree has no ${path}; if a program makes it, add a rule and SRCS_GENERATED`,
        });
        continue;
      }
      // The sample is a start, which the builder may edit; so it is copied only once.
      if (sample && !template)
        description.configure.push(`[ -f ${made} ] || cp "$SRC/${sample}" ${made}`);
      else
        description.configure.push(`CONFIG_HEADER(${[made, template].filter(Boolean).join(', ')})`);
      flags.push('-I.', ...(guard === 'HAVE_CONFIG_H' ? ['-DHAVE_CONFIG_H'] : []));
    }
    return flags;
  }

  private pages(): void {
    const pages = this.files.filter(
      (path) =>
        /\.[1-9]$/.test(path) && isPlainPath(path) && /^\.(?:TH|Dd|Dt)\b/m.test(this.text(path)),
    );
    for (const section of '123456789')
      this.makefile.set(
        `MAN${section}`,
        pages.filter((path) => path.endsWith(section)),
      );
    if (pages.length > 0) this.makefile.modules.add('man');
  }

  /** A library's headers: those under include/, or else those that its sources use. */
  private publicHeaders(used: ReadonlySet<string>): void {
    const headers = this.files.filter(
      (path) => /\.(?:h|hh|hpp|hxx)$/.test(path) && isPlainPath(path),
    );
    const published = headers.filter((path) => path.startsWith('include/'));
    const nested = new Set(published.filter((path) => dirname(path) !== 'include'));
    this.makefile.set(
      'INCL',
      published.length > 0
        ? published.filter((path) => !nested.has(path))
        : headers.filter((path) => used.has(path)),
    );
    for (const path of nested)
      this.makefile.install(
        `\${SRCDIR}/${path}`,
        `\${INCLDIR}${dirname(path).slice('include'.length)}`,
      );
  }
}

/** A program is named after its file, or after the folder of a `main.c`. At the top, that has no name. */
function programNameOf(main: string): string | undefined {
  const stem = basename(stemOf(main));
  if (stem !== 'main') return stem;
  return /^(?:\.|src)$/.test(dirname(main)) ? undefined : basename(dirname(main));
}

const isPlainFolder = (path: string): boolean => path === '.' || isPlainPath(path);

function standard(name: string): string {
  if (!/^(?:c|gnu)(?:\+\+)?\w+$/.test(name))
    throw new InputError(`--std takes a standard such as c11 or c++20, not ${name}`);
  return `${name.includes('++') ? 'CXX' : 'C'}_OPTION(-std=${name})`;
}
