// The flags and the compiled targets of one project.conf.

import { join } from 'node:path';
import { derivedName } from '../../text/value.js';
import { argument, CXX, isPlainPath, stemOf, type Folder } from '../description.js';
import { COMPILED_TYPES, LIBRARY_TYPES, SCRIPTED_TYPES, type Conf } from './conf.js';
import { flagsFor, libraryName, type TreeLibraries } from './uses.js';

const HEADER = /\.h(?:h|pp|xx)?$/;
const COMPILER_FLAGS = ['cppflags', 'cflags', 'cxxflags', 'asflags'];

const objectOf = (source: string): string => `${stemOf(source)}.o`;

function faultOf(name: string, sources: readonly string[]): string | undefined {
  if (!isPlainPath(name)) return 'has a name that make cannot handle';
  if (sources.length === 0) return 'has no sources=';
  const foreign = sources.find((source) => /\s|\.(?:go|java|v)$/.test(source));
  return foreign && `has a source that the modules cannot compile, ${foreign}`;
}

export class CompiledTargets {
  /** What `all` and `clean` must be told of. */
  readonly built: string[] = [];
  readonly cleaned: string[] = [];
  private readonly folder: Folder;
  private readonly folderLinking: readonly string[];
  private readonly folderUses: readonly string[];
  /** Flags that a rule of its own gives to a source, which the modules know nothing of. */
  private readonly looseFlags = new Map<string, string[]>();

  constructor(
    private readonly conf: Conf,
    private readonly libraries: TreeLibraries,
  ) {
    const folder = (this.folder = conf.folder);
    for (const key of COMPILER_FLAGS) {
      // The builder's flags come after the optional ones, and so win; the forced ones come last.
      const [variable, optional] = [key.toUpperCase(), conf.flags('', key)];
      if (optional.length > 0) folder.set(variable, [...optional, `\${${variable}}`], ':=');
      folder.set(variable, conf.flags('', `${key}_force`), '+=');
    }
    this.folderLinking = [...conf.flags('', 'ldflags_force'), ...conf.flags('', 'ldflags')];
    const { uses, libs } = libraries.split(folder.path, this.folderLinking);
    this.folderUses = uses;
    folder.set('LIBS', libs, '+=');
    folder.set('USES', uses);

    const targets = conf.targets(...COMPILED_TYPES).filter((name) => this.isComplete(name));
    const ofType = (...types: string[]): string[] =>
      targets.filter((name) => types.includes(conf.typeOf(name)));
    const programs = ofType('binary').filter((name) => conf.isEnabled(name));
    this.addLibraries(ofType(...LIBRARY_TYPES));
    this.addPlugins(ofType('plugin'));
    this.addPrograms(programs);
    for (const name of ofType('binary', 'object'))
      if (!programs.includes(name)) this.addOwnRule(name);
    this.addSources(targets);
  }

  private isComplete(name: string): boolean {
    const fault = faultOf(name, this.conf.list(name, 'sources'));
    if (fault) this.conf.note(name, 'type', `not carried over: the target ${name}, which ${fault}`);
    return !fault;
  }

  /** The modules build all that they list, so a disabled target is listed on request. */
  private listed(name: string, word: string): string {
    const { conf } = this;
    if (conf.isEnabled(name)) return word;
    const feature = derivedName('', name).toLowerCase();
    const [option, variable] = [
      `--enable-${feature.replaceAll('_', '-')}`,
      derivedName('OPTIONAL_', name),
    ];
    conf.checks.add(`OPTION(${option}, ${argument(`Build ${name}`)}, default=no)`);
    conf.checks.add(
      `if [ "$enable_${feature}" = yes ]; then MDEFINE(${variable}, ${argument(word)}); else MDEFINE(${variable}, ""); fi`,
    );
    conf.note(name, 'enabled', `${name} is built and installed only with configure ${option}`);
    return `\${${variable}}`;
  }

  private addLibraries(names: readonly string[]): void {
    const { conf, folder } = this;
    if (names.length === 0) return;
    folder.modules.add('lib');
    folder.set(
      'LIBRARIES',
      names.map((name) => this.listed(name, libraryName(name).slice(3))),
    );
    folder.set('LIB_SHARED', ['Yes']);
    for (const name of names) {
      const target = libraryName(name);
      if (target !== name) conf.note(name, 'type', `the library ${name} is now called ${target}`);
      this.addSettings(name, target, '${LIBDIR}');
      const soname = conf.ini.get(name, 'soname') ?? `${name}.so.0`;
      const major = /\.so\.(\d+)/.exec(soname)?.[1] ?? '0';
      if (soname !== `${name}.so.${major}`)
        conf.note(name, 'soname', `the soname is now ${target}.so.${major}`);
      folder.set(`LIB_CURRENT_${target}`, [major]);
      if (conf.text(name, 'install')) folder.set(`LIB_INSTALL_${target}`, ['Yes']);
      folder.rule(conf.list(name, 'sources').map(objectOf).join(' '), conf.list(name, 'depends'));
    }
  }

