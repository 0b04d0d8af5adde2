// What git must be told of a tree: to keep the scripts' line ends, and to ignore what is built.

import { spawnSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { diskReader, fileError, readPackageFile } from '../files.js';
import { exists, type Change } from './changes.js';

const FILES = ['gitattributes', 'gitignore'];
const MARK = '# Added by mkify';

/** The folder for configure's headers, unless the author has files of their own in it. */
function ignoredHeaders(folder: string): string {
  const status = diskReader.read(join(folder, 'config.status')) ?? '';
  const isOurs = diskReader
    .list(join(folder, 'config'))
    .every((name) => status.includes(`# wrote config/${name}\n`));
  return isOurs ? '/config/\n' : '';
}

/** Adds the lines that each file lacks, once: after that the author may remove any of them. */
export function tellGit(folder: string, dryRun: boolean): Change[] {
  return FILES.flatMap((name): Change[] => {
    const path = `.${name}`;
    const old = diskReader.read(join(folder, path)) ?? '';
    if (old.includes(MARK)) return [];
    const has = new Set(old.split(/\s*\n/));
    const wanted =
      readPackageFile(diskReader, `templates/starter/${name}`) +
      (name === 'gitignore' ? ignoredHeaders(folder) : '');
    const lines = wanted.split('\n').filter((line) => line === '' || !has.has(line));
    const action = exists(join(folder, path)) ? 'update' : 'create';
    if (!dryRun) append(folder, path, lines);
    return [{ action, path }];
  });
}

/** Those of the paths that git would ignore. None, where there is no git or no repository. */
function ignoredAmong(folder: string, paths: readonly string[]): string[] {
  const args = ['-c', 'core.fsmonitor=false', 'check-ignore', '--no-index', '-z', '--stdin'];
  const { status, stdout } = spawnSync('git', args, {
    cwd: folder,
    input: paths.join('\0'),
    encoding: 'utf8',
  });
  return status === 0 ? stdout.split('\0').filter((path) => path !== '') : [];
}

function append(folder: string, path: string, lines: readonly string[]): void {
  const old = diskReader.read(join(folder, path)) ?? '';
  try {
    appendFileSync(join(folder, path), (old === '' ? '' : '\n') + lines.join('\n'));
  } catch (error) {
    throw fileError('write', path, error);
  }
}

/** The file whose lines outrank all others for a path. */
function nearestIgnoreFile(folder: string, path: string): string {
  const file = join(dirname(path), '.gitignore');
  return dirname(path) === '.' || exists(join(folder, file))
    ? file
    : nearestIgnoreFile(folder, dirname(path));
}

/** Files that another tool wrote, and git therefore ignores, are sources from now on. */
export function keepInGit(folder: string, paths: readonly string[], dryRun: boolean): Change[] {
  const exceptions = new Map<string, string[]>();
  for (const path of ignoredAmong(folder, paths)) {
    const file = nearestIgnoreFile(folder, path);
    exceptions.set(file, [...(exceptions.get(file) ?? []), `!/${relative(dirname(file), path)}`]);
  }
  return [...exceptions].map(([path, lines]): Change => {
    const action = exists(join(folder, path)) ? 'update' : 'create';
    if (!dryRun) append(folder, path, ['# These are sources since the import.', ...lines, '']);
    return { action, path };
  });
}
