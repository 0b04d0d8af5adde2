// Imports a pmkfile. Its templates stay the project's makefiles, so only configure.in is written.

import { join } from 'node:path';
import type { Reader } from '../../files.js';
import { C_FLAGS } from '../../tables/flags.js';
import type { Place } from '../../text/source.js';
import { derivedName, isIdentifier } from '../../text/value.js';
import { argument, Description, noteAt } from '../description.js';
import { readInput } from '../input.js';
import { builtIn } from './builtins.js';
import { CHECKS, valueOf, type Settings } from './checks.js';
import { parsePmk, type Command } from './syntax.js';

/** The directories that have the same name in a pmkfile as here. */
export const PMK_DIRECTORIES: readonly string[] =
  'PREFIX BINDIR SBINDIR LIBDIR LIBEXECDIR DATADIR SYSCONFDIR MANDIR'.split(' ');
const isSetByConfigure = (name: string): boolean =>
  [...PMK_DIRECTORIES, 'CC', 'CXX', ...C_FLAGS].includes(name) || /^HAVE_\w+$/.test(name);
/** Tags that pmk itself fills, with their values here. */
const TAGS = new Map(
  Object.entries({
    CLDFLAGS: '$LDFLAGS',
    CXXLDFLAGS: '$LDFLAGS',
    SLCFLAGS: '$PICFLAGS',
    SLCXXFLAGS: '$PICFLAGS',
    SLCLDFLAGS: '-shared',
    SLCXXLDFLAGS: '-shared',
    SLLDFLAGS: '-shared',
    INCDIR: '$INCLDIR',
    configure_input: '"Written by configure."',
  }),
);

const indent = (lines: readonly string[]): string[] =>
  (lines.length > 0 ? lines : [':']).map((line) => `\t${line}`);
const flatten = (commands: readonly Command[]): Command[] =>
  commands.flatMap((each) => [each, ...flatten(each.commands)]);

export function importPmk(top: string, file: string, reader: Reader): Description {
  const read = (path: string): string | undefined => reader.read(join(top, path));
  return new Importer(parsePmk(readInput(top, file, reader) ?? { path: file, text: '' }), read)
    .description;
}

class Importer {
  readonly description = new Description();
  private readonly switches: ReadonlySet<string>;
  /** The labels that something depends on. */
  private readonly wanted: ReadonlySet<string>;
  private readonly outputs = new Set<string>();
  /** The variables that the pmkfile and its templates read. */
  private readonly mentioned = new Set<string>();
  private language = 'C';

  constructor(
    commands: readonly Command[],
    private readonly read: (path: string) => string | undefined,
  ) {
    const all = flatten(commands);
    this.switches = new Set(
      all.flatMap(({ name, settings }) => (name === 'SWITCHES' ? [...settings.keys()] : [])),
    );
    const conditions = all.flatMap(({ name, label, settings }) =>
      /^(?:IF|ELSE)$/.test(name) ? label : (settings.get('DEPEND')?.values ?? []),
    );
    this.wanted = new Set(conditions.map((label) => label.replace('!', '')));
    const lines = commands.flatMap((command) => [
      ...this.command(command),
      ...(command.name.startsWith('CHECK') ? [] : ['']),
    ]);
    const builtIns = this.builtIns(all);
    const usesCxx =
      this.language === 'C++' ||
      this.mentioned.has('BIN_CXX') ||
      lines.some((line) => line.includes('lang=c++'));
    const labels = [...this.wanted]
      .filter((label) => !this.switches.has(label))
      .map((label) => `${variableOf(label)}=no`);
    this.description.configure.push(
      [
        'REQUIRE(cc)',
        ...(usesCxx ? ['REQUIRE(cxx)'] : []),
        ...builtIns,
        ...labels,
        '',
        ...lines,
        '',
        ...this.outputs,
      ].join('\n'),
    );
  }

  private note(place: Place, text: string): void {
    this.description.notes.push(noteAt(place, `not carried over: ${text}`));
  }

