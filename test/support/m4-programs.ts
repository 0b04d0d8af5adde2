// Programs of m4, from a seed. A macro calls only those before it, so every program ends.

import fc from 'fast-check';

const MACROS = ['first', 'second', 'third'];
const WORDS = ['x', 'ab', 'a b', ' ', '\n', '1', '-', 'a.b', '[]', '[,]', '(p, q)', '$'];
const PATTERNS = ['a', '[ab]+', '^.', '.$', '\\(a\\)\\(.\\)', 'x\\|b', ' *', '\\w+', '[^a]'];

const quoted = (text) => `[${text}]`;
const call = (name, ...args) => fc.tuple(...args).map((each) => `${name}(${each.join(', ')})`);
const oneOf = (texts) => fc.constantFrom(...texts);
const number = fc.integer({ min: 0, max: 5 }).map(String);
const pattern = oneOf(PATTERNS).map(quoted);
const replacement = oneOf(['', '-', '<\\&>']).map(quoted);
/** Text in which a cut or a swap cannot part a pair of quotes or parentheses. */
const plain = fc
  .array(oneOf(['x', 'ab', ' ', '  ', 'a.b', 'Q', '12']), { maxLength: 4 })
  .map((words) => quoted(words.join('')));
const sum = fc
  .tuple(
    number,
    oneOf(['+', '-', '*', '<<', '<', '==', '&&', '|', '^']),
    number,
    oneOf(['+', '*', '&']),
    number,
  )
  .map((parts) => parts.join(' '));

/** GNU m4's own macros. Autoconf has them under other names. */
const builtins = (names, argument) => [
  call(names.ifelse, argument, argument, argument, argument),
  call(names.ifelse, plain, plain, argument, plain, plain, argument, argument),
  call(names.ifdef, oneOf(['[first]', '[none]']), argument, argument),
  call(names.len, plain),
  call(names.index, plain, plain),
  call(names.substr, plain, number, number),
  call(names.translit, plain, oneOf(['[a-z]', '[ab ]']), oneOf(['[A-Z]', '[]', '[_]'])),
  call(names.patsubst, plain, pattern, replacement),
  call(names.regexp, plain, pattern),
  call(names.regexp, plain, pattern, replacement),
  call(names.incr, number),
  call('m4_eval', sum),
  call('m4_format', oneOf(['[%3s|%02d]', '[%-4s|%x]']), plain, number),
  call('m4_shift', argument, argument, argument),
  argument.map((text) => `${names.pushdef}([x], [y])${text}[]${names.popdef}([x])`),
];

function sugar(argument) {
  const list = fc.array(plain, { maxLength: 3 }).map((items) => quoted(items.join(', ')));
  const many = (name) =>
    fc.array(argument, { minLength: 1, maxLength: 3 }).map((args) => `${name}(${args.join(',')})`);
  const each = (names, ...args) => names.split(' ').map((name) => call(`m4_${name}`, ...args));
  return [
    ...each('ifval ifvaln ifblank ifnblank', argument, argument, argument),
    ...each('default default_quoted default_nblank', argument, argument),
    ...each('toupper tolower normalize strip flatten split chomp re_escape n', plain),
    ...each('case', plain, plain, argument, argument),
    ...each('bmatch', plain, pattern, argument, argument),
    ...each('join joinall', plain, plain, plain),
    ...each('cmp max min', number, number),
    ...each('foreach', oneOf(['[item]']), list, oneOf(['[<item>]', '[m4_defn([item]);]'])),
    ...each('foreach_w', oneOf(['[item]']), plain, oneOf(['[<item>]'])),
    ...each('for', oneOf(['[item]']), number, number, oneOf(['']), oneOf(['[item;]'])),
    ...each('map mapall', oneOf(['[m4_count]', '[m4_echo]']), list),
    ...each('map_args_w', plain, oneOf(['[<]']), oneOf(['[>]'])),
    ...'quote dquote dquote_elt unquote car cdr count echo do reverse'
      .split(' ')
      .map((name) => many(`m4_${name}`)),
  ];
}

const GNU_NAMES =
  'define pushdef popdef ifelse ifdef len index substr translit patsubst regexp incr';
const RENAMED = { ifelse: 'm4_if', patsubst: 'm4_bpatsubst', regexp: 'm4_bregexp' };
const namesBy = (rename) =>
  Object.fromEntries(GNU_NAMES.split(' ').map((name) => [name, rename(name)]));

/** `hasSugar` adds Autoconf's macros on top of m4's own. */
export function programs(hasSugar) {
  const names = namesBy((name) => (hasSugar ? (RENAMED[name] ?? `m4_${name}`) : name));

  function text(depth, known, words) {
    const joined = (pieces) => fc.array(pieces, { maxLength: 3 }).map((all) => all.join('.'));
    if (depth === 0) return joined(oneOf(words));
    const inner = text(depth - 1, known, words);
    const argument = fc.oneof(inner, inner.map(quoted), inner.map(quoted).map(quoted));
    const own = known.flatMap((name) => [fc.constant(name), call(name, argument, argument)]);
    const lines = ['# first, []\n', 'dnl first, []\n'];
    return joined(
      fc.oneof(
        oneOf([...words, ...lines]),
        argument,
        ...(own.length > 0 ? [{ arbitrary: fc.oneof(...own), weight: 3 }] : []),
        { arbitrary: fc.oneof(...builtins(names, argument)), weight: 2 },
        ...(hasSugar ? [{ arbitrary: fc.oneof(...sugar(argument)), weight: 3 }] : []),
      ),
    );
  }

  const definition = (isDefun) => (name, index) => {
    const known = MACROS.slice(0, index);
    // Through an argument, a macro could come to be inside one that it requires.
    const isRequired = isDefun && index < MACROS.length - 1;
    const blanks = isRequired ? [] : ['$1', '[$1]', '$2', '$@', '$*', '[$#]'];
    const body = text(2, known, [...WORDS, ...blanks]);
    if (!isDefun) return body.map((each) => `${names.define}([${name}], [${each}])`);
    const needs = fc.subarray(known).map((all) => all.map((each) => `m4_require([${each}])`));
    return fc
      .tuple(needs, body)
      .map(([all, each]) => `m4_defun([${name}], [<${all.join('')}${each}>])`);
  };
  const program = (isDefun) =>
    fc
      .tuple(...MACROS.map(definition(isDefun)), text(2, MACROS, WORDS))
      .map((parts) => parts.join(''));
  return hasSugar ? fc.oneof(program(false), program(true)) : program(false);
}
