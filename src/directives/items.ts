// Probes for a list of items in the C library or its headers. These share compiler runs.

import { fail, type Call, type Directive } from './directive.js';
import type { ProbeKind, ProbeOptions } from './model.js';
import {
  COMPILE_KEYS,
  compileOptions,
  languageOf,
  prefixOf,
  questionFor,
  twins,
  type ItemForm,
  type Probe,
} from './probe.js';

interface Item extends ItemForm {
  readonly kind: ProbeKind;
  readonly param: string;
  readonly help: string;
}

const TYPE = String.raw`[A-Za-z_][\w :<>,*()[\]]*`;

const HEADER: Item = {
  kind: { name: 'header', batch: 'header' },
  param: 'header',
  prefix: 'HAVE_',
  pattern: /^[\w./+@-]+$/,
  example: 'a header, such as sys/types.h',
  help: '`HAVE_SYS_FOO_H` if `<sys/foo.h>` compiles by itself.',
};

export const FUNCTION: Item = {
  kind: { name: 'func', batch: 'func' },
  param: 'function',
  prefix: 'HAVE_',
  pattern: /^[A-Za-z_]\w*(?:::\w+)*$/,
  example: "a function's name, such as strlcpy",
  help: '`HAVE_F` if it links and is no libc stub. With `headers=` it must be declared there.',
};

const DECLARATION: Item = {
  ...FUNCTION,
  kind: { name: 'decl', batch: 'program' },
  param: 'name',
  prefix: 'HAVE_DECL_',
  example: 'a name, such as O_CLOEXEC',
  help: '`HAVE_DECL_NAME` for a macro, constant, variable or function.',
};

const TYPE_ITEM: Item = {
  kind: { name: 'type', batch: 'program' },
  param: 'type',
  prefix: 'HAVE_',
  pattern: new RegExp(`^${TYPE}$`),
  example: 'a type, such as struct stat',
  help: '`HAVE_SSIZE_T`, `HAVE_STRUCT_STAT`.',
};

const MEMBER: Item = {
  kind: { name: 'member', batch: 'program' },
  param: 'member',
  prefix: 'HAVE_',
  pattern: new RegExp(String.raw`^${TYPE}(?:\.[A-Za-z_]\w*)+$`),
  example: 'a type and its member, such as struct stat.st_mtim',
  help: '`struct stat.st_mtim` gives `HAVE_STRUCT_STAT_ST_MTIM`.',
};

const SIZE: Item = {
  ...TYPE_ITEM,
  kind: { name: 'sizeof', batch: 'sizeof' },
  prefix: 'SIZEOF_',
  help: '`SIZEOF_LONG`, a number; 0 if there is no such type. No program is run.',
};

const KEYS = [...COMPILE_KEYS, 'name', 'define'];

function probeFor(item: Item, call: Call, language: string, flags?: ProbeOptions): Probe {
  const name = call.key('name');
  const [, ownPrefix] = /^([A-Z_][A-Z0-9_]*)\*$/.exec(name?.raw.replaceAll('"', '') ?? '') ?? [];
  const form = { ...item, prefix: ownPrefix ?? prefixOf(call, item) };
  let questions = call.args.slice(flags ? 2 : 0).map((argument) => questionFor(argument, form));
  if (name && ownPrefix === undefined) {
    if (questions.length > 1)
      fail(name, 'name= goes with one item only, unless it is a prefix such as HAVE_*');
    questions = questions.map((question) => ({ ...question, name: [call.result(name)] }));
  }
  // An item that is only known at run time is left out, or its probe would get every definition.
  const named = questions.map(({ item }) => item.filter((part) => typeof part === 'string'));
  const options = { ...flags, ...compileOptions(call, item === HEADER ? [] : named) };
  return { kind: item.kind, questions, options, language: languageOf(call, language) };
}

function listing(name: string, item: Item, aliases: string[] = [], language = 'c'): Directive[] {
  return twins({
    name,
    aliases,
    params: [`${item.param}...`],
    keys: KEYS,
    help: language === 'c' ? item.help : `The same in ${language.toUpperCase()}.`,
    probe: (call) => probeFor(item, call, language),
  });
}

/** BSDBuild's spellings: one for each language, and each of those with the flags first. */
function spellings(noun: string, item: Item): Directive[] {
  const withFlags = (name: string, aliases: string[], language: string): Directive[] =>
    twins({
      name,
      aliases,
      params: ['cflags', 'libs', `${item.param}...`],
      help: 'The same with extra flags.',
      probe: (call) =>
        probeFor(item, call, language, { cflags: call.value(0), libs: call.value(1) }),
    });
  return [
    ...listing(noun, item, [`C_${noun}`]),
    ...withFlags(`${noun}_OPTS`, [`C_${noun}_OPTS`], 'c'),
    ...listing(`CXX_${noun}`, item, [], 'c++'),
    ...withFlags(`CXX_${noun}_OPTS`, [], 'c++'),
  ];
}

export const itemDirectives: readonly Directive[] = [
  ...spellings('HEADER', HEADER),
  ...spellings('FUNC', FUNCTION),
  ...listing('DECL', DECLARATION),
  ...listing('TYPE', TYPE_ITEM),
  ...listing('MEMBER', MEMBER),
  ...listing('SIZEOF', SIZE),
  ...twins({
    name: 'INT',
    params: ['VAR', 'expression'],
    keys: COMPILE_KEYS,
    help: 'Export the value of a constant integer expression of C. No program is run.',
    probe(call) {
      if (call.value(1).length === 0) fail(call.arg(1), 'the expression is empty');
      const name = call.name(0);
      return {
        kind: { name: 'int' },
        language: languageOf(call),
        questions: [{ name: [name], item: call.value(1) }],
        options: compileOptions(call, [call.value(1)]),
        outputs: [{ name, role: 'variable' }],
      };
    },
  }),
];
