// Directives that add sources to stand in for what the system lacks.

import { isAbsolute, join, relative } from 'node:path';
import type { Argument } from '../parse/tree.js';
import { derivedName, isIdentifier } from '../text/value.js';
import { callStep, fail, pathOf, textOf, type Call, type Directive } from './directive.js';
import { FUNCTION } from './items.js';
import type { CallStep } from './model.js';
import { COMPILE_KEYS, compileOptions, languageOf, questionFor, stepsOf } from './probe.js';

export const COMPAT_SRCS = 'COMPAT_SRCS';

/** A script in Autoconf's dialect may also read the sources' objects, in LIBOBJS. */
function listStep({ settings }: Call, verb: string, words: readonly string[]): CallStep {
  const objects = settings.isAutoconf ? 'LIBOBJS' : [];
  return callStep([verb, COMPAT_SRCS, ['${TOP}'], objects, ...words], {
    name: COMPAT_SRCS,
    role: 'variable',
  });
}

/** A source's path from the top of the tree, once it is known to be there. */
function sourceAt({ context }: Call, argument: Argument, path: string, advice = ''): string {
  const fromTop = relative(context.top, path);
  if (!/^[\w.+@][\w./+@-]*$/.test(fromTop))
    fail(argument, `make cannot handle the name "${fromTop}"`);
  if (context.reader.read(path) === undefined) fail(argument, `there is no file ${path}${advice}`);
  return fromTop;
}

function relativePathOf(argument: Argument): string {
  const text = textOf(argument);
  if (text === '') fail(argument, 'the path is empty');
  if (isAbsolute(text)) fail(argument, 'this path must be relative, to hold on any machine');
  return pathOf(argument);
}

const namedSource = (call: Call, argument: Argument): string =>
  sourceAt(call, argument, relativePathOf(argument));

/** `:NAME`, if the object has a name of its own. */
function objectOf(call: Call): string {
  const object = call.key('object');
  if (!object) return '';
  if (call.args.length > 1) fail(object, 'object= goes with one file');
  if (!/^[\w.+@][\w./+@-]*$/.test(textOf(object))) fail(object, 'make cannot handle this name');
  return `:${textOf(object)}`;
}

/** `RESULT=PATH` for one function. */
function replacement(call: Call, argument: Argument): string {
  const name = textOf(argument);
  if (!isIdentifier(name)) fail(argument, `"${name}" is not ${FUNCTION.example}`);
  const [source, dir] = [call.key('source'), call.key('dir')];
  if (source && dir) fail(source, 'source= is a whole path, so it takes no dir=');
  const folder = relativePathOf(dir ?? { ...argument, value: ['compat'] });
  const path = source
    ? namedSource(call, source)
    : sourceAt(call, argument, join(folder, `${name}.c`), ` to replace ${name}`);
  return `${derivedName(FUNCTION.prefix, name)}=${path}`;
}

export const fallbackDirectives: readonly Directive[] = [
  {
    name: 'REPLACE_FUNC',
    params: ['function...'],
    keys: ['dir', 'source', ...COMPILE_KEYS],
    help: 'As `CHECK_FUNC`, and add `compat/NAME.c` to the export `COMPAT_SRCS` for [each that is missing](fallbacks.md).',
    expand(call) {
      const replacements = call.args.map((argument) => replacement(call, argument));
      const probe = {
        kind: FUNCTION.kind,
        questions: call.args.map((argument) => questionFor(argument, FUNCTION)),
        options: compileOptions(call),
        language: languageOf(call),
      };
      return [...stepsOf(probe, call, false), listStep(call, 'mc_replace', replacements)];
    },
  },
  {
    name: 'COMPAT_SOURCE',
    params: ['file...'],
    keys: ['object'],
    help: "Add each source to `COMPAT_SRCS`, with no check. In Autoconf's dialect, `object=` names it in `LIBOBJS`.",
    expand: (call) => [
      listStep(
        call,
        'mc_add_sources',
        call.args.map((argument) => namedSource(call, argument) + objectOf(call)),
      ),
    ],
  },
];
