// What Automake would pack, beside the files that are in git anyway.

import { basename } from 'node:path';
import { primaryOf } from './products.js';
import type { Translation } from './translation.js';
import { isComputed, pathOf } from './words.js';

const FORMATS = new Map([
  ['dist-bzip2', 'bz2'],
  ['dist-xz', 'xz'],
  ['dist-lzip', 'lz'],
  ['dist-zstd', 'zst'],
  ['dist-zip', 'zip'],
]);

function isDistributed(variable: string): boolean {
  if (variable.endsWith('_SOURCES')) return !/^(?:nodist_|BUILT_SOURCES$)/.test(variable);
  const { modifiers = 'nodist_', kind = '' } = primaryOf(variable) ?? {};
  return !modifiers.includes('nodist_') && (modifiers.includes('dist_') || kind === 'HEADERS');
}

/** The generated files that a release holds, so that its builder needs no tool to make them. */
export function shippedLines(translation: Translation): string[] {
  const { input, project, folder } = translation;
  const made = new Set(
    input.rules
      .filter(({ recipe }) => recipe.length > 0)
      .flatMap(({ targets }) => input.expand(targets).map((word) => pathOf(folder, word))),
  );
  const hasGeneralRule = [...made].some((path) => /^\.\w+\.\w+$|%/.test(basename(path)));
  const isMade = (path: string): boolean =>
    !project.configured.written.includes(path) &&
    !project.configured.headers.includes(path) &&
    (made.has(path) || (hasGeneralRule && !project.hasFile(path) && !/[*?[]/.test(path)));
  const listed = new Set(input.wordsIn('EXTRA_DIST'));
  const files = [...input.assignments.keys()]
    .filter(isDistributed)
    .flatMap((variable) => input.wordsIn(variable))
    .filter((word) => !listed.has(word) && !project.isAutotoolsFile(folder, word))
    .filter((word) => !isComputed(pathOf(folder, word)) && isMade(pathOf(folder, word)));
  if (files.length === 0) return [];
  return [
    '# A release holds these ready made.',
    translation.text(`EXTRA_DIST+=\t${[...new Set(files)].join(' \\\n\t')}`),
  ];
}

export function formatLines(options: readonly string[]): string[] {
  const others = [...new Set(options.flatMap((option) => FORMATS.get(option) ?? []))];
  if (others.length === 0) return [];
  return [
    `DIST_FORMATS=\t${[...(options.includes('no-dist-gzip') ? [] : ['gz']), ...others].join(' ')}`,
  ];
}
