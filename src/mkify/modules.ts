// The files of mk/.

import { join } from 'node:path';
import { diskReader, PACKAGE_ROOT, readPackageFile } from '../files.js';
import { marked } from './mark.js';

const FOLDER = 'templates/mk';
export const SHARED_FOLDER = 'mkc';

const MODULE_FILE = /^build\.(\w+)\.mk$/;

export function modulesIn(folder: string): string[] {
  return diskReader.list(folder).flatMap((file) => MODULE_FILE.exec(file)?.[1] ?? []);
}

export function availableModules(): string[] {
  return modulesIn(join(PACKAGE_ROOT, FOLDER));
}

/** The files of a folder and of those below it. Among ours, only a folder's name has no dot. */
export function filesBelow(top: string, folder: string): string[] {
  return diskReader
    .list(join(top, folder))
    .flatMap((name) =>
      name.includes('.') ? `${folder}/${name}` : filesBelow(top, `${folder}/${name}`),
    );
}

/** The modules and the files that they share, by path under mk/, each led by its mark. */
export function moduleFiles(modules: readonly string[]): Map<string, string> {
  const names = new Set([...modules, 'common', 'subdir']);
  const paths = [
    ...[...names].map((name) => `build.${name}.mk`),
    ...filesBelow(join(PACKAGE_ROOT, FOLDER), SHARED_FOLDER),
  ];
  return new Map(
    paths.map((path) => [path, marked(readPackageFile(diskReader, join(FOLDER, path)), 'make')]),
  );
}
