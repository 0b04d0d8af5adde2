// The builder's options and variables.

import { isIdentifier } from '../../../text/value.js';
import { mapping, raw, type Mapping } from '../configure/mapping.js';
import type { Use } from '../configure/use.js';
import { directive, isEmpty, lines, literal } from '../configure/shell.js';
import { exporting } from './project.js';

/** The first option that a help text names, and the rest of it on one line. */
function helpOf(text: string, flag: string): [string, string] {
  const [, written = '', rest = text] =
    /^\s*(--[^\t\n]*?),?(?:\t|\s{2,}|\s(?=[A-Za-z])|$)([^]*)/.exec(text) ?? [];
  const stem = flag
    .replace(/^--\w+-/, '')
    .replace(/[-_]/g, '[-_]')
    .replace(/[.+]/g, '\\$&');
  const verbs = flag.startsWith('--with') ? 'with|without' : 'enable|disable';
  const fits = new RegExp(`^--(?:${verbs})-${stem}(?:\\[?=.*)?$`).test(written);
  return [fits ? written : flag, rest.replace(/\s+/g, ' ').trim()];
}

function option(verb: 'enable' | 'with', use: Use): string {
  const name = use.value(1);
  if (!/^[\w.+-]+$/.test(name)) return use.drop(`"${name}" is no option's name`);
  const variable = `${verb}_${name.replace(/\W/g, '_')}`;
  const [flag, help] = helpOf(use.text(2), `--${verb}-${name.replaceAll('_', '-')}`);
  const [given, notGiven] = [use.action(3), use.action(4)];
  const taker = new RegExp(`^(\\w+)="?\\$\\{?(?:${verb}val|${variable})\\}?"?;?$`).exec(given)?.[1];
  const [, receiver, , fallback = ''] = /^(\w+)=(["']?)([\w./+-]*)\2;?$/.exec(notGiven) ?? [];
  const isPlain = isEmpty(given) || taker === variable;
  const { isOutermost, before, toNextCall } = use.surroundings;
  const isFirst = use.claims(variable);
  // OPTION settles a default before the script's first line.
  const hasDefault =
    isPlain && receiver === variable && isFirst && isOutermost && !before.includes(variable);

  const keys = {
    default: hasDefault
      ? literal(fallback)
      : /^--(?:disable|without)/.test(flag)
        ? '""'
        : undefined,
    // Autoconf takes any value, and leaves it to the script.
    type: hasDefault && verb === 'enable' && /^(?:yes|no)$/.test(fallback) ? 'string' : undefined,
  };
  const declaration =
    isFirst && directive('OPTION', [literal(flag), `"${help.replace(/["\\]/g, '\\$&')}"`], keys);
  use.facts.options.add(variable);
  if (hasDefault) return lines(declaration);
  if (receiver !== undefined && (receiver === taker || (isPlain && receiver === variable))) {
    return lines(declaration, `${receiver}=\${${variable}:-${fallback}}`);
  }
  const onGiven = taker === variable ? '' : taker === undefined ? given : `${taker}=$${variable}`;
  const uses = toNextCall.split(`${verb}val`).length - 1;
  const isRead = uses > Number(given.includes(`${verb}val`) && taker !== undefined);
  const commands = lines(isRead && `${verb}val=$${variable}`, !isEmpty(onGiven) && onGiven);
  if (commands === '' && isEmpty(notGiven)) return lines(declaration);
  if (commands === '') return lines(declaration, `if test -z "$${variable}"; then`, notGiven, 'fi');
  return lines(
    declaration,
    `if test -n "$${variable}"; then`,
    commands,
    !isEmpty(notGiven) && `else\n${notGiven}`,
    'fi',
  );
}

export const options: readonly Mapping[] = [
  mapping('AC_ARG_ENABLE', '`OPTION`', (use) => option('enable', use)),
  mapping('AC_ARG_WITH', '`OPTION`', (use) => option('with', use)),
  mapping(
    'AS_HELP_STRING AC_HELP_STRING',
    "An option's help",
    (use) => `${use.value(1)}\t${use.value(2)}\n`,
    { gives: 'word' },
  ),
  mapping(
    'AC_ARG_VAR',
    '`REGISTER_ENV_VAR`, `MEXPORT`',
    (use) => {
      const name = use.value(1);
      if (!isIdentifier(name)) return use.drop(`"${name}" is no variable's name`);
      const help = `"${use.value(2).replace(/\s+/g, ' ').replace(/["\\]/g, '\\$&')}"`;
      return lines(directive('REGISTER_ENV_VAR', [name, help]), exporting(use, [name]));
    },
    raw(2),
  ),
];
