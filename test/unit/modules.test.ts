import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diskReader, readPackageFile } from '../../src/files.js';
import { mkify } from '../../src/index.js';
import { availableModules, moduleFiles, moduleText } from '../../src/mkify/modules.js';
import { allParts } from '../../src/mkify/parts.js';

const BUILT_IN =
  `if for while return print printf getline in close length substr index split sub gsub
  match sprintf int system toupper tolower`.split(/\s+/);

const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
const repeated = (names) => names.filter((name, index) => names.indexOf(name) !== index);
const withoutText = (awk) =>
  awk.replace(/"(?:[^"\\\n]|\\.)*"|^\s*#.*|[~(,] ?\/(?:[^/\\\n]|\\.)+\//gm, '');

test.each(availableModules())('%s alone has every function that it calls, once', (name) => {
  const files = moduleFiles([name]);
  const awk = files.get('mkc/rules.awk');
  const defined = namesIn(awk, /^function (\w+)/gm);
  const called = new Set(namesIn(withoutText(awk), /\b([a-z_]+)\(/g));
  expect([...called].filter((call) => ![...defined, ...BUILT_IN].includes(call))).toEqual([]);
  expect(repeated(defined)).toEqual([]);
  // POSIX forbids a parameter with the name of a function.
  const parameters = namesIn(awk, /^function \w+\(([^)]*)/gm).flatMap((list) =>
    list.split(/[,\s]+/),
  );
  expect(parameters.filter((parameter) => defined.includes(parameter))).toEqual([]);

  const functions = namesIn(files.get('mkc/tools.sh'), /^(\w+)\(\) /gm);
  const tools = namesIn([...files.values()].join(''), /\$\{mk_run\} (\w+)/g);
  expect(functions).toEqual(
    expect.arrayContaining([...new Set(tools)].map((tool) => `tool_${tool}`)),
  );
  expect(repeated(functions)).toEqual([]);
});

test('every step of the generator is in some module, and every part that one needs exists', () => {
  const all = moduleFiles(availableModules()).get('mkc/rules.awk');
  expect(all).toContain(readPackageFile(diskReader, 'templates/mk/mkc/rules/main.awk'));
  const needed = namesIn(availableModules().map(moduleText).join(''), /^# Needs: (.*)/gm);
  expect(allParts()).toEqual(expect.arrayContaining([...new Set(needed.join(' ').split(' '))]));
});

test('no line passes 100 columns', () => {
  const lines = [...moduleFiles(availableModules()).values()].join('').split('\n');
  expect(lines.filter((line) => line.replaceAll('\t', '    ').length > 100)).toEqual([]);
});

test('mkify prog writes at most 15 files, with nothing of another module', () => {
  const folder = mkdtempSync(join(tmpdir(), 'modules-'));
  expect(mkify(['prog'], { folder, dryRun: true }).length).toBeLessThanOrEqual(15);
  rmSync(folder, { recursive: true });
  const text = [...moduleFiles(['prog']).values()].join('');
  expect(text.match(/libtool|automake|roff|perl|gettext|msgfmt|mandoc|-soname/gi)).toBeNull();
});
