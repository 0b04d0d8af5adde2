// Imports a vfnmake.conf: one program, from every source below one folder.

import { basename, dirname, join } from 'node:path';
import type { Reader } from '../../files.js';
import { nameOfTree } from '../../mkify/starter.js';
import { normalize } from '../../text/encoding.js';
import { derivedName } from '../../text/value.js';
import {
  amongSources,
  argument,
  CXX,
  Description,
  freeProgramName,
  isPlainPath,
  stemOf,
} from '../description.js';
import { readInput } from '../input.js';
import { filesIn } from '../scan/tree.js';
import { Settings } from './settings.js';

const DEBUG_FLAGS = ['-DDEBUG', '-g3', '-Wall', '-Wextra'];
/** vfnmake adds these modules itself when it is told of Qt. */
const QT4_MODULES = ['QtCore', 'QtGui'];
const FOLDER = /^(?!\/|.*\.\.)[\w./+@-]+$/;

export function importVfnmake(top: string, file: string, reader: Reader): Description {
  const read = (path: string): string => normalize(reader.read(join(top, path)) ?? '');
  const importer = new Importer(
    new Settings(readInput(top, file, reader) ?? { path: file, text: '' }),
    filesIn(top),
    read,
  );
  return importer.describe(stemOf(file), nameOfTree(top) || 'app');
}

class Importer {
  private readonly description = new Description();
  private readonly makefile = this.description.folder('.');
  private readonly checks = ['REQUIRE(cc)'];

  constructor(
    private readonly settings: Settings,
    private readonly files: readonly string[],
    private readonly read: (path: string) => string,
  ) {}

