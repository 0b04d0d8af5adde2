// Holds the import's m4 to GNU m4, and to autom4te for the macros that Autoconf adds.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MacroFiles } from '../../src/adopt/autotools/configure/aclocal.js';
import { Notes } from '../../src/adopt/autotools/configure/notes.js';
import { Reading } from '../../src/adopt/autotools/configure/reading.js';
import { Tree } from '../../src/adopt/autotools/configure/tree.js';
import { macroTable } from '../../src/adopt/autotools/macros/table.js';
import { diskReader } from '../../src/index.js';
import { programs } from '../support/m4-programs.js';
import { project } from '../support/project.js';

const SETTINGS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) };
const table = macroTable(diskReader);

const textOf = (nodes) =>
  nodes
    .map((node) => {
      if (typeof node === 'string') return node;
      if (node.about.kind === 'comment') return node.about.isM4s ? '' : node.about.text;
      return textOf(node.parts[0] ?? []);
    })
    .join('');

function expanded(text) {
  const tree = new Tree('.', [], { list: () => [], read: () => undefined });
  const reading = new Reading(tree, new Notes(), new MacroFiles(tree, text, []), table);
  reading.read({ path: 'input', text });
  return textOf(reading.nodesIn(reading.preamble.text));
}

/** All the programs go to one run of the other m4, each with macros of its own. */
function compare(hasSugar, opening, tidy, command) {
  const inputs = fc
    .sample(programs(hasSugar), SETTINGS)
    .map((text, index) => `${text.replace(/\b(?:first|second|third)\b/g, `$&${index}`)}\n`);
  const { run, write } = project({ input: `${opening}dnl\n${inputs.join('=====\n')}` });
  // autom4te stops at a warning, such as that of a surplus argument.
  write('lenient-m4', '#!/bin/sh\nm4 "$@" || :\n');
  run('chmod', '+x', 'lenient-m4');
  const outputs = run(
    'sh',
    '-c',
    `${command} input 2>warnings || { grep -v Warning warnings >&2; false; }`,
  ).split('=====\n');
  expect(outputs).toHaveLength(inputs.length);
  expect(new Set(outputs).size).toBeGreaterThan(inputs.length / 3);
  const differing = inputs
    .map((input, index) => ({ input, theirs: tidy(outputs[index]), ours: tidy(expanded(input)) }))
    .filter(({ theirs, ours }) => theirs !== ours)
    .sort((a, b) => a.input.length - b.input.length);
  expect(differing.slice(0, 5)).toEqual([]);
}

test('generated programs expand as in GNU m4', () => {
  const renamings = ['eval', 'format', 'shift'].map(
    (name) => `define([m4_${name}], defn([${name}]))`,
  );
  compare(false, `changequote([,])${renamings.join('')}`, (text) => text, 'm4');
});

test("generated programs expand as in autom4te, with Autoconf's macros", () => {
  // autom4te takes the blanks from the end of each line.
  const tidy = (text) => text.replace(/[ \t]+$/gm, '');
  compare(
    true,
    'm4_init[]m4_pattern_allow([.])m4_divert([0])',
    tidy,
    'M4=./lenient-m4 autom4te -l m4sugar',
  );
});
