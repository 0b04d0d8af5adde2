import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/files.js';
import { compile } from '../../src/index.js';

const scratch = mkdtempSync(join(tmpdir(), 'mkconfigure-bundle-'));
afterAll(() => {
  rmSync(scratch, { recursive: true });
});

const sample = readFileSync(join(PACKAGE_ROOT, 'src/build/sample.in'), 'utf8');
const node = (args, input = '') =>
  execFileSync(process.execPath, args, { input, encoding: 'utf8' });

test('Node accepts the bytecode that the build saved', () => {
  const script = `
    const [loader, bundle] = process.argv.slice(1);
    import(loader).then(({ loadBundle }) => console.log(loadBundle(bundle).cachedDataRejected));`;
  const files = ['dist/cli/bytecode.js', 'dist/mkconfigure.bundle'];
  expect(node(['-e', script, ...files.map((file) => PACKAGE_ROOT + file)])).toBe('false\n');
});

test.each([
  ['saved', () => undefined],
  ['missing', rmSync],
  ['damaged', (path) => void writeFileSync(path, 'not bytecode')],
])('the command writes what the library does when its bytecode is %s', (name, change) => {
  const root = join(scratch, name);
  for (const entry of ['dist', 'macros', 'templates', 'package.json'])
    cpSync(PACKAGE_ROOT + entry, join(root, entry), { recursive: true });
  const saved = readdirSync(join(root, 'dist')).find((file) => file.includes('.bundle.'));
  change(join(root, 'dist', saved));
  expect(node([join(root, 'dist/mkconfigure.cjs')], sample)).toBe(compile(sample));
});
