// Directives that write files beside Makefile.config.

import type { Argument } from '../parse/tree.js';
import { concat, literalOf, type Value } from '../text/value.js';
import { fail, type Directive } from './directive.js';
import type { CallStep } from './model.js';

/** A step that writes files, and may append to a list of them. */
function writing(words: CallStep['words'], list?: string): CallStep[] {
  const outputs = list === undefined ? [] : [{ name: list, role: 'variable' as const }];
  return [{ type: 'call', words, outputs, writesFiles: true }];
}

function fileName(argument: Argument): Value {
  const name = literalOf(argument.value);
  if (name !== undefined && !/^\w[\w.+-]*$/.test(name)) {
    fail(argument, `"${name}" is no plain file name: use letters, digits and . + - _`);
  }
  return argument.value;
}

export const productDirectives: readonly Directive[] = [
  {
    name: 'C_INCPREP',
    params: ['dir', 'name?'],
    help:
      "Mirror the source tree's `*.h` into `dir`. Between `__BEGIN_DECLS` and `__END_DECLS`, " +
      'each prototype and `extern` variable comes out led by `extern DECLSPEC`. With a `name` ' +
      'the mirror is `dir/name`, and the one-symbol headers go in its `config` by default.',
    expand(call) {
      if (literalOf(call.value(0)) === '') fail(call.arg(0), 'the folder is empty');
      if (call.args.length === 1) return writing(['mc_mirror_headers', call.value(0)]);
      const folder = concat(call.value(0), '/', fileName(call.arg(1)));
      call.settings.headerFolder ??= concat(folder, '/config');
      return writing(['mc_mirror_headers', folder]);
    },
  },
  {
    name: 'CONFIG_SCRIPT',
    params: ['name', 'cflags', 'libs'],
    help:
      'Write an executable `name` that answers `--cflags --libs --static-libs --version --release ' +
      '--host --prefix --exec-prefix`. Append it to `AVAIL_CONFIGSCRIPTS`.',
    expand: (call) =>
      writing(
        ['mc_config_script', fileName(call.arg(0)), call.value(1), call.value(2)],
        'AVAIL_CONFIGSCRIPTS',
      ),
  },
  {
    name: 'PKGCONFIG_MODULE',
    aliases: ['PKGCONFIG_MOD'],
    params: [
      'name',
      'description',
      'requires',
      'conflicts',
      'cflags',
      'libs',
      'private_libs?',
      'private_requires?',
    ],
    help:
      'Write `name.pc`, with `prefix`, `exec_prefix`, `libdir` and `includedir` as configured. ' +
      'The last two fill `Libs.private` and `Requires.private`, which takes the `X_PC` of a library. ' +
      'Append it to `AVAIL_PCMODULES`.',
    expand: (call) =>
      writing(
        ['mc_pc_module', fileName(call.arg(0)), ...call.args.slice(1).map(({ value }) => value)],
        'AVAIL_PCMODULES',
      ),
  },
];
