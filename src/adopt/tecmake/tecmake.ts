// Imports a Tecmake config.mak. It is read once for each host, and the readings are merged.

import { basename, dirname, join } from 'node:path';
import type { Reader } from '../../files.js';
import { InputError } from '../../text/errors.js';
import type { Place, Source } from '../../text/source.js';
import {
  amongSources,
  argument,
  CXX,
  Description,
  freeProgramName,
  isPlainPath,
  shellWords,
  stemOf,
} from '../description.js';
import { readInput } from '../input.js';
import { exportsOf } from './exports.js';
import { caseOfHost, HOSTS, isWindows, UNKNOWN } from './hosts.js';
import { Ledger } from './ledger.js';
import { LOADER_FOLDER, scriptsOf } from './lua.js';
import { Merger } from './merger.js';
import { Predefined } from './predefined.js';
import { Reading } from './reading.js';
import { dependenciesOf, STEMS } from './switches.js';
import { parseMakefile } from './syntax.js';
import { Tree } from './tree.js';

/** Tecmake links these on Windows, beside those that the compiler does. */
const WINDOWS_LIBS = '-lgdi32 -lwinspool -lcomdlg32 -luuid -lole32 -loleaut32 -lcomctl32';
const FORTRAN = /\.(?:f|for)$/;

export function importTecmake(top: string, file: string, reader: Reader): Description {
  const source = readInput(top, file, reader) ?? { path: file, text: '' };
  return new Importer(source, new Tree(top, reader)).description;
}

const isLibrary = (reading: Reading): boolean => reading.has('LIBNAME');

function sourcesOf(reading: Reading): string[] {
  const [folder = '.'] = reading.words('SRCDIR');
  return reading.words('SRC').flatMap((name) => {
    const path = join(folder, name);
    if (isPlainPath(path.replace(/^(?:\.\.\/)+/, '')) && /\.(?:c|cc|cpp|cxx|f|for|rc)$/.test(path))
      return path;
    reading.note('SRC', `not carried over: ${name}, which is no source with a plain name`, name);
    return [];
  });
}

/** Archives that Tecmake built lie in a folder named after the system, which is no longer there. */
function archivesOf(reading: Reading): string[] {
  return shellWords(reading.text('SLIB')).flatMap((path) => {
    if (!path.includes(UNKNOWN)) return amongSources(path);
    const name = /^lib([\w.+-]+)\.a$/.exec(basename(path))?.[1];
    const instead = name === undefined ? 'it is left out' : `-l${name} is linked in its place`;
    reading.note(
      'SLIB',
      `${basename(path)} lay in Tecmake's folder for one system; ${instead}`,
      basename(path),
    );
    return name === undefined ? [] : `-l${name}`;
  });
}

class Importer {
  readonly description = new Description();
  private readonly makefile = this.description.folder('.');
  private readonly merger = new Merger(this.makefile);
  private readonly ledger: Ledger;
  private readonly readings: readonly Reading[];

  constructor(
    private readonly source: Source,
    private readonly tree: Tree,
  ) {
    const statements = parseMakefile(source);
    this.ledger = new Ledger(source);
    this.readings = HOSTS.map((host) => new Reading(host, statements, this.ledger, tree.match));
    const { merger, description } = this;

    const all = this.each(sourcesOf);
    const sources = all.map((paths) => paths.filter((path) => !path.endsWith('.rc')));
    const everySource = [...new Set(sources.flat())];
    const includes = this.each((reading) => [
      ...reading.words('INCLUDES'),
      ...dependenciesOf(reading).includes,
      ...reading.words('EXTRAINCS'),
    ]);
    const code = tree.code(everySource, [...new Set(includes.flat())]);
    const predefined = new Predefined(code);
    this.makefile.notes.push(...predefined.lost());

    merger.commands(
      this.each((reading, index) => [
        'REQUIRE(cc)',
        ...(sources[index]?.some((path) => CXX.test(path)) ? ['REQUIRE(cxx)'] : []),
        ...dependenciesOf(reading).checks,
      ]),
    );
    merger.lines.push(...predefined.probes());
    const name = this.product();
    if (everySource.length === 0) this.fail('SRC', 'SRC names no source');
    merger.unordered('SRCS', sources);
    this.makefile.set('WINRES', [...new Set(all.flat().filter((path) => path.endsWith('.rc')))]);
    const loaders = this.scripts(code, everySource);
    this.compilerFlags(
      everySource,
      predefined,
      includes.map((folders) => [...loaders, ...folders]),
    );
    this.libraries(code);
    this.noteOutsiders('SRC', everySource);
    this.noteOutsiders('INCLUDES', includes.flat());

    const project = this.each((reading) => reading.words('PROJNAME')).flat()[0] ?? name;
    description.configure.push(
      `PACKAGE(${argument(project)})`,
      'VERSION(0.1)',
      '',
      ...merger.lines,
    );
    this.makefile.notes.unshift(...this.ledger.close(statements));
  }

