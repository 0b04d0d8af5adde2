// Makes a configure script of one configure.ac both ways, and reads what a run of each leaves.

import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { importAutotools } from '../../../src/adopt/autotools/autotools.js';
import { compile } from '../../../src/compile.js';
import { diskReader, type Reader } from '../../../src/files.js';
import { DATA, type Script } from './script.js';

/** Keys are `$variable`, `#DEFINITION`, `@substitution`, `config.h:DEFINITION` and `file:name`. */
export type State = Map<string, string>;

export interface Outcome {
  /** After each call. */
  readonly states: readonly State[];
  /** What is in the written files. */
  readonly written: State;
}

const REPLACEMENTS = `error extra fileblocks fnmatch getloadavg lstat malloc memcmp mktime obstack
  realloc stat strnlen strtod`;

async function shell(folder: string, commands: string, ...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)('dash', ['-ec', commands, 'sh', ...args], {
    cwd: folder,
    env: { PATH: '/usr/bin:/bin', CONFIG_SHELL: '/bin/dash' },
    maxBuffer: 2 ** 26,
  });
  return stdout;
}

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function lay(folder: string, { text }: Script): void {
  cpSync(new URL('tree', DATA), folder, { recursive: true });
  write(join(folder, 'configure.ac'), text);
  for (const name of REPLACEMENTS.split(/\s+/)) write(join(folder, `lib/${name}.c`), '#error\n');
}

/** Returns a template that names each of Autoconf's substitutions. */
export async function makeTheirs(folder: string, script: Script): Promise<string> {
  lay(folder, script);
  await shell(
    folder,
    `mkdir tools
     for file in ar-lib compile config.guess config.sub install-sh missing; do
       cp "$(automake --print-libdir)/$file" tools
     done
     cp /usr/share/gettext/config.rpath /usr/share/libtool/build-aux/ltmain.sh tools
     cp /usr/share/gnulib/m4/codeset.m4 /usr/share/gnulib/m4/visibility.m4 tools
     aclocal -Wnone && autoconf -Wnone && autoheader -Wnone`,
  );
  const list = /^ac_subst_vars='([^']*)/m.exec(readFileSync(join(folder, 'configure'), 'utf8'));
  const template = `${(list?.[1] ?? '').replace(/.+/g, '$&=@$&@')}\n`;
  write(join(folder, 'values.in'), template);
  return template;
}

/** Returns the import's errors. It sees no installed macros, which would stand in for our rows. */
export function makeOurs(folder: string, script: Script, template: string): string[] {
  lay(folder, script);
  write(join(folder, 'values.in'), template);
  const reader: Reader = {
    read: (path) => diskReader.read(path),
    list: (path) => (path.includes('share/aclocal') ? [] : diskReader.list(path)),
  };
  const { files, placedNotes } = importAutotools(folder, 'configure.ac', reader);
  for (const [path, text] of files) write(join(folder, path), text);
  const path = join(folder, 'configure.in');
  const onWarning = (): void => undefined;
  write(join(folder, 'configure'), compile(readFileSync(path, 'utf8'), { path, onWarning }));
  return placedNotes.filter((note) => note.changesBuild).map(({ text }) => text);
}

const definitionsIn = (text: string): [string, string][] =>
  Array.from(text.matchAll(/^#define (\w+)(.*)/gm), ([, name = '', rest = '']) => [name, rest]);

/** What save.sh wrote: dash's list of variables, and then Autoconf's confdefs.h. */
function stateIn(text: string): State {
  const state: State = new Map();
  for (const [, name = '', quoted = ''] of text.matchAll(/^(\w+)=((?:'[^']*'|"'+")*)/gm)) {
    if (name.startsWith('mc_') && !name.startsWith('mc_symbol_')) continue;
    const value = quoted.replace(/'([^']*)'|"('+)"/g, '$1$2');
    if (!name.startsWith('mc_')) state.set(`$${name}`, value);
    else if (value !== '') state.set(`#${name.slice('mc_symbol_'.length)}`, `=${value}`);
  }
  const [, confdefs = ''] = text.split('\n-- confdefs.h\n');
  for (const [name, rest] of definitionsIn(confdefs)) state.set(`#${name}`, `=${rest}`);
  return state;
}

async function writtenIn(build: string): Promise<State> {
  const read = (name: string): string => readFileSync(join(build, name), 'utf8');
  const header = await shell(build, 'gcc -E -dM -undef -nostdinc config.h');
  const values = Array.from(read('values').matchAll(/^(\w+)=(.*)/gm));
  const files = readdirSync(build).filter((name) => name.startsWith('made-'));
  return new Map([
    ...definitionsIn(header).map(([name, rest]) => [`config.h:${name}`, `=${rest}`] as const),
    ...values.map(([, name = '', value = '']) => [`@${name}`, value] as const),
    ...files.map((name) => [`file:${name}`, read(name)] as const),
  ]);
}

/** Runs a folder's script in a build folder of that name. */
export async function configure(
  folder: string,
  name: string,
  script: Script,
  args: readonly string[],
): Promise<Outcome> {
  const build = join(folder, name);
  mkdirSync(build);
  await shell(build, 'dash "$@" >output </dev/null', join(folder, 'configure'), ...args);
  const tidy = (state: State): State =>
    new Map(
      Array.from(state, ([key, value]) => [
        key,
        value.replaceAll(folder, 'TOP').replace('/**/', '').replace(/\s+/g, ' ').trim(),
      ]),
    );
  return {
    states: script.labels.map((_, step) =>
      tidy(stateIn(readFileSync(join(build, `state.${step}`), 'utf8'))),
    ),
    written: tidy(await writtenIn(build)),
  };
}
