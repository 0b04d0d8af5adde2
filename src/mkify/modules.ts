// The files of mk/, and how to tell an untouched copy from one that the author owns.

import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { diskReader, PACKAGE_ROOT, readPackageFile } from '../files.js';
import { normalize } from '../text/encoding.js';

const FOLDER = 'templates/mk';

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

/** The modules and all that they name, by path under mk/, each led by its mark. */
export function moduleFiles(modules: readonly string[]): Map<string, string> {
  const helpers = diskReader.list(join(PACKAGE_ROOT, FOLDER, 'mkc'));
  const files = new Map<string, string>();
  const wanted = new Set(modules.map((name) => `build.${name}.mk`));
  for (const path of wanted) {
    const text = readPackageFile(diskReader, join(FOLDER, path));
    const mark = `# Written by mkify (format 1, ${checksum(text)}). An edited copy is kept as .orig.`;
    files.set(path, `${mark}\n${text}`);

    const code = text.replace(/^#.*/gm, '');
    for (const [, module = ''] of code.matchAll(/\/mk\/(build\.\w+\.mk)/g)) wanted.add(module);
    // Either make may read the tree, so a name that depends on the make stands for two files.
    const both = ['gnu', 'bsd']
      .map((make) => code.replace(/\$\{mk_make\}|\$\{:Ubsd\}.*\)/g, make))
      .join();
    for (const helper of helpers) {
      if (both.includes(`/${helper}`) || both.includes(`"${helper}"`)) wanted.add(`mkc/${helper}`);
    }
  }
  return files;
}
