// Turns a description into the files that its author then owns.

import { join, relative } from 'node:path';
import { fill } from '../text/layout.js';
import type { Description, Folder, Note, Rule, Variable } from './description.js';

const WIDTH = 72;
const TARGET_LIST = /^(?:PROGS|LIBRARIES|PLUGINS|FILESETS)$/;

/** A backslash at the end would make the next line a part of the comment. */
export const commentFor = ({ where, text }: Note): string =>
  `# ${where}: ${text}`.replace(/\s+/g, ' ').replace(/\\$/, '\\ .');
const paragraphs = (...groups: string[][]): string =>
  `${groups
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;

function assignment({ name, operator, words }: Variable): string {
  const value = fill(
    words.map((word) => word.replaceAll('#', '\\#')),
    ' \\\n\t',
    WIDTH,
  );
  // A last backslash would join the next line to this one.
  return `${name}${operator}\t${value.replace(/\\$/, '\\ #')}`;
}

/** A blank line leads each list of targets, but for the first variable. */
const assignments = (variables: readonly Variable[]): string[] =>
  variables.flatMap((variable, index) => [
    ...(index > 0 && TARGET_LIST.test(variable.name) ? [''] : []),
    assignment(variable),
  ]);

function rule({ target, needs, recipe, phony }: Rule): string[] {
  return [
    ...(phony ? [`.PHONY: ${target}`] : []),
    `${target}: ${fill(needs, ' \\\n    ', WIDTH)}`.trimEnd(),
    ...recipe.map((command) => `\t${command}`),
  ];
}

export function modulesOf({ firstModule, modules }: Folder): string[] {
  if (firstModule !== undefined) return [firstModule, ...modules];
  return modules.size > 0 ? [...modules] : ['subdir'];
}

/** With no blank line at either end, nor two together. */
function compacted(lines: readonly string[]): string[] {
  const text = lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
  return text === '' ? [] : [text];
}

function makefile(folder: Folder): string {
  const includes = modulesOf(folder).map((module) => `include \${TOP}/mk/build.${module}.mk`);
  const first = includes.splice(0, folder.firstModule === undefined ? 0 : 1);
  return paragraphs(
    [`TOP=\t${relative(folder.path, '.') || '.'}`, 'include ${TOP}/Makefile.config', ...first],
    folder.notes.map(commentFor),
    assignments(folder.variables),
    compacted(folder.lines),
    includes,
    ...folder.rules.map(rule),
  );
}

export function filesOf(description: Description): Map<string, string> {
  return new Map([
    [
      'configure.in',
      paragraphs(description.notes.map(commentFor), compacted(description.configure)),
    ],
    ...description.folders.map(
      (folder) => [join(folder.path, 'Makefile'), makefile(folder)] as const,
    ),
    ...description.files,
  ]);
}
