// What git must be told of a tree: which files are generated, and which are built.

import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { diskReader, fileError, readPackageFile } from '../files.js';
import { exists, type Change } from './changes.js';

const FILES = ['gitattributes', 'gitignore'];
const NO_REPOSITORY = 128;

/** The folder for configure's headers, unless the author has files of their own in it. */
function ignoredHeaders(folder: string): string {
  const status = diskReader.read(join(folder, 'config.status')) ?? '';
  const isOurs = diskReader
    .list(join(folder, 'config'))
    .every((name) => status.includes(`# wrote config/${name}\n`));
  return isOurs ? '/config/\n' : '';
}

/**
 * Adds the lines that each file lacks. A paragraph's comment shows that it has been added: after
 * that the author may remove any of its lines.
 */
export function tellGit(folder: string, dryRun: boolean): Change[] {
  return FILES.flatMap((name): Change[] => {
    const path = `.${name}`;
    const has = new Set((diskReader.read(join(folder, path)) ?? '').split(/\s*\n/));
    const wanted =
      readPackageFile(diskReader, `templates/starter/${name}`) +
      (name === 'gitignore' ? ignoredHeaders(folder) : '');
    const lines = wanted
      .split('\n\n')
      .map((paragraph) => paragraph.trim().split('\n'))
      .filter(([comment = '']) => !has.has(comment))
      .flatMap((paragraph) => [...paragraph.filter((line) => !has.has(line)), '']);
    if (lines.length === 0) return [];
    const action = exists(join(folder, path)) ? 'update' : 'create';
    if (!dryRun) append(folder, path, lines);
    return [{ action, path }];
  });
}

/** Those of the paths that git would ignore. None, where there is no git. */
function ignoredAmong(folder: string, paths: readonly string[]): string[] {
  const git = (...args: string[]): SpawnSyncReturns<string> =>
    spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], {
      cwd: folder,
      input: paths.join('\0'),
      encoding: 'utf8',
    });
  const question = ['check-ignore', '--no-index', '-z', '--stdin'];
  let answer = git(...question);
  // A tree from an archive has no repository yet, and git reads its .gitignore only for one.
  if (answer.status === NO_REPOSITORY && exists(join(folder, '.gitignore'))) {
    const repository = mkdtempSync(join(tmpdir(), 'mkify-'));
    git('init', '--quiet', '--bare', repository);
    answer = git(`--git-dir=${repository}`, '--work-tree=.', ...question);
    rmSync(repository, { recursive: true, force: true });
  }
  return answer.status === 0 ? answer.stdout.split('\0').filter((path) => path !== '') : [];
}

const foldersAbove = (path: string): string[] =>
  dirname(path) === '.' ? [] : [...foldersAbove(dirname(path)), dirname(path)];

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
  const folders = new Set(paths.flatMap(foldersAbove));
  for (const path of ignoredAmong(folder, [...folders, ...paths])) {
    const file = nearestIgnoreFile(folder, path);
    const name = `/${relative(dirname(file), path)}`;
    // git does not look into an ignored folder, so its files are ignored in its place.
    const lines = folders.has(path) ? [`!${name}/`, `${name}/*`] : [`!${name}`];
    exceptions.set(file, [...(exceptions.get(file) ?? []), ...lines]);
  }
  return [...exceptions].map(([path, lines]): Change => {
    const action = exists(join(folder, path)) ? 'update' : 'create';
    if (!dryRun) append(folder, path, ['# These are sources since the import.', ...lines, '']);
    return { action, path };
  });
}
