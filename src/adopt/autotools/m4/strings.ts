// Text and numbers.

import { refuse, type Builtins, type Context } from './builtin.js';
import { choose, numberOf } from './control.js';

const GNU_ESCAPES = new Map([
  ['(', '('],
  [')', ')'],
  ['|', '|'],
  ['<', '\\b'],
  ['>', '\\b'],
  ['`', '(?<![^])'],
  ["'", '(?![^])'],
  ['{', '\\{'],
  ['}', '\\}'],
]);

/** m4 has Emacs's syntax, in which groups and alternatives take a backslash. */
function patternOf(context: Context, index: number, flags = ''): RegExp {
  const source = context.arg(index).replace(/\[\^?\]?[^\]]*\]|\\[^]|[(){}|]|^[*+?]/g, (token) => {
    if (token.startsWith('[')) return `[${token.slice(1, -1).replace(/[\\\][]/g, '\\$&')}]`;
    if (!token.startsWith('\\')) return `\\${token}`;
    return (
      GNU_ESCAPES.get(token.charAt(1)) ?? (/[^\dsSwWbB\W]/.test(token) ? token.slice(1) : token)
    );
  });
  try {
    return new RegExp(source, `m${flags}`);
  } catch {
    return refuse(context, `${context.arg(index)} is no regular expression`);
  }
}

const filled = (replacement: string, groups: readonly (string | undefined)[]): string =>
  replacement.replace(/\\([^])/g, (_, key: string) =>
    key === '&' ? (groups[0] ?? '') : /\d/.test(key) ? (groups[Number(key)] ?? '') : key,
  );

function substituted(context: Context, text: string, index: number): string {
  return text.replace(patternOf(context, index, 'g'), (...found: unknown[]) => {
    const groups = found.slice(0, -2) as (string | undefined)[];
    const replacement = filled(context.arg(index + 1), groups);
    context.m4.spend(replacement.length, context.call.origin);
    return replacement;
  });
}

const charactersOf = (set: string): string[] =>
  Array.from(
    set.replace(/([ -~])-([ -~])/g, (_, from: string, to: string) => {
      const [first, last] = [from.charCodeAt(0), to.charCodeAt(0)];
      const step = last < first ? -1 : 1;
      return String.fromCharCode(
        ...Array.from({ length: Math.abs(last - first) + 1 }, (__, at) => first + at * step),
      );
    }),
  );

function transliterated({ arg }: Context): string {
  const [from, to] = [charactersOf(arg(1)), charactersOf(arg(2))];
  return Array.from(arg(0), (each) =>
    from.includes(each) ? (to[from.indexOf(each)] ?? '') : each,
  ).join('');
}

const MAX_WIDTH = 1000;

function formatted(context: Context): string {
  let next = 0;
  return context
    .arg(0)
    .replace(
      /%(-?)(0?)(\d{0,3})(?:\.(\d{1,3}))?([%sdiuxXo])/g,
      (
        _,
        left: string,
        zero: string,
        width: string,
        precision: string | undefined,
        form: string,
      ) => {
        if (form === '%') return '%';
        next++;
        const plain =
          form === 's'
            ? context.arg(next).slice(0, Number(precision ?? Infinity))
            : numberOf(context, next)
                .toString({ x: 16, X: 16, o: 8 }[form] ?? 10)
                .replace(/[\da-f]+/, (digits) => digits.padStart(Number(precision ?? 0), '0'));
        const text = form === 'X' ? plain.toUpperCase() : plain;
        return left ? text.padEnd(Number(width)) : text.padStart(Number(width), zero || ' ');
      },
    );
}

function inRadix(context: Context): string {
  const radix = context.arg(1) === '' ? 10 : numberOf(context, 1);
  const width = numberOf(context, 2);
  if (radix < 2 || radix > 36 || width > MAX_WIDTH)
    refuse(context, 'this radix or width is out of range');
  return numberOf(context, 0).toString(radix).padStart(width, '0');
}

