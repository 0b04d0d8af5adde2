// Directives that write files beside Makefile.config.

import type { Argument } from '../parse/tree.js';
import { literalOf, type Value } from '../text/value.js';
import { callStep, fail, type Directive } from './directive.js';

function fileName(argument: Argument): Value {
  const name = literalOf(argument.value);
  if (name !== undefined && !/^\w[\w.+-]*$/.test(name)) {
    fail(argument, `"${name}" is no plain file name: use letters, digits and . + - _`);
  }
  return argument.value;
}

export const productDirectives: readonly Directive[] = [
  {
    name: 'CONFIG_SCRIPT',
    params: ['name', 'cflags', 'libs'],
    help:
      'Write an executable `name` that answers `--cflags --libs --static-libs --version --release ' +
      '--host --prefix --exec-prefix`. Append it to `AVAIL_CONFIGSCRIPTS`.',
    expand: (call) => [
      callStep(['mkc_config_script', fileName(call.arg(0)), call.value(1), call.value(2)], {
        name: 'AVAIL_CONFIGSCRIPTS',
        role: 'variable',
      }),
    ],
  },
  {
    name: 'PKGCONFIG_MODULE',
    aliases: ['PKGCONFIG_MOD'],
    params: ['name', 'description', 'requires', 'conflicts', 'cflags', 'libs', 'private_libs?'],
    help:
      'Write `name.pc`, with `prefix`, `exec_prefix`, `libdir` and `includedir` as configured. ' +
      'Append it to `AVAIL_PCMODULES`.',
    expand: (call) => [
      callStep(
        ['mkc_pc_module', fileName(call.arg(0)), ...call.args.slice(1).map(({ value }) => value)],
        {
          name: 'AVAIL_PCMODULES',
          role: 'variable',
        },
      ),
    ],
  },
];
