// Definitions, conditions, lists and loops.

import { evaluate } from './arithmetic.js';
import { quotedList, refuse, silent, type Builtins, type Context } from './builtin.js';
import type { Definition } from './expander.js';

/** The version of Autoconf whose branches a project's tests take. */
export const AUTOCONF_VERSION = '2.71';
const MAX_ROUNDS = 10_000;

const bodyOf = ({ m4 }: Context, name: string): string => m4.definition(name)?.body ?? '';
const textual = ({ m4, call }: Context, body: string): Definition => m4.textual(body, call.origin);
const isBlank = (text: string): boolean => text.trim() === '';
const withNewline = (text: string): string => (text === '' ? '' : `${text}\n`);

export function numberOf(context: Context, index: number): number {
  return (
    evaluate(context.text(index)) ??
    refuse(context, `${context.text(index)} is no integer expression`)
  );
}

function compareVersions(left: string, right: string): number {
  return Math.sign(left.trim().localeCompare(right.trim(), 'en', { numeric: true }));
}

/** The branch after the first key that fits; a last one by itself is the default. */
export function choose(
  context: Context,
  first: number,
  width: number,
  fits: (index: number) => boolean,
): string {
  const { length } = context.call.args;
  let index = first;
  for (; index + width <= length; index += width) {
    if (fits(index)) return context.arg(index + width - 1);
  }
  return context.arg(index);
}

/** A list's items, each expanded and with one level of quotes removed. */
function itemsOf({ m4, call }: Context, list: string): readonly string[] {
  if (isBlank(list)) return [];
  let items: readonly string[] = [];
  m4.push('_items', {
    expand: ({ args }) => {
      items = args;
      return '';
    },
  });
  m4.expand(`_items(${list})`, call.origin);
  m4.pop('_items');
  return items;
}

const wordsOf = (text: string): string[] => text.replaceAll('\\\n', ' ').match(/\S+/g) ?? [];

export function loop(
  context: Context,
  variable: string,
  items: readonly string[],
  body: string,
): string {
  const name = context.m4.quote(variable);
  const quote = (text: string): string => context.m4.quote(text);
  return items
    .map((item) => `m4_pushdef(${name},${quote(item)})${body}${quote('')}m4_popdef(${name})`)
    .join('');
}

function range(context: Context): string[] {
  const [first, last] = [numberOf(context, 1), numberOf(context, 2)];
  const step = isBlank(context.text(3)) ? (last < first ? -1 : 1) : numberOf(context, 3);
  const length = Math.floor((last - first) / step) + 1;
  if (!(length >= 1 && length <= MAX_ROUNDS)) refuse(context, 'this loop does not end');
  return Array.from({ length }, (_, index) => String(first + index * step));
}

function append(context: Context, separator: string): void {
  const name = context.text(0);
  const before = context.m4.definition(name) ? bodyOf(context, name) + separator : '';
  context.m4.spend(before.length, context.call.origin);
  context.m4.define(name, textual(context, before + context.arg(1)));
}

function copy({ m4, text, isDefined }: Context): void {
  const definition = isDefined(text(0)) ? m4.definition(text(0)) : undefined;
  if (definition) m4.define(text(1), definition);
}

/** The name need not be one that m4 would read as a word, as in `NAME(C)`. */
function callByName(context: Context): string {
  const { m4, call, text, isDefined } = context;
  const definition = isDefined(text(0)) ? m4.definition(text(0)) : undefined;
  if (definition) return definition.expand({ ...call, name: text(0), args: call.args.slice(1) });
  if (!/^\w+$/.test(text(0))) refuse(context, `there is no macro ${text(0)}`);
  return `${text(0)}(${quotedList(context, call.args.slice(1))})`;
}

