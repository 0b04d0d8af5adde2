// The project's name, its definitions and its exports.

import { C_FLAGS } from '../../../tables/flags.js';
import { isIdentifier } from '../../../text/value.js';
import { mapping, type Mapping, type Use } from '../configure/mapping.js';
import { INIT, unmarked } from '../configure/marks.js';
import { directive, expanding, isLiteral, lines, literal, wordsOf } from '../configure/shell.js';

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
  const parts = {
    NAME: name,
    TARNAME: tarName,
    VERSION: use.value(2),
    STRING: `${name} ${use.value(2)}`,
  };
  for (const [part, text] of Object.entries({
    ...parts,
    BUGREPORT: use.value(3),
    URL: use.value(5),
  }))
    use.facts.identity.set(part, text);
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
  use.facts.defined.add(name);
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
const ALWAYS = new Set(['CC', 'CXX', ...C_FLAGS, 'LIBOBJS', 'LTLIBOBJS', 'DEFS']);

export function exporting(use: Use, names: readonly string[]): string {
  for (const name of names) use.facts.exported.add(name);
  const own = names.filter((name) => !ALWAYS.has(name));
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
    : directive('CONDITION', [name, test.replaceAll(' == ', ' = ')]);
}

/** Another macro may compute with it, and then needs the text itself. */
function identityPart({ call, facts }: Use, part: string): string {
  const text = facts.identity.get(part);
  return call.rescans > 0 && text !== undefined && isLiteral(text) ? text : `\${PACKAGE_${part}}`;
}

export const project: readonly Mapping[] = [
  mapping('AC_INIT', '`PACKAGE`, `VERSION`, `PACKAGE_INFO`', identity),
  mapping('AM_INIT_AUTOMAKE', 'Its options go to [the makefiles](from-automake.md)', automake),
  ...(['NAME', 'TARNAME', 'VERSION', 'STRING', 'BUGREPORT', 'URL'] as const).map((part) =>
    mapping(`AC_PACKAGE_${part}`, 'The variable of that name', (use) => identityPart(use, part), {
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
];
