// What all probing directives share.

import type { Argument } from '../parse/tree.js';
import { shellWord } from '../text/quote.js';
import {
  derivedName,
  isIdentifier,
  literalOf,
  spaced,
  variable,
  type Value,
} from '../text/value.js';
import { definitionsFor, dialectOptions } from './dialect.js';
import { fail, textOf, type Call, type Directive } from './directive.js';
import type { Output, ProbeKind, ProbeOptions, Question, Step } from './model.js';

export const COMPILE_KEYS = ['headers', 'includes', 'cflags', 'libs', 'using', 'lang'];

/** Each language, with the macro that finds its compiler. */
const COMPILER_MACROS = new Map([
  ['c', 'cc'],
  ['c++', 'cxx'],
  ['objc', 'objc'],
]);

export interface Probe {
  readonly kind: ProbeKind;
  readonly questions: readonly Question[];
  readonly options?: ProbeOptions;
  /** The language whose compiler it uses, if it uses one. */
  readonly language?: string;
  /** What it sets; a result for each question by default. */
  readonly outputs?: readonly Output[];
}

interface ProbeDirective extends Omit<Directive, 'expand'> {
  readonly probe: (call: Call) => Probe;
}

/** `CHECK_X` and its twin `REQUIRE_X`, from an entry named `X`. */
export function twins({ probe, ...entry }: ProbeDirective): Directive[] {
  return ['CHECK', 'REQUIRE'].map((verb) => ({
    ...entry,
    name: `${verb}_${entry.name}`,
    aliases: entry.aliases?.map((alias) => `${verb}_${alias}`),
    expand: (call) => stepsOf(probe(call), call, verb === 'REQUIRE'),
  }));
}

export function stepsOf(probe: Probe, call: Call, required: boolean): Step[] {
  const { kind, questions, language } = probe;
  const outputs = probe.outputs ?? resultsOf(questions);
  const compiler = COMPILER_MACROS.get(language ?? '');
  const options = {
    ...(compiler && compiler !== 'cc' && { lang: [compiler] }),
    ...(call.isAutoconf && dialectOptions(probe)),
    ...probe.options,
  };
  const step: Step = { type: 'probe', kind, options, questions, outputs, required };
  if (compiler === undefined) return [step];
  return [
    { type: 'macro', mode: 'compiler', name: compiler, place: call.node.place, args: [] },
    step,
  ];
}

function resultsOf(questions: readonly Question[]): Output[] {
  return questions.flatMap((question) => {
    const name = literalOf(question.name);
    return name === undefined ? [] : [{ name, role: 'result' }];
  });
}

/** The options that the COMPILE_KEYS give. `using=X` adds `X_CFLAGS` and `X_LIBS`. `items` may name definitions. */
export function compileOptions(call: Call, items: readonly Value[] = []): ProbeOptions {
  const given = call.keys(['headers', 'includes', 'cflags', 'libs']);
  const texts = [given.includes, call.key('code')?.value, ...items];
  const options = { ...given, ...definitionsFor(call, ...texts) };
  const using = call.key('using');
  if (!using) return options;
  const stems = textOf(using).trim().split(/\s+/);
  if (!stems.every(isIdentifier)) fail(using, 'using= lists libraries, such as "ZLIB PNG"');
  const flags = (key: string): Value => {
    const theirs = stems.map((stem) => variable(`${stem}_${key.toUpperCase()}`));
    return spaced([options[key] ?? [], ...theirs].filter((value) => value.length > 0));
  };
  return { ...options, cflags: flags('cflags'), libs: flags('libs') };
}

export function languageOf(call: Call, fallback = 'c'): string {
  const argument = call.key('lang');
  if (!argument) return fallback;
  const language = textOf(argument).toLowerCase();
  const known = [...COMPILER_MACROS.keys()];
  if (!known.includes(language)) {
    fail(argument, `lang= is one of ${known.join(', ')}`);
  }
  return language;
}

export interface ItemForm {
  readonly prefix: string;
  readonly pattern: RegExp;
  /** For the message when the pattern does not match. */
  readonly example: string;
}

/** With `define=no` a result has a private name, and only the directive's status tells of it. */
export function prefixOf(call: Call, { prefix }: ItemForm): string {
  const key = call.key('define');
  if (key && !['yes', 'no'].includes(textOf(key))) fail(key, 'define= is yes or no');
  return key && textOf(key) === 'no' ? `mc_${prefix}` : prefix;
}

export function questionFor(argument: Argument, { prefix, pattern, example }: ItemForm): Question {
  const item = literalOf(argument.value)?.trim().replace(/\s+/g, ' ');
  if (item === undefined) {
    const expansion = `$(mc_name_of ${prefix} ${shellWord(argument.value)})`;
    return { name: [{ expansion }], item: argument.value };
  }
  if (!pattern.test(item)) fail(argument, `"${item}" is not ${example}`);
  return { name: [derivedName(prefix, item)], item: [item] };
}
