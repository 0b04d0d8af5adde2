// Every macro that the import knows. Those that are only text are in templates/autoconf/macros.txt.

import { readPackageFile, type Reader } from '../../../files.js';
import { mapping, MORE_PARTS, rewriting, type M4Call, type Mapping } from '../configure/mapping.js';
import type { Use } from '../configure/use.js';
import { branch, lines, word } from '../configure/shell.js';
import { insides } from './insides.js';
import { items } from './items.js';
import { language } from './language.js';
import { options } from './options.js';
import { outputs } from './outputs.js';
import { exporting, project } from './project.js';
import { shellForms } from './shell-forms.js';
import { sources } from './sources.js';
import { tools } from './tools.js';

const COMPILES = /\b(?:CHECK|REQUIRE|REPLACE)_(?!PKG)[A-Z_]+\(/;

function filled(line: string, use: Use): string {
  return line.replace(
    /%([qa]?)(\d)(?:\{((?:[^{}]|\{[^{}]*\})*)\})?/g,
    (_, form: string, digit: string, fallback: string | undefined) => {
      const number = Number(digit);
      if (fallback !== undefined && !use.has(number)) return fallback;
      return form === 'a'
        ? use.action(number)
        : form === 'q'
          ? word(use.value(number))
          : use.value(number);
    },
  );
}

/** The m4 of a line that has some, with `$1` for an argument. */
function m4In(line: string): string[] {
  const [, verb, text = ''] = /^(?:\?\S+ )?%(call|source) (.*)/.exec(line) ?? [];
  if (verb === undefined) return [];
  const withDefaults = text.replace(
    /%[qa]?(\d)(?:\{([^{}]*)\})?/g,
    (_, digit: string, fallback?: string) =>
      fallback === undefined ? `$${digit}` : `m4_default([$${digit}], [${fallback}])`,
  );
  return [verb === 'source' ? `AC_LIBOBJ([${withDefaults}])` : withDefaults];
}

/** `part` is the number of the node's part that has the line's m4, if it has any. */
function translatedLine(line: string, use: Use, part: number): string {
  const [, verb, operand = '', rest = ''] = /^(\?|%[a-z]{2,} )(\S+) ?(.*)/.exec(line) ?? [];
  switch (verb) {
    case '?':
      return operand.split('|').some((name) => use.isRead(name))
        ? translatedLine(rest, use, part)
        : '';
    case '%branch ': {
      const [yes = 0, no = 0] = operand.split(',').map(Number);
      return branch(filled(rest, use), use.action(yes), use.action(no));
    }
    case '%export ':
      return exporting(use, filled(`${operand} ${rest}`, use).trim().split(' '));
    case '%option ':
      // A script may call the macro in each of two branches.
      use.facts.options.add(operand);
      return use.claims(operand) ? rest : '';
    case '%source ':
    case '%call ':
      return use.action(part);
    default:
      return filled(line, use);
  }
}

function entryOf(paragraph: string): Mapping {
  const all = paragraph.split('\n');
  const start = all.findIndex((line) => /^:(?: |$)/.test(line));
  const [names, becomes, body] = [
    all.slice(0, start).join(' '),
    all[start]?.slice(2) ?? '',
    all.slice(start + 1),
  ];
  const needs = body.flatMap((line) => (line.startsWith('> ') ? line.slice(2).split(' ') : []));
  const text = body.filter((line) => !line.startsWith('> ') && line !== '%once');
  const whole = text.join('\n');
  const rest = { needs, isOnce: body.includes('%once'), compiles: COMPILES.test(whole) };
  if (whole.startsWith('= '))
    return rewriting(names, becomes, whole.slice(2), { ...rest, compiles: false });

  const isRaw = (number: number): boolean =>
    !new RegExp(`%[qa]?${number}|%branch (?:\\d,)?${number}`).test(whole);
  if (whole.startsWith('~ '))
    return mapping(names, becomes, (use) => filled(whole.slice(2), use), { isRaw, gives: 'word' });
  const rewrite = ({ m4, call, node }: M4Call): string =>
    node(text.map((line) => m4.substitute(m4In(line).join(''), call)));
  const translate = (use: Use): string =>
    lines(...text.map((line, index) => translatedLine(line, use, MORE_PARTS + index)));
  return mapping(names, becomes, translate, { ...rest, isRaw, rewrite });
}

export function macroTable(reader: Reader): Mapping[] {
  const [, ...paragraphs] = readPackageFile(reader, 'templates/autoconf/macros.txt')
    .replace(/^## .*\n\n/gm, '')
    .trim()
    .split('\n\n');
  return [
    ...language,
    ...project,
    ...options,
    ...outputs,
    ...shellForms,
    ...items,
    ...sources,
    ...insides,
    ...tools,
    ...paragraphs.map(entryOf),
  ];
}
