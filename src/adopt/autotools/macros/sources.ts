// Checks with the author's own programs.

import { mapping, raw, rewriting, type Mapping } from '../configure/mapping.js';
import { branch, directive, expanding, isEmpty, lines } from '../configure/shell.js';
import { LANGUAGES, type Use } from '../configure/use.js';

const COMPILES = { compiles: true };

/** Without the indentation that all its lines share. */
function dedented(text: string): string {
  const [first = '', ...rest] = text
    .trimEnd()
    .replace(/^\s*\n/, '\n')
    .split('\n');
  const indents = rest.flatMap((line) => /^[ \t]*(?=[^\s#])/.exec(line)?.[0].length ?? []);
  const shared = new RegExp(`^[ \\t]{0,${indents.length > 0 ? Math.min(...indents) : 99}}`);
  return [first.trim(), ...rest.map((line) => line.replace(shared, '').trimEnd())]
    .join('\n')
    .trim();
}

function program(prologue: string, body: string): string {
  const statements = dedented(body).replace(/(^|[;}])\s*return 0;?$/, '$1');
  // Autoconf ends the body with a ; of its own.
  const ended = /^$|[;}]$/.test(statements)
    ? statements
    : `${statements}${/(?:^|\n)\s*#.*$|\/\/.*$/.test(statements) ? '\n' : ''};`;
  const main =
    ended === ''
      ? 'int main(void) { return 0; }'
      : `int main(void) {\n${ended.replace(/^(?=[^#\n])/gm, '\t')}\n\treturn 0;\n}`;
  return lines(dedented(prologue), main);
}

export function codeOf(text: string): string {
  const code = dedented(text);
  return expanding(code.includes('\n') ? `\n${code}` : code);
}

/** A program may open its own source or executable, as a file that is sure to be there. */
const NAMES_ITSELF = /"(?:\.\/)?conftest(?:\.(?:c|cpp|o|exe))?(?:\.?\$\{?\w+\}?)?\\?"/;

/** A check that looks at its files, or that has no program of its own, goes Autoconf's slow way. */
function check(use: Use, verb: 'compile' | 'link' | 'run' | 'cpp'): string {
  const [yes, no] = [use.action(2), use.action(3)];
  const code = use.has(1) ? codeOf(use.text(1)) : undefined;
  // The action may ask how the program has failed.
  const otherwise = lines(no.includes('$?') && '(exit "$ac_status")', no);
  if (code !== undefined && !/\bconftest\b/.test(yes + no) && !NAMES_ITSELF.test(use.text(1)))
    return branch(
      directive(`CHECK_${verb.toUpperCase()}`, [], { lang: use.language, code }),
      yes,
      otherwise,
    );
  return lines(
    branch(directive('CONFTEST', [verb], { code }), yes, otherwise),
    `rm -f conftest.err conftest.i conftest.$ac_objext conftest$ac_exeext${code ? ' conftest.$ac_ext' : ''}`,
  );
}

function run(use: Use): string {
  const native = check(use, 'run');
  if (!use.has(4)) return native;
  const cross = `if test "$cross_compiling" = yes; then\n${isEmpty(use.action(4)) ? ':' : use.action(4)}`;
  return /^if [^]*\nfi$/.test(native) ? `${cross}\nel${native}` : `${cross}\nelse\n${native}\nfi`;
}

const searched = (use: Use, code: string): string =>
  branch(
    directive('CHECK_CPP', [], {
      lang: use.language,
      match: expanding(use.value(1)),
      code: codeOf(code),
    }),
    use.action(3),
    use.action(4),
  );

/** Each has a form for each language, which a project may call or replace. */
const source = (name: string, write: (use: Use) => string): Mapping[] => [
  rewriting(name, '`code=`', '_AC_LANG_DISPATCH([$0], _AC_LANG, $@)'),
  {
    ...mapping(name, '', write, { gives: 'word' }),
    names: Array.from(LANGUAGES.keys(), (language) => `${name}(${language})`),
  },
];

function calling(use: Use, prologue: string, name: string): string {
  const declaration = `${use.language === 'c++' ? 'extern "C" ' : ''}char ${name}(void);`;
  return name === 'main'
    ? program(prologue, '')
    : program(lines(prologue, declaration), `return ${name}();`);
}

/** The forms with _ ask for no compiler first. */
const ifElse = (
  name: string,
  verb: Parameters<typeof check>[1],
  translate = (use: Use) => check(use, verb),
): Mapping[] => [
  mapping(name, `\`CHECK_${verb.toUpperCase()}\``, translate, COMPILES),
  mapping(`_${name}`, '', (use) => check(use, verb)),
];

export const sources: readonly Mapping[] = [
  ...ifElse('AC_COMPILE_IFELSE', 'compile'),
  ...ifElse('AC_LINK_IFELSE', 'link'),
  ...ifElse('AC_RUN_IFELSE', 'run', run),
  ...ifElse('AC_PREPROC_IFELSE', 'cpp'),
  mapping('AC_EGREP_CPP', '`CHECK_CPP` with `match=`', (use) => searched(use, use.text(2)), {
    ...COMPILES,
    ...raw(1, 2),
  }),
  mapping(
    'AC_EGREP_HEADER',
    '`CHECK_CPP` with `match=`',
    (use) => searched(use, `#include <${use.value(2)}>`),
    { ...COMPILES, ...raw(1) },
  ),
  rewriting('AC_LANG_DEFINES_PROVIDED', '`code=`', '$1'),
  ...source('AC_LANG_SOURCE', (use) => use.text(1)),
  ...source('AC_LANG_PROGRAM', (use) => program(use.text(1), use.text(2))),
  ...source('AC_LANG_CALL', (use) => calling(use, use.text(1), use.value(2))),
  ...source('AC_LANG_FUNC_LINK_TRY', (use) => calling(use, '', use.value(1))),
  ...source('AC_LANG_BOOL_COMPILE_TRY', (use) =>
    program(use.text(1), `static int holds[(${use.value(2)}) ? 1 : -1];\nreturn holds[0];`),
  ),
  mapping('AC_LANG_CONFTEST', '`CONFTEST`', (use) =>
    directive('CONFTEST', ['write'], { code: codeOf(use.text(1)) }),
  ),
];
