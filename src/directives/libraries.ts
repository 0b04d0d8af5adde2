// Probes that find a library and its flags.

import { derivedName, concat, literalOf, variable, type Value } from '../text/value.js';
import { fail, nameOf, type Call, type Directive } from './directive.js';
import { FUNCTION } from './items.js';
import type { Output } from './model.js';
import {
  COMPILE_KEYS,
  compileOptions,
  languageOf,
  prefixOf,
  questionFor,
  twins,
  type Probe,
} from './probe.js';

const SEARCH_KEYS = ['pkg', 'tool', 'try', 'subdirs', 'version', 'version_from', 'prefix', 'code'];

/** `HAVE_NAME`, and the variables `STEM_SUFFIX`. */
function found(
  name: string,
  item: Value,
  stem: string,
  suffixes: string[],
): Pick<Probe, 'questions' | 'outputs'> {
  const variables = suffixes.map((suffix): Output => ({
    name: `${stem}_${suffix}`,
    role: 'variable',
  }));
  return {
    questions: [{ name: [`HAVE_${name}`], item }],
    outputs: [{ name: `HAVE_${name}`, role: 'result' }, ...variables],
  };
}

const functionOf = (call: Call): Value => questionFor(call.arg(1), FUNCTION).item;

function library(call: Call): Probe {
  const name = call.name(0);
  const varsKey = call.key('vars');
  const stem = varsKey ? nameOf(varsKey) : name;
  if (!call.args[1] === !call.key('code')) fail(call.node, 'give a function to link, or code=');
  const { about } = call.context;
  return {
    kind: { name: 'library' },
    language: languageOf(call),
    ...found(name, [name.toLowerCase()], stem, [
      'CFLAGS',
      'LIBS',
      ...(call.key('pkg') ? ['PC'] : []),
    ]),
    options: {
      ...(about && { version: variable('1'), prefix: variable('2') }),
      ...(varsKey && { vars: [stem] }),
      ...(call.args[1] && { function: functionOf(call) }),
      ...compileOptions(call),
      ...call.keys(SEARCH_KEYS),
    },
  };
}

function search(call: Call): Probe {
  const question = questionFor(call.arg(0), { ...FUNCTION, prefix: prefixOf(call, FUNCTION) });
  const nameKey = call.key('name');
  const name = nameKey ? call.result(nameKey) : literalOf(question.name);
  const tries = call.args.slice(1).map((argument, index) => {
    const text = literalOf(argument.value);
    if (text === '' || text?.includes('|')) fail(argument, 'this is no library, such as m for -lm');
    return concat(index > 0 ? '|' : '', text?.startsWith('-') ? '' : '-l', argument.value);
  });
  return {
    kind: { name: 'search', batch: 'search' },
    language: languageOf(call),
    questions: [name === undefined ? question : { ...question, name: [name] }],
    outputs: [
      ...(name === undefined ? [] : [{ name, role: 'result' } as const]),
      { name: 'LIBS', role: 'variable' },
    ],
    // The runtime takes try= off the end, to tell which searches may share a run.
    options: { ...compileOptions(call), try: concat(...tries) },
  };
}

export const libraryDirectives: readonly Directive[] = [
  ...twins({
    name: 'LIB',
    params: ['name', 'function'],
    keys: COMPILE_KEYS,
    help: '`HAVE_LIBNAME`, and `NAME_LIBS`: empty if libc has the function, else `-lname`.',
    probe(call) {
      const name = call.text(0);
      if (!/^[A-Za-z_][\w.+-]*$/.test(name)) {
        fail(call.arg(0), `"${name}" is not a library's name, such as m for -lm`);
      }
      const stem = derivedName('', name);
      return {
        kind: { name: 'lib' },
        language: languageOf(call),
        ...found(`LIB${stem}`, concat('-l', name), stem, ['LIBS']),
        options: { function: functionOf(call), ...compileOptions(call) },
      };
    },
  }),
  ...twins({
    name: 'FUNC_IN',
    params: ['function', 'library...'],
    keys: [...COMPILE_KEYS, 'name', 'define'],
    help:
      '`HAVE_F` if it links as things stand, or with one of the libraries, such as `m` or ' +
      '`"-lsocket -lnsl"`. The first that helps goes in front of `LIBS`.',
    probe: search,
  }),
  ...twins({
    name: 'PKG',
    params: ['NAME', 'modules'],
    help: '`HAVE_NAME`, `NAME_CFLAGS`, `NAME_LIBS` and `NAME_VERSION` from pkg-config, and the modules in `NAME_PC`.',
    probe: (call) => ({
      kind: { name: 'pkg' },
      ...found(call.name(0), call.value(1), call.name(0), ['CFLAGS', 'LIBS', 'VERSION', 'PC']),
    }),
  }),
  ...twins({
    name: 'CONFIG_TOOL',
    params: ['NAME', 'tool', 'version?'],
    help: 'The same from a `foo-config` program.',
    probe: (call) => ({
      kind: { name: 'tool' },
      ...found(call.name(0), call.value(1), call.name(0), ['CFLAGS', 'LIBS', 'VERSION']),
      options: { version: call.value(2) },
    }),
  }),
  ...twins({
    name: 'LIBRARY',
    params: ['NAME', 'function?'],
    keys: [...COMPILE_KEYS, ...SEARCH_KEYS, 'vars'],
    help:
      '`HAVE_NAME`, `NAME_CFLAGS`, `NAME_LIBS` and `NAME_PC`: the first flags, ' +
      'from all the usual sources, with which a program links.',
    probe: library,
  }),
];
