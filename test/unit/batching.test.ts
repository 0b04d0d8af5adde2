import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { project } from '../support/project.js';

const SETTINGS = {
  numRuns: Number(process.env.RUNS ?? 3),
  endOnFailure: true,
};

// Each seed has a number of workers of its own.
const SEEDS = (process.env.SEED ?? '1 2 3')
  .split(' ')
  .map((seed) => [Number(seed), `--jobs=${[8, 2, 1][seed % 3]}`]);

const some = (directive, items, keys = '') =>
  fc
    .shuffledSubarray(items, { minLength: 1 })
    .map((list) => `${directive}(${list.join(', ')}${keys})`);

// Each pool mixes present and absent items with ones that the shell lines below switch on and off.
const probe = fc.oneof(
  some('CHECK_HEADER', ['stdio.h', 'no.h', 'made.h', 'picky.h', 'errno.h', 'hidden.h', 'broken.h']),
  some('CHECK_FUNC', ['fork', 'nope', 'cos', 'revoke', 'memcpy', 'strlcpy']),
  some('CHECK_FUNC', ['pipe2', 'close', 'undeclared'], ', headers=unistd.h'),
  some('CHECK_DECL', ['EOF', 'NOPE', 'SWITCH', 'asprintf'], ', cflags=$mine'),
  some('CHECK_TYPE', ['size_t', 'nope_t', 'off64_t', 'struct nope']),
  some('CHECK_MEMBER', ['struct stat.st_size', 'struct stat.nope']),
  some('CHECK_SIZEOF', ['long', 'off64_t', 'made_t'], ', headers="sys/types.h made.h"'),
  some('CHECK_CFLAG', [
    ...['-Wall', '-Wformat-security', '-Wbogus', '-Wno-bogus', '-Wno-switch', '-Werror'],
    ...['-DSWITCH', '-std=c99', '-fbogus', '-fPIC'],
  ]),
  fc
    .shuffledSubarray(['fork', 'cos', 'nope', 'pipe', 'zlibVersion'], { minLength: 1 })
    .map((list) => list.map((name) => `CHECK_FUNC_IN(${name}, m, z)`).join('\n')),
  fc.constantFrom(
    'CHECK_LDFLAG(-lm, -lnope)',
    'CHECK_LINK(HAVE_COS, headers=math.h, code="int main(int n, char **v) { return cos(n); }")',
    'CHECK_RUN(HAVE_DECL_SWITCH, code="int main(void) { return !SWITCH; }")',
    `CHECK_RUN(MAKES, headers=stdio.h, code='int main(void) { return !fopen("made.h", "w"); }')`,
    'CHECK(math)',
    'CHECK(maker)',
    'CHECK(open)',
    'CHECK(chain)',
    'DISABLE(open)',
    'CHECK(dlopen)',
    'CHECK_CFLAG(-DSWITCH)',
    'for w in -Wformat-security -Wall -Wbogus -Wno-bogus -std=c99; do CHECK_CFLAG("$mine $w", to=) && mine="$mine $w"; done',
    'CHECK_CFLAG(-Wall, -Wformat-security, -std=bogus, -std=c11, to=OTHER)',
    `CHECK_COMPILE(output=made.o, messages=made.h, code='int x;')`,
    'action=remake; $action; CHECK_HEADER(made.h); action=true; if $action; then CHECK_HEADER(no.h); fi',
    '(CHECK_HEADER(made.h, no.h, picky.h)) || CHECK_FUNC(dup, nope)',
    'CHECK_CFLAG(-D_GNU_SOURCE, -DSWITCH, to=CC)',
    'CHECK_CFLAG(-DSWITCH, to=CPPFLAGS)',
    'old=$CFLAGS; CFLAGS="$CFLAGS -DSWITCH"; CHECK_HEADER(picky.h); CFLAGS=$old',
    'CHECK_LIB(m, sin)',
  ),
);

const shell = fc.constantFrom(
  'echo "typedef short made_t;" >made.h',
  'rm -f made.h',
  'remake',
  'C_DEFINE(_GNU_SOURCE)',
  'CFLAGS="$CFLAGS -DSWITCH"',
  'CFLAGS=-I.',
  'LIBS=-lm',
  'unset LIBS',
  'LIBS="-lz $LIBS"',
  'C_OPTION(-Wextra)',
  'switch_on',
  'mine=-DSWITCH',
  'mine=',
  'CPATH=hidden',
  'CPATH=none',
  'CC="cc -DSWITCH"',
  'CC=cc',
  'set -a',
  'set +a',
  'C_INCLUDE_PATH=hidden',
  'export C_INCLUDE_PATH',
  'unset C_INCLUDE_PATH',
  ': ${late:=1}; echo "$HAVE_FORK" >/dev/null',
  'x=$(echo "typedef char made_t;" >made.h)',
);

const note =
  'MAPPEND(HISTORY, "$HAVE_MADE_H$HAVE_PICKY_H$HAVE_HIDDEN_H$HAVE_COS$HAVE_DECL_SWITCH$SIZEOF_MADE_T.")';
const lines = (maxLength) =>
  fc
    .array(
      fc.oneof(
        probe.map((line) => `${line}\n${note}`),
        shell,
      ),
      { minLength: 2, maxLength },
    )
    .map((list) => list.join('\n'));

