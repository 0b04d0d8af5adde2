// The files that configure writes.

import { normalize } from 'node:path';
import { mapping, silently, type Mapping, type Use } from '../configure/mapping.js';
import { OUTPUT, TEMPLATE } from '../configure/marks.js';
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
export function afterwards({ facts }: Use, wish: string, commands: string): string {
  if (isEmpty(commands)) return '';
  let name = `after_${shellName(wish)}`;
  while (facts.functions.has(name)) name += '_too';
  facts.functions.add(name);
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

/** Translates each `output:input` of the first argument, and adds the commands of the next two. */
function eachFile(use: Use, translate: (output: string, inputs: string[]) => string): string {
  return lines(
    ...wordsOf(use.value(1)).map((entry) => {
      const [output = '', ...inputs] = entry.split(/:(?![^{]*\})/);
      const commands = use.action(2).replace(/\$\{?ac_file\b\}?/g, output);
      return lines(
        translate(isLiteral(output) ? normalize(output) : output, inputs),
        afterwards(use, output, lines(initial(use, 3), commands)),
      );
    }),
  );
}

function file(use: Use, output: string, inputs: string[]): string {
  const { facts, session, call } = use;
  const [input = `${output}.in`, another] = inputs;
  const exists = (path: string): boolean => session.tree.text(path) !== undefined;
  if (
    isLiteral(input) &&
    (exists(input.replace(/\.in$/, '.am')) || /(?:^|\/)Makefile\.in$/.test(output)) &&
    input.endsWith('.in')
  ) {
    facts.makefiles.push(output);
    return '';
  }
  if (another !== undefined)
    return session.note(call.origin, `${output} has several templates, so it is left out`, true);
  if (isLiteral(input) && !exists(input)) {
    return session.note(call.origin, `there is no ${input}, so ${output} is left out`, true);
  }
  facts.written.push(output);
  // A variable by itself may hold several files.
  if (/^\$(?:\w+|\{\w+\})$/.test(output) && inputs.length === 0)
    return `for ac_file in ${output}; do\n${directive('SUBST_FILE', ['$ac_file'])}\ndone`;
  return directive('SUBST_FILE', [output, ...inputs].map(word));
}

function header(use: Use, output: string, [input = `${output}.in`]: string[]): string {
  const template = isLiteral(input) ? use.session.tree.text(input) : '';
  const isTheAuthors = template !== undefined && !/^\/\*.* by autoheader/.test(template);
  const isFirst = use.facts.headers.push(output) === 1;
  if (isTheAuthors) return directive('CONFIG_HEADER', [word(output), word(input)]);
  return directive('CONFIG_HEADER', [word(output) + (isFirst ? TEMPLATE : '')]);
}

const files = (use: Use): string => eachFile(use, (output, inputs) => file(use, output, inputs));

const headerText = (names: string, add: (use: Use) => unknown): Mapping =>
  mapping(names, "The header's template or comments", silently(add));

export const outputs: readonly Mapping[] = [
  mapping('AC_CONFIG_FILES', '`SUBST_FILE`, but for the makefiles', files),
  mapping('AC_CONFIG_HEADERS AC_CONFIG_HEADER AM_CONFIG_HEADER', '`CONFIG_HEADER`', (use) =>
    eachFile(use, (output, inputs) => header(use, output, inputs)),
  ),
  mapping('AC_CONFIG_LINKS', '`CONFIG_LINK`', (use) =>
    eachFile(use, (output, [input = output]) => {
      if (input !== output) use.facts.written.push(output);
      return directive('CONFIG_LINK', [word(output), word(input)]);
    }),
  ),
  mapping('AC_CONFIG_COMMANDS', '`AFTER_OUTPUT`', (use) =>
    afterwards(use, use.value(1), lines(initial(use, 3), use.action(2))),
  ),
  mapping('AC_OUTPUT_COMMANDS AC_CONFIG_COMMANDS_POST', '`AFTER_OUTPUT`', (use) =>
    afterwards(use, 'output', lines(initial(use, 2), use.action(1))),
  ),
  mapping(
    'AC_CONFIG_COMMANDS_PRE',
    'Its commands, at the end',
    silently((use) => use.facts.closings.push(use.action(1))),
  ),
  mapping('AC_CONFIG_SUBDIRS', '`CONFIG_SUBDIR`, and an import of that folder', (use) =>
    lines(
      ...wordsOf(use.value(1)).map((folder) => {
        if (!isLiteral(folder))
          return (
            use.session.note(use.call.origin, `import the project in ${folder} by itself`, true) +
            directive('CONFIG_SUBDIR', [word(folder)])
          );
        use.facts.nested.push(normalize(folder));
        return directive('CONFIG_SUBDIR', [word(folder)]);
      }),
    ),
  ),
  mapping('AC_OUTPUT', 'What follows it goes to `AFTER_OUTPUT`', (use) =>
    lines(files(use), OUTPUT),
  ),
  mapping(
    'AC_CONFIG_LIBOBJ_DIR',
    'The folder for `REPLACE_FUNC`',
    silently((use) => (use.facts.fallbackFolder = use.value(1))),
  ),
  headerText('AH_TOP', (use) => use.facts.headerTop.push(use.raw(1).trim())),
  headerText('AH_BOTTOM', (use) => use.facts.headerBottom.push(use.raw(1).trim())),
  headerText('AH_VERBATIM', (use) => use.facts.headerVerbatim.set(use.value(1), use.raw(2).trim())),
  headerText('AH_TEMPLATE', (use) =>
    use.facts.comments.set(use.value(1), use.raw(2).replace(/\s+/g, ' ').trim()),
  ),
];
