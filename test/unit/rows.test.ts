// Holds every row of the table of macros to what Autoconf does with the same call.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { differences, oppositePresets, readExceptions } from '../support/rows/comparing.js';
import { configure, makeOurs, makeTheirs } from '../support/rows/running.js';
import { macroNames, scriptFor } from '../support/rows/script.js';

const SYSTEMS = {
  glibc: [],
  musl: ['CC=musl-gcc'],
  MinGW: ['--host=x86_64-w64-mingw32', '--build=x86_64-pc-linux-gnu'],
};

const exceptions = readExceptions();
const isUncalled = (name) =>
  exceptions.some(({ verb, matches }) => verb === 'uncalled' && matches(name));
const uncalled = new Set(macroNames().filter(isUncalled));
const scripts = {
  forward: scriptFor('forward', uncalled),
  backward: scriptFor('backward', uncalled),
};

test('each macro of the table is called, or has a reason not to be', () => {
  const called = new Set(Object.values(scripts).flatMap(({ text }) => text.match(/\w+/g)));
  expect(macroNames().filter((name) => !called.has(name) && !uncalled.has(name))).toEqual([]);
});

describe.each(Object.entries(scripts))('the rows, %s', (_, script) => {
  let folder;
  let errors;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'rows-'));
    const template = await makeTheirs(join(folder, 'theirs'), script);
    errors = makeOurs(join(folder, 'ours'), script, template);
  }, 300_000);
  afterAll(() => rmSync(folder, { recursive: true }));

  const runBoth = (run, args) =>
    Promise.all(['theirs', 'ours'].map((side) => configure(join(folder, side), run, script, args)));
  const outcomes = new Map();

  test('import without an error', () => {
    expect(errors).toEqual([]);
  });

  test.each(Object.entries(SYSTEMS))("equal Autoconf's for %s", async (run, args) => {
    const [theirs, ours] = await runBoth(run, args);
    outcomes.set(run, theirs);
    expect(differences(run, script, theirs, ours, exceptions)).toEqual([]);
  });

  test("equal Autoconf's when the builder presets each answer to the opposite", async () => {
    const presets = oppositePresets(outcomes.get('glibc'), exceptions);
    expect(presets.length).toBeGreaterThan(100);
    const [theirs, ours] = await runBoth('presets', presets);
    expect(differences('presets', script, theirs, ours, exceptions)).toEqual([]);
  });
});
