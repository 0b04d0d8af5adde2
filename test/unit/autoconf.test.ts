import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { translate } from '../../src/adopt/autotools/configure/translate.js';
import { Tree } from '../../src/adopt/autotools/configure/tree.js';
import { macroTable } from '../../src/adopt/autotools/macros/table.js';
import { compile, diskReader } from '../../src/index.js';
import { survives } from '../support/fuzz.js';

const reading = (files) => ({
  list: (folder) => (folder.startsWith('/') ? diskReader.list(folder) : []),
  read: (path) => (path.startsWith('/') ? diskReader.read(path) : files[path]),
});

function translated(text, others = {}) {
  const files = { 'configure.ac': text, 'values.in': '', ...others };
  const reader = reading(files);
  return translate(new Tree('.', Object.keys(files), reader), 'configure.ac', reader);
}

const bodyOf = (text, others) =>
  translated(`AC_INIT\nAM_INIT_AUTOMAKE\n${text}\n`, others)
    .script.replace('DIALECT(autoconf)', '')
    .trim();

test.each([
  ['AC_INIT\nAC_DEFINE([A, 1)\n', '2:11: error: this [ is never closed'],
  ['AC_INIT\nAC_DEFINE(A, 1\n', '2:1: error: the ( of AC_DEFINE is never closed'],
  ['m4_define([a], [a])\nAC_INIT a\n', '1:12: error: the expansion of a does not end'],
  ['m4_define([a], [x a(a)])\nAC_INIT a\n', '1:21: error: the expansion of a does not end'],
  ['m4_define([a], [a([$1$1])])\nAC_INIT a(x)\n', '1:17: error: this expands to too much text'],
  ['AC_INIT\nm4_include([configure.ac])\n', '2:1: error: configure.ac includes itself'],
  ['AC_INIT\nm4_eval(1 / 0)\n', '2:1: error: 1 / 0 is no integer expression'],
  ['AC_INIT\nm4_for([i], 1, 2, 0, [])\n', '2:1: error: this loop does not end'],
  ['AC_INIT\nm4_bpatsubst([a], [\\(])\n', '2:1: error: \\( is no regular expression'],
  ['AC_INIT\n\nm4_fatal([too old])\n', '3:1: error: too old'],
  ['AC_INIT\nm4_divert_push([KILL])\nAC_OUTPUT\n', 'error: a diversion is never ended'],
  ['echo\n', '1:1: error: this is no Autoconf file: it has no AC_INIT'],
])('%j is refused', (text, message) => {
  expect(() => translated(text)).toThrow(message);
});

test.each([
  ['m4_ifndef([_m4_divert_diversion], [m4_divert_push([KILL])])a=1', 'a=1'],
  ['a=patsubst(esyscmd([cat v]), [\n])', 'a=$(cd "$SRC" && { cat v; })'],
  ['a=1 AC_SUBST(a) AC_DEFINE(B) c=2', 'a=1\nMEXPORT(a)\nCONFIG_DEFINE(B)\nc=2'],
  ['if a; then\nAC_PROG_SED\nfi\nb && AC_PROG_SED', 'if a; then\n\t:\nfi\nb && :'],
  [
    'if a; then\ncat <<END\n  as is\ndnl gone\nEND\nx="1\n  2"\nfi',
    'if a; then\n\tcat <<END\n  as is\nEND\n\tx="1\n  2"\nfi',
  ],
  ['a+=" x"; test "$a" == b && b+=c', 'a=${a}" x"; test "$a" = b && b=${b}c'],
  ['echo a+=b == "c == d"\ncat <<END\na+=b\nEND', 'echo a+=b == "c == d"\ncat <<END\na+=b\nEND'],
  [
    'AC_CONFIG_FILES([$more])',
    'for ac_file in $more; do\n\tcase $ac_file in *:*) ;; *) ac_file=$ac_file:$ac_file.in ;; esac\n\tSUBST_FILE("${ac_file%%:*}", "${ac_file#*:}")\ndone',
  ],
  [
    "AC_CONFIG_COMMANDS(x, [echo $a], [a='$a'])",
    'after_x() {\n\techo $a\n}\nAFTER_OUTPUT(after_x)',
  ],
  [
    'AC_DEFUN([F], [for a in 1; do\nREQUIRE(cc)\n$1\ndone])\nF([b+=1])\nF([b=2])',
    'for a in 1; do\n\tREQUIRE(cc)\n\tb=${b}1\ndone\nfor a in 1; do\n\tREQUIRE(cc)\n\tb=2\ndone',
  ],
  ['a \\\ndnl gone\n b', 'a \\\n\tb'],
  [
    'AC_ARG_ENABLE(x, [  --disable-x  no x],, enable_x=yes)',
    'OPTION(--disable-x, "no x", default=yes, type=string)',
  ],
  [
    'echo $enable_x\nAC_ARG_ENABLE(x,,, enable_x=no)',
    'echo $enable_x\nOPTION(--enable-x, "")\nenable_x=${enable_x:-no}',
  ],
  [
    'AM_CONDITIONAL(A, test -n "$a")\nAM_CONDITIONAL(B, [a && b])',
    'CONDITION(A, -n "$a")\na && b\nCONDITION(B)',
  ],
])('%j is laid out', (text, script) => {
  expect(bodyOf(text)).toBe(script);
});

