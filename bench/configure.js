// The same 200 checks under four tools, and ten times as many under this one.

import { readFileSync } from 'node:fs';
import { URL } from 'node:url';
import { compile } from '../dist/index.js';
import { inTurn, report, say, sh, tree } from './measure.js';

const symbolOf = (item) => `HAVE_${item.replace(/\W/g, '_').toUpperCase()}`;
const checks = readFileSync(new URL('checks-200.txt', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(' '))
  .map(([kind, item]) => ({ isHeader: kind === 'header', item, symbol: symbolOf(item) }));
const lines = (list, write) => list.map(write).join('\n');

function ours(name, list, files = {}, args = '') {
  const text = lines(
    list,
    ({ isHeader, item }) => `CHECK_${isHeader ? 'HEADER' : 'FUNC'}(${item})`,
  );
  return {
    name,
    folder: tree(name.replace(/\W/g, ''), { ...files, configure: compile(`REQUIRE(cc)\n${text}`) }),
    before: 'rm -rf config config.* Makefile.config',
    command: `sh configure ${args}`,
    header: 'config/*.h',
  };
}

function autoconf() {
  const folder = tree('autoconf', {
    'configure.ac': `AC_INIT([bench], [1])\nAC_CONFIG_HEADERS([config.h])\nAC_PROG_CC
${lines(checks, ({ isHeader, item }) => `AC_CHECK_${isHeader ? 'HEADERS' : 'FUNCS'}([${item}])`)}\nAC_OUTPUT\n`,
  });
  sh(folder, 'autoconf && autoheader');
  return {
    name: 'Autoconf',
    folder,
    before: 'rm -f config.h',
    command: './configure',
    header: 'config.h',
  };
}

function cmake() {
  const folder = tree('cmake', {
    'config.h.in': lines(checks, ({ symbol }) => `#cmakedefine ${symbol} 1`),
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.20)\nproject(bench C)
include(CheckIncludeFile)\ninclude(CheckFunctionExists)
${lines(checks, ({ isHeader, item, symbol }) => `check_${isHeader ? 'include_file' : 'function_exists'}(${item} ${symbol})`)}
configure_file(config.h.in config.h)\n`,
  });
  return {
    name: 'CMake',
    folder,
    before: 'rm -rf out',
    command: 'cmake -G Ninja -B out',
    header: 'out/config.h',
  };
}

function meson() {
  const folder = tree('meson', {
    'meson.build': `project('bench', 'c')\ncc = meson.get_compiler('c')\nanswers = configuration_data()
${lines(checks, ({ isHeader, item, symbol }) => `answers.set('${symbol}', cc.has_${isHeader ? 'header' : 'function'}('${item}'))`)}
configure_file(output: 'config.h', configuration: answers)\n`,
  });
  return {
    name: 'Meson',
    folder,
    before: 'rm -rf out',
    command: 'meson setup out',
    header: 'out/config.h',
  };
}

function found({ folder, header }) {
  return new Set(sh(folder, `cat ${header}`).match(/(?<=^#define )\w+/gm));
}

/** Nine more copies of each check under new names, present where the original is. */
function tenfold(present) {
  const files = { 'copies.c': '' };
  const copies = [1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((copy) =>
    checks.map(({ isHeader, item, symbol }) => {
      const name = isHeader ? `copy${copy}/${item}` : `${item}_copy${copy}`;
      if (present.has(symbol) && isHeader) files[`include/${name}`] = `#include <${item}>\n`;
      else if (present.has(symbol)) files['copies.c'] += `void ${name}(void) {}\n`;
      return { isHeader, item: name, symbol: symbolOf(name), expected: present.has(symbol) };
    }),
  );
  const contender = ours(
    '2,000 checks',
    [...checks, ...copies],
    files,
    'CPPFLAGS=-Iinclude LIBS=copies.o',
  );
  sh(contender.folder, '$CC -c copies.c');
  return { contender, copies };
}

/** The largest that the script or any of its subshells grows, as Linux counts it. */
function shellMegabytes({ folder, before, command }) {
  const watch = `while kill -0 $! 2>/dev/null; do
    for pid in $(pgrep -f '^sh configure'); do grep -s VmHWM /proc/$pid/status; done; sleep 0.05; done`;
  const sizes = sh(folder, `${before}; ${command} >/dev/null & ${watch}`).match(/\d+/g);
  return Math.max(...sizes.map(Number)) / 1024;
}

const contenders = [ours('mkconfigure', checks), autoconf(), cmake(), meson()];
report('Configuring with 200 checks', inTurn(contenders));

const present = found(contenders[0]);
for (const other of contenders.slice(1)) {
  const theirs = found(other);
  const differing = checks.filter(({ symbol }) => present.has(symbol) !== theirs.has(symbol));
  // CMake takes a glibc stub, which always fails, for the function.
  const unexplained = differing.filter(
    ({ item }) => other.name !== 'CMake' || !['chflags', 'revoke'].includes(item),
  );
  if (unexplained.length > 0)
    throw new Error(`${other.name} disagrees on ${unexplained.map(({ item }) => item)}`);
  say(
    `  ${other.name} agrees${differing.length ? `, but for the stubs ${differing.map(({ item }) => item).join(' and ')}` : ''}.`,
  );
}

const { contender, copies } = tenfold(present);
report('Ten times the checks', inTurn([{ ...contenders[0], name: '200 checks' }, contender]));
const answers = found(contender);
if (copies.some(({ symbol, expected }) => answers.has(symbol) !== expected))
  throw new Error('a copy has a wrong answer');
say(`  The script's own processes: at most ${shellMegabytes(contender).toFixed(1)} MB.`);
