// Lists a tree's own files.

import { spawnSync } from 'node:child_process';
import { lstatSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from '../../files.js';

const BUILD_FOLDER_MARK = /\/(?:config\.status|CMakeCache\.txt|build\.ninja)$/;

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // A link that leads nowhere, or in a circle.
    return false;
  }
}

const isFolder = (path: string): boolean =>
  lstatSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** All but the hidden files. Links to folders are not followed, so no loop is entered. */
export function walk(top: string, folder = '.'): string[] {
  try {
    return readdirSync(join(top, folder), { withFileTypes: true }).flatMap((entry) => {
      if (entry.name.startsWith('.')) return [];
      return entry.isDirectory() ? walk(top, join(folder, entry.name)) : join(folder, entry.name);
    });
  } catch (error) {
    throw fileError('read', join(top, folder), error);
  }
}

/** What git prints in a folder; nothing if it fails, or is not installed. */
export function gitOutput(folder: string, args: readonly string[]): string | undefined {
  const { status, stdout } = spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  return status === 0 ? stdout : undefined;
}

function notIgnored(top: string): string[] {
  const listed = gitOutput(top, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  // A submodule is listed as its folder.
  const expand = (path: string): string[] =>
    isFile(join(top, path)) ? [path] : isFolder(join(top, path)) ? walk(top, path) : [];
  return listed?.split('\0').filter(Boolean).flatMap(expand) ?? [];
}

/** Sorted, without what is hidden, ignored by git, or in the folder of some build. */
export function filesIn(top: string): string[] {
  const listed = notIgnored(top);
  const files = listed.length > 0 ? listed : walk(top);
  const builds = files
    .filter((path) => BUILD_FOLDER_MARK.test(path))
    .map((path) => `${dirname(path)}/`);
  return [...new Set(files)]
    .filter((path) => !/(?:^|\/)\./.test(path) && !builds.some((folder) => path.startsWith(folder)))
    .filter((path) => isFile(join(top, path)))
    .sort();
}
