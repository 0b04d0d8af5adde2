// The files of mk/.

import { join } from 'node:path';
import { diskReader, PACKAGE_ROOT, readPackageFile } from '../files.js';
import { marked } from './mark.js';
import { allParts, joinParts, SHARED_FOLDER } from './parts.js';

const FOLDER = 'templates/mk';
const MODULE_FILE = /^build\.(\w+)\.mk$/;
const NEEDS = /^# Needs: (.*)$/gm;

export function modulesIn(folder: string): string[] {
  return diskReader.list(folder).flatMap((file) => MODULE_FILE.exec(file)?.[1] ?? []);
}

export function availableModules(): string[] {
  return modulesIn(join(PACKAGE_ROOT, FOLDER));
}

export const moduleText = (name: string): string =>
  readPackageFile(diskReader, `${FOLDER}/build.${name}.mk`);

const needsOf = (name: string): string[] =>
  [...moduleText(name).matchAll(NEEDS)].flatMap(([, parts = '']) => parts.split(' '));

/** The parts that these modules name, and those that no module names, which all need. */
function partsFor(modules: readonly string[]): string[] {
  const optional = new Set(availableModules().flatMap(needsOf));
  const needed = new Set(modules.flatMap(needsOf));
  return allParts().filter((part) => needed.has(part) || !optional.has(part));
}

/** The modules and the files that they share, by path under mk/, each led by its mark. */
export function moduleFiles(modules: readonly string[]): Map<string, string> {
  const names = [...new Set([...modules, 'common', 'subdir'])];
  const files = [
    ...names.map((name) => [`build.${name}.mk`, moduleText(name)] as const),
    ...[...joinParts(partsFor(names))].map(
      ([name, text]) => [`${SHARED_FOLDER}/${name}`, text] as const,
    ),
  ];
  return new Map(files.map(([path, text]) => [path, marked(text, 'make')]));
}
