// Autoconf's portable spellings of plain shell, and its messages.

import { derivedName } from '../../../text/value.js';
import { mapping, silently, type Mapping, type Use } from '../configure/mapping.js';
import { directive, isEmpty, isLiteral, lines, message, shellName } from '../configure/shell.js';
import { unmarked } from '../configure/marks.js';

const shell = (names: string, translate: Mapping['translate']): Mapping =>
  mapping(names, 'Plain shell', translate);
const shellWord = (names: string, translate: Mapping['translate']): Mapping =>
  mapping(names, 'Plain shell', translate, { gives: 'word' });

/** `if` and a list of commands, which may end in a comment or a line of its own. */
const opening = (keyword: string, condition: string): string =>
  /[#;]\s*$|#.*$/.test(unmarked(condition).replace(/"[^"]*"|\$\{[^}]*\}/g, ''))
    ? `${keyword} ${condition}\nthen`
    : `${keyword} ${condition}; then`;

function ifChain(use: Use): string {
  const { length } = use.call.args;
  const parts: string[] = [];
  let number = 1;
  for (; number < length || number === 1; number += 2) {
    parts.push(
      opening(number === 1 ? 'if' : 'elif', use.action(number) || 'false'),
      use.action(number + 1),
    );
  }
  return lines(...parts, use.acts(number) && `else\n${use.action(number)}`, 'fi');
}

function caseChain(use: Use): string {
  const { length } = use.call.args;
  const arm = (pattern: string, body: string): string =>
    /\n|#|\ue02a/.test(body)
      ? `${pattern})\n${body}\n;;`
      : `${pattern}) ${isEmpty(body) ? '' : `${body} `};;`;
  const parts = [`case ${use.value(1)} in`];
  let number = 2;
  for (; number < length; number += 2) parts.push(arm(use.value(number), use.action(number + 1)));
  return lines(...parts, use.acts(number) && arm('*', use.action(number)), 'esac');
}

/** A command that names variables which may be known only when it runs. */
function naming(names: readonly string[], write: (dollar: string) => string): string {
  return names.every(isLiteral) ? write('$') : `eval "${write('\\$')}"`;
}

/** An indirect assignment takes its value from a variable, so that nothing in it runs. */
function assignment(name: string, value: string, before = false): string {
  if (isLiteral(name)) return `${name}=${before ? `\${${name}}` : ''}${value}`;
  return `ac_value=${value}\neval "${name}=${before ? `\\\${${name}}` : ''}\\$ac_value"`;
}

export const copied = (to: string, from: string): string =>
  naming([to, from], (dollar) => `${to}=${dollar}{${from}}`);
export const isSet = (name: string): string =>
  naming(
    [name],
    (dollar) =>
      `test ${isLiteral(name) ? `"\${${name}+set}"` : `\\"${dollar}{${name}+set}\\"`} = set`,
  );

const conditional = (condition: string, yes: string, no: string): string =>
  lines(`if ${condition}; then`, yes, !isEmpty(no) && `else\n${no}`, 'fi');

/** Backquotes, as a script may write a `$` before the result for its own eval. */
function translated(text: string, change: (text: string) => string, helper: string): string {
  return isLiteral(text) ? change(text) : `\`${helper} "${text}"\``;
}

const say = (names: string, name: string): Mapping =>
  mapping(names, `\`${name}\``, (use) =>
    directive(name, use.value(1) === '' ? [] : [message(use.value(1))]),
  );

/** The commands of AC_CACHE_VAL: they run unless the variable holds an answer. */
const cached = (name: string, commands: string): string =>
  isEmpty(commands)
    ? ''
    : `if ${isLiteral(name) ? `test -z "\${${name}+set}"` : `! ${isSet(name)}`}; then\n${commands}\nfi`;

export const shellForms: readonly Mapping[] = [
  shell('AS_IF', ifChain),
  shell('AS_CASE', caseChain),
  shell('AS_FOR', (use) => {
    const { m4 } = use.session;
    m4.push(use.raw(1), { expand: () => `$${use.value(2)}` });
    const body = use.action(4);
    m4.pop(use.raw(1));
    return `for ${use.value(2)}${use.has(3) ? ` in ${use.value(3)}` : ''}; do\n${body}\ndone`;
  }),
  shell('AS_VAR_SET', (use) => assignment(use.value(1), use.value(2))),
  shell('AS_VAR_APPEND', (use) => assignment(use.value(1), use.value(2), true)),
  shell('AS_VAR_ARITH', (use) =>
    assignment(use.value(1), `$((${use.value(2).replace(/\\(?=[*()])/g, '')}))`),
  ),
  shell('AS_VAR_COPY', (use) => copied(use.value(1), use.value(2))),
  shell('AS_VAR_TEST_SET', (use) => isSet(use.value(1))),
  shell('AS_VAR_SET_IF', (use) => conditional(isSet(use.value(1)), use.action(2), use.action(3))),
  shell('AS_VAR_IF', (use) => {
    const name = use.value(1);
    const held = `"$${isLiteral(name) ? name : 'ac_value'}"`;
    const test = use.has(2) ? `test ${held} = ${use.value(2)}` : `test -z ${held}`;
    return lines(
      !isLiteral(name) && copied('ac_value', name),
      conditional(test, use.action(3), use.action(4)),
    );
  }),
  shellWord('AS_VAR_GET', (use) =>
    isLiteral(use.value(1)) ? `$${use.value(1)}` : `$(eval "printf %s \\"\\$${use.value(1)}\\"")`,
  ),
  mapping('AS_VAR_PUSHDEF', 'Plain shell', (use) => {
    const [alias, name] = [use.raw(1), use.value(2)];
    const spelt = isLiteral(name) ? shellName(name) : `$as_${alias}`;
    use.session.m4.push(alias, { body: spelt, expand: () => use.session.m4.quote(spelt) });
    return isLiteral(name) ? '' : `as_${alias}=${translated(name, shellName, 'ac_shell_name')}`;
  }),
  mapping(
    'AS_VAR_POPDEF',
    'Plain shell',
    silently((use) => use.session.m4.pop(use.raw(1))),
  ),
  shellWord('AS_TR_SH', (use) => translated(use.text(1), shellName, 'ac_shell_name')),
  shellWord('AS_TR_CPP', (use) =>
    translated(use.text(1), (text) => derivedName('', text), 'ac_cpp_name'),
  ),
  shellWord('AS_ESCAPE', (use) =>
    use
      .raw(1)
      .replace(
        use.has(2) ? new RegExp(`[${use.raw(2).replace(/\W/g, '\\$&')}]`, 'g') : /["$`\\]/g,
        '\\$&',
      ),
  ),
  mapping(
    'AS_LITERAL_IF AS_LITERAL_WORD_IF',
    'Plain shell',
    (use) => use.m4(isLiteral(use.value(1)) ? 2 : 3),
    { gives: 'm4' },
  ),
  say('AC_MSG_CHECKING AC_CHECKING', 'MSG_CHECKING'),
  say('AC_MSG_RESULT AC_MSG_RESULT_UNQUOTED', 'MSG_RESULT'),
  say('AC_MSG_NOTICE AS_MESSAGE AS_BOX', 'MSG_NOTICE'),
  say('AC_MSG_WARN AC_WARN AS_WARN', 'MSG_WARN'),
  say('AC_MSG_ERROR AC_MSG_FAILURE AC_ERROR AS_ERROR', 'MSG_ERROR'),
  mapping('AC_CACHE_VAL', 'Its commands, unless the variable is set', (use) =>
    cached(use.value(1), use.action(2)),
  ),
  mapping('AC_CACHE_CHECK', 'The same, between `MSG_CHECKING` and `MSG_RESULT`', (use) => {
    const name = use.value(2);
    return lines(
      directive('MSG_CHECKING', [message(use.value(1))]),
      cached(name, use.action(3)),
      !isLiteral(name) && copied('ac_value', name),
      directive('MSG_RESULT', [`$${isLiteral(name) ? name : 'ac_value'}`]),
    );
  }),
];