  describe(stem: string, treeName: string): Description {
    const { settings, makefile, description } = this;
    const found = this.filesOfSourceFolder();
    const sources = this.plain(
      found.filter((path) => /\.c$|(?:^|\/)(?!moc_)[^/]*\.cpp$/.test(path)),
    );
    const format = settings.checked('asm', /^(?:0|1|32|64)$/, '0, 32 or 64') ?? '0';
    const assembly =
      format === '0' ? [] : this.plain(found.filter((path) => /\.(?:asm|s|S)$/.test(path)));
    if (sources.length + assembly.length === 0)
      settings.fail('src_directory', 'there are no .c or .cpp files to build');

    const main = sources.find((path) => /^int\s+main\s*\(/m.test(this.read(path)));
    const name =
      settings.checked('name', /^\w[\w.+-]*$/, 'made of letters, digits and . + - _') ??
      (main === undefined ? treeName : basename(stemOf(main)));
    makefile.modules.add('prog');
    makefile.set('PROG', [this.program(name)]);
    makefile.set('SRCS', [...sources, ...assembly.filter((path) => path.endsWith('.asm'))]);
    if (assembly.length > 0) this.assemble(assembly, format === '64' ? 'elf64' : 'elf32');

    const usesQt = settings.isOn('qt');
    const usesCxx = usesQt || sources.some((path) => CXX.test(path));
    if (usesCxx) this.checks.push('REQUIRE(cxx)');
    if (usesQt) {
      this.checks.push('REQUIRE(qt)');
      makefile.set('MOC_HDRS', this.plain(found.filter((path) => path.endsWith('_qt.hpp'))));
      this.note('qt', 'this builds with Qt 6 or 5, where vfnmake used Qt 4');
    }
    this.compilerFlags([
      ...(sources.some((path) => path.endsWith('.c')) ? ['CFLAGS'] : []),
      ...(usesCxx ? ['CXXFLAGS'] : []),
    ]);
    this.libraries(usesQt);
    makefile.set('V', settings.isOn('echo') ? ['1'] : []);

    const objects = settings.get('objs_directory') ?? 'objs';
    if (objects !== 'objs')
      this.note(
        'objs_directory',
        `not carried over: ${objects}; to keep objects apart, run configure from another folder`,
      );
    if (settings.isOn('legacy'))
      this.note('legacy', 'not carried over: legacy; configure finds the compiler');
    for (const part of [`${stem}.begin`, `${stem}.end`].filter((path) => this.files.includes(path)))
      makefile.notes.push({
        where: `${part}:1`,
        text: 'not carried over: copy its lines to the Makefile',
      });
    makefile.notes.push(...settings.unused());
    description.configure.push(`PACKAGE(${argument(name)})`, 'VERSION(0.1)', '', ...this.checks);
    return description;
  }

  private note(key: string, text: string): void {
    this.makefile.notes.push(this.settings.note(key, text));
  }

  private readonly isFolder = (path: string): boolean =>
    this.files.some((file) => file.startsWith(`${path}/`));

  private folder(key: string): string | undefined {
    return this.settings.checked(key, FOLDER, 'a folder of this tree, with a plain name');
  }

  private filesOfSourceFolder(): string[] {
    const folder = join(this.folder('src_directory') ?? (this.isFolder('src') ? 'src' : '.'), '/');
    return this.files.filter((path) => folder === './' || path.startsWith(folder));
  }

  private plain(paths: readonly string[]): string[] {
    for (const where of paths.filter((path) => !isPlainPath(path)))
      this.makefile.notes.push({ where, text: 'left out, as make cannot handle its name' });
    return paths.filter(isPlainPath);
  }

  private program(name: string): string {
    const wish = join(this.folder('bin_directory') ?? '.', name);
    const program = freeProgramName(wish, this.isFolder);
    if (program !== wish)
      this.note('name', `the program is called ${program}, as the name ${wish} is taken`);
    return program;
  }

  /** vfnmake gives `.s` and `.S` to nasm too, and the modules would give them to the C compiler. */
  private assemble(sources: readonly string[], format: string): void {
    const { makefile } = this;
    const others = sources.filter((path) => !path.endsWith('.asm'));
    const objectOf = (path: string): string => `${stemOf(path)}.o`;
    this.checks.push('REQUIRE_PROG(ASM, nasm)');
    makefile.set('ASMFLAGS', ['-f', format]);
    makefile.set('OBJS', others.map(objectOf));
    for (const path of others)
      makefile.rule(
        objectOf(path),
        [path],
        [
          ...(path.includes('/') ? [`@mkdir -p ${dirname(path)}`] : []),
          `\${ASM} \${ASMFLAGS} -I"\${SRCDIR}/" -o $@ "${amongSources(path)}"`,
        ],
      );
  }

  /** The words of a key that vfnmake pastes into its makefile. */
  private flags(key: string): string[] {
    if (/\$[({]\w+\s/.test(this.settings.get(key) ?? ''))
      this.note(key, `only GNU make knows the function in ${key}`);
    return this.settings.words(key);
  }

  private compilerFlags(variables: readonly string[]): void {
    const { settings, makefile } = this;
    const level = settings.checked('O', /^(?:\d|[sgz]|fast)$/, 'a level such as 2 or s') ?? '2';
    const standard = settings.checked('std', /^[\w+:]+$/, 'a standard such as c11 or c++20');
    const flags = [...this.flags('cflags'), ...(standard ? [`-std=${standard}`] : [])];
    const debugging = this.flags('debug_cflags');
    makefile.set('FLAGS_debug', debugging.length > 0 ? debugging : DEBUG_FLAGS);
    for (const variable of variables) {
      // One list served both compilers, and clang refuses the other language's standard.
      const own = flags.filter(
        (flag) => !flag.startsWith('-std=') || flag.includes('++') === (variable === 'CXXFLAGS'),
      );
      // -O2 is configure's default, which a builder may replace.
      makefile.set(
        variable,
        [...(level === '2' ? [] : [`-O${level}`]), ...own, '${FLAGS_${VARIANT}}'],
        '+=',
      );
    }
  }

  private libraries(usesQt: boolean): void {
    const { settings, makefile } = this;
    const modules = settings
      .words('pkgs')
      .filter((module) => !(usesQt && QT4_MODULES.includes(module)));
    const stems = usesQt ? ['QT'] : [];
    // A constraint such as ">= 2" belongs to the module before it.
    for (const [module, name = ''] of modules
      .join(' ')
      .replace(/["']|\\/g, '')
      .matchAll(/([^\s<>=!]+)(?:\s*[<>=!]+\s*\S+)?/g)) {
      const stem = derivedName(/^[A-Za-z]/.test(name) ? '' : 'PKG_', name);
      this.checks.push(`REQUIRE_PKG(${stem}, ${argument(module)})`);
      stems.push(stem);
    }
    makefile.set(
      'CPPFLAGS',
      stems.map((stem) => `\${${stem}_CFLAGS}`),
      '+=',
    );
    const linking = this.flags('lflags').map((flag, index, all) =>
      all[index - 1] === '-L' || /^[^-].*\.(?:a|so)$/.test(flag)
        ? amongSources(flag)
        : flag.replace(/(?<=^-L).+/, amongSources),
    );
    makefile.set(
      'LIBS',
      [
        ...linking,
        ...this.flags('libs').map((name) => `-l${name}`),
        ...stems.map((stem) => `\${${stem}_LIBS}`),
      ],
      '+=',
    );
  }
}
