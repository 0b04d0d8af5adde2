// Mangled input, from a seed.

import fc from 'fast-check';
import { expect } from 'vitest';
import { InputError } from '../../src/index.js';

const SETTINGS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 250) };
const BITS = [
  ...'(){}[]"\'`$\\#@=,;|&<>!*/ \t\n\u00a0\u201c\0',
  '$(',
  '${',
  '<<',
  'if ',
  'fi',
  'esac',
  '/*',
  '*/',
  'constructor',
];

/** The sample with a few cuts and insertions. */
const mangled = (sample, bits) =>
  fc
    .array(fc.tuple(fc.nat(sample.length), fc.nat(6), fc.constantFrom('', ...BITS, ...bits)), {
      minLength: 1,
      maxLength: 3,
    })
    .map((edits) =>
      edits.reduce(
        (text, [at, cut, bit]) => text.slice(0, at) + bit + text.slice(at + cut),
        sample,
      ),
    );

/** The parser must give a result or a located error. */
export function survives(sample, parse, bits = []) {
  let accepted = 0;
  fc.assert(
    fc.property(mangled(sample, bits), (text) => {
      try {
        parse(text);
        accepted++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/^\S+:\d+:\d+: error: /);
      }
    }),
    SETTINGS,
  );
  expect(accepted).toBeGreaterThan(SETTINGS.numRuns / 20);
}
