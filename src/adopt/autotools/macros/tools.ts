// Programs, compiler flags, pkg-config and libtool.

import { isIdentifier } from '../../../text/value.js';
import { mapping, type Mapping } from '../configure/mapping.js';
import type { Use } from '../configure/use.js';
import {
  branch,
  directive,
  expanding,
  isLiteral,
  lines,
  word,
  wordsOf,
} from '../configure/shell.js';
import { PUBLISHED } from './published.js';
import { exporting } from './project.js';
import { codeOf } from './sources.js';

/** The numbers of a macro's arguments. */
interface Shape {
  readonly as?: 'path' | 'tool' | 'tool-path';
  readonly isList?: boolean;
  readonly found?: number;
  readonly missing: number;
}

const program = (names: string, { as, isList, found, missing }: Shape): Mapping =>
  mapping(names, '`DEFAULT_PROG`', (use) => {
    const name = use.value(1);
    if (!isIdentifier(name)) return use.drop(`"${name}" is no variable's name`);
    if (use.has(missing + 2)) return use.drop('a program cannot be passed over by its path');
    use.facts.exported.add(name);
    const given = (number = 0): string | undefined =>
      use.has(number) ? word(use.value(number)) : undefined;
    const commands = isList
      ? (use
          .value(2)
          .replace(/\\\n/g, ' ')
          .match(/'[^']*'|"[^"]*"|\S+/g) ?? [])
      : [use.value(2)];
    const path = given(missing + 1)?.replace(/\s+/g, ':');
    return directive('DEFAULT_PROG', [name, ...commands.map(word)], {
      as,
      found: given(found),
      missing: given(missing),
      path,
    });
  });

/** The compilers that a project lists come before the usual ones. */
const preferred = (use: Use, variable: string): string | false =>
  use.has(1) &&
  directive('DEFAULT_PROG', [variable, ...wordsOf(use.value(1)).map(word)], { as: 'tool' });

/** What REQUIRE(cc) sets for BSDBuild's projects, under names that others have taken too. */
const COMPILERS_RESULTS =
  'HAVE_FLOAT HAVE_LONG_DOUBLE HAVE_LONG_LONG HAVE_CYGWIN HAVE_EMCC HAVE_LD_NO_UNDEFINED'.split(
    ' ',
  );

function compiler(use: Use): string {
  const own = COMPILERS_RESULTS.filter(
    (name) => use.isRead(`$${name}`) || use.facts.exported.has(name),
  );
  return lines(
    preferred(use, 'CC'),
    ...own.map((name) => `own_${name}=$${name} # REQUIRE(cc) sets this name too.`),
    'REQUIRE(cc)',
    ...own.map((name) => `${name}=$own_${name}`),
  );
}

const flagsOf = (use: Use): string => (use.language === 'c++' ? 'CXXFLAGS' : 'CFLAGS');

const unquoted = (text: string): string => text.replace(/^"([^"]*)"$/, '$1');

/** The fourth argument of the macros for one flag, and the third of the others, has more flags to try it with. */
const flagCheck = (
  use: Use,
  name: string,
  flags: readonly string[],
  more: string,
  to?: string,
): string =>
  directive(name, flags.map(word), {
    cflags: more && word(more),
    lang: use.language,
    to,
    like: 'autoconf',
  });

function oneFlag(use: Use, name: 'CHECK_CFLAG' | 'CHECK_LDFLAG'): string {
  const flags = unquoted(use.value(1));
  // With a program of its own, the flag is tried on that.
  const check =
    use.has(5) || flags === ''
      ? directive(name === 'CHECK_CFLAG' ? 'CHECK_COMPILE' : 'CHECK_LINK', [], {
          cflags: expanding(`${use.value(4)} ${flags}`.trim()),
          lang: use.language,
          code: codeOf(use.text(5) || 'int main(void) { return 0; }'),
        })
      : flagCheck(use, name, [flags], use.value(4), '""');
  return branch(check, use.action(2), use.action(3));
}

function manyFlags(use: Use, name: string, usual: string): string {
  const flags = wordsOf(unquoted(use.value(1)));
  const target = use.value(2) || usual;
  const isSeen = /^(?:C|CPP|CXX|OBJC|LD)FLAGS$|^LIBS$/.test(target);
  const to = target === usual ? undefined : isSeen || !isIdentifier(target) ? '""' : target;
  if (flags.length === 0) return '';
  if (flags.every(isLiteral) && to !== '""') return flagCheck(use, name, flags, use.value(3), to);
  const check = flagCheck(use, name, ['$flag'], use.value(3), to);
  return `for flag in ${flags.join(' ')}; do\n${to === '""' ? `${check} && ${target}="$${target} $flag"` : check}\ndone`;
}

