// The flags, targets and files of one project.conf, as one Makefile.

import { join } from 'node:path';
import { CXX, stemOf, type Folder } from '../description.js';
import type { Ini } from './ini.js';

const RENAMED = new Map(
  Object.entries({
    OBJDIR: '',
    EXEEXT: '${EXECSUFFIX}',
    INCLUDEDIR: '${INCLDIR}',
    SOEXT: '.so',
    MKDIR: 'mkdir -p',
    RM: 'rm -f',
  }),
);
/** Libraries that DeforaOS configure drops where the system has none, each with one of its functions. */
const SYSTEM_LIBRARIES = new Map(
  Object.entries({
    socket: 'socket',
    nsl: 'gethostbyname',
    dl: 'dlopen',
    rt: 'clock_gettime',
    intl: 'gettext',
    crypt: 'crypt',
    resolv: 'res_query',
    ossaudio: '_oss_ioctl',
    ws2_32: 'WSAStartup',
  }),
);
const COMPILED = ['binary', 'library', 'libtool', 'object', 'plugin'];

const translate = (text: string): string =>
  text.replace(/\$[({](\w+)[)}]/g, (_, name: string) => RENAMED.get(name) ?? `\${${name}}`);
const objectOf = (source: string): string => `${stemOf(source)}.o`;

export class FolderImporter {
  private readonly programs: string[] = [];
  private readonly objectFlags = new Map<string, string>();
  private readonly built: string[] = [];
  private readonly cleaned: string[] = [];
  private installsPrograms = false;

  constructor(
    private readonly ini: Ini,
    private readonly folder: Folder,
    private readonly checks: Set<string>,
  ) {}

  run(): void {
    const { ini, folder } = this;
    for (const name of ['cppflags', 'cflags', 'cxxflags', 'asflags']) {
      // The builder's flags come after the optional ones, and so win; the forced ones come last.
      const [variable, optional] = [name.toUpperCase(), this.words('', name)];
      if (optional.length > 0) folder.set(variable, [...optional, `\${${variable}}`], ':=');
      folder.set(variable, this.words('', `${name}_force`), '+=');
    }
    folder.set('LIBS', [...this.words('', 'ldflags_force'), ...this.words('', 'ldflags')], '+=');

    const targets = ini.list('', 'targets');
    const binaries = targets.filter(
      (name) => ini.get(name, 'type') === 'binary' && this.isEnabled(name),
    );
    this.installsPrograms = binaries.every((name) => this.text(name, 'install') === '${BINDIR}');
    for (const name of targets) this.target(name);
    folder.set('PROGS', this.programs);
    if (this.programs.length > 0 && !this.installsPrograms) folder.set('PROG_INSTALL', ['No']);
    for (const [object, flags] of this.objectFlags)
      if (flags !== '') folder.set(`CFLAGS_${object}`, [flags]);
    folder.set('CLEANFILES', this.cleaned);
    folder.rule('all', this.built);

    for (const file of ini.list('', 'includes'))
      this.installSource(file, this.text(file, 'install') ?? '${INCLDIR}');
    // make dist packs every file, so the list matters only for what it installs.
    for (const file of ini.list('', 'dist')) this.installSource(file, this.text(file, 'install'));
  }

  private text(section: string, key: string): string | undefined {
    const value = this.ini.get(section, key);
    return value === undefined ? undefined : translate(value);
  }

  private list(section: string, key: string): string[] {
    return this.ini.list(section, key).map(translate);
  }