  private addPlugins(names: readonly string[]): void {
    const { conf, folder } = this;
    if (names.length > 0) folder.modules.add('lib');
    folder.set(
      'PLUGINS',
      names.map((name) => this.listed(name, name)),
    );
    for (const name of names) {
      this.addSettings(name, name);
      if (!conf.text(name, 'install')) folder.set(`LIB_INSTALL_${name}`, ['No']);
      folder.rule(`${name}.so`, conf.list(name, 'depends'));
    }
  }

  private addPrograms(names: readonly string[]): void {
    const { conf, folder } = this;
    if (names.length === 0) return;
    const installsAny = names.some((name) => conf.text(name, 'install'));
    folder.modules.add('prog');
    folder.set('PROGS', names);
    if (!installsAny) folder.set('PROG_INSTALL', ['No']);
    for (const name of names) {
      this.addSettings(name, name, '${BINDIR}');
      if (installsAny && !conf.text(name, 'install')) folder.set(`PROG_INSTALL_${name}`, ['No']);
      folder.rule(`${name}\${EXECSUFFIX}`, conf.list(name, 'depends'));
    }
  }

  private linkingOf(name: string): { uses: string[]; libs: string[] } {
    return this.libraries.split(
      this.folder.path,
      this.conf.flags(name, 'ldflags'),
      this.folderLinking,
    );
  }

  private addSettings(name: string, target: string, usualDestination?: string): void {
    const { conf, folder } = this;
    const sources = conf.list(name, 'sources');
    if (sources.join() !== `${target}.c`) folder.set(`SRCS_${target}`, sources);
    for (const key of COMPILER_FLAGS)
      folder.set(`${key.toUpperCase()}_${target}`, conf.flags(name, key));
    const { uses, libs } = this.linkingOf(name);
    folder.set(`USES_${target}`, uses);
    folder.set(`LIBS_${target}`, libs);
    const destination = conf.text(name, 'install');
    if (destination && destination !== usualDestination)
      folder.set(`DEST_${target}`, [destination]);
  }

  private flagsOf(section: string, source: string): string[] {
    return ['cppflags', CXX.test(source) ? 'cxxflags' : 'cflags'].flatMap((key) =>
      this.conf.flags(section, key),
    );
  }

  /** The modules have no kind for an object, or for a program that is made only when it is asked for. */
  private addOwnRule(name: string): void {
    const { conf, folder } = this;
    const isObject = conf.typeOf(name) === 'object';
    const file = isObject ? name : `${name}\${EXECSUFFIX}`;
    const [sources, depends] = [conf.list(name, 'sources'), conf.list(name, 'depends')];
    const objects = sources.map(objectOf);
    if (!folder.modules.has('lib')) folder.modules.add('prog');
    for (const source of sources) {
      const flags = this.flagsOf(name, source);
      const isShared = conf
        .targets(...COMPILED_TYPES)
        .some((other) => other !== name && conf.list(other, 'sources').includes(source));
      if (!isShared) this.looseFlags.set(source, flags);
      else if (flags.length > 0)
        conf.note(
          name,
          'sources',
          `${source} is compiled for another target, and not with: ${flags.join(' ')}`,
        );
    }

    const { uses, libs } = this.linkingOf(name);
    const driver = sources.some((source) => CXX.test(source))
      ? '${CXX} ${CXXFLAGS}'
      : '${CC} ${CFLAGS}';
    const command = isObject
      ? ['${CC} -r -nostdlib -o $@', ...objects]
      : [
          driver,
          '${LDFLAGS} -o $@',
          ...objects,
          ...flagsFor([...uses, ...this.folderUses]),
          ...libs,
          '${LIBS}',
        ];
    if (objects.includes(file)) folder.rule(file, depends);
    else folder.rule(file, [...objects, ...depends], [command.join(' ')]);

    const destination = conf.text(name, 'install');
    if (destination) folder.install(file, destination, isObject ? 'DATA' : 'PROG');
    if (conf.isEnabled(name)) this.built.push(file);
    else if (destination) folder.rule('install-local', [file]);
    this.cleaned.push(...new Set([file, ...objects]), ...sources.map((source) => `${source}.d`));
  }

  private addSources(targets: readonly string[]): void {
    const { conf, folder } = this;
    const all = targets.flatMap((name) => conf.list(name, 'sources'));
    const made = conf.targets(...SCRIPTED_TYPES);
    const awaited = new Set<string>();
    for (const source of new Set(all)) {
      if (CXX.test(source)) conf.checks.add('REQUIRE(cxx)');
      if (source.endsWith('.m')) conf.checks.add('REQUIRE(objc)');
      folder.set(`CFLAGS_${objectOf(source)}`, [
        ...(this.looseFlags.get(source) ?? []),
        ...this.flagsOf(source, source),
      ]);
      // The compiler lists the headers of the tree, but cannot wait for one that is yet to be made.
      const depends = conf
        .list(source, 'depends')
        .filter((path) => !HEADER.test(path) || made.includes(join(path)));
      folder.rule(objectOf(source), depends);
      // A source of several targets has further objects, which no rule here can name.
      if (all.indexOf(source) !== all.lastIndexOf(source))
        for (const path of depends) if (HEADER.test(path)) awaited.add(path);
    }
    folder.set('SRCS_GENERATED', [...awaited]);
  }
}
