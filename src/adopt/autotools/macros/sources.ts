// Checks with the author's own programs.

import { mapping, silently, type Mapping, type Use } from '../configure/mapping.js';
import { branch, directive, expanding, isEmpty, lines } from '../configure/shell.js';

const LANGUAGES = new Map([
  ['C', 'c'],
  ['C++', 'c++'],
  ['Objective C', 'objc'],
]);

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
  const statements = dedented(body);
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

function check(use: Use, name: string, output?: string): string {
  if (!use.has(1) && use.facts.program === undefined) return use.drop('it has no program');
  const code = use.has(1) ? use.text(1) : (use.facts.program ?? '');
  const isKept =
    output !== undefined &&
    /conftest(?!\.(?:err|out|val|data)|[\w])/.test(use.session.plain(use.action(2)));
  const isRead =
    output !== undefined &&
    use.session.plain(use.action(2) + use.action(3)).includes('conftest.err');
  const call = directive(name, [], {
    messages: isRead ? 'conftest.err' : undefined,
    lang: use.language,
    output: isKept ? output : undefined,
    code: codeOf(code),
  });
  return lines(
    branch(call, use.action(2), use.action(3)),
    isKept && `rm -f ${output}`,
    isRead && 'rm -f conftest.err',
  );
}

function run(use: Use): string {
  const native = check(use, 'CHECK_RUN');
  if (!use.has(4)) return native;
  const cross = `if test "$cross_compiling" = yes; then\n${isEmpty(use.action(4)) ? ':' : use.action(4)}`;
  return native.startsWith('if ') ? `${cross}\nel${native}` : `${cross}\nelse\n${native}\nfi`;
}

const searched = (use: Use, code: string): string =>
  branch(
    directive('CHECK_CPP', [], {
      lang: use.language,
      match: expanding(use.raw(1).trim()),
      code: codeOf(code),
    }),
    use.action(3),
    use.action(4),
  );

function setLanguage(use: Use, name: string, isPushed: boolean): string {
  const language = LANGUAGES.get(name);
  if (!isPushed) use.facts.languages.pop();
  use.facts.languages.push(language ?? 'c');
  return language === undefined ? use.drop(`there are no checks in ${name}`) : '';
}

const source = (names: string, write: Mapping['translate']): Mapping =>
  mapping(names, '`code=`', write, { gives: 'word' });
const language = (names: string, translate: Mapping['translate']): Mapping =>
  mapping(names, '`lang=`', translate);

export const sources: readonly Mapping[] = [
  mapping('AC_COMPILE_IFELSE', '`CHECK_COMPILE`', (use) =>
    check(use, 'CHECK_COMPILE', 'conftest.o'),
  ),
  mapping('AC_LINK_IFELSE', '`CHECK_LINK`', (use) => check(use, 'CHECK_LINK', 'conftest$EXEEXT')),
  mapping('AC_RUN_IFELSE', '`CHECK_RUN`', run),
  mapping('AC_PREPROC_IFELSE', '`CHECK_CPP`', (use) => check(use, 'CHECK_CPP')),
  mapping('AC_EGREP_CPP', '`CHECK_CPP` with `match=`', (use) => searched(use, use.raw(2))),
  mapping('AC_EGREP_HEADER', '`CHECK_CPP` with `match=`', (use) =>
    searched(use, `#include <${use.value(2)}>`),
  ),
  source('AC_LANG_SOURCE AC_LANG_DEFINES_PROVIDED', (use) => use.text(1)),
  source('AC_LANG_PROGRAM', (use) => program(use.text(1), use.text(2))),
  source('AC_LANG_CALL AC_LANG_FUNC_LINK_TRY', (use) => {
    const [prologue, name] =
      use.call.name === 'AC_LANG_CALL' ? [use.text(1), use.value(2)] : ['', use.value(1)];
    const declaration = `${use.language === 'c++' ? 'extern "C" ' : ''}char ${name}(void);`;
    return name === 'main'
      ? program(prologue, '')
      : program(lines(prologue, declaration), `return ${name}();`);
  }),
  source('AC_LANG_BOOL_COMPILE_TRY', (use) =>
    program(use.text(1), `static int holds[(${use.value(2)}) ? 1 : -1];\nreturn holds[0];`),
  ),
  mapping('AC_LANG_CONFTEST', 'A here-document', (use) => {
    use.facts.program = use.text(1);
    return `cat >conftest.${use.language === 'c++' ? 'cpp' : 'c'} <<END_OF_TEST\n${dedented(use.text(1))}\nEND_OF_TEST\n\ue004`;
  }),
  language('AC_LANG', (use) => setLanguage(use, use.value(1), false)),
  language('AC_LANG_C', (use) => setLanguage(use, 'C', false)),
  language('AC_LANG_CPLUSPLUS', (use) => setLanguage(use, 'C++', false)),
  language('AC_LANG_PUSH', (use) => setLanguage(use, use.value(1), true)),
  language(
    'AC_LANG_SAVE',
    silently(({ facts }) => facts.languages.push(facts.languages.at(-1) ?? 'c')),
  ),
  language(
    'AC_LANG_POP AC_LANG_RESTORE',
    silently(({ facts }) => facts.languages.length > 1 && facts.languages.pop()),
  ),
  mapping(
    '_AC_LANG',
    '',
    (use) => [...LANGUAGES].find(([, ours]) => ours === (use.language ?? 'c'))?.[0] ?? 'C',
    { gives: 'm4' },
  ),
  mapping('_AC_LANG_ABBREV', '', (use) => (use.language ?? 'c').replace('++', 'xx'), {
    gives: 'm4',
  }),
  mapping('_AC_LANG_PREFIX', '', (use) => (use.language ?? 'c').replace('++', 'xx').toUpperCase(), {
    gives: 'm4',
  }),
  mapping(
    'AC_LANG_CASE',
    '',
    (use) =>
      `m4_case(_AC_LANG, ${use.call.args.map((each) => use.session.m4.quote(each)).join(',')})`,
    { gives: 'm4' },
  ),
];
