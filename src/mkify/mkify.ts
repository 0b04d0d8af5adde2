import { lstatSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { diskReader, fileError } from '../files.js';
import { InputError, suggestion } from '../text/errors.js';
import { writeAtomically } from '../write.js';
import { availableModules, isUntouched, moduleFiles, modulesIn } from './modules.js';
import { starterFiles } from './starter.js';

export interface MkifyOptions {
  /** The top of the tree; the current folder by default. */
  readonly folder?: string;
  /** Work out the changes, but make none. */
  readonly dryRun?: boolean;
}

export interface Change {
  readonly action: 'create' | 'update';
  /** Relative to the top of the tree. */
  readonly path: string;
  /** Where the old file is kept, if it was the author's. */
  readonly savedAs?: string;
}

const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

function checkModules(modules: readonly string[]): void {
  const known = availableModules();
  const wrong = modules.find((name) => !known.includes(name));
  if (wrong === 'www') throw new InputError('the www module is not offered yet');
  if (wrong !== undefined) {
    throw new InputError(
      `unknown module ${wrong}${suggestion(wrong, known) || `; there are ${known.join(', ')}`}`,
    );
  }
}

function changeFor(folder: string, path: string, text: string): Change | undefined {
  if (!exists(join(folder, path))) return { action: 'create', path };
  const old = diskReader.read(join(folder, path)) ?? '';
  if (old === text) return undefined;
  if (isUntouched(old)) return { action: 'update', path };
  let savedAs = `${path}.orig`;
  for (let count = 2; exists(join(folder, savedAs)); count++) savedAs = `${path}.${count}.orig`;
  return { action: 'update', path, savedAs };
}

/** Copies modules into `mk/`, and upgrades those that are there. */
export function mkify(modules: readonly string[], options: MkifyOptions = {}): Change[] {
  const { folder = '.', dryRun = false } = options;
  checkModules(modules);
  // Modules share files, so those that are there must move to the same release.
  const present = modulesIn(join(folder, 'mk')).filter((name) => availableModules().includes(name));
  if (modules.length + present.length === 0) {
    throw new InputError('there are no modules in mk/ to upgrade; name some, as in: mkify prog');
  }

  const files = new Map(
    [...moduleFiles([...modules, ...present])].map(([path, text]) => [`mk/${path}`, text]),
  );
  if (modules.length > 0) {
    for (const [path, text] of starterFiles(folder, [...new Set(modules)])) files.set(path, text);
  }
  const changes = [...files].flatMap(([path, text]) => changeFor(folder, path, text) ?? []);
  for (const { path, savedAs } of dryRun ? [] : changes) {
    try {
      if (savedAs !== undefined) renameSync(join(folder, path), join(folder, savedAs));
    } catch (error) {
      throw fileError('save', path, error);
    }
    writeAtomically(join(folder, path), files.get(path) ?? '');
  }
  return changes;
}
