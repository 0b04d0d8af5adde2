import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/files.js';
import { compile } from '../../src/index.js';

const folder = `${PACKAGE_ROOT}templates/runtime/`;
const files = readdirSync(folder).map((name) => [name, readFileSync(folder + name, 'utf8')]);

test.each(files)('%s keeps to 100 columns, and leaves eval to the helpers', (name, text) => {
  const lines = text.replaceAll('\t', '    ').split('\n');
  expect(lines.filter((line) => line.length > 100)).toEqual([]);
  expect(/^[^#]*\beval /m.test(text.replace(/^#.*/gm, ''))).toBe(name === '10-variables.sh');
});

test('each Needs line names files of the runtime', () => {
  const names = files.map(([name]) => name.replace(/^\d+-|\.sh$/g, ''));
  const needed = files.flatMap(([, text]) => /^# Needs: (.*)/m.exec(text)?.[1].split(' ') ?? []);
  expect(names).toEqual(expect.arrayContaining([...new Set(needed)]));
});

test('a script has whole files with their comments, and opens with what it writes', () => {
  const script = compile(
    'CHECK_SIZEOF(int)\nCONFIG_HEADER(all.h)\nCONFIG_SCRIPT(a-config, "", "")',
  );
  expect(script).toContain(readFileSync(`${folder}40-values.sh`, 'utf8'));
  expect(script).toContain(
    '#   Makefile.config config.log config.status config/*.h all.h a-config\n',
  );
});

test("the project's text does not choose the runtime", () => {
  expect(compile('echo mc_mirror_headers')).not.toContain('mc_mirror_headers()');
});
