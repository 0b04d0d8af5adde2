// Writing into the author's tree, without losing a file of theirs.

import { lstatSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { diskReader, fileError } from '../files.js';
import { writeAtomically } from '../write.js';
import { isUntouched } from './mark.js';

export interface Change {
  readonly action: 'create' | 'update' | 'remove';
  /** Relative to the top of the tree. */
  readonly path: string;
  /** Where the old file is kept, if it was the author's. */
  readonly savedAs?: string;
}

export const exists = (path: string): boolean =>
  lstatSync(path, { throwIfNoEntry: false }) !== undefined;

export function savedName(folder: string, path: string): string {
  let name = `${path}.orig`;
  for (let count = 2; exists(join(folder, name)); count++) name = `${path}.${count}.orig`;
  return name;
}

export function changeFor(folder: string, path: string, text: string): Change | undefined {
  if (!exists(join(folder, path))) return { action: 'create', path };
  const old = diskReader.read(join(folder, path)) ?? '';
  if (old === text) return undefined;
  return { action: 'update', path, ...(!isUntouched(old) && { savedAs: savedName(folder, path) }) };
}

function removeWithEmptyFolder(path: string): void {
  rmSync(path);
  if (diskReader.list(dirname(path)).length === 0) rmdirSync(dirname(path));
}

export function applyChanges(
  folder: string,
  changes: readonly Change[],
  files: ReadonlyMap<string, string>,
): void {
  for (const { action, path, savedAs } of changes) {
    try {
      if (savedAs !== undefined) renameSync(join(folder, path), join(folder, savedAs));
      else if (action === 'remove') removeWithEmptyFolder(join(folder, path));
    } catch (error) {
      throw fileError(savedAs === undefined ? 'remove' : 'save', path, error);
    }
    const text = files.get(path) ?? '';
    if (action !== 'remove') writeAtomically(join(folder, path), text, text.startsWith('#!'));
  }
}
