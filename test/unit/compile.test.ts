import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile, decode, diskReader, encode, listMacros } from '../../src/index.js';

const example = readFileSync(new URL('../../examples/hello/configure.in', import.meta.url), 'utf8');
const hasGuard = (text) =>
  /mc_may_write|writes=yes/.test(compile(text).split('\n# ==== configure.in').at(-1));
const withFiles = (files) => ({
  reader: {
    read: (path) => files[path] ?? diskReader.read(path),
    list: (folder) =>
      folder === 'mine' ? Object.keys(files).map((path) => path.slice(5)) : diskReader.list(folder),
  },
});

test('shell text reaches the script as written', () => {
  const shell = `x=\${y#'"'}  # odd\ncase $x in (a|b) echo "\`date\`" $((1 + (2))) ;; esac\nf() (\n\tcat <<-A <<'B'\n\tA\nB\n)\n`;
  expect(compile(shell)).toContain(shell);
});

test('a script carries only the parts that it uses', () => {
  expect(compile('MDEFINE(A, 1)')).not.toContain('mc_run_job()');
  expect(compile(example)).not.toContain('mc_ask_run');
});

test('one more check costs about one line', () => {
  const linesFor = (count) =>
    compile(
      Array.from({ length: count }, (_, index) => `CHECK_FUNC(function${index})`).join('\n'),
    ).split('\n').length;
  expect((linesFor(400) - linesFor(200)) / 200).toBeLessThan(1.5);
});

test.each([
  ['CRLF', Buffer.from(example.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(example.replaceAll('\n', '\r'))],
  ['a byte-order mark', Buffer.from(`\ufeff${example}`)],
  ['UTF-16', Buffer.from(`\ufeff${example}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${example}`, 'utf16le').swap16()],
  ['no final newline', Buffer.from(example.trimEnd())],
])('a file with %s gives the same script', (_, bytes) => {
  expect(compile(decode(bytes))).toBe(compile(example));
});

test('bytes that are not UTF-8 come back out', () => {
  const bytes = Buffer.from([0x61, 0xe9, 0xc3, 0xa9, 0xff]);
  expect(encode(decode(bytes))).toEqual(bytes);
  expect(encode('\u{10480}').toString()).toBe('\u{10480}');
});

describe('the planner', () => {
  const [first, second] = ['CHECK_FUNC(a, b)', 'CHECK_FUNC(c, d)'];

  test.each([
    'x=1; echo "$x" >&2',
    'MDEFINE(A, $(uname -s | tr A B))',
    'if [ "$x" = 1 ]; then CHECK(zlib); fi',
    'x=`uname -s | tr A B`',
    'set x $y; unset ac_cv_func_a',
    'for x in a b; do echo $x; done',
    ': ${LIBS:=-lm}',
    'CFLAGS=-O1; C_DEFINE(A)',
    'CFLAGS="$CFLAGS -Wall"; C_OPTION(-Wextra); CHECK_CFLAG(-fPIC)',
    "f() { echo $1 | sed 's/a/b/g'; }; f",
    `CHECK_RUN(A, code='int f(void) { return puts("a("); } int main(void) { return f(); }')`,
  ])('lets the scout pass %s', (between) => {
    expect(hasGuard(`${first}\n${between}\n${second}`)).toBe(false);
  });

  test.each([
    'echo >x.h',
    'echo >&5',
    `CHECK_LINK(output=a, code='int main(void) { return 0; }')`,
    'cd sub',
    'export X',
    'set -a',
    'unset CPATH',
    'while [ $x ]; do :; done',
    'f() { rm x.h; }; x=$(f)',
    '(CHECK_FUNC(e))',
    'sed -i s/a/b/ x.h',
    "sed 's/a/b/w x.h'",
    'f() { rm x.h; }; f',
    'if [ $x ]; then f() { :; }; fi; f',
    'x=`touch y`',
    'MDEFINE(A, $(touch y))',
    'cat <<E\n$(touch y)\nE',
    'echo() { touch y; }; echo',
    `CHECK_RUN(A, code='int main(void) { return make(); }')`,
  ])('guards %s', (between) => {
    expect(hasGuard(`${first}\n${between}\n${second}`)).toBe(true);
  });
});

describe("a project's macros", () => {
  test('are listed with what they set', () => {
    const files = {
      'mine/demo.in': 'DESCRIBE("a demo")\nNEEDS(zlib)\nCHECK_LIBRARY(DEMO, demo, pkg=demo)',
    };
    expect(listMacros('TEST_DIR(mine)', withFiles(files))).toContainEqual({
      name: 'demo',
      description: 'a demo',
      provides: [],
      stem: 'DEMO',
      needs: ['zlib', 'cc'],
      symbols: ['HAVE_DEMO'],
      variables: ['DEMO_CFLAGS', 'DEMO_LIBS', 'DEMO_PC'],
    });
  });

  test('may not call each other in a circle', () => {
    const files = {
      'mine/a.in': 'NEEDS(b); CHECK_FUNC(a)',
      'mine/b.in': 'CHECK(a); CHECK_FUNC(b)',
    };
    expect(() => compile('TEST_DIR(mine)\nCHECK(a)', withFiles(files))).toThrow(
      'mine/b.in:1:7: error: macros call each other in a circle: a -> b -> a',
    );
  });
});
