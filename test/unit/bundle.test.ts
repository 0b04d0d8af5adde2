import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/files.js';
import { compile } from '../../src/index.js';

test('the bundled command writes what the library does', () => {
  const input = readFileSync(`${PACKAGE_ROOT}examples/hello/configure.in`, 'utf8');
  const command = `${PACKAGE_ROOT}dist/mkconfigure.cjs`;
  expect(execFileSync(process.execPath, [command], { input, encoding: 'utf8' })).toBe(
    compile(input),
  );
});
