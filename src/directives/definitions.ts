// Directives that set C macros, make variables and flags.

import type { Argument } from '../parse/tree.js';
import { concat, expansionsOf, literalOf } from '../text/value.js';
import { callStep, fail, nameOf, type Call, type Directive } from './directive.js';
import type { CallStep, Output } from './model.js';

const C_INTEGER = /^-?(?:0[0-7]*|[1-9]\d*|0[xX][\da-fA-F]+)$/;

const symbol = (name: string): Output => ({ name, role: 'symbol' });
const variable = (name: string): Output => ({ name, role: 'variable' });
const result = (name: string): Output => ({ name, role: 'result' });

function conditionOf(argument: Argument): string {
  const condition = argument.raw;
  if (condition === '') fail(argument, 'the condition is empty');
  const unquoted = expansionsOf(argument.value)
    .reduce((text, expansion) => text.replace(expansion, ''), condition)
    .replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"/gs, '');
  const [operator] = /[;&|<>]+/.exec(unquoted) ?? [];
  if (operator !== undefined) {
    fail(
      argument,
      `a condition is the inside of [ ], so it cannot hold ${operator}; use -a, -o, -lt or -gt`,
    );
  }
  return condition;
}

function conditional(call: Call, runtime: string, output: (name: string) => Output): CallStep[] {
  const condition = conditionOf(call.arg(0));
  return [{ ...callStep([runtime, call.name(1)], output(call.name(1))), condition }];
}

/** Appends the argument as the author wrote it: it may be several words. */
const flag = (name: string, target: string, lead = ''): Directive => ({
  name,
  params: ['x'],
  help: `Append \`${lead}x\` to \`${target}\`.`,
  expand: (call) => [callStep(['mc_add', target, concat(lead, call.value(0))], variable(target))],
});

/** Appends the argument as one word, whatever characters the path holds. */
const pathFlag = (name: string, target: string, lead: string): Directive => ({
  name,
  params: ['dir'],
  help: `Append \`${lead}dir\` to \`${target}\`.`,
  expand(call) {
    if (literalOf(call.value(0)) === '') fail(call.arg(0), 'the folder is empty');
    return [callStep(['mc_add_path', target, lead, call.value(0)], variable(target))];
  },
});

const exporting = (name: string, runtime: string, help: string): Directive => ({
  name,
  params: ['name', 'value'],
  help,
  expand: (call) => [callStep([runtime, call.name(0), call.value(1)], variable(call.name(0)))],
});

export const definitionDirectives: readonly Directive[] = [
  exporting('MDEFINE', 'mc_set', 'Export.'),
  exporting('MAPPEND', 'mc_add', 'Append a space and the value, and export.'),
  {
    name: 'MEXPORT',
    params: ['name...'],
    global: true,
    help: "Export each variable as it is at the end. Its value is make's own text, so `$(x)` in it expands.",
    expand(call) {
      for (const argument of call.args) call.settings.makeTexts.add(nameOf(argument));
      return [];
    },
  },
  {
    name: 'CONDITION',
    params: ['NAME', 'condition?'],
    help:
      'Export `IF_NAME` and `UNLESS_NAME`, for [conditions in any make](language.md#conditions-for-make). ' +
      'The condition is the inside of `[ ]`, or else the status of the command before.',
    expand(call) {
      const name = call.name(0);
      call.settings.conditions.add(name);
      const outputs = [`IF_${name}`, `UNLESS_${name}`, `${name}_TRUE`, `${name}_FALSE`].map(
        variable,
      );
      const condition = call.args[1] ? conditionOf(call.arg(1)) : '"$?" = 0';
      return [{ ...callStep(['mc_condition', name], ...outputs), condition }];
    },
  },
  exporting(
    'DEFAULT_DIR',
    'mc_default_dir',
    'Define and export a directory, unless the builder gave that one. Any name is allowed.',
  ),
  {
    name: 'HDEFINE',
    params: ['name', 'value'],
    help: 'Define as a C string. A bare integer stays a number.',
    expand(call) {
      const runtime = C_INTEGER.test(call.arg(1).raw) ? 'mc_def_tokens' : 'mc_def';
      return [callStep([runtime, call.name(0), call.value(1)], symbol(call.name(0)))];
    },
  },
  {
    name: 'HDEFINE_UNQUOTED',
    params: ['name', 'value'],
    help: "Define as bare tokens. Single quotes stay, so `'x'` is a character constant.",
    expand(call) {
      const { quoting, raw, value } = call.arg(1);
      const tokens = quoting === 'single' ? raw : value;
      return [callStep(['mc_def_tokens', call.name(0), tokens], symbol(call.name(0)))];
    },
  },
  {
    name: 'HUNDEF',
    params: ['name...'],
    help: 'Record `#undef`. The shell variable stays as it is.',
    expand: (call) =>
      call.args.map(nameOf).map((name) => callStep(['mc_undef', name], symbol(name))),
  },
  {
    name: 'HDEFINE_IF',
    params: ['condition', 'name'],
    help: 'Define as `"yes"` if the condition, the inside of `[ ]`, holds; else undefine.',
    expand: (call) => conditional(call, 'mc_def_if', symbol),
  },
  {
    name: 'HUNDEF_IF',
    params: ['condition', 'name'],
    help: 'Undefine if the condition holds.',
    expand: (call) => conditional(call, 'mc_undef_if', symbol),
  },
  {
    name: 'RESULT',
    params: ['answer', 'name...'],
    help: 'Set each result to `yes` or `no`, as a probe does.',
    expand(call) {
      const answer = call.text(0);
      if (answer !== 'yes' && answer !== 'no') fail(call.arg(0), 'the answer is yes or no');
      const names = call.args.slice(1).map(nameOf);
      return [callStep(['mc_decide', answer, ...names], ...names.map(result))];
    },
  },
  {
    name: 'RESULT_IF',
    params: ['condition', 'name'],
    help: 'The same: `yes` if the condition holds, else `no`.',
    expand: (call) => conditional(call, 'mc_decide_if', result),
  },
  flag('C_DEFINE', 'CFLAGS', '-D'),
  pathFlag('C_INCDIR', 'CFLAGS', '-I'),
  flag('C_OPTION', 'CFLAGS'),
  flag('CXX_DEFINE', 'CXXFLAGS', '-D'),
  pathFlag('CXX_INCDIR', 'CXXFLAGS', '-I'),
  flag('CXX_OPTION', 'CXXFLAGS'),
  pathFlag('C_LIBDIR', 'LIBS', '-L'),
  flag('LD_OPTION', 'LDFLAGS'),
  flag('ADA_OPTION', 'ADAFLAGS'),
  flag('ADA_BFLAG', 'ADABFLAGS'),
];
