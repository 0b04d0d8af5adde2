// Probes of the toolchain, of programs, and with the author's own sources.

import { derivedName, literalOf, spaced } from '../text/value.js';
import { archiveOptions, definitionsFor } from './dialect.js';
import { callStep, fail, nameOf, textOf, type Call, type Directive } from './directive.js';
import type { Output, ProbeKind } from './model.js';
import { COMPILE_KEYS, compileOptions, languageOf, twins, type Probe } from './probe.js';

const result = (name: string): Output => ({ name, role: 'result' });
const variable = (name: string): Output => ({ name, role: 'variable' });

const FLAG_VARIABLES = new Map([
  ['c', 'CFLAGS'],
  ['c++', 'CXXFLAGS'],
  ['objc', 'OBJCFLAGS'],
]);

function flags(name: 'cflag' | 'ldflag', call: Call): Probe {
  const language = languageOf(call);
  const target = name === 'ldflag' ? 'LDFLAGS' : (FLAG_VARIABLES.get(language) ?? '');
  const to = call.key('to');
  const other = to && to.value.length > 0 ? nameOf(to) : undefined;
  const empty = call.args.find(({ value }) => value.length === 0);
  if (empty) fail(empty, 'the flag is empty');
  return {
    kind: { name, ...(name === 'cflag' && { batch: name }) },
    language,
    questions: call.args.map(({ value }) => ({
      name: [derivedName(language === 'c' ? name : `${target}_${name}`, literalOf(value) ?? '')],
      item: value,
    })),
    options: {
      ...call.keys(['cflags', 'libs']),
      ...(to && { to: [other ?? '-'] }),
      ...(call.key('like') && archiveOptions(call, target)),
    },
    outputs: to && other === undefined ? [] : [variable(other ?? target)],
  };
}

function ownSource(kind: ProbeKind, call: Call): Probe {
  const file = call.args[1];
  const inline = call.key('code')?.value;
  if (file && inline) fail(file, 'give a file or code=, not both');
  const source = file && call.read(file);
  const code = source ? [source.text] : (inline ?? fail(call.node, 'give a file, or code='));
  const cross = call.key('cross');
  if (cross && !['yes', 'no'].includes(call.keyText('cross') ?? ''))
    fail(cross, 'cross= is yes or no');
  const name = call.args[0] ? call.result(call.arg(0)) : `mc_test_${++call.settings.unnamed}`;
  return {
    kind,
    language: languageOf(call, /\.(?:cc|cpp|cxx)$/.test(source?.path ?? '') ? 'c++' : 'c'),
    questions: [{ name: [name], item: [] }],
    options: {
      ...compileOptions(call),
      ...(source && definitionsFor(call, code)),
      ...call.keys(['cross', 'match', 'output', 'messages']),
      ...(call.isAutoconf && { strict: ['yes'] }),
      code,
    },
  };
}

const source = (kind: ProbeKind, help: string, ...keys: string[]): Directive[] =>
  twins({
    name: kind.name.toUpperCase(),
    params: ['NAME?', 'file?'],
    keys: [...COMPILE_KEYS, 'code', ...keys],
    help,
    probe: (call) => ownSource(kind, call),
  });

