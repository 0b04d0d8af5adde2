// The project's name, its definitions and exports, and its options.

import { isIdentifier } from '../../../text/value.js';
import { mapping, type Mapping, type Use } from '../configure/mapping.js';
import { INIT, unmarked } from '../configure/marks.js';
import {
  directive,
  expanding,
  isEmpty,
  isLiteral,
  lines,
  literal,
  wordsOf,
} from '../configure/shell.js';

/** Text for an argument, in which only the commands of m4_esyscmd expand. */
export const fixed = (text: string): string =>
  /[\ue030-\ue03a]/.test(text) ? `"${text.replace(/["$`\\]/g, '\\$&')}"` : literal(text);

function identity(use: Use): string {
  if (!use.has(2)) return INIT;
  const name = use.value(1);
  const tarName =
    use.value(4) ||
    name
      .replace(/^GNU /, '')
      .toLowerCase()
      .replace(/[^a-z\d_]/g, '-');
  const given = (number: number): string | undefined =>
    use.value(number) === '' ? undefined : expanding(use.value(number));
  return lines(
    INIT,
    directive('PACKAGE', [expanding(tarName)]),
    directive('VERSION', [fixed(use.value(2))]),
    directive('PACKAGE_INFO', [expanding(name)], { bugs: given(3), url: given(5) }),
  );
}

function automake(use: Use): string {
  if (use.has(2)) {
    use.facts.definesPackage = !use.has(3);
    return lines(
      directive('PACKAGE', [expanding(use.value(1))]),
      directive('VERSION', [expanding(use.value(2))]),
    );
  }
  use.facts.automakeOptions.push(...wordsOf(use.value(1)));
  use.facts.definesPackage = !use.facts.automakeOptions.includes('no-define');
  return '';
}

/** A comment that says no more than the name does. */
const USUAL_COMMENT = /^(?:_|Define(?: this)?(?: to 1)? if (?:you have|the system has)\b.*|\w+)$/i;

function definition(use: Use, quote: (text: string) => string): string {
  const name = use.value(1);
  const comment = use.value(3).replace(/\s+/g, ' ') || (use.facts.comments.get(name) ?? '');
  const isTold = comment !== '' && !USUAL_COMMENT.test(comment);
  const tokens = use.call.args.length > 1 ? use.value(2) : '1';
  return directive('CONFIG_DEFINE', [
    isLiteral(name) ? literal(name) : expanding(name),
    ...(tokens !== '1' || isTold ? [quote(tokens)] : []),
    ...(isTold ? [literal(comment)] : []),
  ]);
}

/** Those that every Makefile.config holds. */
const ALWAYS = /^(?:CC|CXX|(?:C|CPP|CXX|LD)FLAGS|LIBS|LIBOBJS|LTLIBOBJS|DEFS)$/;

export function exporting(use: Use, names: readonly string[]): string {
  for (const name of names) use.facts.exported.add(name);
  const own = names.filter((name) => !ALWAYS.test(name));
  return own.length > 0 ? directive('MEXPORT', own) : '';
}

function substitution(use: Use): string {
  const name = use.value(1);
  if (!isIdentifier(name)) return use.drop(`"${name}" is no variable's name`);
  return lines(use.has(2) && `${name}=${use.value(2)}`, exporting(use, [name]));
}

