// Every macro that the import knows. Those that are only text are in templates/autoconf/macros.txt.

import { readPackageFile, type Reader } from '../../../files.js';
import { mapping, type Mapping, type Use } from '../configure/mapping.js';
import { branch, lines, word } from '../configure/shell.js';
import { addedSource, items } from './items.js';
import { language } from './language.js';
import { options } from './options.js';
import { outputs } from './outputs.js';
import { exporting, project } from './project.js';
import { shellForms } from './shell-forms.js';
import { sources } from './sources.js';
import { tools } from './tools.js';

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

function translatedLine(line: string, use: Use): string {
  const [, verb, operand = '', rest = ''] = /^(\?|%[a-z]{2,} )(\S+) ?(.*)/.exec(line) ?? [];
  switch (verb) {
    case '?':
      return operand.split('|').some((name) => use.session.tree.mentions(name))
        ? translatedLine(rest, use)
        : '';
    case '%branch ': {
      const [yes = 0, no = 0] = operand.split(',').map(Number);
      return branch(filled(rest, use), use.action(yes), use.action(no));
    }
    case '%export ':
      return exporting(use, filled(`${operand} ${rest}`, use).trim().split(' '));
    case '%option ': {
      // A script may call the macro in each of two branches.
      const isNew = !use.facts.options.has(operand);
      use.facts.options.add(operand);
      return isNew ? rest : '';
    }
    case '%source ':
      return addedSource(use, operand);
    case '%call ':
      return use.session.shell(filled(`${operand} ${rest}`, use), use.call.origin).trim();
    default:
      return filled(line, use);
  }
}

function entryOf(paragraph: string): Mapping {
  const all = paragraph.split('\n');
  const start = all.findIndex((line) => line.startsWith(': '));
  const [names, becomes, body] = [
    all.slice(0, start).join(' '),
    all[start]?.slice(2) ?? '',
    all.slice(start + 1),
  ];
  const needs = body.flatMap((line) => (line.startsWith('> ') ? line.slice(2).split(' ') : []));
  const text = body.filter((line) => !line.startsWith('> '));
  const [, lead, rewritten] = /^([=~]) ([^]*)/.exec(text.join('\n')) ?? [];
  if (lead === '~')
    return mapping(names, becomes, (use) => filled(rewritten ?? '', use), { gives: 'word' });
  if (lead === '=')
    return mapping(names, becomes, (use) => use.session.m4.substitute(rewritten ?? '', use.call), {
      needs,
      gives: 'm4',
    });
  const isOnce = !/%(?:[qa]?\d|branch)/.test(text.join('\n'));
  return mapping(names, becomes, (use) => lines(...text.map((line) => translatedLine(line, use))), {
    needs,
    isOnce,
  });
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
    ...tools,
    ...paragraphs.map(entryOf),
  ];
}
