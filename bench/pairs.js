// The same checks in our language and in Autoconf's, and a race between the two scripts.

import { compile } from '../dist/index.js';
import { inTurn, report, say, sh, time, tree } from './measure.js';

export const words = (text) => text.trim().split(/\s+/);
const symbolOf = (item) => `HAVE_${item.replace(/\W/g, '_').toUpperCase()}`;
const define = (name) => `[AC_DEFINE([${name}], [1], [${name}])]`;

// Each returns the same checks in our language and in Autoconf's.
export const list = (ours, theirs, items, separator = ' ') => [
  `${ours}(${items.join(', ')})`,
  `${theirs}([${items.join(separator)}])`,
];
export const headers = (text) => list('CHECK_HEADER', 'AC_CHECK_HEADERS', words(text));
export const functions = (text) => list('CHECK_FUNC', 'AC_CHECK_FUNCS', words(text));
export const flags = (text) => [
  `CHECK_CFLAG(${words(text).join(', ')})`,
  `AX_APPEND_COMPILE_FLAGS([${words(text).join(' ')}], [CFLAGS], [-Werror])`,
];
export const search = (name, libraries) => [
  `CHECK_FUNC_IN(${name}, ${words(libraries).join(', ')})`,
  `AC_SEARCH_LIBS([${name}], [${libraries}], ${define(symbolOf(name))})`,
];
export const module = (name, modules) => [
  `CHECK_PKG(${name}, ${modules})`,
  `PKG_CHECK_MODULES([${name}], [${modules}], ${define(`HAVE_${name}`)}, [:])`,
];
export const source = (verb, name, code) => [
  `CHECK_${verb}(${name}, code='${code}')`,
  `AC_${verb}_IFELSE([AC_LANG_SOURCE([[${code}]])], ${define(name)})`,
];
export const main = (body, header = 'stddef.h') =>
  `#include <${header}>\nint main(void) { ${body} }`;

const side = (checks, index) => checks.map((pair) => pair[index]).join('\n');
const folderFor = (title, name) => `${title}-${name}`.replace(/\W+/g, '-');

function ours(title, checks) {
  const configure = compile(
    `REQUIRE(cc)\n${side(checks, 0)}\nCONFIG_HEADER(config.h)\nC_INCDIR_CONFIG()\necho "$CFLAGS:$LIBS" >flags`,
  );
  return {
    name: 'mkconfigure',
    folder: tree(folderFor(title, 'ours'), { configure }),
    before: 'rm -rf config config.* Makefile.config',
    command: 'sh configure',
  };
}

function theirs(title, checks, name, opening) {
  const folder = tree(folderFor(title, name), {
    'Makefile.am': '',
    'configure.ac': `AC_INIT([bench], [1])\nAC_CONFIG_HEADERS([config.h])\n${opening}\n${side(checks, 1)}
echo "$CFLAGS:$LIBS" | sed 's/ $//; s/ :/:/; s/-g -O2/-O2 -g/' >flags\nAC_OUTPUT\n`,
  });
  sh(folder, 'autoreconf -i');
  return { name, folder, before: 'rm -f config.h', command: './configure' };
}

function compareAnswers(contenders) {
  const valueIn = (text, name) => new RegExp(`^#define ${name} (.*)`, 'm').exec(text)?.[1] ?? '0';
  const [mine, other] = contenders.map(({ folder }) => sh(folder, 'cat config.h'));
  const names = mine.match(/\b(?:HAVE|SIZEOF)_\w+/g).filter((name) => other.includes(` ${name} `));
  const differing = names.filter((name) => valueIn(mine, name) !== valueIn(other, name));
  if (differing.length > 0) throw new Error(`Autoconf disagrees on ${differing}`);
  const [myFlags, otherFlags] = contenders.map(({ folder }) => sh(folder, 'cat flags'));
  if (myFlags !== otherFlags) throw new Error(`the flags differ:\n${myFlags}${otherFlags}`);
  say(`  Autoconf agrees on ${names.length} definitions, and on the flags.`);
}

// A compiler that sleeps first adds one sleep for each run that had to wait for the one before.
// The sleep is long, so that the compilers' own time matters little.
const SLEEP = 2;

function reportRunsInARow({ folder, before }) {
  sh(folder, `printf '#!/bin/sh\\necho >>runs; sleep $NAP; exec %s "$@"\\n' "$CC" >sleepy`);
  const timed = (nap) =>
    time(folder, `chmod +x sleepy; : >runs; NAP=${nap} sh configure -j16 CC=./sleepy`).seconds;
  for (const [name, prepare] of [
    ['a first run', before],
    ['a second', ':'],
  ]) {
    const [awake, asleep] = [0, SLEEP].map((nap) => (sh(folder, prepare), timed(nap)));
    const runs = sh(folder, 'wc -l <runs').trim();
    say(`  With -j16, ${name} has ${runs} runs, ${Math.round((asleep - awake) / SLEEP)} in a row.`);
  }
}

export function race(title, checks) {
  const contenders = [
    ours(title, checks),
    theirs(title, checks, 'Autoconf', 'AC_PROG_CC'),
    theirs(
      title,
      checks,
      'With Automake and libtool',
      'AM_INIT_AUTOMAKE([foreign])\nAC_PROG_CC\nLT_INIT\nAC_CONFIG_FILES([Makefile])',
    ),
  ];
  report(title, inTurn(contenders));
  compareAnswers(contenders);
  reportRunsInARow(contenders[0]);
}
