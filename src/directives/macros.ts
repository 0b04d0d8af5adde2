// Directives that run macros.

import type { Argument } from '../parse/tree.js';
import { textOf, type Directive } from './directive.js';
import type { MacroStep } from './model.js';

function step(mode: MacroStep['mode'], macro: Argument, args: readonly Argument[] = []): MacroStep {
  const values = args.map(({ value }) => value);
  return { type: 'macro', mode, name: textOf(macro), place: macro.place, args: values };
}

export const macroDirectives: readonly Directive[] = [
  {
    name: 'CHECK',
    aliases: ['TEST'],
    params: ['macro', 'version?', 'prefix?'],
    help: 'Run a macro. The version is the oldest that will do; with a prefix it looks only there.',
    expand(call) {
      const check = step('check', call.arg(0), call.args.slice(1));
      // Projects from before REQUIRE include headers that BSDBuild's cc wrote in their day.
      return check.name === 'cc' ? [check, { ...check, name: 'cc_classic', args: [] }] : [check];
    },
  },
  {
    name: 'REQUIRE',
    params: ['macro', 'version?', 'prefix?'],
    help: 'Run a macro, and stop if it is not found.',
    expand: (call) => [step('require', call.arg(0), call.args.slice(1))],
  },
  {
    name: 'DISABLE',
    params: ['macro'],
    help: 'Set all that the macro sets, as if not found, without probing.',
    expand: (call) => [step('disable', call.arg(0))],
  },
  {
    name: 'NEEDS',
    params: ['macro...'],
    help: 'Run each macro that has neither run nor been disabled.',
    expand: (call) => call.args.map((macro) => step('need', macro)),
  },
];