const statement = fc.oneof(
  lines(4),
  lines(3).map((body) => `if [ "$HAVE_COS" != yes ]; then\n${body}\nfi`),
  lines(3).map((body) => `if [ "$HAVE_MADE_H" = yes ]; then\n${body}\nfi`),
  lines(2).map((body) => `for pass in 1 2; do\n${body}\ndone`),
  fc.tuple(lines(2), shell).map(([body, between]) => `f() {\n${body}\n}\nf\n${between}\nf`),
);

const PRELUDE = `TEST_DIR(macros)
export CPATH=none
remake() { echo "typedef int made_t;" >made.h; }
switch_on() { CPPFLAGS=-DSWITCH; }
C_INCDIR(.)
`;

test.each(SEEDS)('batched outputs equal those of --no-batch, by seed %i with %s', (seed, jobs) => {
  let sharedRuns = 0;
  fc.assert(
    fc.property(fc.array(statement, { minLength: 3, maxLength: 4 }), (statements) => {
      const tree = project({
        'picky.h': '#ifndef SWITCH\n#error\n#endif\n',
        'broken.h': 'not C\n',
        'hidden/hidden.h': '',
        'macros/maker.in':
          'CHECK_HEADER(made.h, name=HAD_MADE)\nremake\nCHECK_HEADER(made.h, limits.h)\n',
        'macros/open.in': 'CHECK_FUNC(open, cos)\nCHECK_HEADER(made.h, picky.h)\n',
        'macros/chain.in': `NEEDS(open, math)
CHECK_DECL(SWITCH, cflags=$mine, name=HAVE_CHAIN)
if [ "$HAVE_CHAIN" = yes ]; then mine=; else mine=-DSWITCH; fi
CHECK_HEADER(picky.h, cflags=$mine) && CHECK_FUNC(cos, using=MATH)
`,
      });
      const text = `${PRELUDE}${statements.join('\n')}\n`;
      tree.write('configure', compile(text, { path: `${tree.folder}/configure.in` }));
      const outputs = (...args) => {
        tree.run('rm', '-rf', 'made.h', 'config');
        const screen = tree.run('sh', 'configure', ...args);
        const headers = tree.list('config').map((name) => tree.read(`config/${name}`));
        return { screen, headers, exports: tree.read('Makefile.config') };
      };
      const batched = outputs(jobs);
      sharedRuns += tree.read('config.log').split('Shared a run').length - 1;
      expect(batched).toEqual(outputs('--no-batch'));
      // This run guesses from the answers of the last.
      expect(outputs(jobs)).toEqual(batched);
    }),
    { ...SETTINGS, seed },
  );
  expect(sharedRuns).toBeGreaterThan(0);
});

const dialectLine = fc.constantFrom(
  'CHECK_HEADER(stdio.h, picky.h, usual.h, no.h, linux/stat.h)',
  'CHECK_DECL(asprintf, SWITCH, EOF, NOPE)',
  'CHECK_FUNC(cos, sin, nope, fork, exp, libs=-lm)',
  'CHECK_FUNC(cos, fork, pipe, nope, dup)',
  'CHECK_FUNC_IN(zlibVersion, z, define=no) && CONFIG_DEFINE(HAVE_Z)',
  "if CHECK_COMPILE(code='int x = HAVE_Z + HAVE_FORK;'); then CONFIG_DEFINE(SWITCH); fi",
  "CHECK_LINK(code='int main(void) { int x; return SWITCH; }') || CONFIG_DEFINE(USE_OTHER)",
  'if CHECK_HEADER(picky.h, define=no); then :; else CHECK_HEADER(errno.h, limits.h); fi',
  'if test "x$ac_cv_func_cos" = xyes; then LIBS="-lz $LIBS"; CHECK_FUNC(deflate); fi',
  'CHECK_CFLAG(-Wall, -Wbogus, -DSWITCH, to=MINE)',
  'CHECK_INT(WIDTH, "sizeof(off64_t)") || WIDTH=none',
  'CONFIG_DEFINE(SWITCH, 2)',
  'USE_EXTENSIONS()',
  'CFLAGS="$CFLAGS -Wall -Werror"',
  'LIBS="-lm -lpthread"',
  'ac_cv_func_fork=no',
  'unset ac_cv_header_picky_h ac_cv_func_cos ac_cv_have_decl_SWITCH',
);

test.each(SEEDS)(
  "so do those of a script in Autoconf's dialect, by seed %i with %s",
  (seed, jobs) => {
    fc.assert(
      fc.property(fc.array(dialectLine, { minLength: 8, maxLength: 12 }), (lines) => {
        const tree = project({
          'picky.h': '#ifndef SWITCH\n#error\n#endif\n',
          'usual.h': 'size_t x;\n',
        });
        tree.write('configure', compile(`DIALECT(autoconf)\nCPPFLAGS=-I.\n${lines.join('\n')}\n`));
        const outputs = (...args) => [
          tree.run('sh', 'configure', ...args),
          tree.read('Makefile.config'),
        ];
        expect(outputs(jobs)).toEqual(outputs('--no-batch'));
      }),
      { ...SETTINGS, seed },
    );
  },
);
