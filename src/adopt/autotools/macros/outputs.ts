// The files that configure writes.

import { normalize } from 'node:path';
import { mapping, raw, rewriting, silently, type Mapping } from '../configure/mapping.js';
import type { Use } from '../configure/use.js';
import {
  directive,
  expanding,
  isEmpty,
  isLiteral,
  lines,
  shellName,
  word,
  wordsOf,
} from '../configure/shell.js';

/** A function that runs once the files are written. */
function afterwards(use: Use, wish: string, commands: string): string {
  if (isEmpty(commands)) return '';
  let name = `after_${shellName(wish)}`;
  while (!use.claims(`${name}()`)) name += '_too';
  return `${name}() {\n${commands}\n}\n${directive('AFTER_OUTPUT', [name])}`;
}

/**
 * Commands that Autoconf expands once, as a here-document, and then runs in another script. They
 * mostly hand a variable over, as in `a='$a'`, which needs no doing here.
 */
function initial(use: Use, number: number): string {
  const commands = use
    .action(number)
    .replace(/(?<![^\s;])(\w+)=(["']?)\$(?:\1|\{\1\})\2(?![^\s;]);?/g, '')
    .trim();
  return /[$`\\]/.test(commands) ? `eval ${expanding(commands)}` : commands;
}

/** Autoconf tells the commands for a file where that is, in `ac_top_srcdir` and its kin. */
function placed(output: string, commands: string): string {
  const asks = /\$\{?ac_(?:(?:abs_)?(?:top_)?(?:src|build)dir|top_build_prefix)\b/.test(commands);
  return lines(asks && `ac_name_folders ${word(output)}`, commands);
}

/** The commands of AC_CONFIG_COMMANDS_PRE. They come after DEFS is set, and may change it. */
const CLOSINGS =
  'm4_bmatch(m4_defn([_AC_CLOSINGS]), [\\<DEFS\\>], [ac_settle_defs\n])_AC_CLOSINGS()';

type Translate = (output: string, inputs: string[]) => string;

/** A variable by itself may hold several entries, which are taken apart when the script runs. */
function eachInVariable(use: Use, variable: string, translate: Translate): string {
  const loop = (commands: string): string =>
    lines(`for ac_file in ${variable}; do`, commands, 'done');
  const commands = use.action(2);
  return lines(
    loop(
      lines(
        'case $ac_file in *:*) ;; *) ac_file=$ac_file:$ac_file.in ;; esac',
        translate('${ac_file%%:*}', ['${ac_file#*:}']),
      ),
    ),
    afterwards(
      use,
      'files',
      lines(initial(use, 3), !isEmpty(commands) && loop(lines('ac_file=${ac_file%%:*}', commands))),
    ),
  );
}

/** Translates each `output:input` of the first argument, and adds the commands of the next two. */
function eachFile(use: Use, translate: Translate): string {
  return lines(
    ...wordsOf(use.value(1)).map((entry) => {
      if (/^\$(?:\w+|\{\w+\})$/.test(entry)) return eachInVariable(use, entry, translate);
      const [output = '', ...inputs] = entry.split(/:(?![^{]*\})/);
      const commands = use.action(2).replace(/\$\{?ac_file\b\}?/g, output);
      return lines(
        translate(isLiteral(output) ? normalize(output) : output, inputs),
        afterwards(use, output, lines(initial(use, 3), placed(output, commands))),
      );
    }),
  );
}

function file(use: Use, output: string, inputs: string[]): string {
  const { facts, tree } = use;
  const templates = (inputs.length > 0 ? inputs : [`${output}.in`]).filter(isLiteral);
  const exists = (path: string): boolean => tree.text(path) !== undefined;
  const isAutomakes = (path: string): boolean =>
    path.endsWith('.in') &&
    (exists(path.replace(/\.in$/, '.am')) || /(?:^|\/)Makefile\.in$/.test(output));
  if (templates.some(isAutomakes)) {
    if (inputs.length > 1) return use.note(`${output} has several templates, so it is left out`);
    facts.makefiles.add(output);
    return '';
  }
  const lacking = templates.find((path) => !exists(path));
  if (lacking !== undefined)
    return use.note(`there is no ${lacking}, so ${output} is left out; make it, and import again`);
  facts.written.add(output);
  return directive('SUBST_FILE', [output, ...inputs].map(word));
}

/** Before AH_TOP and AH_BOTTOM there were files for such text, and autoheader still reads them. */
function addOldHeaderFiles({ tree, facts }: Use, header: string): void {
  const [above, below] = (tree.text('acconfig.h') ?? '')
    .replace(/^.*@TOP@.*\n/m, '')
    .split(/^.*@BOTTOM@.*\n/m);
  for (const text of [tree.text(`${header}.top`), above])
    if (text?.trim()) facts.headerTop.add(text.trim());
  for (const text of [below, tree.text(`${header}.bot`)])
    if (text?.trim()) facts.headerBottom.add(text.trim());
}

function header(use: Use, output: string, [input = `${output}.in`]: string[]): string {
  const template = isLiteral(input) ? use.tree.text(input) : '';
  const isTheAuthors = template !== undefined && !/^\/\*.* by autoheader/.test(template);
  const [first] = use.facts.headers.add(output);
  if (isTheAuthors) return directive('CONFIG_HEADER', [word(output), word(input)]);
  if (output === first) addOldHeaderFiles(use, output);
  const made = output === first ? use.facts.headerTemplate?.path : undefined;
  return directive('CONFIG_HEADER', [output, made ?? []].flat().map(word));
}

const files = (use: Use): string => eachFile(use, (output, inputs) => file(use, output, inputs));

const headerText = (names: string, textNumber: number, add: (use: Use) => unknown): Mapping =>
  mapping(names, "The header's template or comments", silently(add), raw(textNumber));

export const outputs: readonly Mapping[] = [
  mapping('AC_CONFIG_FILES', '`SUBST_FILE`, but for the makefiles', files),
  mapping('AC_CONFIG_HEADERS AC_CONFIG_HEADER AM_CONFIG_HEADER', '`CONFIG_HEADER`', (use) =>
    eachFile(use, (output, inputs) => header(use, output, inputs)),
  ),
  mapping('AC_CONFIG_LINKS', '`CONFIG_LINK`', (use) =>
    eachFile(use, (output, [input = output]) => {
      // gnulib links this into the build folder. It would hide the new Makefile, so it is set aside.
      if (output === '$GNUmakefile') return '';
      if (input !== output) use.facts.written.add(output);
      return directive('CONFIG_LINK', [word(output), word(input)]);
    }),
  ),
  mapping('AC_CONFIG_COMMANDS', '`AFTER_OUTPUT`', (use) =>
    afterwards(use, use.value(1), lines(initial(use, 3), placed(use.value(1), use.action(2)))),
  ),
  mapping('AC_OUTPUT_COMMANDS AC_CONFIG_COMMANDS_POST', '`AFTER_OUTPUT`', (use) =>
    afterwards(use, 'output', lines(initial(use, 2), use.action(1))),
  ),
  rewriting(
    'AC_CONFIG_COMMANDS_PRE',
    'Its commands, at the end',
    'm4_append([_AC_CLOSINGS], [$1\n])',
  ),
  mapping('AC_CONFIG_SUBDIRS', '`CONFIG_SUBDIR`, and an import of that folder', (use) =>
    lines(
      ...wordsOf(use.value(1)).map((folder) => {
        if (!isLiteral(folder))
          return lines(
            use.note(`import the project in ${folder} by itself`),
            directive('CONFIG_SUBDIR', [word(folder)]),
          );
        use.facts.nested.add(normalize(folder));
        return directive('CONFIG_SUBDIR', [word(folder)]);
      }),
    ),
  ),
  mapping('AC_OUTPUT', 'What follows it goes to `AFTER_OUTPUT`', files, {
    rewrite: ({ reading, call, node }) =>
      (reading.isDefined('_AC_CLOSINGS', call.origin) ? CLOSINGS : '') + node(),
  }),
  mapping('AC_CONFIG_LIBOBJ_DIR', 'The folder for `REPLACE_FUNC`', (use) => {
    use.facts.fallbackFolder = use.value(1);
    return lines(use.isRead('ac_config_libobj_dir') && `ac_config_libobj_dir=${use.value(1)}`);
  }),
  headerText('AH_TOP', 1, (use) => use.facts.headerTop.add(use.text(1).trim())),
  headerText('AH_BOTTOM', 1, (use) => use.facts.headerBottom.add(use.text(1).trim())),
  headerText('AH_VERBATIM', 2, (use) =>
    use.facts.headerVerbatim.set(use.value(1), use.text(2).trim()),
  ),
  headerText('AH_TEMPLATE', 2, (use) =>
    use.facts.comments.set(use.value(1), use.text(2).replace(/\s+/g, ' ').trim()),
  ),
];