  /** Sets the variables that the project reads and left to pmk. */
  private builtIns(commands: readonly Command[]): string[] {
    const own = new Set(commands.flatMap(variablesSetBy));
    for (const { name, settings } of commands) {
      for (const [key, { values, place }] of settings) {
        const isTested = name === 'CHECK_VARIABLE' && key === 'NAME';
        const names = isTested ? values : (values.join(' ').match(/(?<=(?<!\\)\$)\w+/g) ?? []);
        for (const variable of names) {
          this.mentioned.add(variable);
          if (!own.has(variable) && !builtIn(variable) && !isSetByConfigure(variable))
            this.note(place, `pmk's value of ${variable}; only the builder can now give it one`);
        }
      }
    }
    return [...this.mentioned].flatMap((name) => (own.has(name) ? [] : (builtIn(name) ?? [])));
  }

  private condition(label: string, holds = true): string {
    const name = label.replace('!', '');
    const variable = this.switches.has(name) ? `enable_${name}` : variableOf(name);
    return `[ "$${variable}" = ${holds === (name === label) ? 'yes' : 'no'} ]`;
  }

  private command(command: Command): string[] {
    const used = new Set<string>();
    const list = (key: string): string[] => {
      used.add(key);
      return [...(command.settings.get(key)?.values ?? [])];
    };
    const settings: Settings = {
      list,
      one: (key) => list(key)[0],
      variable(key) {
        const [name] = list(key);
        if (name === undefined || isIdentifier(name)) return name;
        used.delete(key);
        return undefined;
      },
    };
    const lines = this.translate(command, settings);
    if (!lines) {
      this.note(command.place, command.text);
      return [];
    }
    for (const [key, { place, values }] of command.settings) {
      if (!used.has(key)) this.note(place, `${key} = ${values.join(', ')} in ${command.name}`);
    }
    if (!/^(?:IF|ELSE)$/.test(command.name))
      for (const { place, text } of command.commands) this.note(place, text);
    return lines;
  }

  private translate(command: Command, settings: Settings): string[] | undefined {
    const keys = [...command.settings.keys()].filter(isIdentifier);
    switch (command.name) {
      case 'SETTINGS':
        return this.settings(command, settings);
      case 'DEFINE':
        return keys.map((key) => define(key, valueOf(settings.list(key).join(' '))));
      case 'SWITCHES':
        return keys.map(
          (key) =>
            `OPTION(--enable-${key.replaceAll('_', '-')}, "The switch ${key}", default=${settings.one(key) === 'TRUE' ? 'yes' : 'no'})`,
        );
      case 'IF':
      case 'ELSE': {
        if (command.label === '') return undefined;
        const inside = command.commands.flatMap((each) => this.command(each));
        return [
          `if ${this.condition(command.label, command.name === 'IF')}; then`,
          ...indent(inside),
          'fi',
        ];
      }
      case 'BUILD_LIB_NAME':
      case 'BUILD_SHLIB_NAME':
        return libraryNames(settings);
      default:
        return this.check(command, settings);
    }
  }

  private check({ name: kind, label }: Command, settings: Settings): string[] | undefined {
    const name = settings.one('NAME');
    const check = name ? CHECKS.get(kind)?.(name, settings, this.language) : undefined;
    if (!check) return undefined;
    const { first, others = [], then = [] } = check;
    const marks = [
      ...settings.list('DEFS').map((each) => `RESULT(yes, ${derivedName('HAVE_', each)})`),
      ...(this.wanted.has(label) ? [`${variableOf(label)}=yes`] : []),
    ];

    let lines: string[];
    if (settings.one('REQUIRED') !== 'FALSE') {
      const complaint = `|| { echo ${argument(`configure: error: ${name ?? ''} does not have the value that is required`)} >&2; exit 1; }`;
      const required = (test: string): string =>
        test.startsWith('[') ? `${test} ${complaint}` : test.replace('CHECK_', 'REQUIRE_');
      lines = [...[first, ...others].map(required), ...then, ...marks];
    } else if (marks.length + then.length === 0) {
      lines = [first, ...others];
    } else {
      // Each of the others is asked, even after one has failed.
      const all =
        others.length > 0 && marks.length > 0
          ? [
              'found=yes',
              ...others.map((test) => `${test} || found=no`),
              'if [ "$found" = yes ]; then',
              ...indent(marks),
              'fi',
            ]
          : [...others, ...marks];
      lines = [`if ${first}; then`, ...indent([...all, ...then]), 'fi'];
    }
    const needs = settings
      .list('DEPEND')
      .map((each) => this.condition(each.replace(/[^!\w]/g, '_')));
    return needs.length > 0 ? [`if ${needs.join(' && ')}; then`, ...indent(lines), 'fi'] : lines;
  }