  private each<T>(ask: (reading: Reading, index: number) => T): T[] {
    return this.readings.map(ask);
  }

  private placeOf(variable: string, sign?: string): Place {
    const place = this.each((reading) => reading.placeOf(variable, sign)).find(Boolean);
    return place ?? { source: this.source, offset: 0 };
  }

  private fail(variable: string, cause: string): never {
    throw new InputError(cause, this.placeOf(variable));
  }

  /** Returns its name on the first host. */
  private product(): string {
    const { merger, makefile } = this;
    const [libraries = [], programs = []] = ['LIBNAME', 'APPNAME'].map((variable) =>
      this.each((reading) => {
        if (variable === 'APPNAME' && isLibrary(reading)) return [];
        const names = reading.words(variable);
        if (names.length > 1 || names.some((name) => !/^\w[\w.+-]*$/.test(name)))
          this.fail(
            variable,
            `${variable} is one name of letters, digits and . + - _, not ${names.join(' ')}`,
          );
        return names;
      }),
    );
    const name =
      [...libraries, ...programs].flat()[0] ??
      this.fail('APPNAME', 'there is neither APPNAME nor LIBNAME');

    if (programs.flat().length > 0) {
      makefile.modules.add('prog');
      merger.ordered(
        'PROG',
        this.each((reading, index) =>
          (programs[index] ?? []).map((wish) => this.program(reading, wish)),
        ),
      );
      // The type matters only on Windows, where Tecmake's default is a program with no console.
      const types = this.each((reading) => ({ reading, type: reading.text('APPTYPE') }));
      if (types.some(({ reading, type }) => isWindows(reading.host) && !/^console$/i.test(type)))
        makefile.set('PROG_TYPE', ['GUI']);
    }
    if (libraries.flat().length > 0) {
      makefile.modules.add('lib');
      merger.ordered('LIB', libraries);
      merger.ordered(
        'LIB_SHARED',
        this.each((reading) => [reading.text('NO_DYNAMIC') === 'Yes' ? 'No' : 'Yes']),
      );
      makefile.set('LIB_INSTALL', ['Yes']);
      merger.ordered(
        'LIB_EXPORTS',
        this.each((reading) => this.exports(reading)),
      );
    }
    return name;
  }

  private program(reading: Reading, wish: string): string {
    const name = freeProgramName(wish, this.tree.isFolder);
    if (name !== wish)
      reading.note('APPNAME', `the program is called ${name}, as the name ${wish} is taken`);
    return name;
  }

  /** Tecmake limits the exports on Windows alone. */
  private exports(reading: Reading): string[] {
    if (!isWindows(reading.host) || !isLibrary(reading)) return [];
    const [given] = reading.words('DEF_FILE');
    const path = join(reading.text('SRCDIR'), given ?? `${reading.text('LIBNAME')}.def`);
    if (!this.tree.exists(path)) {
      if (given !== undefined)
        reading.note('DEF_FILE', `not carried over: ${path}, which is missing`);
      return [];
    }
    const list = `${basename(stemOf(path)).replace(/[^\w.+-]/g, '_')}.exports`;
    if (!this.description.files.has(list)) {
      const { text, notes } = exportsOf({ path, text: this.tree.read(path) });
      this.description.files.set(list, text);
      this.makefile.notes.push(...notes);
    }
    return [list];
  }

