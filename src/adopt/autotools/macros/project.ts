// The project's name, its definitions and its exports.

import { C_FLAGS } from '../../../tables/flags.js';
import { isIdentifier } from '../../../text/value.js';
import { mapping, raw, type M4Call, type Mapping } from '../configure/mapping.js';
import { directive, expanding, isLiteral, lines, literal, wordsOf } from '../configure/shell.js';
import type { Use } from '../configure/use.js';

const tarNameOf = (name: string): string =>
  name
    .replace(/^GNU /, '')
    .toLowerCase()
    .replace(/[^a-z\d_]/g, '-');

/** A GNU package has a home page unless it names another. */
const urlOf = (name: string, tarName: string): string =>
  name.startsWith('GNU ') ? `https://www.gnu.org/software/${tarName}/` : '';

/** The script proper starts here, and m4 can compute with the project's name from here on. */
function start({ reading, m4, call, arg, node }: M4Call): string {
  m4.output.base = reading.diversions.get('BODY') ?? m4.output.base;
  const [NAME = '', VERSION = '', BUGREPORT = '', tarName, url] = [1, 2, 3, 4, 5].map((number) =>
    m4.expand(arg(number), call.origin).trim(),
  );
  const TARNAME = tarName || tarNameOf(NAME);
  const URL = url || urlOf(NAME, TARNAME);
  const parts = { NAME, VERSION, BUGREPORT, TARNAME, URL, STRING: `${NAME} ${VERSION}` };
  for (const [part, text] of Object.entries(parts)) reading.identity.set(part, text);
  return node();
}

function identity(use: Use): string {
  if (!use.overrides(2)) return '';
  const name = use.value(1);
  const tarName = use.value(4) || tarNameOf(name);
  const [bugs, url] = [use.value(3), use.value(5) || urlOf(name, tarName)];
  return lines(
    directive('PACKAGE', [expanding(tarName)]),
    directive('VERSION', [use.fixed(2)]),
    directive('PACKAGE_INFO', [expanding(name)], {
      bugs: bugs && expanding(bugs),
      url: url && expanding(url),
    }),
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
  for (const option of wordsOf(use.value(1))) use.facts.automakeOptions.add(option);
  use.facts.definesPackage = !use.facts.automakeOptions.has('no-define');
  return '';
}

/** A comment that says no more than the name does. */
const USUAL_COMMENT = /^(?:_|Define(?: this)?(?: to 1)? if (?:you have|the system has)\b.*|\w+)$/i;

function definition(use: Use, quoted: string): string {
  const name = use.value(1);
  use.facts.defined.add(name);
  const comment = use.value(3).replace(/\s+/g, ' ') || (use.facts.comments.get(name) ?? '');
  const isTold = comment !== '' && !USUAL_COMMENT.test(comment);
  const tokens = use.call.args.length > 1 ? use.value(2) : '1';
  return directive('CONFIG_DEFINE', [
    isLiteral(name) ? literal(name) : expanding(name),
    ...(tokens !== '1' || isTold ? [use.call.args.length > 1 ? quoted : tokens] : []),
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
    commands,
  )?.[1];
  return test === undefined
    ? lines(commands, directive('CONDITION', [name]))
    : directive('CONDITION', [name, test.replaceAll(' == ', ' = ')]);
}

/** In the script it is a variable, so that the version stands once. Another macro may compute with it. */
const identityPart = (part: string): Mapping =>
  mapping(`AC_PACKAGE_${part}`, 'The variable of that name', () => `\${PACKAGE_${part}}`, {
    gives: 'expansion',
    rewrite({ reading, m4, node }) {
      const text = reading.identity.get(part) ?? '';
      return m4.isCollecting && isLiteral(text) ? m4.quote(text) : node();
    },
  });

export const project: readonly Mapping[] = [
  mapping('AC_INIT', '`PACKAGE`, `VERSION`, `PACKAGE_INFO`', identity, { rewrite: start }),
  mapping('AM_INIT_AUTOMAKE', 'Its options go to [the makefiles](from-automake.md)', automake),
  ...['NAME', 'TARNAME', 'VERSION', 'STRING', 'BUGREPORT', 'URL'].map(identityPart),
  mapping('AC_DEFINE', '`CONFIG_DEFINE`', (use) => definition(use, use.fixed(2)), raw(3)),
  mapping(
    'AC_DEFINE_UNQUOTED',
    '`CONFIG_DEFINE`',
    (use) => definition(use, expanding(use.value(2))),
    raw(3),
  ),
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