  private words(section: string, key: string): string[] {
    const text = (this.text(section, key) ?? '').replace(/(?<=(?:^|\s)-[IL])\s+/g, '');
    return (text.match(/(?:`[^`]*`|"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) => {
      const symbol = word.startsWith('-l') ? SYSTEM_LIBRARIES.get(word.slice(2)) : undefined;
      if (symbol === undefined) return word;
      this.checks.add(`CHECK_LIB(${word.slice(2)}, ${symbol})`);
      return `\${${word.slice(2).toUpperCase()}_LIBS}`;
    });
  }

  private isEnabled(name: string): boolean {
    return this.ini.get(name, 'enabled') !== '0';
  }

  private installSource(file: string, destination?: string): void {
    const mode = destination === undefined ? undefined : this.ini.get(file, 'mode');
    if (destination)
      this.folder.install(
        join('${SRCDIR}', this.folder.path, file),
        destination,
        /[1357]..$/.test(mode ?? '') ? 'PROG' : 'DATA',
      );
  }

  private target(name: string): void {
    const type = this.ini.get(name, 'type') ?? '';
    if (COMPILED.includes(type)) this.compiled(name, type);
    else if (type === 'script' || type === 'command') this.scripted(name, type);
    else
      this.folder.notes.push(
        this.ini.note(
          name,
          'type',
          `not carried over: the target ${name}, whose type is ${type || 'missing'}`,
        ),
      );
  }

  private scripted(name: string, type: string): void {
    const { folder } = this;
    const tool = this.text(name, type);
    if (tool === undefined) {
      folder.notes.push(
        this.ini.note(name, 'type', `not carried over: the target ${name}, which has no ${type}=`),
      );
      return;
    }
    const phony = this.ini.get(name, 'phony') === '1';
    const destination = this.text(name, 'install');
    const prefix = this.text(name, 'prefix') ?? '${PREFIX}';
    const script = (...flags: string[]): string =>
      [tool, ...flags, ...this.words(name, 'flags'), `-- "${name}"`].join(' ');
    folder.rule(
      name,
      this.list(name, 'depends'),
      [type === 'script' ? script(`-P "${prefix}"`) : tool],
      phony,
    );
    if (this.isEnabled(name)) this.built.push(name);
    if (!phony) this.cleaned.push(name);
    if (type === 'script') folder.on('clean', script('-c', `-P "${prefix}"`));
    if (destination === undefined) return;
    if (!this.isEnabled(name)) folder.rule('install-local', [name]);
    if (type === 'command') {
      folder.install(name, destination || '${PREFIX}');
      return;
    }
    const staged = `-P "\${DESTDIR}${destination || prefix}"`;
    folder.on('install', script(staged, '-i'));
    folder.on('deinstall', script(staged, '-u'));
  }

  private objects(name: string, sources: readonly string[], isShared: boolean): string[] {
    const flagsOf = (section: string, source: string): string[] =>
      ['cppflags', CXX.test(source) ? 'cxxflags' : 'cflags'].flatMap((key) =>
        this.words(section, key),
      );
    for (const source of sources) {
      const object = objectOf(source);
      const flags = [
        ...flagsOf(name, source),
        ...flagsOf(source, source),
        ...(isShared ? ['${PICFLAGS}'] : []),
      ].join(' ');
      const earlier = this.objectFlags.get(object);
      if (earlier === undefined) {
        this.objectFlags.set(object, flags);
        this.folder.rule(object, this.list(source, 'depends'));
      } else if (earlier !== flags) {
        this.folder.notes.push(
          this.ini.note(
            name,
            'sources',
            `${source} is compiled once, for an earlier target, and not with: ${flags}`,
          ),
        );
      }
      if (CXX.test(source)) this.checks.add('REQUIRE(cxx)');
    }
    return sources.map(objectOf);
  }

  private compiled(name: string, type: string): void {
    const { folder } = this;
    const sources = this.list(name, 'sources');
    if (sources.length === 0) {
      folder.notes.push(
        this.ini.note(name, 'type', `not carried over: the target ${name}, which has no sources=`),
      );
      return;
    }
    const isLibrary = type === 'library' || type === 'libtool';
    // The modules build one library in a folder, and all that they build is built by default.
    const isMain =
      isLibrary && name.startsWith('lib') && this.isEnabled(name) && !folder.modules.has('lib');
    const objects = this.objects(name, sources, type === 'plugin' || (isLibrary && !isMain));
    const [libs, depends, destination] = [
      this.words(name, 'ldflags'),
      this.list(name, 'depends'),
      this.text(name, 'install'),
    ];

    if (isMain) {
      folder.modules.add('lib');
      folder.set('LIB', [name.slice(3)]);
      folder.set('SRCS', sources);
      folder.set('LIB_SHARED', ['Yes']);
      folder.set('LIB_CURRENT', [
        /\.so\.(\d+)/.exec(this.ini.get(name, 'soname') ?? '')?.[1] ?? '0',
      ]);
      folder.set('LIB_INSTALL', destination ? ['Yes'] : []);
      folder.set('LIBDIR', destination && destination !== '${LIBDIR}' ? [destination] : [], ':=');
      folder.set('LIBS', libs, '+=');
      folder.rule(objects.join(' '), depends);
      return;
    }
    if (!folder.modules.has('lib') || type === 'binary') folder.modules.add('prog');
    const file =
      type === 'binary' ? `${name}\${EXECSUFFIX}` : type === 'object' ? name : `${name}.so`;
    const isListed = type === 'binary' && this.isEnabled(name);
    if (destination && !(isListed && this.installsPrograms))
      folder.install(file, destination, type === 'object' ? 'DATA' : 'PROG');
    if (isListed) {
      this.programs.push(name);
      if (sources.join() !== `${name}.c`) folder.set(`SRCS_${name}`, sources);
      folder.set(`LIBS_${name}`, libs);
      folder.rule(file, depends);
      return;
    }

    const driver = sources.some((source) => CXX.test(source))
      ? '${CXX} ${CXXFLAGS}'
      : '${CC} ${CFLAGS}';
    const link = [
      driver,
      '${LDFLAGS}',
      ...(type === 'binary' ? [] : ['-shared']),
      '-o $@',
      ...objects,
      ...libs,
      '${LIBS}',
    ].join(' ');
    if (objects.includes(file)) folder.rule(file, depends);
    else
      folder.rule(
        file,
        [...objects, ...depends],
        [type === 'object' ? `\${CC} -r -nostdlib -o $@ ${objects.join(' ')}` : link],
      );
    if (isLibrary)
      folder.notes.push(
        this.ini.note(
          name,
          'type',
          `only ${file} is built, with no version; give ${name} a folder of its own`,
        ),
      );
    if (this.isEnabled(name)) this.built.push(file);
    else if (destination) folder.rule('install-local', [file]);
    this.cleaned.push(...new Set([file, ...objects]), ...sources.map((source) => `${source}.d`));
  }
}