test.each([
  ['SRC=a.c', "SRC is one of configure's own names here; give yours another"],
  ['AC_SUBST(LIBDIR, /x)', "LIBDIR is one of configure's own names here; give yours another"],
  ['AC_SUBST(LIBDIR, $libdir)', undefined],
  ['./libtool --config', "the script reads libtool's own settings, and a stand-in has none"],
  ['eval $ac_compile', undefined],
  ['echo $ac_config_files', 'the script reads $ac_config_files, which only the Autotools set'],
  ['echo AS_UNHEARD_OF', 'AS_UNHEARD_OF is not known'],
  ['AC_LANG(Erlang)', 'there are no checks in Erlang, so it is left out'],
  ['ac_fn_c_try_link 1', 'the script calls ac_fn_c_try_link, which only Autoconf defines'],
  [
    'AC_CONFIG_FILES(absent)',
    'there is no absent.in, so absent is left out; make it, and import again',
  ],
  ['a=${b/c/d}', '${b/c/d} needs bash; write it for a POSIX shell'],
  ['declare -i a', 'declare needs bash; write it for a POSIX shell'],
  ["echo '${b/c/d}' ${a:-1} \\${c:1}", undefined],
  ['cat <<MY_END\nMY_END', undefined],
])('%j is told of, or needs no telling', (text, told) => {
  const { notes } = translated(`AC_INIT\n${text}\n`);
  expect(notes).toEqual(told ? [{ where: 'configure.ac:2', text: told, changesBuild: true }] : []);
});

test('a file that is included as an argument is read whole', () => {
  const text = 'v=m4_bregexp(m4_include([v.h]), [V \\([0-9]+\\)], [\\1])';
  expect(bodyOf(text, { 'v.h': '#define V 12\n' })).toBe('v=12');
});

test('each macro of the table gives a script that compiles, or says why not', () => {
  const names = macroTable(diskReader).flatMap((each) =>
    each.becomes && each.becomes !== '`code=`' && !each.gives ? each.names : [],
  );
  expect(names.length).toBeGreaterThan(300);
  expect(new Set(names).size).toBe(names.length);
  for (const name of names) {
    const { script } = translated(
      `AC_INIT(a, 1)\n${name}(${/MEMBER/.test(name) ? 'a.b' : 'values'}, b, c=1)\n`,
      { b: '' },
    );
    expect(() => compile(script, { reader: reading({ 'values.in': '' }) }), script).not.toThrow();
  }
});

const folder = new URL('../data/autoconf/', import.meta.url);

test.each(readdirSync(folder).filter((name) => name.endsWith('.ac')))(
  'a mangled %s gives a script or a located error',
  { timeout: 120_000 },
  (name) => {
    const sample = readFileSync(new URL(name, folder), 'utf8');
    const bits = ['dnl', 'm4_define([a],', 'AS_IF(', '$@'];
    survives(
      sample,
      (text) => expect(translated(text).script).not.toMatch(/[\ue000-\ue0ff]/),
      bits,
    );
  },
);
