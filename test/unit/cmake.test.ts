// What --output-cmake refuses. test/script/cmake.bats runs what it writes.

import { expect, test } from 'vitest';
import { compileCmake, diskReader, type Reader } from '../../src/index.js';

function translate(macros: Record<string, string>): { module: string; warnings: string[] } {
  const reader: Reader = {
    ...diskReader,
    read: (path) => macros[/^own\/(.*)\.in$/.exec(path)?.[1] ?? ''] ?? diskReader.read(path),
  };
  const checks = Object.keys(macros).map((name) => `CHECK(${name})\n`);
  const warnings: string[] = [];
  const onWarning = (message: string): number => warnings.push(message);
  const module = compileCmake(`TEST_DIR(own)\n${checks.join('')}`, { reader, onWarning });
  return { module, warnings };
}

test.each([
  ['uname', 'the command uname'],
  ['A=1 true', 'the command true'],
  ['return 1', 'the command return'],
  ['x=`uname`', 'a command substitution'],
  ['HDEFINE(X, $(uname))', 'a command substitution'],
  ['x=$((1 + 2))', '$((1 + 2))'],
  ['x=${#y}', '${#y}'],
  ['x=~/lib', 'a ~ for the home folder'],
  ['x=$mc_work', "configure's own $mc_work"],
  ['echo a | cat', 'a pipeline'],
  ['echo a >file', 'a redirection'],
  ['(x=1)', 'a subshell'],
  ['x=1 &', 'a background job'],
  ['f() { :; }', 'a shell function'],
  ['while false; do :; done', 'a loop with while'],
  ['for x in $list; do :; done', '$list without quotes'],
  ['for x in *.c; do :; done', '*.c without quotes'],
  ['[ $x = y ] && x=1', '$x without quotes'],
  ['[ -x /bin/sh ] && x=1', 'the test [ -x /bin/sh ]'],
  ['case a in $x) ;; esac', 'the pattern $x'],
  ['case a in [[:alpha:]]) ;; esac', 'the pattern [[:alpha:]]'],
  ['case a in a) ;; esac && x=1', 'the status of this case'],
  ['CHECK_HEADER($x)', 'CHECK_HEADER of a variable, with no name='],
  ['CHECK_BYTE_ORDER(ORDER, cflags=-mbig-endian)', 'CHECK_BYTE_ORDER with cflags='],
  ['CONFIG_SCRIPT(x-config, "", "")', 'CONFIG_SCRIPT'],
])('%s has no CMake form', (line, what) => {
  const { module, warnings } = translate({ odd: `RESULT(yes, HAVE_ODD)\n${line}\n` });
  expect(warnings).toHaveLength(1);
  expect(warnings[0]).toMatch(/^own\/odd\.in:2:\d+: warning: /);
  expect(warnings[0]).toContain(`the macro odd has no CMake form, because of ${what}; Check_Odd()`);
  expect(module).toMatch(/function\(mc_macro_odd .*\n {2}message\(FATAL_ERROR .*\nendfunction/);
});

test('two macros cannot share a function', () => {
  const macro = 'RESULT(yes, HAVE_IT)\n';
  expect(() => translate({ 'a.b': macro, A_b: macro })).toThrow(
    'the macros a.b and A_b would both be Check_A_b in CMake; rename one',
  );
});