export const toolDirectives: readonly Directive[] = [
  ...twins({
    name: 'PROG',
    params: ['VAR', 'program...'],
    help: '`HAVE_VAR`, and in `VAR` the path of the first program found.',
    probe(call) {
      const name = call.name(0);
      const item = spaced(call.args.slice(1).map(({ value }) => value));
      return {
        kind: { name: 'prog' },
        questions: [{ name: [`HAVE_${name}`], item }],
        outputs: [result(`HAVE_${name}`), variable(name)],
      };
    },
  }),
  {
    name: 'DEFAULT_PROG',
    params: ['VAR', 'command...'],
    keys: ['as', 'path', 'found', 'missing'],
    help:
      'Unless `VAR` has a value, export the first command that is on the PATH, or in `path=`: `as=name`, ' +
      "`as=path`, which keeps only a full path, `as=tool` for the host's, or `as=tool-path` for both. `found=` and `missing=` are values to export in its place.",
    expand(call) {
      const form = call.keyText('as') ?? 'name';
      if (!['name', 'path', 'tool', 'tool-path'].includes(form))
        fail(call.key('as') ?? call.node, 'as= is name, path, tool or tool-path');
      const given = ['path', 'found', 'missing'].map((key) => call.key(key)?.value ?? '');
      const commands = call.args.slice(1).map(({ value }) => value);
      // Autoconf substitutes the variable even if the script sets it in another branch.
      if (call.isAutoconf) call.settings.makeTexts.add(call.name(0));
      return [
        callStep(
          ['mc_default_program', call.name(0), form, ...given, ...commands],
          variable(call.name(0)),
        ),
      ];
    },
  },
  ...twins({
    name: 'COMMAND',
    params: ['NAME', 'command'],
    keys: ['code'],
    help: 'Set `NAME` by whether a command succeeds. A file that holds `code=` is its last argument.',
    probe: (call) => ({
      kind: { name: 'command', inTurn: true },
      questions: [{ name: [call.name(0)], item: [] }],
      options: { try: call.value(1), ...call.keys(['code']) },
    }),
  }),
  ...twins({
    name: 'PERL_MODULE',
    params: ['module...'],
    help: '`HAVE_A_B` if `$PERL` can load `A::B`.',
    probe: (call) => ({
      kind: { name: 'perl' },
      options: { tool: [{ expansion: '$PERL' }] },
      questions: call.args.map((argument) => {
        const module = textOf(argument);
        if (!/^[A-Za-z_]\w*(?:::\w+)*$/.test(module)) {
          fail(argument, `"${module}" is not a Perl module, such as File::Find`);
        }
        return { name: [derivedName('HAVE_', module.replaceAll('::', '_'))], item: [module] };
      }),
    }),
  }),
  ...twins({
    name: 'CFLAG',
    params: ['flag...'],
    keys: ['cflags', 'lang', 'to', 'like'],
    help: 'Append each flag that the compiler really supports to `CFLAGS`, or `CXXFLAGS` for C++. `to=` names another variable, or none. With `like=autoconf`, a flag that only draws a warning counts too.',
    probe: (call) => flags('cflag', call),
  }),
  ...twins({
    name: 'LDFLAG',
    params: ['flag...'],
    keys: ['cflags', 'libs', 'lang', 'to', 'like'],
    help: 'Append each flag that the linker really supports to `LDFLAGS`.',
    probe: (call) => flags('ldflag', call),
  }),
  ...source(
    { name: 'compile' },
    'Set `NAME` by whether your own source compiles. The file, or `code=`, is embedded. ' +
      'With no name, only the status tells. `output=` and `messages=` name files for the product, and for what the compiler says.',
    'output',
    'messages',
  ),
  ...source({ name: 'link' }, 'The same, and it must link.', 'output', 'messages'),
  ...source(
    { name: 'cpp' },
    'The same, but it is only preprocessed. The result must hold `match=`, a pattern for `grep -E`.',
    'match',
  ),
  ...source(
    { name: 'run' },
    'The same, and it must run and exit 0. `#define` lines that it prints become definitions. ' +
      'A cross build uses `$CROSS_EMULATOR`, else `cross=`, else stops.',
    'cross',
  ),
  ...twins({
    name: 'BYTE_ORDER',
    params: ['VAR'],
    keys: ['cflags', 'lang'],
    help: 'Export `LE` or `BE`. No program is run.',
    probe: (call) => ({
      kind: { name: 'order' },
      language: languageOf(call),
      questions: [{ name: [call.result(call.arg(0))], item: ['byte order'] }],
      options: { ...call.keys(['cflags']), known: [{ expansion: '$byte_order' }] },
      outputs: [variable(call.text(0))],
    }),
  }),
  ...twins({
    name: 'COMPILER',
    params: ['VAR', 'program...'],
    keys: ['code', 'cflags', 'libs'],
    help:
      'Find the compiler `CC`, `CXX` or `OBJC`: the first on the PATH, which must link a program. ' +
      'Sets `HAVE_VAR`, `VAR`, and `VAR_ID` to `gcc`, `clang`, `emcc`, `tcc`, `cc65` or `other`. ' +
      'A program in `code=` is tried before the empty one, and `VAR_PASSED` says whether it linked.',
    probe(call) {
      const name = call.name(0);
      const language = { CC: 'C', CXX: 'C++', OBJC: 'Objective-C' }[name];
      if (language === undefined) fail(call.arg(0), 'the compiler is CC, CXX or OBJC');
      const programs = spaced(call.args.slice(1).map(({ value }) => value));
      return {
        kind: { name: 'compiler', inTurn: true },
        questions: [{ name: [`HAVE_${name}`], item: [`the ${language} compiler`] }],
        options: {
          lang: [name === 'CC' ? '' : name.toLowerCase()],
          try: programs,
          ...call.keys(['code', 'cflags', 'libs']),
        },
        outputs: [result(`HAVE_${name}`), variable(name), variable(`${name}_ID`)],
      };
    },
  }),
];
