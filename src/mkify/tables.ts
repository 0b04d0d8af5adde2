// The make library's copies of the tables in src/tables.

import { render } from '../emit/templates.js';
import { diskReader } from '../files.js';
import { DIRECTORIES, directoryFor } from '../tables/directories.js';
import { C_FLAGS, FLAG_VARIABLES, forBuild, MAKE_FLAGS } from '../tables/flags.js';
import { fill } from '../text/layout.js';

/** The parts of mk/mkc that are made from a template. */
export const TABLE_PARTS = new Map([
  ['tables.mk', 'mk/tables.mk.hbs'],
  ['rules/tables.awk', 'mk/tables.awk.hbs'],
]);

const makeList = (words: readonly string[]): string => fill(words, ' \\\n\t\t', 84);
const awkString = (words: readonly string[]): string => `"${fill(words, ' " \\\n\t\t"', 76)}"`;

export function tablePart(template: string): string {
  const parents = DIRECTORIES.flatMap(({ variable, parent }) => {
    const above = directoryFor(parent);
    return above ? `${variable}:${above.variable}` : [];
  });
  const synonyms = DIRECTORIES.flatMap(({ variable, gnu }) => {
    const name = gnu?.name.toUpperCase() ?? variable;
    return name === variable ? [] : `${name}:${variable}`;
  });
  return render(diskReader, template, {
    make: { flags: makeList(MAKE_FLAGS), flagsForBuild: makeList(C_FLAGS.map(forBuild)) },
    awk: {
      flags: awkString(MAKE_FLAGS.filter((name) => name !== 'LIBS')),
      configuredFlags: awkString(FLAG_VARIABLES),
      cFlags: awkString(C_FLAGS),
      parents: awkString(parents),
      synonyms: awkString(synonyms),
    },
  });
}
