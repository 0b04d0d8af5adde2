// After any edits and kills, make gives what a clean build gives, and leaves the author's files.

import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { compile, mkify } from '../../src/index.js';
import { answerOf, EDITS, filesOf, FOLDERS, newProject } from './incremental/project.js';

const SEED = Number(process.env.SEED ?? 1);
const STEPS = Number(process.env.RUNS ?? 14);

// When the count in "fuse" runs out, this compiler leaves an empty output and kills the whole build.
const KILLER = `#!/bin/sh
for word do [ "$last" != -o ] || output=$word; last=$word; done
if read -r count 2>/dev/null <"$0.fuse" && [ "\${output#*conftest}" = "$output" ]; then
	[ "$count" -gt 0 ] || { rm "$0.fuse"; : >"$output"; kill -9 0; }
	echo $((count - 1)) >"$0.fuse"
fi
exec cc "$@"
`;

const step = fc.record({
  edit: fc.constantFrom(...Object.keys(EDITS)),
  folder: fc.constantFrom(...FOLDERS),
  number: fc.nat(5),
  takesFreedName: fc.boolean(),
  before: fc.constantFrom('nothing', 'nothing', 'kill', 'kill', 'clean', 'one folder'),
});

const env = { PATH: process.env.PATH };
const sh = (cwd, command) => execFileSync('sh', ['-c', command], { cwd, env, stdio: 'pipe' });
const read = (top, path) =>
  fs.existsSync(join(top, path)) && fs.readFileSync(join(top, path), 'latin1');
const pathsIn = (top) =>
  fs.readdirSync(top, { recursive: true }).filter((path) => fs.lstatSync(join(top, path)).isFile());

function write(top, files, old = {}) {
  for (const path in old) if (!(path in files)) fs.rmSync(join(top, path));
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(top, path)), { recursive: true });
    if (old[path] !== text) fs.writeFileSync(join(top, path), text);
  }
}

function configure(top, files, compiler) {
  write(top, files);
  write(top, {
    configure: compile('REQUIRE(cc)\nSUBST_FILE(v.h)', { path: join(top, 'configure.in') }),
  });
  mkify(['prog', 'lib'], { folder: top, starters: false });
  sh(top, `sh configure -q CC=${compiler} CFLAGS=-O0`);
}

/** In place of a wait: a BSD make counts whole seconds. */
function letTimePass(top) {
  sh(top, 'find . -type f -exec sh -c \'for f do touch -r "$f" -d "-2 sec" "$f"; done\' sh {} +');
}

const isProduct = (path) =>
  /^(app|mid|base)\/(?!Makefile)([^./]+|.*\.(o|a|so\.[\d.]+))$/.test(path);

for (const make of ['make', 'bmake']) {
  const isMissing = !process.env.NO_SKIPS && spawnSync('sh', ['-c', `command -v ${make}`]).status;
  test.skipIf(isMissing)(`an incremental ${make} equals a clean one`, { timeout: 0 }, () => {
    const scratch = fs.mkdtempSync(join(tmpdir(), 'incremental-'));
    onTestFinished(() => fs.rmSync(scratch, { recursive: true }));
    const [top, fresh, compiler] = ['tree', 'fresh', 'killer'].map((name) => join(scratch, name));
    fs.writeFileSync(compiler, KILLER, { mode: 0o755 });
    const project = newProject();
    let files = filesOf(project);
    configure(top, files, compiler);
    sh(top, make);

    const steps = fc.sample(fc.noBias(step), { seed: SEED, numRuns: STEPS });
    steps.forEach(({ edit, folder, number, takesFreedName, before }, index) => {
      const story = JSON.stringify(steps.slice(0, index + 1));
      letTimePass(top);
      const freed = EDITS[edit](project, folder, number);
      if (freed && takesFreedName) project.handWritten[`${folder}/${freed}`] = `mine ${index}\n`;
      write(top, filesOf(project), files);
      files = filesOf(project);

      if (before === 'clean') sh(top, `${make} clean`);
      if (before === 'one folder') sh(join(top, folder), make);
      if (before === 'kill') {
        fs.writeFileSync(`${compiler}.fuse`, `${number % 3}\n`);
        spawnSync('setsid', ['-w', make, '-j2'], { cwd: top, env });
        fs.rmSync(`${compiler}.fuse`, { force: true });
      }
      if (before !== 'nothing') letTimePass(top);
      sh(top, `${make} -j2`);

      const printed = sh(top, `LD_LIBRARY_PATH=base:mid app/${project.app.name}`);
      expect(Number(printed), story).toBe(answerOf(project));
      for (const path in files) expect(read(top, path), `${path} after ${story}`).toBe(files[path]);
      fs.rmSync(fresh, { recursive: true, force: true });
      configure(fresh, files, 'cc');
      sh(fresh, `${make} -j2`);
      const differing = pathsIn(fresh).filter(
        (path) => isProduct(path) && read(top, path) !== read(fresh, path),
      );
      expect(differing, story).toEqual([]);
    });

    sh(top, `${make} distclean`);
    for (const path in files) expect(read(top, path), path).toBe(files[path]);
    expect(pathsIn(top).filter((path) => isProduct(path) && !(path in files))).toEqual([]);
  });
}