function condition(use: Use): string {
  const name = use.value(1);
  if (!isIdentifier(name)) return use.drop(`"${name}" is no condition's name`);
  use.facts.conditions.add(name);
  const commands = use.action(2);
  const test = /^test ((?:"[^"`\n]*"|'[^'\n]*'|\$\{\w+\}|[^"'`;&|<>(){}[\],#\\\n])+)$/.exec(
    unmarked(commands),
  )?.[1];
  return test === undefined
    ? lines(commands, directive('CONDITION', [name]))
    : directive('CONDITION', [name, test]);
}

/** The first option that a help text names, and the rest of it on one line. */
function helpOf(text: string, flag: string): [string, string] {
  const [, written = '', rest = text] =
    /^\s*(--[^\t\n]*?)(?:\t|\s{2,}|\s(?=[A-Za-z])|$)([^]*)/.exec(text) ?? [];
  const stem = flag
    .replace(/^--\w+-/, '')
    .replace(/[-_]/g, '[-_]')
    .replace(/[.+]/g, '\\$&');
  const verbs = flag.startsWith('--with') ? 'with|without' : 'enable|disable';
  const fits = new RegExp(`^--(?:${verbs})-${stem}(?:\\[?=.*)?$`).test(written);
  return [fits ? written : flag, rest.replace(/\s+/g, ' ').trim()];
}

/** Whether a default may be settled before the script's first line. */
function standsAlone({ call }: Use, variable: string): boolean {
  const { source, offset } = call.origin();
  return (
    /configure\.\w+$/.test(source.path) &&
    source.text[offset - 1] === '\n' &&
    !source.text.slice(0, offset).includes(variable) &&
    call.isOutermost &&
    isOutsideBlocks(source.text.slice(0, offset))
  );
}

const isOutsideBlocks = (text: string): boolean =>
  (text.match(/^\s*(?:if|case)\s/gm)?.length ?? 0) <=
  (text.match(/(?:^|;)\s*(?:fi|esac)\b/gm)?.length ?? 0);

function option(verb: 'enable' | 'with', use: Use): string {
  const name = use.value(1);
  if (!/^[\w.+-]+$/.test(name)) return use.drop(`"${name}" is no option's name`);
  const variable = `${verb}_${name.replace(/\W/g, '_')}`;
  const [flag, help] = helpOf(use.text(2), `--${verb}-${name.replaceAll('_', '-')}`);
  const [given, notGiven] = [use.action(3), use.action(4)];
  const taker = new RegExp(`^(\\w+)="?\\$\\{?(?:${verb}val|${variable})\\}?"?;?$`).exec(
    unmarked(given).trim(),
  )?.[1];
  const [, receiver, , fallback = ''] =
    /^(\w+)=(["']?)([\w./+-]*)\2;?$/.exec(unmarked(notGiven).trim()) ?? [];
  const isPlain = isEmpty(given) || taker === variable;
  const hasDefault = isPlain && receiver === variable && standsAlone(use, variable);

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
    !use.facts.options.has(variable) &&
    directive('OPTION', [literal(flag), `"${help.replace(/["\\]/g, '\\$&')}"`], keys);
  use.facts.options.add(variable);
  if (hasDefault) return lines(declaration);
  if (receiver !== undefined && (receiver === taker || (isPlain && receiver === variable))) {
    return lines(declaration, `${receiver}=\${${variable}:-${fallback}}`);
  }
  const onGiven = taker === variable ? '' : taker === undefined ? given : `${taker}=$${variable}`;
  const { source, offset } = use.call.origin();
  const later = source.text.slice(offset + 1).split(/AC_ARG_(?:ENABLE|WITH)/, 1)[0] ?? '';
  const isRead = taker === undefined && (use.session.plain(given) + later).includes(`${verb}val`);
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

export const project: readonly Mapping[] = [
  mapping('AC_INIT', '`PACKAGE`, `VERSION`, `PACKAGE_INFO`', identity),
  mapping('AM_INIT_AUTOMAKE', 'Its options go to [the makefiles](from-automake.md)', automake),
  ...(['NAME', 'TARNAME', 'VERSION', 'STRING', 'BUGREPORT', 'URL'] as const).map((part) =>
    mapping(`AC_PACKAGE_${part}`, 'The variable of that name', () => `\${PACKAGE_${part}}`, {
      gives: 'word',
    }),
  ),
  mapping('AC_DEFINE', '`CONFIG_DEFINE`', (use) =>
    definition(use, (text) => (text.includes('${PACKAGE_') ? expanding(text) : fixed(text))),
  ),
  mapping('AC_DEFINE_UNQUOTED', '`CONFIG_DEFINE`', (use) => definition(use, expanding)),
  mapping('AC_SUBST', '`MEXPORT`', substitution),
  mapping('AM_CONDITIONAL', '`CONDITION`', condition),
  mapping('AM_COND_IF', 'Plain shell', (use) =>
    lines(
      `if test -z "$IF_${use.value(1)}"; then`,
      use.action(2),
      use.acts(3) && `else\n${use.action(3)}`,
      'fi',
    ),
  ),
  mapping('AC_ARG_ENABLE', '`OPTION`', (use) => option('enable', use)),
  mapping('AC_ARG_WITH', '`OPTION`', (use) => option('with', use)),
  mapping(
    'AS_HELP_STRING AC_HELP_STRING',
    "An option's help",
    (use) => `${use.value(1)}\t${use.value(2)}\n`,
    { gives: 'word' },
  ),
  mapping('AC_ARG_VAR', '`REGISTER_ENV_VAR`, `MEXPORT`', (use) => {
    const name = use.value(1);
    if (!isIdentifier(name)) return use.drop(`"${name}" is no variable's name`);
    const help = `"${use.value(2).replace(/\s+/g, ' ').replace(/["\\]/g, '\\$&')}"`;
    return lines(directive('REGISTER_ENV_VAR', [name, help]), exporting(use, [name]));
  }),
];
