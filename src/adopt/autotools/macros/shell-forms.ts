// Autoconf's portable spellings of plain shell, and its messages.

import { derivedName } from '../../../text/value.js';
import { mapping, rewriting, type M4Call, type Mapping } from '../configure/mapping.js';
import { directive, isEmpty, isLiteral, lines, message, shellName } from '../configure/shell.js';
import type { Use } from '../configure/use.js';
import { withoutQuadrigraphs } from '../m4/strings.js';

const shell = (names: string, translate: (use: Use) => string): Mapping =>
  mapping(names, 'Plain shell', translate);
const shellWord = (names: string, translate: (use: Use) => string): Mapping =>
  mapping(names, 'Plain shell', translate, { gives: 'word' });

/** `if` and a list of commands, which may end in a comment or a line of its own. */
const opening = (keyword: string, condition: string): string =>
  /[#;]\s*$|#.*$/.test(condition.replace(/"[^"]*"|\$\{[^}]*\}/g, ''))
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
    /\n|#/.test(body)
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

const expanded = ({ m4, call, arg }: M4Call, number: number): string =>
  m4.expand(arg(number), call.origin);

/** Backquotes, as a script may write a `$` before the result for its own eval. */
function translated(
  call: M4Call,
  text: string,
  change: (text: string) => string,
  helper: string,
): string {
  const plain = withoutQuadrigraphs(text);
  return call.m4.quote(isLiteral(plain) ? change(plain) : `\`${helper} "${text}"\``);
}

/** A name that is known only as the script runs is kept in a variable. */
function alias(call: M4Call): string {
  const { m4, arg } = call;
  const name = expanded(call, 2).trim();
  const spelt = translated(call, name, shellName, 'ac_shell_name');
  const isKnown = isLiteral(withoutQuadrigraphs(name));
  m4.push(arg(1), m4.textual(isKnown ? spelt : m4.quote(`$as_${arg(1)}`)));
  return isKnown ? '' : `${m4.quote(`as_${arg(1)}`)}=${spelt}\n`;
}

function escaped({ m4, arg }: M4Call): string {
  const special = arg(2) || '"$`\\';
  return m4.quote(
    Array.from(arg(1), (each) => (special.includes(each) ? `\\${each}` : each)).join(''),
  );
}

const m4Form = (names: string, rewrite: string | ((call: M4Call) => string)): Mapping =>
  rewriting(names, 'Plain shell', rewrite);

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
  mapping(
    'AS_FOR',
    'Plain shell',
    (use) =>
      `for ${use.value(2)}${use.has(3) ? ` in ${use.value(3)}` : ''}; do\n${use.action(4)}\ndone`,
    {
      rewrite: ({ m4, arg, node }) =>
        `m4_pushdef(${m4.quoteAll([arg(1), `$${m4.quote(arg(2))}`])})${node()}m4_popdef(${m4.quote(arg(1))})`,
    },
  ),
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
  m4Form('AS_VAR_PUSHDEF', alias),
  m4Form('AS_VAR_POPDEF', 'm4_popdef([$1])'),
  m4Form('AS_TR_SH', (call) => translated(call, expanded(call, 1), shellName, 'ac_shell_name')),
  m4Form('AS_TR_CPP', (call) =>
    translated(call, expanded(call, 1), (text) => derivedName('', text), 'ac_cpp_name'),
  ),
  m4Form('AS_ESCAPE', escaped),
  m4Form('AS_LITERAL_IF', (call) => call.arg(isLiteral(expanded(call, 1)) ? 2 : 3)),
  m4Form('AS_LITERAL_WORD_IF', (call) =>
    call.arg(/^[\w*+./@%:,^=-]*$/.test(expanded(call, 1)) ? 2 : 3),
  ),
  m4Form('AS_IDENTIFIER_IF', (call) =>
    call.arg(/^[A-Za-z_]\w*$/.test(call.arg(1).replaceAll('@&t@', '')) ? 2 : 3),
  ),
  say('AC_MSG_CHECKING AC_CHECKING', 'MSG_CHECKING'),
  say('AC_MSG_RESULT AC_MSG_RESULT_UNQUOTED', 'MSG_RESULT'),
  say('AC_MSG_NOTICE AS_MESSAGE AS_BOX', 'MSG_NOTICE'),
  say('AC_MSG_WARN AC_WARN AS_WARN', 'MSG_WARN'),
  mapping('AC_MSG_ERROR AC_MSG_FAILURE AC_ERROR AS_ERROR', '`MSG_ERROR`', (use) =>
    directive('MSG_ERROR', [message(use.value(1))], {
      // A comma in an unquoted message makes a second argument too.
      status: /^(?:[2-9]|[1-9]\d+)$/.exec(use.value(2))?.[0],
    }),
  ),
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
