// Checks for headers, functions, declarations, types and libraries.

import { dirname } from 'node:path';
import { derivedName } from '../../../text/value.js';
import { mapping, rewriting, silently, type M4Call, type Mapping } from '../configure/mapping.js';
import type { Use } from '../configure/use.js';
import {
  branch,
  directive,
  expanding,
  isEmpty,
  isLiteral,
  lines,
  shellName,
  word,
  wordsOf,
} from '../configure/shell.js';

/** AC_INCLUDES_DEFAULT, as it stands in a program. */
export const USUAL_INCLUDES = [
  'stddef',
  'stdio',
  'stdlib',
  'string',
  'inttypes',
  'stdint',
  'sys/types',
  'sys/stat',
]
  .map((name) => `#include <${name}.h>\n`)
  .join('')
  .concat(
    ...['strings', 'unistd'].map((name) => `#ifndef _MSC_VER\n#include <${name}.h>\n#endif\n`),
  );

type Keys = Record<string, string | undefined>;
const WITH_INCLUDES = { compiles: true, needs: ['AC_CHECK_INCLUDES_DEFAULT'] };
const COMPILES = { compiles: true };

/** `headers=` where the text only includes them, and else `includes=`. */
function includesOf(use: Use, number: number): Keys {
  const text =
    use.value(number) === '-'
      ? ''
      : use.text(number).replace(USUAL_INCLUDES, '#include <usual>\n').trim();
  const included = /^(?:\s*#\s*include\s*<[\w./+-]+>)+$/.test(text)
    ? text.match(/(?<=<)[^>]+/g)
    : null;
  const keys = included
    ? { headers: word(included.join(' ')).replace(/^[^"]* .*/, '"$&"') }
    : { includes: text && expanding(use.value(number)) };
  return { ...keys, lang: use.language };
}

/** Items that commas separate, each perhaps in quotes of its own. */
const commaList = (use: Use): string[] =>
  use
    .value(1)
    .replace(/\\\n/g, ' ')
    .split(/,(?![^(]*\))/)
    .map((item) => item.trim().replace(/\s+/g, ' '))
    .filter(Boolean);

/** Whether it does the same however often it runs. */
const isRepeatable = (action: string): boolean => /^(?:MSG_ERROR\(.*\)|\w+=[\w-]*)$/s.test(action);

function list(
  use: Use,
  name: string,
  items: readonly string[],
  keys: Keys,
  variable: string,
): string {
  const check = (some: readonly string[]): string => directive(name, some.map(word), keys);
  const [yes, no] = [use.action(2), use.action(3)];
  const text = yes + no;
  if (items.length === 0) return '';
  if (items.every(isLiteral) && !text.includes(variable) && !/\bcontinue\b/.test(text)) {
    const [, first] = /^([^]*?)[\s;]*\bbreak;?$/.exec(yes) ?? [];
    if (first !== undefined && isEmpty(no) && !/\bbreak\b/.test(first)) {
      return branch(items.map((item) => check([item])).join(' ||\n\t'), first);
    }
    if (!/\bbreak\b/.test(text)) {
      if (isEmpty(yes) && (isEmpty(no) || isRepeatable(no))) return branch(check(items), '', no);
      if (items.length === 1) return branch(check(items), yes, no);
    }
  }
  const words = items.map((item) => (isLiteral(item) && /[ *(]/.test(item) ? `'${item}'` : item));
  return `for ${variable} in ${words.join(' ')}; do\n${branch(check([`$${variable}`]), yes, no)}\ndone`;
}

const one = (use: Use, name: string, item: string, keys: Keys): string =>
  branch(directive(name, [word(item)], { ...keys, define: 'no' }), use.action(2), use.action(3));

/** `f(int)` asks for one of the overloads; the name is what counts here. */
const declared = (item: string): string => item.replace(/\s*[(,].*/s, '');

function library(use: Use): string {
  const [name, symbol] = [
    use.value(1).replaceAll('"', ''),
    /(\S+)$/.exec(use.value(2).replaceAll('"', '').replaceAll(',', ' '))?.[1] ?? 'main',
  ];
  const cache = `ac_cv_lib_${shellName(name)}_${symbol}`;
  const check = directive('CHECK_FUNC', [word(symbol)], {
    libs: expanding(`-l${name} ${use.value(5).replaceAll('"', '')}`.trim()),
    lang: use.language,
    ...(isLiteral(name + symbol) ? { name: cache } : { define: 'no' }),
  });
  const definition = isLiteral(name)
    ? derivedName('HAVE_LIB', name)
    : `"HAVE_LIB$(ac_cpp_name "${name}")"`;
  const usual = lines(directive('CONFIG_DEFINE', [definition]), `LIBS="-l${name} $LIBS"`);
  return branch(check, use.overrides(3) ? use.action(3) : usual, use.action(4));
}

function search(use: Use): string {
  const others = use.value(5);
  const libraries = wordsOf(use.value(2).replaceAll('"', ''));
  const keys = { libs: others && expanding(others), lang: use.language, define: 'no' };
  const name = word(use.value(1));
  if (libraries.length === 0) {
    const cache = isLiteral(name) ? { define: undefined, name: `ac_cv_search_${name}` } : {};
    return branch(
      directive('CHECK_FUNC', [name], { ...keys, ...cache }),
      use.action(3),
      use.action(4),
    );
  }
  // A variable may hold several, which the runtime takes apart at each |.
  const tries = libraries.every(isLiteral)
    ? libraries.map(word)
    : [`"$(printf '%s|-l' ${libraries.join(' ')} | sed 's/|-l$//')"`];
  return branch(directive('CHECK_FUNC_IN', [name, ...tries], keys), use.action(3), use.action(4));
}

function fallbackSource(use: Use, name: string): string | undefined {
  const path = use.tree.fallback(name, use.facts.fallbackFolder);
  if (path !== undefined) use.facts.fallbacks.add(path);
  return path;
}

/** Many scripts name a source that the project lacks, and whose makefiles have no use for LIBOBJS. */
function addedSource(use: Use): string {
  const name = use.value(1).replaceAll('"', '');
  if (!isLiteral(name)) return use.drop('this source is known only when configure runs');
  const path = fallbackSource(use, name);
  return path === undefined
    ? ''
    : directive('COMPAT_SOURCE', [path], { object: name.includes('/') ? name : undefined });
}

function replacements(use: Use): string {
  const byFolder = new Map<string | undefined, string[]>();
  for (const name of wordsOf(use.value(1))) {
    if (!isLiteral(name)) return use.drop('these functions are known only when configure runs');
    const path = fallbackSource(use, name);
    const folder = path && dirname(path);
    byFolder.set(folder, [...(byFolder.get(folder) ?? []), name]);
  }
  return lines(
    ...Array.from(byFolder, ([dir, names]) =>
      directive(dir ? 'REPLACE_FUNC' : 'CHECK_FUNC', names, { dir }),
    ),
  );
}

function alignment(use: Use): string {
  const name = derivedName('ALIGNOF_', use.value(1));
  const cache = `ac_cv_alignof_${shellName(use.value(1))}`;
  return lines(
    `${directive('CHECK_INT', [cache, `"offsetof(struct { char x; ${use.value(1)} y; }, y)"`], { headers: 'usual', includes: use.has(2) ? expanding(use.value(2)) : undefined })} || ${cache}=0`,
    directive('CONFIG_DEFINE', [name, `$${cache}`]),
  );
}

/** Each item is asked once, before the macro that names it, and so whatever the branches of that do. */
const hoisted = ({ m4, arg }: M4Call, kind: string, items: readonly string[] = [arg(1)]): string =>
  items
    .map(
      (item) =>
        `m4_require(${m4.quoteAll([`_AC_CHECK_${kind}(${item})`, `AC_CHECK_${kind}S(${m4.quote(item)})`])})`,
    )
    .join('');

/** In C, all the items of a script are asked together, where the first of them is. */
function listed(kind: 'HEADER' | 'FUNC', rest: Pick<Mapping, 'compiles' | 'needs'>): Mapping[] {
  const listOf = ({ facts }: Use): Set<string> => {
    const list = facts.lists.get(kind) ?? new Set();
    facts.lists.set(kind, list);
    return list;
  };
  return [
    mapping(`_AC_${kind}_LIST`, '', (use) =>
      listOf(use).size > 0 ? directive(`CHECK_${kind}`, [...listOf(use)].map(word)) : '',
    ),
    mapping(
      `AC_CHECK_${kind}S_ONCE`,
      `\`CHECK_${kind}\``,
      silently((use: Use) => wordsOf(use.value(1)).map((item) => listOf(use).add(item))),
      {
        ...rest,
        rewrite: (call) =>
          call.reading.languages.at(-1) === 'C'
            ? `m4_require(${call.m4.quote(`_AC_${kind}_LIST`)})${call.node()}`
            : hoisted(call, kind),
      },
    ),
  ];
}

/** gnulib gives AC_LIBOBJ a meaning of its own, which then holds here too. */
function replacing(given: M4Call): string {
  const { m4, arg, node, reading } = given;
  if (!reading.isReplaced('AC_LIBOBJ')) return node();
  return `m4_map_args_w(${m4.quoteAll([arg(1), '_AC_REPLACE_FUNC(', ')\n'])})`;
}

export const items: readonly Mapping[] = [
  ...listed('HEADER', WITH_INCLUDES),
  ...listed('FUNC', COMPILES),
  rewriting('_AC_CHECK_HEADER_ONCE', '', 'AC_CHECK_HEADERS_ONCE($@)'),
  rewriting(
    'AC_CHECK_DECLS_ONCE',
    '`CHECK_DECL`',
    (call) =>
      hoisted(
        call,
        'DECL',
        call
          .arg(1)
          .split(/,(?![^(]*\))/)
          .map((item) => item.trim()),
      ),
    COMPILES,
  ),
  mapping(
    'AC_CHECK_HEADERS AC_HAVE_HEADERS',
    '`CHECK_HEADER`',
    (use) => list(use, 'CHECK_HEADER', wordsOf(use.value(1)), includesOf(use, 4), 'ac_header'),
    WITH_INCLUDES,
  ),
  mapping(
    'AC_CHECK_HEADER',
    '`CHECK_HEADER` with `define=no`',
    (use) => one(use, 'CHECK_HEADER', use.value(1), includesOf(use, 4)),
    WITH_INCLUDES,
  ),
  mapping(
    'AC_CHECK_FUNCS AC_HAVE_FUNCS',
    '`CHECK_FUNC`',
    (use) => list(use, 'CHECK_FUNC', wordsOf(use.value(1)), { lang: use.language }, 'ac_func'),
    COMPILES,
  ),
  mapping(
    'AC_CHECK_FUNC',
    '`CHECK_FUNC` with `define=no`',
    (use) => one(use, 'CHECK_FUNC', use.value(1), { lang: use.language }),
    COMPILES,
  ),
  mapping(
    'AC_CHECK_DECLS',
    '`CHECK_DECL`',
    (use) => list(use, 'CHECK_DECL', commaList(use).map(declared), includesOf(use, 4), 'ac_symbol'),
    WITH_INCLUDES,
  ),
  mapping(
    'AC_CHECK_DECL',
    '`CHECK_DECL` with `define=no`',
    (use) => one(use, 'CHECK_DECL', declared(use.value(1)), includesOf(use, 4)),
    WITH_INCLUDES,
  ),
  mapping(
    'AC_CHECK_TYPES',
    '`CHECK_TYPE`',
    (use) => list(use, 'CHECK_TYPE', commaList(use), includesOf(use, 4), 'ac_type'),
    WITH_INCLUDES,
  ),
  mapping(
    'AC_CHECK_TYPE',
    '`CHECK_TYPE` with `define=no`',
    (use) => {
      // Its first form named a type to stand in.
      const isFirstForm =
        use.call.args.length === 2 &&
        /^(?:(?:un)?signed|char|short|int|long|float|double|\w+_t)\b[\w *]*$/.test(use.value(2));
      if (!isFirstForm) return one(use, 'CHECK_TYPE', use.value(1), includesOf(use, 4));
      return `${directive('CHECK_TYPE', [word(use.value(1))], { define: 'no' })} || ${directive('CONFIG_DEFINE', [word(use.value(1)), word(use.value(2))])}`;
    },
    WITH_INCLUDES,
  ),
  mapping(
    'AC_CHECK_MEMBERS',
    '`CHECK_MEMBER`',
    (use) => list(use, 'CHECK_MEMBER', commaList(use), includesOf(use, 4), 'ac_member'),
    WITH_INCLUDES,
  ),
  mapping(
    'AC_CHECK_MEMBER',
    '`CHECK_MEMBER` with `define=no`',
    (use) => one(use, 'CHECK_MEMBER', use.value(1), includesOf(use, 4)),
    WITH_INCLUDES,
  ),
  mapping(
    'AC_CHECK_SIZEOF',
    '`CHECK_SIZEOF`',
    (use) => directive('CHECK_SIZEOF', [word(use.value(1))], includesOf(use, 3)),
    WITH_INCLUDES,
  ),
  mapping('AC_CHECK_ALIGNOF', '`CHECK_INT`', alignment, WITH_INCLUDES),
  mapping(
    'AC_COMPUTE_INT',
    '`CHECK_INT`',
    (use) =>
      branch(
        directive('CHECK_INT', [use.value(1), expanding(use.value(2))], includesOf(use, 3)),
        '',
        use.action(4),
      ),
    COMPILES,
  ),
  mapping(
    'AC_INCLUDES_DEFAULT',
    'The usual `#include` lines',
    (use) => use.text(1) || USUAL_INCLUDES,
    { ...WITH_INCLUDES, gives: 'word' },
  ),
  mapping('AC_CHECK_LIB', '`CHECK_FUNC` with `libs=`', library, COMPILES),
  mapping('AC_SEARCH_LIBS', '`CHECK_FUNC_IN`', search, COMPILES),
  mapping('AC_REPLACE_FUNCS', '`REPLACE_FUNC`', replacements, { ...COMPILES, rewrite: replacing }),
  rewriting('_AC_COMPUTE_INT', '', 'AC_COMPUTE_INT([$2], [$1], [$3], [$4])'),
  rewriting('_AC_LIBOBJ_GETLOADAVG', '', 'AC_LIBOBJ([getloadavg])\nAC_DEFINE([C_GETLOADAVG])'),
  rewriting('_AC_REPLACE_FUNC', '', 'AC_CHECK_FUNCS([$1], [], [AC_LIBOBJ([$1])])'),
  mapping('AC_LIBOBJ', '`COMPAT_SOURCE`', addedSource),
];
