// The lists that are written by hand must agree with the tables in src/tables.

import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { USUAL_INCLUDES } from '../../src/adopt/autotools/macros/items.js';
import { PMK_DIRECTORIES } from '../../src/adopt/pmk/pmk.js';
import { diskReader, readPackageFile } from '../../src/files.js';
import { compile } from '../../src/index.js';
import { DIRECTORIES, directoryFor } from '../../src/tables/directories.js';
import { C_FLAGS, MAKE_FLAGS, PROBE_FLAGS } from '../../src/tables/flags.js';
import { USUAL_HEADERS } from '../../src/tables/headers.js';

const template = (path: string): string =>
  readPackageFile(diskReader, `templates/${path}`).replaceAll('\\\n', ' ');
const found = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].flatMap(([, words]) => words.trim().split(/\s+/));
const setOf = (words: readonly string[]): string[] => [...new Set(words)].sort();
const VARIABLES = DIRECTORIES.map(({ variable }) => variable);

const defaultOf = (option: string): string =>
  directoryFor(option)?.path.replace(/\$(\w+)/g, (_, name: string) => defaultOf(name)) ?? '';

test("a directory's default and its parent name other directories", () => {
  const gnuNames = DIRECTORIES.map(({ gnu }) => gnu?.name);
  for (const { path, parent, gnu } of DIRECTORIES) {
    for (const name of [...found(path, /^\$(\w+)/g), ...(parent ? [parent] : [])])
      expect(directoryFor(name), name).toBeDefined();
    for (const name of found(gnu?.path ?? '', /^\$(\w+)/g)) expect(gnuNames).toContain(name);
  }
});

test('with no configure, make installs where configure would', () => {
  const lines = template('mk/mkc/core.mk').matchAll(/^(\w+)\?=\s*(.*)/gm);
  const defaults = new Map(Array.from(lines, ([, name, value]) => [name, value]));
  const valueOf = (name: string): string | undefined =>
    defaults.get(name)?.replace(/\$\{(\w+)\}/g, (_, inner: string) => valueOf(inner) ?? '?');
  for (const { option, variable, isCommon } of DIRECTORIES) {
    if (isCommon || defaults.has(variable))
      expect(valueOf(variable), variable).toBe(defaultOf(option).replace(/\/$/, ''));
  }
});

test('the directories that make and the importers name are in the table', () => {
  const makesOwn = ['PKGCONFIG_LIBDIR', 'CONFDIR', 'BUNDLEDIR', 'SRCDIR', 'BLDDIR'];
  const places = found(template('mk/mkc/described.mk'), /^mk_places\+=(.*?) mk_/gm);
  const [roots = ''] = found(template('mk/mkc/rules/tasks/adjust.awk'), /known ~ \/\^\((.*)\)DIR/g);
  const named = [...places, ...roots.split('|').map((stem) => `${stem}DIR`), ...PMK_DIRECTORIES];
  expect(setOf(named.filter((name) => !VARIABLES.includes(name)))).toEqual(setOf(makesOwn));
});

test('the runtime knows the one directory that has another name in the dialect', () => {
  const renamed = DIRECTORIES.filter(({ option, gnu }) => gnu && gnu.name !== option);
  expect(renamed.map(({ option, gnu }) => [gnu?.name, option])).toEqual([
    ['localstatedir', 'statedir'],
  ]);
});

test('each flag variable of make reaches a compiler or the linker', () => {
  const rows = found(template('mk/mkc/rules/read/toolchain.awk'), /language_row\("(.*)"\)/g);
  const compiling = rows.filter((word) => word.endsWith('FLAGS'));
  expect(setOf([...compiling, 'LDFLAGS', 'LIBS'])).toEqual(setOf(MAKE_FLAGS));
});

test("Automake's AM_ flags are ours, but for the languages that it lacks", () => {
  const settings = found(template('mk/build.automake.mk'), /^mk_settings\+=(.*)/gm);
  const kinds = settings.flatMap((name) => /^AM_(\w+)/.exec(name)?.[1] ?? []);
  expect(setOf([...kinds, 'ASMFLAGS', 'ADAFLAGS', 'LIBS'])).toEqual(
    setOf([...MAKE_FLAGS, 'YFLAGS', 'LFLAGS', 'OBJCXXFLAGS']),
  );
});

test("a native build's tools get the builder's flags, but not the libraries", () => {
  const names = found(template('runtime/51-makefiles.sh'), / in (CPPFLAGS .*); do/g);
  expect([...names, 'LIBS']).toEqual(C_FLAGS);
});

test("CMake's probes read the flags that the script's do", () => {
  const names = found(template('cmake/30-compiler.cmake'), /mc_read\((\w*FLAGS .*)\)/g);
  expect(setOf(names)).toEqual(setOf(PROBE_FLAGS));
});

test("the import's forms of Autoconf's default includes name the usual headers", () => {
  expect(setOf(found(USUAL_INCLUDES, /<(.*)>/g))).toEqual(setOf(['stddef.h', ...USUAL_HEADERS]));
  const check = template('autoconf/checks/includes_default.in');
  expect(setOf(found(check, /([\w/]+\.h)\b/g))).toEqual(setOf(USUAL_HEADERS));
});

test('the script tells warnings from other flags', () => {
  const warnings = ['-Wall', '-Werror=format', '-W', '-w', '-pedantic', '-Wl,--fatal-warnings'];
  const others = ['-Wno-error', '-Wl,-z,now', '-Wp,-DX', '-pedantic-errors', '-O2', '-DW'];
  const [definition = ''] = /^mc_is_warning\(\).*?^\}/ms.exec(compile('')) ?? [];
  const script = `${definition}\nfor flag do ! mc_is_warning "$flag" || printf '%s ' "$flag"; done`;
  const said = execFileSync('sh', ['-c', script, 'sh', ...warnings, ...others], {
    encoding: 'utf8',
  });
  expect(said.trim().split(' ')).toEqual(warnings);
});
