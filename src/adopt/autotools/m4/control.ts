// Definitions and conditions.

import { evaluate } from './arithmetic.js';
import { isBlank, refuse, silent, textual, type Builtins, type Context } from './builtin.js';

/** The version of Autoconf whose branches a project's tests take. */
export const AUTOCONF_VERSION = '2.71';

const withNewline = (text: string): string => (text === '' ? '' : `${text}\n`);

export function numberOf(context: Context, index: number): number {
  return (
    evaluate(context.arg(index)) ??
    refuse(context, `${context.arg(index)} is no integer expression`)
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

const bodyOf = ({ m4, isDefined }: Context, name: string): string =>
  isDefined(name) ? m4.bodyOf(name) : '';

function append(context: Context, text: string, separator: string): void {
  const name = context.arg(0);
  const before = context.isDefined(name) ? bodyOf(context, name) + separator : '';
  context.m4.spend(before.length, context.call.origin);
  context.m4.define(name, textual(context, before + text));
}

/** Returns whether the text was new. */
function appendNew(context: Context, text: string, separator: string): boolean {
  const list = separator + bodyOf(context, context.arg(0)) + separator;
  const isNew = !context.isDefined(context.arg(0)) || !list.includes(separator + text + separator);
  if (isNew) append(context, text, separator);
  return isNew;
}

function copy({ m4, arg, isDefined }: Context): void {
  const definition = isDefined(arg(0)) ? m4.definition(arg(0)) : undefined;
  if (definition) m4.define(arg(1), definition);
}

/** The name need not be one that m4 would read as a word, as in `NAME(C)`. */
function callByName(context: Context): string {
  const { m4, call, arg, isDefined } = context;
  const definition = isDefined(arg(0)) ? m4.definition(arg(0)) : undefined;
  if (definition) return definition.expand({ ...call, name: arg(0), args: call.args.slice(1) });
  if (!/^\w+$/.test(arg(0))) refuse(context, `there is no macro ${arg(0)}`);
  return `${arg(0)}(${m4.quoteAll(call.args.slice(1))})`;
}

function changeQuotes({ m4, call, arg }: Context): void {
  if (call.args.length === 0) m4.quotes = ['`', "'"];
  else m4.quotes = arg(0) === '' ? ['', ''] : [arg(0), arg(1) || "'"];
}

export const control: Builtins = {
  'define m4_define': silent((c) => c.m4.define(c.arg(0), textual(c, c.arg(1)))),
  'pushdef m4_pushdef': silent((c) => c.m4.push(c.arg(0), textual(c, c.arg(1)))),
  'popdef m4_popdef _m4_popdef': silent((c) => c.call.args.forEach((name) => c.m4.pop(name))),
  'undefine m4_undefine _m4_undefine': silent((c) =>
    c.call.args.forEach((name) => c.m4.undefine(name)),
  ),
  m4_define_default: silent(
    (c) => c.isDefined(c.arg(0)) || c.m4.define(c.arg(0), textual(c, c.arg(1))),
  ),
  'defn m4_defn _m4_defn': (c) =>
    c.call.args.map((name) => (c.isDefined(name) ? c.m4.quote(bodyOf(c, name)) : '')).join(''),
  'm4_copy m4_copy_force': silent(copy),
  'm4_rename m4_rename_force': silent((c) => {
    copy(c);
    c.m4.undefine(c.arg(0));
  }),
  m4_append: silent((c) => append(c, c.arg(1), c.arg(2))),
  m4_append_uniq: (c) => c.arg(appendNew(c, c.arg(1), c.arg(2)) ? 3 : 4),
  m4_append_uniq_w: silent((c) =>
    c
      .arg(1)
      .match(/\S+/g)
      ?.map((word) => appendNew(c, word, ' ')),
  ),
  'indir m4_indir': callByName,
  'builtin m4_builtin': (c) => `m4_${c.arg(0)}(${c.m4.quoteAll(c.call.args.slice(1))})`,
  'changequote m4_changequote': silent(changeQuotes),
  m4_changecom: silent((c) => (c.m4.commentStart = c.arg(0))),

  'ifelse m4_if m4_ifelse': (c) =>
    c.call.args.length < 3 ? '' : choose(c, 0, 3, (at) => c.arg(at) === c.arg(at + 1)),
  m4_case: (c) => choose(c, 1, 2, (at) => c.arg(at) === c.arg(0)),
  m4_cond: (c) => choose(c, 0, 3, (at) => c.m4.expand(c.arg(at), c.call.origin) === c.arg(at + 1)),
  'ifdef m4_ifdef': (c) => c.arg(c.isDefined(c.arg(0)) ? 1 : 2),
  m4_ifndef: (c) => c.arg(c.isDefined(c.arg(0)) ? 2 : 1),
  m4_ifset: (c) => c.arg(bodyOf(c, c.arg(0)) === '' ? 2 : 1),
  m4_ifval: (c) => c.arg(c.arg(0) === '' ? 2 : 1),
  m4_ifvaln: (c) => withNewline(c.arg(c.arg(0) === '' ? 2 : 1)),
  m4_ifblank: (c) => c.arg(isBlank(c.arg(0)) ? 1 : 2),
  m4_ifnblank: (c) => c.arg(isBlank(c.arg(0)) ? 2 : 1),
  m4_default: (c) => c.arg(0) || c.arg(1),
  m4_default_quoted: (c) => c.m4.quote(c.arg(0) || c.arg(1)),
  m4_default_nblank: (c) => c.arg(isBlank(c.arg(0)) ? 1 : 0),
  m4_default_nblank_quoted: (c) => c.m4.quote(c.arg(isBlank(c.arg(0)) ? 1 : 0)),
  m4_n: (c) => withNewline(c.arg(0)),
  m4_newline: (c) => `\n${c.arg(0)}`,
  m4_expand: (c) => c.m4.quote(c.m4.expand(c.arg(0), c.call.origin)),
  m4_version_prereq: (c) => c.arg(compareVersions(AUTOCONF_VERSION, c.arg(0)) >= 0 ? 1 : 2),
  m4_version_compare: (c) => String(compareVersions(c.arg(0), c.arg(1))),
  'm4_fatal AC_FATAL': (c) => refuse(c, c.arg(0).trim() || 'the macro gives up here'),
};
