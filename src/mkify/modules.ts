// The files of mk/, and how to tell an untouched copy from one that the author owns.

import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { diskReader, PACKAGE_ROOT, readPackageFile } from '../files.js';
import { normalize } from '../text/encoding.js';

const FOLDER = 'templates/mk';
export const SHARED_FOLDER = 'mkc';

const MODULE_FILE = /^build\.(\w+)\.mk$/;
const MARK = /^# Written by mkify \(format 1, (\w+)\)\..*\n/;

export function modulesIn(folder: string): string[] {
  return diskReader.list(folder).flatMap((file) => MODULE_FILE.exec(file)?.[1] ?? []);
}

export function availableModules(): string[] {
  return modulesIn(join(PACKAGE_ROOT, FOLDER));
}

function checksum(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

/** Whether mkify wrote this text, in this release or another, and nobody has edited it. */
export function isUntouched(text: string): boolean {
  const lines = normalize(text);
  return MARK.exec(lines)?.[1] === checksum(lines.replace(MARK, ''));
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
    paths.map((path) => {
      const text = readPackageFile(diskReader, join(FOLDER, path));
      const mark = `# Written by mkify (format 1, ${checksum(text)}). An edited copy is kept as .orig.`;
      return [path, `${mark}\n${text}`];
    }),
  );
}
