// Autoconf's own means, for the scripts that reach for them: conftest, $ac_compile and the languages.

import { mapping, rewriting, silently, type M4Call, type Mapping } from '../configure/mapping.js';
import { directive, lines } from '../configure/shell.js';
import { LANGUAGES, type Use } from '../configure/use.js';

/** The variables that CONFTEST_LANG sets. */
export const INSIDES = 'ac_cpp ac_compile ac_link ac_compiler_gnu ac_clean_files'.split(' ');
const WERROR_FLAGS = ['c', 'cxx', 'objc'].map((each) => `ac_${each}_werror_flag`);

/** Whether a script needs them, by the words that it has. */
export const usesInsides = (has: (word: string) => boolean): boolean =>
  [
    ...INSIDES,
    ...WERROR_FLAGS,
    'ac_ext',
    'ac_try',
    'ac_programs_in',
    'conftest',
    'confdefs',
    'CONFTEST',
  ].some(has);

const current = ({ reading }: M4Call): string => reading.languages.at(-1) ?? 'C';
const abbreviation = (call: M4Call): string =>
  (LANGUAGES.get(current(call)) ?? 'c').replace('++', 'xx');

function switched(use: Use, name: string): string {
  if (!LANGUAGES.has(name)) return use.drop(`there are no checks in ${name}`);
  return usesInsides((word) => use.isRead(word))
    ? directive('CONFTEST_LANG', [use.language ?? 'c'])
    : '';
}

const switching = (names: string, change: (stack: string[], given: string) => unknown): Mapping =>
  mapping(
    names,
    '`lang=`',
    (use) => switched(use, /^AC_LANG(?:_PUSH)?$/.test(use.call.name) ? use.value(1) : 'C'),
    {
      rewrite(call) {
        change(call.reading.languages, call.m4.expand(call.arg(1), call.call.origin).trim());
        return call.node();
      },
    },
  );

const m4 = (names: string, rewrite: string | ((call: M4Call) => string)): Mapping =>
  rewriting(names, '', rewrite);

/** The loop of AC_PATH_PROGS_FEATURE_CHECK: the author's test sets the cache variable. */
function featureCheck(use: Use): string {
  const name = use.value(1);
  return lines(
    `if test -n "$${name}"; then\nac_cv_path_${name}=$${name}\nelse`,
    `ac_path_${name}_found=false`,
    `for ac_path_${name} in $(ac_programs_in "${use.value(5) || '$PATH'}" ${use.value(2)}); do`,
    use.action(3),
    `$ac_path_${name}_found && break\ndone`,
    use.acts(4) && `if test -z "$ac_cv_path_${name}"; then\n${use.action(4)}\nfi`,
    'fi',
  );
}

export const insides: readonly Mapping[] = [
  switching('AC_LANG', (stack, name) => stack.splice(-1, 1, name)),
  switching('AC_LANG_C', (stack) => stack.splice(-1, 1, 'C')),
  switching('AC_LANG_CPLUSPLUS', (stack) => stack.splice(-1, 1, 'C++')),
  switching('AC_LANG_PUSH', (stack, name) => stack.push(name)),
  switching('AC_LANG_POP AC_LANG_RESTORE', (stack) => stack.length > 1 && stack.pop()),
  rewriting(
    'AC_LANG_SAVE',
    '`lang=`',
    silently((call: M4Call) => call.reading.languages.push(current(call))),
  ),
  m4('_AC_LANG', (call) => call.m4.quote(current(call))),
  m4('_AC_LANG_ABBREV', abbreviation),
  m4('_AC_LANG_PREFIX', (call) => abbreviation(call).toUpperCase()),
  m4('_AC_CC', (call) => abbreviation(call).toUpperCase().replace(/^C$/, 'CC')),
  m4('AC_LANG_CASE', 'm4_case(_AC_LANG, $@)'),
  m4('_AC_LANG_DISPATCH', 'm4_indir([$1($2)], m4_shift2($@))'),
  rewriting('AC_LANG_COMPILER_REQUIRE AC_LANG_PREPROC_REQUIRE', '', '', { compiles: true }),
  m4('AC_LANG_WERROR', 'ac_[]_AC_LANG_ABBREV[]_werror_flag=yes\n'),
  mapping('AC_TRY_EVAL _AC_DO_VAR', 'Plain shell', (use) => `ac_try "$${use.value(1)}"`),
  mapping(
    '_AC_DO _AC_EVAL _AC_DO_STDERR _AC_EVAL_STDERR _AC_DO_LIMIT',
    '',
    (use) => `ac_try "${use.value(1)}"`,
  ),
  mapping('_AS_ECHO_LOG', '', (use) => `printf '%s\\n' "${use.value(1)}" >&5`),
  mapping('_AC_MSG_LOG_CONFTEST', '', () => 'cat "conftest.$ac_ext" >&5'),
  mapping('AC_PATH_PROGS_FEATURE_CHECK', 'A loop over the programs on the PATH', featureCheck),
];
