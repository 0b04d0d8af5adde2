// The configure.ac files that call every row of the table of macros.
//
// Autoconf is slow to start, so all the calls stand in one script, and the shell's state is saved
// after each. A call could hide a later one that sets the same name, so there are two scripts, with
// the calls in opposite orders.

import { readFileSync } from 'node:fs';
import { macroTable } from '../../../src/adopt/autotools/macros/table.js';
import { diskReader, readPackageFile } from '../../../src/files.js';

export type Order = 'forward' | 'backward';

export interface Script {
  readonly text: string;
  /** For each saved state, the first macro of the call that led to it. */
  readonly labels: readonly string[];
}

export const DATA = new URL('../../data/autoconf/rows/', import.meta.url);

/** A data file's paragraphs, without its comments. */
export const paragraphsOf = (file: string): string[] =>
  readFileSync(new URL(file, DATA), 'utf8')
    .replace(/^# .*\n|^#\n/gm, '')
    .trim()
    .split(/\n\n+/);

/** Rows with no text for the manual are m4's own machinery, which is compared with GNU m4. */
export const macroNames = (): string[] =>
  macroTable(diskReader).flatMap(({ names, becomes }) => (becomes === '' ? [] : names));

/** The rows of macros.txt that read no argument, and so need no sample. */
function bareNames(): string[] {
  return readPackageFile(diskReader, 'templates/autoconf/macros.txt')
    .split('\n\n')
    .filter((paragraph) => !/%[qa]?\d|%branch|\$[1-9@]/.test(paragraph))
    .flatMap((paragraph) => /^[\w\s]+(?=\n: .)/.exec(paragraph)?.[0].split(/\s+/) ?? []);
}

/** The samples, and a bare call of each macro that neither they nor the two frames call. */
function calls(leftOut: ReadonlySet<string>): string[] {
  const samples = paragraphsOf('samples.ac');
  const written = [...samples, ...paragraphsOf('forward.ac'), ...paragraphsOf('backward.ac')];
  const called = new Set(written.join('\n').match(/\w+/g));
  return [...bareNames().filter((name) => !called.has(name) && !leftOut.has(name)), ...samples];
}

export function scriptFor(order: Order, leftOut: ReadonlySet<string>): Script {
  const rows = order === 'forward' ? calls(leftOut) : calls(leftOut).reverse();
  const steps = paragraphsOf(`${order}.ac`).flatMap((step) => (step === 'ROWS' ? rows : step));
  const names = new Set(macroNames());
  return {
    text: steps.map((step, index) => `${step}\nstep=${index}; . "$srcdir/save.sh"\n`).join('\n'),
    labels: steps.map((step) => step.match(/\w+/g)?.find((word) => names.has(word)) ?? step),
  };
}