  /** Returns the folder of the loaders, if there are any. */
  private scripts(code: readonly Source[], sources: readonly string[]): string[] {
    const scripts = this.each((reading) => scriptsOf(reading, code, this.tree.exists));
    this.merger.unordered(
      'EMBED',
      scripts.map(({ paths }) => paths),
    );
    const loaders = new Map(scripts.flatMap((each) => [...each.loaders]));
    for (const [name, text] of loaders) {
      this.description.files.set(join(LOADER_FOLDER, name), text);
      for (const old of sources.map((path) => join(dirname(path), name)).filter(this.tree.exists))
        for (const reading of this.readings)
          reading.note('SRCLUA', `remove ${old}, which hides ${LOADER_FOLDER}/${name}`);
    }
    return loaders.size > 0 ? [LOADER_FOLDER] : [];
  }

  private compilerFlags(
    sources: readonly string[],
    predefined: Predefined,
    includes: readonly string[][],
  ): void {
    const { merger, makefile } = this;
    merger.ordered(
      'INCLUDES',
      includes.map((folders) => folders.map((folder) => `-I${folder}`)),
    );
    merger.unordered(
      'DEFINES',
      this.each((reading) => [
        ...reading.words('DEFINES').map((name) => `-D${name}`),
        reading.has('DBG') ? '-DDEBUG' : '-DNDEBUG',
        ...predefined.flags(reading),
      ]),
    );
    // The flags of a macro that did not run are empty.
    const used = new Set(this.each((reading) => dependenciesOf(reading).stems).flat());
    const own = ['INCLUDES', 'DEFINES'].filter((name) =>
      makefile.variables.some((each) => each.name === name),
    );
    const theirs = STEMS.filter((stem) => used.has(stem) && stem !== 'MATH').map(
      (stem) => `${stem}_CFLAGS`,
    );
    makefile.set(
      'CPPFLAGS',
      [...own, ...theirs].map((name) => `\${${name}}`),
      '+=',
    );

    const languages = [
      ['CFLAGS', 'FLAGS', /\.c$/, ['-Wall']],
      ['CXXFLAGS', 'CPPFLAGS', CXX, ['-Wall']],
      ['FFLAGS', 'FFLAGS', FORTRAN, []],
    ] as const;
    for (const [ours, tecmakes, pattern, warnings] of languages) {
      if (!sources.some((path) => pattern.test(path))) continue;
      const flags = this.each((reading) => {
        // OPT asks for configure's default, -O2.
        reading.text('OPT');
        return [
          ...warnings,
          ...reading.words(tecmakes),
          ...(reading.has('DBG') ? ['-O0', '-g'] : []),
        ];
      });
      merger.ordered(ours, flags, '+=');
    }
  }

  private libraries(code: readonly Source[]): void {
    const callsWindows = code.some(({ text }) => /<windows\.h>/i.test(text));
    if (callsWindows) {
      const define = `MDEFINE(WINDOWS_LIBS, "${WINDOWS_LIBS}")`;
      this.merger.lines.push(
        '',
        ...caseOfHost(HOSTS.map((host) => (isWindows(host) ? define : ''))),
      );
    }
    const lists = this.each((reading) => [
      ...archivesOf(reading),
      ...reading.words('LFLAGS'),
      ...reading.words('LDIR').map((folder) => `-L${amongSources(folder)}`),
      ...reading.words('LIBS').map((name) => `-l${name}`),
      ...dependenciesOf(reading).libs,
      ...(callsWindows ? ['${WINDOWS_LIBS}'] : []),
    ]);
    this.merger.ordered('LIBS', lists, '+=');
  }

  private noteOutsiders(variable: string, paths: readonly string[]): void {
    const outside = new Set(paths.flatMap((path) => /^(?:\.\.\/)+[^/]+/.exec(path)?.[0] ?? []));
    if (outside.size > 0)
      this.ledger.note(
        this.placeOf(variable, '..'),
        `make dist packs only this folder, and so not ${[...outside].join(', ')}`,
      );
  }
}
