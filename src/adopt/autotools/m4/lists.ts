// Lists and loops.

import { isBlank, refuse, type Builtins, type Context } from './builtin.js';
import { numberOf } from './control.js';

const MAX_ROUNDS = 10_000;

/** A list's items, each expanded and with one level of quotes removed. */
function itemsOf({ m4, call }: Context, list: string): readonly string[] {
  if (list === '') return [];
  let items: readonly string[] = [];
  m4.push('_m4_items', {
    expand: ({ args }) => {
      items = args;
      return '';
    },
  });
  m4.expand(`_m4_items(${list})`, call.origin);
  m4.pop('_m4_items');
  return items;
}

export const wordsIn = (text: string): string[] => text.replaceAll('\\\n', '').match(/\S+/g) ?? [];

export function loop(
  { m4 }: Context,
  variable: string,
  items: readonly string[],
  body: string,
): string {
  const name = m4.quote(variable);
  return items
    .map((item) => `m4_pushdef(${name},${m4.quote(item)})${body}${m4.quote('')}m4_popdef(${name})`)
    .join('');
}

function range(context: Context): string[] {
  const [first, last] = [numberOf(context, 1), numberOf(context, 2)];
  const step = isBlank(context.arg(3)) ? (last < first ? -1 : 1) : numberOf(context, 3);
  const length = Math.floor((last - first) / step) + 1;
  if (!(length >= 1 && length <= MAX_ROUNDS)) refuse(context, 'this loop does not end');
  return Array.from({ length }, (_, index) => String(first + index * step));
}

/** Keeps each text from running into the next, with which it might make another word. */
const apart = ({ m4 }: Context, texts: readonly string[], separator = ''): string =>
  texts.map((text) => text + m4.quote('')).join(separator + m4.quote(''));

export const enclosed = (
  context: Context,
  items: readonly string[],
  [before = '', after = '', separator = '']: readonly string[],
): string =>
  apart(
    context,
    items.map((item) => before + context.m4.quote(item) + after),
    separator,
  );

const applied = (macro: string, list: string): string =>
  list === '' ? macro : `${macro}(${list})`;

/** m4_map and its kin: each item of the list is a list of arguments. */
const mapping =
  (keepsEmpty: boolean, hasSeparator: boolean) =>
  (c: Context): string =>
    apart(
      c,
      itemsOf(c, c.arg(hasSeparator ? 2 : 1))
        .filter((item) => keepsEmpty || item !== '')
        .map((item) => applied(c.arg(0), item)),
      hasSeparator ? c.arg(1) : '',
    );

function pairs(c: Context): string {
  const calls: string[] = [];
  for (let index = 2; index < c.call.args.length; index += 2) {
    const pair = c.call.args.slice(index, index + 2);
    calls.push(`${pair.length === 2 ? c.arg(0) : c.arg(1) || c.arg(0)}(${c.m4.quoteAll(pair)})`);
  }
  return apart(c, calls);
}

/** m4_curry: it stands before one more argument, which joins the others. */
function curried({ m4, call, arg }: Context): string {
  const known = call.args.slice(1);
  m4.push('_m4_curried', {
    expand: ({ args }) => {
      m4.pop('_m4_curried');
      return `${arg(0)}(${m4.quoteAll([...known, args[0] ?? ''])})`;
    },
  });
  return '_m4_curried';
}

const from = (c: Context, index: number): string => c.m4.quoteAll(c.call.args.slice(index));
const numbers = (c: Context): number[] => c.call.args.map((_, index) => numberOf(c, index));

export const lists: Builtins = {
  m4_shift: (c) => from(c, 1),
  m4_shift2: (c) => from(c, 2),
  m4_shift3: (c) => from(c, 3),
  m4_shiftn: (c) => from(c, 1 + numberOf(c, 0)),
  m4_argn: (c) => c.m4.quote(c.arg(numberOf(c, 0))),
  m4_car: (c) => c.m4.quote(c.arg(0)),
  m4_cdr: (c) => (c.call.args.length > 1 ? c.m4.quote(from(c, 1)) : ''),
  m4_count: (c) => String(c.call.args.length),
  m4_echo: (c) => from(c, 0),
  m4_reverse: (c) =>
    [...c.call.args]
      .reverse()
      .map((each) => c.m4.quote(each))
      .join(', '),
  m4_quote: (c) => c.m4.quote(c.call.args.join(',')),
  m4_dquote: (c) => c.m4.quote(from(c, 0)),
  m4_dquote_elt: (c) => c.m4.quoteAll(c.call.args.map((each) => c.m4.quote(each))),
  m4_unquote: (c) => c.call.args.join(','),
  m4_max: (c) => String(Math.max(...numbers(c))),
  m4_min: (c) => String(Math.min(...numbers(c))),
  m4_do: (c) => apart(c, c.call.args),
  m4_apply: (c) => applied(c.arg(0), c.arg(1)),
  m4_curry: curried,
  m4_foreach: (c) => loop(c, c.arg(0), itemsOf(c, c.arg(1)), c.arg(2)),
  'm4_foreach_w AC_FOREACH': (c) => loop(c, c.arg(0), wordsIn(c.arg(1)), c.arg(2)),
  m4_for: (c) => loop(c, c.arg(0), range(c), c.arg(4)),
  m4_map: mapping(false, false),
  m4_mapall: mapping(true, false),
  m4_map_sep: mapping(false, true),
  m4_mapall_sep: mapping(true, true),
  m4_map_args: (c) => enclosed(c, c.call.args.slice(1), [`${c.arg(0)}(`, ')']),
  m4_map_args_sep: (c) => enclosed(c, c.call.args.slice(3), c.call.args),
  m4_map_args_w: (c) => enclosed(c, wordsIn(c.arg(0)), c.call.args.slice(1)),
  m4_map_args_pair: pairs,
};
