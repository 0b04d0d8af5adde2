// ShellCheck's findings on the author's own shell.

import { spawnSync } from 'node:child_process';
import type { Program } from '../expand/program.js';
import type { Unit } from '../expand/unit.js';
import { InputError } from '../text/errors.js';
import { offsetOf } from '../text/source.js';
import { rewritten, type Finding } from './finding.js';

interface Comment {
  readonly line: number;
  readonly column: number;
  readonly code: number;
  readonly message: string;
}

const UNUSED = 2034;
const UNASSIGNED = 2154;
const MISSPELT = 2153;

/** The file with a command of the same lines and columns in place of each directive. */
function shellOf(unit: Unit): string {
  return rewritten(unit, (directive) => {
    const lines = directive.slice(1).split('\n');
    return `x${lines.map((line) => ' '.repeat(Array.from(line).length)).join(' \\\n')}`;
  });
}

/** Nothing if ShellCheck is not installed. Autoconf's idioms are old on purpose, so there only errors count. */
export function shellFindings(unit: Unit, { names, settings }: Program): Finding[] | undefined {
  const { error, status, stdout, stderr } = spawnSync(
    'shellcheck',
    ['--shell=sh', '--format=json1', `--severity=${settings.isAutoconf ? 'error' : 'style'}`, '-'],
    {
      input: shellOf(unit),
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    },
  );
  if (error && 'code' in error && error.code === 'ENOENT') return undefined;
  if (status !== 0 && status !== 1)
    throw new InputError(
      `ShellCheck failed: ${error?.message ?? stderr.trim().split('\n')[0] ?? ''}`,
    );

  // Directives, templates and other files read and set variables out of its sight. Names of options and results have checks of their own.
  const isExplained = ({ code, message }: Comment): boolean => {
    const name = /^(?:Possible misspelling: )?(\w+)/.exec(message)?.[1] ?? '';
    if (code === UNASSIGNED || code === MISSPELT)
      return names.has(name) || /^(?:enable|with|prefix|HAVE)_/.test(name);
    return code === UNUSED;
  };
  const { comments } = JSON.parse(stdout) as { comments: Comment[] };
  return comments
    .filter((comment) => !isExplained(comment))
    .map(({ line, column, code, message }) => ({
      place: { source: unit.source, offset: offsetOf(unit.source, line, column) },
      cause: `${message} [SC${code}]`,
    }));
}
