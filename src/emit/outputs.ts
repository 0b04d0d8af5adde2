// The files that a script writes, for its opening comment.

import type { Step } from '../directives/model.js';
import { unitsOf, type Program } from '../expand/program.js';
import { concat, type Value } from '../text/value.js';

/** What follows the first argument, for each runtime function that writes files. */
const ENDINGS = new Map([
  ['mc_config_script', ''],
  ['mc_fill_later', ''],
  ['mc_header_later', ''],
  ['mc_link_later', ''],
  ['mc_pc_module', '.pc'],
  ['mc_mirror_headers', '/'],
]);

/** On one line, so that it stays inside the comment. */
const shown = (path: Value): string =>
  path
    .map((part) => (typeof part === 'string' ? part : part.expansion))
    .join('')
    .replace(/\s/g, ' ');

function writtenBy(step: Step): Value[] {
  if (step.type !== 'call') return [];
  const [verb, path = ''] = step.words;
  const ending = typeof verb === 'string' ? ENDINGS.get(verb) : undefined;
  return ending === undefined ? [] : [concat(path, ending)];
}

export function outputsOf(program: Program): string[] {
  const { headerFolder = ['config'], singleHeader = [], headers } = program.settings;
  const paths = [
    ...(headerFolder.length > 0 ? [concat(headerFolder, '/*.h')] : []),
    singleHeader,
    ...headers.map(({ path }) => path),
    ...unitsOf(program).flatMap(({ steps }) => steps.flatMap(writtenBy)),
  ];
  const names = paths.map(shown).filter((name) => name !== '');
  return [...new Set(['Makefile.config', 'config.log', 'config.status', ...names])];
}