/** Autoconf's spellings of the characters that m4 would take for its own. */
const QUADRIGRAPHS: Readonly<Record<string, string>> = {
  '[': '@<:@',
  ']': '@:>@',
  $: '@S|@',
  '#': '@%:@',
  '(': '@{:@',
  ')': '@:}@',
  '': '@&t@',
};

export const withoutQuadrigraphs = (text: string): string =>
  text.includes('@')
    ? Object.entries(QUADRIGRAPHS).reduce(
        (rest, [plain, spelt]) => rest.replaceAll(spelt, () => plain),
        text,
      )
    : text;

const flattened = (text: string): string => text.replaceAll('\\\n', '').replaceAll('\n', ' ');
const stripped = (text: string): string => text.replace(/[ \t]+/g, ' ').replace(/^ | $/g, '');
const quoting =
  (change: (text: string) => string) =>
  (c: Context): string =>
    c.m4.quote(change(c.arg(0)));

export const strings: Builtins = {
  m4_eval: inRadix,
  'incr m4_incr': (c) => String(numberOf(c, 0) + 1),
  'decr m4_decr': (c) => String(numberOf(c, 0) - 1),
  m4_cmp: (c) => String(Math.sign(numberOf(c, 0) - numberOf(c, 1))),
  'len m4_len': (c) => String(c.arg(0).length),
  'index m4_index': (c) => String(c.arg(0).indexOf(c.arg(1))),
  'substr m4_substr'(c) {
    const start = numberOf(c, 1);
    return start < 0
      ? ''
      : c.arg(0).slice(start, c.arg(2) === '' ? undefined : start + numberOf(c, 2));
  },
  'translit m4_translit': transliterated,
  m4_format: formatted,
  'patsubst m4_bpatsubst': (c) => substituted(c, c.arg(0), 1),
  m4_bpatsubsts(c) {
    let text = c.m4.quote(c.arg(0));
    for (let index = 1; index < c.call.args.length; index += 2) text = substituted(c, text, index);
    return text;
  },
  'regexp m4_bregexp'(c) {
    const found = patternOf(c, 1).exec(c.arg(0));
    if (c.call.args.length < 3) return String(found?.index ?? -1);
    return found ? filled(c.arg(2), found) : '';
  },
  m4_bmatch: (c) => choose(c, 1, 2, (at) => patternOf(c, at).test(c.arg(0))),
  m4_toupper: quoting((text) => text.toUpperCase()),
  m4_tolower: quoting((text) => text.toLowerCase()),
  m4_flatten: quoting(flattened),
  m4_strip: quoting(stripped),
  m4_normalize: quoting((text) => stripped(flattened(text))),
  m4_chomp: quoting((text) => text.replace(/\n$/, '')),
  m4_chomp_all: quoting((text) => text.replace(/\n+$/, '')),
  m4_re_escape: quoting((text) => text.replace(/[\][*+.?\\^$]/g, '\\$&')),
  m4_escape: quoting((text) => text.replace(/[[\]#$]/g, (each) => QUADRIGRAPHS[each] ?? '')),
  m4_text_wrap: (c) => c.m4.quote((c.arg(2) || c.arg(1)) + stripped(flattened(c.arg(0)))),
  m4_text_box: (c) => c.m4.quote(`## ${c.arg(0)} ##`),
  m4_split(c) {
    const parts = c.arg(0).split(c.arg(1) === '' ? /[ \t]+/ : patternOf(c, 1));
    return c.arg(0) === '' ? '' : c.m4.quote(parts.map((part) => c.m4.quote(part)).join(', '));
  },
  m4_join: (c) => c.m4.quote(c.call.args.slice(1).filter(Boolean).join(c.arg(0))),
  m4_joinall: (c) => c.m4.quote(c.call.args.slice(1).join(c.arg(0))),
};
