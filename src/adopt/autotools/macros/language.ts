// Defining macros, reading files, and the rest of what Autoconf adds to m4.

import { InputError } from '../../../text/errors.js';
import {
  mapping,
  raw,
  rewriting,
  silently,
  type M4Call,
  type Mapping,
} from '../configure/mapping.js';
import { Diversion } from '../m4/output.js';

const m4 = (names: string, rewrite: string | ((call: M4Call) => string)): Mapping =>
  rewriting(names, '', rewrite);
const quiet = (names: string, act: (call: M4Call) => unknown): Mapping => m4(names, silently(act));

function require({ reading, call, arg }: M4Call): string {
  const name = arg(1).trim();
  if (!/^[\w(]/.test(name))
    throw new InputError(`${call.name} needs a macro's name`, call.origin());
  return reading.requirements.require(call, name, arg(2) || undefined);
}

function pushDiversion({ reading: { diversions }, m4: { output }, arg }: M4Call): void {
  const name = arg(1)
    .trim()
    .replace(/^AC_DIVERSION_/, '');
  const diversion = diversions.get(name) ?? new Diversion();
  diversions.set(name, diversion);
  output.push(diversion);
}

/** Plain m4's form. Projects use it only to drop text, with -1, and to come back. */
function divert(given: M4Call): void {
  const { m4: expander, reading, arg } = given;
  if (arg(1).trim() === '-1') pushDiversion(given);
  else expander.output.pop(reading.diversions.get('-1') ?? new Diversion());
}

/** Its output is not known before configure runs, so that is where the command goes. */
const commandOutput = mapping(
  'esyscmd m4_esyscmd m4_esyscmd_s',
  '',
  (use) => {
    const command = use.value(1);
    use.note(`configure runs this, where Autoconf ran it once: ${command}`, false);
    return `$(cd "$SRC" && { ${command}${command.includes('\n') ? '\n' : '; '}})`;
  },
  { gives: 'expansion', ...raw(1) },
);

/** gnulib makes sure that its sources are there. make will say so too if one is not. */
const ONLY_LOOKS = /^test ! -d \S+ \|\|\s+for gl_file in [^;]*; do\s+if test ! -r /;

/** GNU's packages let a maintainer's environment add checks. The import is made without them. */
const ASKS_ENVIRONMENT = /^test "\$\{\w+\+set\}" = set$/;

export const language: readonly Mapping[] = [
  quiet('AC_DEFUN AU_DEFUN m4_defun', ({ reading, arg, call }) =>
    reading.defineOwn(arg(1).trim(), arg(2), call.origin),
  ),
  quiet('AC_DEFUN_ONCE m4_defun_once', ({ reading, arg, call }) =>
    reading.defineOwn(arg(1).trim(), arg(2), call.origin, true),
  ),
  m4(
    'm4_defun_init',
    ({
      m4: {
        quotes: [open, close],
      },
      arg,
    }) =>
      `m4_defun(${open}${arg(1)}${close},${open}m4_expand_once(${open}${arg(2)}${close})${arg(3)}${close})`,
  ),
  quiet('AU_ALIAS', ({ m4: expander, arg, call }) => {
    const name = arg(1).trim();
    if (!expander.definition(name))
      expander.define(
        name,
        expander.textual(`m4_if($#,0,[${arg(2)}],[${arg(2)}($@)])`, call.origin),
      );
  }),
  m4('AC_REQUIRE m4_require AS_REQUIRE', require),
  m4('AS_REQUIRE_SHELL_FN AC_REQUIRE_SHELL_FN', 'm4_divert_once([INIT_PREPARE], [$1() {\n$3\n}])'),
  quiet('AC_PROVIDE m4_provide', ({ reading, arg }) => reading.requirements.provided.add(arg(1))),
  m4('AC_PROVIDE_IFELSE m4_provide_if', ({ reading, arg }) =>
    arg(reading.requirements.provided.has(arg(1)) ? 2 : 3),
  ),
  m4(
    'm4_expand_once',
    'm4_provide_if(m4_default_quoted([$2], [$1]), [], [m4_provide(m4_default_quoted([$2], [$1]))[]$1])',
  ),
  quiet('m4_include m4_sinclude sinclude', ({ reading, call, arg }) =>
    reading.include(call, arg(1).trim()),
  ),
  commandOutput,
  mapping(
    'syscmd m4_syscmd',
    '',
    (use) => (ONLY_LOOKS.test(use.value(1)) ? '' : use.drop('the import runs no command')),
    {
      ...raw(1),
      rewrite: ({ arg, node }) =>
        ASKS_ENVIRONMENT.test(arg(1))
          ? 'm4_define([m4_sysval], 1)'
          : `m4_define([m4_sysval], 0)${node()}`,
    },
  ),
  mapping(
    'AX_AC_PRINT_TO_FILE AX_AC_APPEND_TO_FILE',
    '',
    // The archive's macros keep rules for maintainers there. The Makefile that includes it says so.
    (use) =>
      use.value(1).startsWith('aminclude') ? '' : use.drop('the import writes no such file'),
    raw(2),
  ),
  m4('m4_sysval', '0'),
  m4('sysval', 'm4_sysval'),
  quiet('m4_divert_push AC_DIVERT_PUSH', pushDiversion),
  quiet('m4_divert_pop AC_DIVERT_POP', ({ m4: expander }) => expander.output.pop()),
  quiet('divert m4_divert', divert),
  m4('m4_divert_text', 'm4_divert_push([$1])$2\nm4_divert_pop()'),
  m4('m4_divert_once', 'm4_expand_once([m4_divert_text([$1], [$2])])'),
  m4('m4_location', ({ m4: expander, call }) => expander.quote(call.origin().source.path)),
  quiet('m4_pattern_allow', ({ reading, arg }) => reading.allowed.push(arg(1))),
  quiet(
    `m4_pattern_forbid m4_warn m4_warning m4_errprint m4_errprintn errprint m4_assert m4_ignore m4_traceon
    m4_traceoff m4_wrap AC_BEFORE AC_DIAGNOSE AC_WARNING AC_OBSOLETE AX_REQUIRE_DEFINED AC_DEFINE_TRACE
    AC_DEFINE_TRACE_LITERAL AC_SUBST_TRACE AS_FUNCTION_DESCRIBE AN_MAKEVAR AN_PROGRAM AN_FUNCTION AN_HEADER
    AN_IDENTIFIER AN_LIBRARY _AC_INIT_LITERAL`,
    ({ reading }) => reading.noteDefinitions(),
  ),
];