  private settings({ place }: Command, settings: Settings): string[] {
    this.language = settings.one('LANG') ?? this.language;
    const header = settings.one('AC_COMPAT');
    if (header && this.read(`${header}.in`) !== undefined)
      this.outputs.add(`CONFIG_HEADER(${argument(header)}, ${argument(`${header}.in`)})`);
    else if (header) this.outputs.add(`CONFIG_HEADER(${argument(header)})`);

    for (const template of settings.list('TARGET')) {
      const output = template.replace(/\.[^./]+$/, '');
      const text = output === template ? undefined : this.read(template);
      if (text === undefined) this.note(place, `the target ${template}, which is no template here`);
      for (const [, tag = ''] of text?.matchAll(/@(\w+)@/g) ?? []) {
        this.mentioned.add(tag);
        const result = tag.replace(/^DEF__/, 'HAVE_');
        if (TAGS.has(tag)) this.outputs.add(`${tag}=\${${tag}:-${TAGS.get(tag) ?? ''}}`);
        if (result !== tag)
          this.outputs.add(
            `if [ "$${result}" = yes ]; then ${tag}='#define ${result} 1'; else ${tag}='#undef ${result}'; fi`,
          );
      }
      if (text !== undefined)
        this.outputs.add(`SUBST_FILE(${argument(output)}, ${argument(template)})`);
    }
    return settings.list('DETECT').some((name) => /CXX|C\+\+/.test(name)) ? ['REQUIRE(cxx)'] : [];
  }
}

function variablesSetBy({ name, settings }: Command): string[] {
  if (name === 'DEFINE') return [...settings.keys()];
  return [...settings].flatMap(([key, { values }]) => {
    if (key === 'NAME' && name === 'CHECK_BINARY' && !settings.has('VARIABLE'))
      return values.map((program) => derivedName('', program));
    return /^(?:VARIABLE|CFLAGS|LIBS|STATIC|SHARED|VERSION_\w+)$/.test(key) ? values : [];
  });
}

const variableOf = (label: string): string => `found_${label.replace(/\W/g, '_')}`;

function define(name: string, value: string): string {
  if (name === 'PACKAGE' || name === 'VERSION') return `${name}(${value})`;
  return `${PMK_DIRECTORIES.includes(name) ? 'DEFAULT_DIR' : 'MDEFINE'}(${name}, ${value})`;
}

function libraryNames(settings: Settings): string[] | undefined {
  const name = settings.one('NAME');
  if (name === undefined) return undefined;
  const [major, minor] = [settings.one('MAJOR'), settings.one('MINOR')];
  const full = [major, minor].filter(Boolean);
  const versions: [string, (string | undefined)[]][] = [
    ['SHARED', settings.one('VERSION') === 'TRUE' ? full : []],
    ['VERSION_NONE', []],
    ['VERSION_MAJ', full.slice(0, 1)],
    ['VERSION_FULL', full],
  ];
  const archive = settings.variable('STATIC');
  return [
    ...(archive ? [define(archive, valueOf(`lib${name}.a`))] : []),
    ...versions.flatMap(([key, numbers]) => {
      const variable = settings.variable(key);
      const arm = (pattern: string, ...parts: (string | undefined)[]): string =>
        `${pattern}) ${define(variable ?? '', valueOf([`lib${name}`, ...parts].join('.')))} ;;`;
      return variable
        ? [
            'case $host in',
            arm('*-darwin*', ...numbers, 'dylib'),
            arm('*-mingw* | *-cygwin*', 'dll'),
            arm('*', 'so', ...numbers),
            'esac',
          ]
        : [];
    }),
  ];
}