function appendedFlag(use: Use): string {
  const [flag, target] = [unquoted(use.value(1)), use.value(2) || flagsOf(use)];
  return `case " $${target} " in *" ${flag} "*) ;; *) ${target}="\${${target}:+$${target} }${flag}" ;; esac`;
}

function modules(use: Use): string {
  const stem = use.value(1);
  if (!isIdentifier(stem)) return use.drop(`"${stem}" is no variable's name`);
  const args = [
    stem,
    `"${use
      .value(2)
      .replace(/\\?\s+/g, ' ')
      .replaceAll('"', '')}"`,
  ];
  const exports = exporting(use, [`${stem}_CFLAGS`, `${stem}_LIBS`]);
  const caches = ['CFLAGS', 'LIBS']
    .filter((kind) => use.isRead(`pkg_cv_${stem}_${kind}`))
    .map((kind) => `pkg_cv_${stem}_${kind}=$${stem}_${kind}`);
  const found = lines(...caches, use.action(3));
  const missing = lines(
    use.isRead(`${stem}_PKG_ERRORS`) &&
      `${stem}_PKG_ERRORS=$($PKG_CONFIG --print-errors --exists ${args[1] ?? ''} 2>&1)`,
    use.action(4),
  );
  if (!use.overrides(4)) return lines(directive('REQUIRE_PKG', args), exports, found);
  return lines(exports, branch(directive('CHECK_PKG', args), found, missing));
}

function libtool(use: Use): string {
  const options = wordsOf(use.value(1));
  const setting = (kind: string): string =>
    `"\${enable_${kind}:=${options.includes(`disable-${kind}`) ? 'no' : 'yes'}}"`;
  use.facts.usesLibtool = true;
  const pic = options.includes('pic-only') ? 'yes' : options.includes('no-pic') ? 'no' : '';
  return `: ${setting('shared')} ${setting('static')}${pic && ` "\${with_pic:=${pic}}"`}`;
}

/** For a project that has no copy of the macro, on a machine that has none either. */
function threads(use: Use): string {
  const check = (keys: Record<string, string>): string =>
    directive('CHECK_FUNC', ['pthread_create'], { headers: 'pthread.h', ...keys, define: 'no' });
  return lines(
    'PTHREAD_CC=${PTHREAD_CC:-$CC} PTHREAD_CXX=${PTHREAD_CXX:-$CXX} ax_pthread_ok=yes',
    'if test -n "$PTHREAD_CFLAGS$PTHREAD_LIBS"; then\n:',
    `elif ${check({ libs: '"-pthread -lpthread"' })}; then`,
    'PTHREAD_CFLAGS=-pthread PTHREAD_LIBS=-lpthread',
    `elif ${check({ libs: '-lpthread' })}; then`,
    'PTHREAD_CFLAGS= PTHREAD_LIBS=-lpthread',
    'else',
    'PTHREAD_CFLAGS= PTHREAD_LIBS=',
    `${check({ libs: '-lc' })} || ax_pthread_ok=no`,
    'fi',
    exporting(use, ['PTHREAD_CC', 'PTHREAD_CXX', 'PTHREAD_CFLAGS', 'PTHREAD_LIBS']),
    'CHECK_DECL(PTHREAD_PRIO_INHERIT, headers=pthread.h, name=HAVE_*)',
    branch(
      'test "$ax_pthread_ok" = yes',
      use.has(1) ? use.action(1) : 'CONFIG_DEFINE(HAVE_PTHREAD)',
      use.action(2),
    ),
  );
}

const STANDARDS = new Map([
  ['11', 201103],
  ['14', 201402],
  ['17', 201703],
  ['20', 202002],
  ['23', 202100],
]);

