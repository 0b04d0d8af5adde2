// Directives that fill the author's templates.

import { isAbsolute, relative } from 'node:path';
import { mentionsIn } from '../header/template.js';
import type { Argument } from '../parse/tree.js';
import { isIdentifier, literalOf, type Value } from '../text/value.js';
import { callStep, fail, nameOf, pathOf, type Call, type Directive } from './directive.js';
import type { CallStep } from './model.js';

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

/** In Autoconf's dialect a template asks nothing, so the script can read it when it runs. */
function headerOfDefinitions(call: Call, output: Argument, input?: Argument): CallStep {
  const prefix = call.key('prefix');
  if (prefix) fail(prefix, 'there is no prefix= in this dialect');
  if (input && literalOf(input.value) !== undefined) {
    refuseOverwrite(output, input);
    call.read(input);
  }
  return callStep(['mc_header_later', fromTop(call, output), input ? fromTop(call, input) : '']);
}

function nestedProject(call: Call): CallStep[] {
  const folder = fromTop(call, call.arg(0));
  const isPrivate = call.keyText('private') ?? 'no';
  if (!['yes', 'no'].includes(isPrivate))
    fail(call.key('private') ?? call.node, 'private= is yes or no');
  const name = literalOf(folder);
  if (isPrivate === 'yes' && /\s/.test(name ?? ''))
    fail(call.arg(0), 'make cannot enter a folder with a blank in its name');
  if (name !== undefined) call.settings.nested.add(name);
  const given = call.args.slice(1).map(({ value }) => value);
  return [callStep(['mc_configure_later', folder, isPrivate, ...given])];
}

export const templateDirectives: readonly Directive[] = [
  {
    name: 'SUBST_FILE',
    params: ['out', 'in?...'],
    help: 'At the end, write `out` from `in` (`out.in` by default), filling each `@VAR@`. Several are joined.',
    expand(call) {
      const output = call.arg(0);
      const inputs =
        call.args.length > 1
          ? call.args.slice(1)
          : [{ ...output, value: [...output.value, '.in'] }];
      const lister = call.settings.isAutoconf ? 'mc_list_dialect_fillable' : 'mc_list_our_fillable';
      const paths = inputs.map((input) => fromTop(call, input));
      const words = ['mc_fill_later', fromTop(call, output), lister, ...paths];
      for (const input of inputs.filter(({ value }) => literalOf(value) !== undefined)) {
        refuseOverwrite(output, input);
        const source = call.read(input);
        // In Autoconf's dialect, a name that nothing exports is left for make to fill.
        const asked = call.isAutoconf ? '' : source.text;
        for (const { 1: name = '', index: offset } of asked.matchAll(/@([A-Za-z_]\w*)@/g)) {
          call.settings.substituted.push({ name, place: { source, offset } });
        }
      }
      return [callStep(words)];
    },
  },
  {
    name: 'SUBST_INSERT',
    params: ['VAR'],
    help: 'In those templates, `@VAR@` is the text of the file that the variable names.',
    expand: (call) => [callStep(['mc_fill_from_file', call.name(0)])],
  },
  {
    name: 'CONFIG_LINK',
    params: ['out', 'file'],
    help: 'At the end, make `out` a link to a file of the build or of the sources.',
    expand: (call) => [
      callStep(['mc_link_later', fromTop(call, call.arg(0)), fromTop(call, call.arg(1))]),
    ],
  },
  {
    name: 'CONFIG_SUBDIR',
    params: ['dir', 'argument?...'],
    keys: ['private'],
    help:
      "At the end, run that folder's own configure with the builder's arguments, and then these. " +
      '`private=yes` is for [a vendored copy](language.md#other-projects-in-the-tree).',
    expand: nestedProject,
  },
  {
    name: 'AFTER_OUTPUT',
    params: ['function'],
    help: 'Call this shell function once the files are written.',
    expand: (call) => [callStep(['mc_do_later', call.name(0)])],
  },
  {
    name: 'CONFIG_HEADER',
    params: ['out', 'template?'],
    keys: ['prefix'],
    global: true,
    help: "One header in Autoconf's form, with probes worked out from [its template](templates.md).",
    expand(call) {
      const [output, input] = [call.arg(0), call.args[1]];
      if (call.isAutoconf) return [headerOfDefinitions(call, output, input)];
      const prefix = call.keyText('prefix') ?? '';
      if (prefix !== '' && !isIdentifier(prefix))
        fail(call.key('prefix') ?? call.node, 'a name cannot start with this prefix');
      if (input) refuseOverwrite(output, input);
      else warnOfUnusedTemplate(call, output);
      const source = input && call.read(input);
      const template = source && {
        path: fromTop(call, input),
        text: source.text,
        mentions: mentionsIn(source),
      };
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
