// Directives that fill the author's templates.

import { isAbsolute, relative } from 'node:path';
import { readHeaderTemplate } from '../header/template.js';
import type { Argument } from '../parse/tree.js';
import { isIdentifier, literalOf, type Value } from '../text/value.js';
import { callStep, fail, nameOf, pathOf, type Call, type Directive } from './directive.js';

/** A path as the script sees it, from the top of the tree. */
function fromTop(call: Call, argument: Argument): Value {
  const text = literalOf(argument.value);
  if (text === '') fail(argument, 'the path is empty');
  return text === undefined || isAbsolute(text)
    ? argument.value
    : [relative(call.context.top, pathOf(argument))];
}

function refuseOverwrite(output: Argument, template: Argument): void {
  if (literalOf(output.value) !== undefined && pathOf(output) === pathOf(template)) {
    fail(output, 'the output would overwrite its template');
  }
}

function warnOfUnusedTemplate({ context }: Call, output: Argument): void {
  const name = literalOf(output.value);
  if (name === undefined || context.reader.read(`${pathOf(output)}.in`) === undefined) return;
  context.warn(
    output.place,
    `${name}.in is not used; to use it, write CONFIG_HEADER(${name}, ${name}.in)`,
  );
}

export const templateDirectives: readonly Directive[] = [
  {
    name: 'SUBST_FILE',
    params: ['out', 'in?'],
    help: 'At the end, write `out` from `in` (`out.in` by default), filling each `@VAR@`.',
    expand(call) {
      const output = call.arg(0);
      const input = call.args[1] ?? { ...output, value: [...output.value, '.in'] };
      const words = ['mc_fill_later', fromTop(call, output), fromTop(call, input)];
      if (literalOf(input.value) !== undefined) {
        refuseOverwrite(output, input);
        const source = call.read(input);
        for (const { 1: name = '', index: offset } of source.text.matchAll(/@([A-Za-z_]\w*)@/g)) {
          call.settings.substituted.push({ name, place: { source, offset } });
        }
      }
      return [callStep(words)];
    },
  },
  {
    name: 'CONFIG_HEADER',
    params: ['out', 'template?'],
    keys: ['prefix'],
    global: true,
    help: "One header in Autoconf's form, with probes worked out from [its template](templates.md).",
    expand(call) {
      const [output, input] = [call.arg(0), call.args[1]];
      const prefix = call.keyText('prefix') ?? '';
      if (prefix !== '' && !isIdentifier(prefix))
        fail(call.key('prefix') ?? call.node, 'a name cannot start with this prefix');
      if (input) refuseOverwrite(output, input);
      else warnOfUnusedTemplate(call, output);
      const template = input && readHeaderTemplate(call.read(input));
      call.settings.headers.push({ path: fromTop(call, output), prefix, template });
      return [];
    },
  },
  {
    name: 'CONFIG_DEFS',
    params: ['HAVE_X...'],
    global: true,
    help: 'Answer each name [as in a template](fallbacks.md#answers-as-flags), and add `-DHAVE_X` to the export `DEFS` for a yes.',
    expand(call) {
      for (const argument of call.args) {
        const name = nameOf(argument);
        if (!name.startsWith('HAVE_')) fail(argument, 'this name must begin with HAVE_');
        call.settings.flagged.push({ name, place: argument.place });
      }
      return [];
    },
  },
  {
    name: 'CONFIG_ALIAS',
    params: ['NEW', 'OLD'],
    global: true,
    help: 'In that header, `NEW` gets the answer of `OLD`.',
    expand(call) {
      call.settings.aliases.push({
        name: call.name(0),
        target: call.name(1),
        place: call.arg(1).place,
      });
      return [];
    },
  },
];
