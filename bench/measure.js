// What the benchmarks share: scratch folders, timing and the report.

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import process from 'node:process';

export const ROUNDS = Number(process.env.ROUNDS ?? 3);
const env = { PATH: process.env.PATH, CC: process.env.CC ?? 'gcc', LC_ALL: 'C' };
const scratch = mkdtempSync(join(tmpdir(), 'mkconfigure-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

export function tree(name, files) {
  const folder = join(scratch, name);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

export function sh(folder, command) {
  return execFileSync('sh', ['-c', command], {
    cwd: folder,
    env,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  });
}

/** Seconds on the clock, and the megabytes of the largest process. */
export function time(folder, command) {
  const usage = join(scratch, 'usage');
  const start = process.hrtime.bigint();
  const { status, stderr } = spawnSync(
    '/usr/bin/time',
    ['-f', '%M', '-o', usage, 'sh', '-c', command],
    {
      cwd: folder,
      env,
      stdio: ['ignore', 'ignore', 'pipe'],
    },
  );
  const seconds = Number(process.hrtime.bigint() - start) / 1e9;
  if (status !== 0) throw new Error(`${command} failed in ${folder}:\n${stderr}`);
  return { seconds, megabytes: Number(readFileSync(usage, 'utf8')) / 1024 };
}

/** Runs the contenders in turn, round after round, and keeps each one's median. */
export function inTurn(contenders, rounds = ROUNDS) {
  const runs = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    contenders.forEach(({ folder, before = ':', command }, index) => {
      sh(folder, before);
      runs[index].push(time(folder, command));
    });
  }
  return runs.map((list, index) => ({
    name: contenders[index].name,
    ...list.sort((a, b) => a.seconds - b.seconds)[rounds >> 1],
  }));
}

export const say = (text) => process.stdout.write(`${text}\n`);

export function report(title, results) {
  say(`\n${title}`);
  for (const { name, seconds, megabytes } of results) {
    const ratio = (seconds / results[0].seconds).toFixed(2).padStart(6);
    say(
      `  ${name.padEnd(28)}${seconds.toFixed(3).padStart(8)} s ${ratio} x ${megabytes.toFixed(0).padStart(5)} MB`,
    );
  }
}