export const control: Builtins = {
  'define m4_define': silent((c) => c.m4.define(c.text(0), textual(c, c.arg(1)))),
  'pushdef m4_pushdef': silent((c) => c.m4.push(c.text(0), textual(c, c.arg(1)))),
  'popdef m4_popdef': silent((c) => c.call.args.forEach((name) => c.m4.pop(name))),
  'undefine m4_undefine': silent((c) => c.call.args.forEach((name) => c.m4.undefine(name))),
  m4_define_default: silent(
    (c) => c.isDefined(c.text(0)) || c.m4.define(c.text(0), textual(c, c.arg(1))),
  ),
  'defn m4_defn': (c) => c.m4.quote(bodyOf(c, c.text(0))),
  'm4_copy m4_copy_force': silent(copy),
  'm4_rename m4_rename_force': silent((c) => {
    copy(c);
    c.m4.undefine(c.text(0));
  }),
  m4_append: silent((c) => append(c, c.arg(2))),
  m4_append_uniq(c) {
    if (
      bodyOf(c, c.text(0))
        .split(c.arg(2) || ' ')
        .includes(c.arg(1))
    )
      return c.arg(4);
    append(c, c.arg(2));
    return c.arg(3);
  },
  'indir m4_indir': callByName,
  'builtin m4_builtin': (c) => `m4_${c.text(0)}(${quotedList(c, c.call.args.slice(1))})`,
  'changequote m4_changequote': silent(({ m4, call, text }) => {
    m4.quotes = call.args.length === 0 ? ['`', "'"] : [text(0).trim(), text(1).trim()];
  }),

  'ifelse m4_if': (c) =>
    c.call.args.length < 3 ? '' : choose(c, 0, 3, (at) => c.text(at) === c.text(at + 1)),
  m4_case: (c) => choose(c, 1, 2, (at) => c.text(at) === c.text(0)),
  m4_cond: (c) => choose(c, 0, 3, (at) => c.m4.expand(c.arg(at), c.call.origin) === c.text(at + 1)),
  'ifdef m4_ifdef': (c) => c.arg(c.isDefined(c.text(0)) ? 1 : 2),
  m4_ifndef: (c) => c.arg(c.isDefined(c.text(0)) ? 2 : 1),
  m4_ifset: (c) => c.arg(bodyOf(c, c.text(0)) === '' ? 2 : 1),
  m4_ifval: (c) => c.arg(c.arg(0) === '' ? 2 : 1),
  m4_ifvaln: (c) => withNewline(c.arg(c.arg(0) === '' ? 2 : 1)),
  m4_ifblank: (c) => c.arg(isBlank(c.arg(0)) ? 1 : 2),
  m4_ifnblank: (c) => c.arg(isBlank(c.arg(0)) ? 2 : 1),
  m4_default: (c) => c.arg(0) || c.arg(1),
  m4_default_quoted: (c) => c.m4.quote(c.arg(0) || c.arg(1)),
  m4_default_nblank: (c) => c.arg(isBlank(c.arg(0)) ? 1 : 0),
  m4_default_nblank_quoted: (c) => c.m4.quote(c.arg(isBlank(c.arg(0)) ? 1 : 0)),
  m4_n: (c) => withNewline(c.arg(0)),
  m4_version_prereq: (c) => c.arg(compareVersions(AUTOCONF_VERSION, c.text(0)) >= 0 ? 1 : 2),
  m4_version_compare: (c) => String(compareVersions(c.text(0), c.text(1))),
  'm4_fatal AC_FATAL': (c) => refuse(c, c.text(0).trim() || 'the macro gives up here'),

  m4_shift: (c) => quotedList(c, c.call.args.slice(1)),
  m4_shift2: (c) => quotedList(c, c.call.args.slice(2)),
  m4_shift3: (c) => quotedList(c, c.call.args.slice(3)),
  m4_shiftn: (c) => quotedList(c, c.call.args.slice(1 + numberOf(c, 0))),
  m4_argn: (c) => c.m4.quote(c.arg(numberOf(c, 0))),
  m4_car: (c) => c.m4.quote(c.arg(0)),
  m4_cdr: (c) => (c.call.args.length > 1 ? c.m4.quote(quotedList(c, c.call.args.slice(1))) : ''),
  m4_count: (c) => String(c.call.args.length),
  m4_echo: (c) => quotedList(c, c.call.args),
  m4_quote: (c) => c.m4.quote(c.call.args.join(',')),
  m4_dquote: (c) => c.m4.quote(quotedList(c, c.call.args)),
  m4_unquote: (c) => c.call.args.join(','),
  m4_do: (c) => c.call.args.join(c.m4.quote('')),
  m4_expand: (c) => c.m4.quote(c.m4.expand(c.arg(0), c.call.origin)),
  m4_foreach: (c) => loop(c, c.text(0), itemsOf(c, c.arg(1)), c.arg(2)),
  'm4_foreach_w AC_FOREACH': (c) => loop(c, c.text(0), wordsOf(c.text(1)), c.arg(2)),
  m4_for: (c) => loop(c, c.text(0), range(c), c.arg(4)),
  m4_map: (c) =>
    itemsOf(c, c.arg(1))
      .map((item) => `${c.text(0)}(${item})`)
      .join(c.m4.quote('')),
  m4_map_args: (c) =>
    c.call.args
      .slice(1)
      .map((item) => `${c.text(0)}(${c.m4.quote(item)})`)
      .join(c.m4.quote('')),
  m4_map_args_w: (c) =>
    wordsOf(c.text(0))
      .map((word) => c.arg(1) + c.m4.quote(word) + c.arg(2))
      .join(c.arg(3) || c.m4.quote('')),
};
