// Runs the commands of a build, each with a log of its own.

import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Outcome {
  readonly passed: boolean;
  readonly seconds: number;
  readonly log: string;
  /** The file that has the log. */
  readonly path: string;
}

export interface Command {
  /** For the progress report, and the name of the log. */
  readonly title: string;
  readonly words: readonly string[];
  readonly folder: string;
  readonly variables?: Readonly<Record<string, string>>;
}

export class Runner {
  constructor(
    private readonly logs: string,
    private readonly report: (line: string) => void,
  ) {}

  run({ title, words: [program = '', ...args], folder, variables }: Command): Outcome {
    this.report(title);
    const path = join(this.logs, `${title.toLowerCase().replace(/\W+/g, '-')}.log`);
    const output = openSync(path, 'w');
    const start = performance.now();
    const { status, error } = spawnSync(program, args, {
      cwd: folder,
      env: { ...process.env, MAKEFLAGS: '', PWD: folder, ...variables },
      stdio: ['ignore', output, output],
    });
    const seconds = (performance.now() - start) / 1000;
    closeSync(output);
    const log = readFileSync(path, 'utf8') + (error ? `cannot run ${program}\n` : '');
    return { passed: status === 0, seconds, log, path };
  }
}

/** The line of a failed command's log that most likely says why. */
export function complaintIn({ log, path }: Outcome): string {
  const lines = log.trimEnd().split('\n');
  const telling = lines.find((line) =>
    /\berror\b:|\*\*\*|undefined reference|^make: (?!dist: (?:packed|warning|left out))/.test(line),
  );
  return `${(telling ?? lines.at(-1) ?? '').trim().slice(0, 300)} (see ${path})`;
}

export const isOnPath = (program: string): boolean =>
  spawnSync('sh', ['-c', 'command -v "$1"', 'sh', program]).status === 0;