function standard(use: Use, version: string, first: number): string {
  const year = STANDARDS.get(version);
  if (year === undefined) return use.drop(`C++${version} is not known`);
  const switches = { ext: ['-std=gnu++'], noext: ['-std=c++'] }[use.value(first)] ?? [
    '',
    '-std=gnu++',
    '-std=c++',
  ];
  const name = `HAVE_CXX${version}`;
  const code = `'int is_new_enough[__cplusplus >= ${year}L ? 1 : -1];'`;
  const arms = switches.map((lead, index) =>
    lines(
      `${index > 0 ? 'elif' : 'if'} ${directive('CHECK_COMPILE', [], { lang: 'c++', cflags: lead && lead + version, code })}; then`,
      lead && `CXX="$CXX ${lead}${version}"`,
    ),
  );
  const otherwise =
    use.value(first + 1) === 'optional'
      ? `${name}=0`
      : `MSG_ERROR("a compiler for C++${version} is required")`;
  return lines(
    `${name}=1`,
    ...arms,
    'else',
    otherwise,
    'fi',
    `test "$${name}" = 0 || CONFIG_DEFINE(${name})`,
    exporting(use, [name]),
  );
}

/** A row for a macro of the Autoconf Archive, which also takes the place of an unchanged copy. */
const archived = (name: string, becomes: string, translate: (use: Use) => string): Mapping =>
  mapping(name, becomes, translate, { compiles: true, sameAs: PUBLISHED[name] });

export const tools: readonly Mapping[] = [
  program('AC_CHECK_PROG', { found: 3, missing: 4 }),
  program('AC_CHECK_PROGS', { isList: true, missing: 3 }),
  program('AC_PATH_PROG', { as: 'path', missing: 3 }),
  program('AC_PATH_PROGS', { as: 'path', isList: true, missing: 3 }),
  program('AC_CHECK_TOOL', { as: 'tool', missing: 3 }),
  program('AC_PATH_TOOL', { as: 'tool-path', missing: 3 }),
  program('AC_CHECK_TOOLS', { as: 'tool', isList: true, missing: 3 }),
  archived('AX_CHECK_COMPILE_FLAG', '`CHECK_CFLAG`', (use) => oneFlag(use, 'CHECK_CFLAG')),
  mapping('AX_CHECK_PREPROC_FLAG', '`CHECK_CFLAG`', (use) => oneFlag(use, 'CHECK_CFLAG'), {
    compiles: true,
  }),
  archived('AX_CHECK_LINK_FLAG', '`CHECK_LDFLAG`', (use) => oneFlag(use, 'CHECK_LDFLAG')),
  archived('AX_APPEND_COMPILE_FLAGS', '`CHECK_CFLAG`', (use) =>
    manyFlags(use, 'CHECK_CFLAG', flagsOf(use)),
  ),
  archived('AX_APPEND_LINK_FLAGS', '`CHECK_LDFLAG`', (use) =>
    manyFlags(use, 'CHECK_LDFLAG', 'LDFLAGS'),
  ),
  mapping(
    'AC_PROG_CC AC_PROG_CC_C89 AC_PROG_CC_C99 AC_PROG_CC_STDC AM_PROG_CC_STDC',
    '`REQUIRE(cc)`',
    compiler,
    { isOnce: true },
  ),
  mapping('AC_PROG_CXX', '`CHECK(cxx)`', (use) => lines(preferred(use, 'CXX'), 'CHECK(cxx)'), {
    isOnce: true,
  }),
  archived('AX_APPEND_FLAG', 'Plain shell', appendedFlag),
  mapping('AX_PTHREAD ACX_PTHREAD', '`CHECK_FUNC`', threads, { compiles: true }),
  mapping('AX_CXX_COMPILE_STDCXX', '`CHECK_COMPILE`', (use) => standard(use, use.value(1), 2), {
    needs: ['AC_PROG_CXX'],
  }),
  ...['11', '14', '17', '20'].map((version) =>
    mapping(
      `AX_CXX_COMPILE_STDCXX_${version}`,
      '`CHECK_COMPILE`',
      (use) => standard(use, version, 1),
      { needs: ['AC_PROG_CXX'] },
    ),
  ),
  mapping('PKG_CHECK_MODULES', '`CHECK_PKG`, `REQUIRE_PKG`', modules),
  mapping(
    'LT_INIT AC_PROG_LIBTOOL AM_PROG_LIBTOOL',
    'The defaults of `--enable-shared` and `--enable-static`',
    libtool,
    {
      isOnce: true,
      needs: ['AC_PROG_CC', 'AC_CHECK_INCLUDES_DEFAULT'],
      rewrite: ({ node }) => `${node()}\nm4_ifdef([_LT_SETUP], [_LT_SETUP])`,
    },
  ),
];
