import { join } from 'node:path';
import { diskReader } from '../files.js';
import { InputError, suggestion } from '../text/errors.js';
import { applyChanges, changeFor, type Change } from './changes.js';
import { tellGit } from './git.js';
import {
  availableModules,
  filesBelow,
  isUntouched,
  moduleFiles,
  modulesIn,
  SHARED_FOLDER,
} from './modules.js';
import { starterFiles } from './starter.js';

export interface MkifyOptions {
  /** The top of the tree; the current folder by default. */
  readonly folder?: string;
  /** Work out the changes, but make none. */
  readonly dryRun?: boolean;
  /** Write a Makefile and a configure.in where there is none; true by default. */
  readonly starters?: boolean;
}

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

/** What an earlier release put in mk/, and this one has no use for. An edited file stays. */
function obsoleteFiles(folder: string, current: ReadonlyMap<string, string>): Change[] {
  return filesBelow(folder, `mk/${SHARED_FOLDER}`)
    .filter((path) => !current.has(path) && isUntouched(diskReader.read(join(folder, path)) ?? ''))
    .map((path) => ({ action: 'remove', path }));
}

/** Copies modules into `mk/`, and upgrades those that are there. */
export function mkify(modules: readonly string[], options: MkifyOptions = {}): Change[] {
  const { folder = '.', dryRun = false, starters = true } = options;
  checkModules(modules);
  // Modules share files, so those that are there must move to the same release.
  const present = modulesIn(join(folder, 'mk')).filter((name) => availableModules().includes(name));
  if (modules.length + present.length === 0) {
    throw new InputError('there are no modules in mk/ to upgrade; name some, as in: mkify prog');
  }

  const files = new Map(
    [...moduleFiles([...modules, ...present])].map(([path, text]) => [`mk/${path}`, text]),
  );
  if (starters && modules.length > 0) {
    for (const [path, text] of starterFiles(folder, [...new Set(modules)])) files.set(path, text);
  }
  const changes = [...files].flatMap(([path, text]) => changeFor(folder, path, text) ?? []);
  changes.push(...obsoleteFiles(folder, files));
  if (!dryRun) applyChanges(folder, changes, files);
  return [...changes, ...tellGit(folder, dryRun)];
}
