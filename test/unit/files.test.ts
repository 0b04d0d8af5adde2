// Mistakes in and between the files that a configure.in names.

import { expect, test } from 'vitest';
import { compile, diskReader } from '../../src/index.js';

function firstLine(files) {
  const reader = { ...diskReader, read: (path) => files[path] ?? diskReader.read(path) };
  try {
    compile(files['configure.in'], { reader });
  } catch (error) {
    return error.message.split('\n')[0];
  }
}

test.each([
  [
    { 'configure.in': '\nCONFIG_HEADER(config.h, gone.in)' },
    'configure.in:2:25: error: there is no file gone.in',
  ],
  [{ 'configure.in': 'SUBST_FILE(gone)' }, 'configure.in:1:12: error: there is no file gone.in'],
  [
    { 'configure.in': 'SUBST_FILE(a, ./a)', a: '' },
    'configure.in:1:12: error: the output would overwrite its template',
  ],
  [
    { 'configure.in': 'CONFIG_HEADER(c.h)\nHDEFINE(COLOUR, 1)\nCONFIG_ALIAS(A, COLOR)' },
    'configure.in:3:17: error: nothing sets COLOR, and its name does not say what to probe; did you mean COLOUR?',
  ],
  [
    { 'configure.in': 'CONFIG_ALIAS(A, HAVE_FORK)' },
    'configure.in:1:17: error: there is no CONFIG_HEADER for this alias',
  ],
  [
    {
      'configure.in': 'INCLUDE(a/x.in)',
      'a/x.in': 'INCLUDE(y.in)',
      'a/y.in': '\n INCLUDE(../a/x.in)',
    },
    'a/y.in:2:10: error: files include each other in a circle: a/x.in -> a/y.in -> a/x.in',
  ],
  [
    { 'configure.in': 'INCLUDE(x.in)', 'x.in': 'if true; then :' },
    'x.in:1:1: error: this if has no fi',
  ],
  [
    { 'configure.in': 'OPTION(gui, x)' },
    'configure.in:1:8: error: an option looks like --enable-name or --with-name',
  ],
  [
    { 'configure.in': 'OPTION(--with-a, x, default=c, choices="a b")' },
    'configure.in:1:21: error: the default is none of the choices: a, b',
  ],
  [
    { 'configure.in': 'OPTION(--with-a, x, default=c, type=int)' },
    'configure.in:1:21: error: the default is no whole number',
  ],
  [
    { 'configure.in': 'OPTION(--with-a, x)\nOPTION(--without-a, x)' },
    'configure.in:2:1: error: --with-a is declared twice',
  ],
  [
    { 'configure.in': 'OPTION(--enable-gui, x)\nOPTION(--with-a, x, needs=enable_giu)' },
    'configure.in:2:1: error: it needs enable_giu, which no option sets; did you mean enable_gui?',
  ],
  [
    { 'configure.in': 'OPTION(--with-a, x, needs=with_b)\nOPTION(--with-b, x, needs=with_a)' },
    'configure.in:1:1: error: options need each other in a circle: with_a -> with_b -> with_a',
  ],
])('%j', (files, message) => {
  expect(firstLine(files)).toBe(message);
});

test('files that each include the next one twice are refused, not expanded for ever', () => {
  const files = { 'configure.in': 'INCLUDE(0.in)', '40.in': '' };
  for (let level = 0; level < 40; level++)
    files[`${level}.in`] = `INCLUDE(${level + 1}.in)\n`.repeat(2);
  expect(firstLine(files)).toContain('more than 10000 files are read');
});
