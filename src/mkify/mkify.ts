import { join } from 'node:path';
import { diskReader } from '../files.js';
import { InputError, suggestion } from '../text/errors.js';
import { applyChanges, changeFor, type Change } from './changes.js';
import { availableFallbacks, COMPAT, compatFiles, fallbacksFor } from './compat.js';
import { tellGit } from './git.js';
import { roomForScript } from './handwritten.js';
import { isUntouched } from './mark.js';
import { availableModules, moduleFiles, modulesIn } from './modules.js';
import { filesBelow, SHARED_FOLDER } from './parts.js';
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
  if (wrong === 'www') throw new InputError('the www module is not offered');
  if (wrong !== undefined) {
    throw new InputError(
      `unknown module ${wrong}${suggestion(wrong, [...known, COMPAT]) || `; there are ${known.join(', ')}`}`,
    );
  }
}

/** What an earlier release put in mk/, and this one has no use for. An edited file stays. */
function obsoleteFiles(folder: string, current: ReadonlyMap<string, string>): Change[] {
  return filesBelow(folder, `mk/${SHARED_FOLDER}`)
    .filter((path) => !current.has(path) && isUntouched(diskReader.read(join(folder, path)) ?? ''))
    .map((path) => ({ action: 'remove', path }));
}

/** Splits the words at `compat`. Without it there are no fallbacks, not even an empty list. */
export function requestOf(words: readonly string[]): { modules: string[]; fallbacks?: string[] } {
  const at = words.indexOf(COMPAT);
  if (at < 0) return { modules: [...words] };
  return { modules: words.slice(0, at), fallbacks: fallbacksFor(words.slice(at + 1)) };
}

function mkFiles(folder: string, modules: readonly string[]): [string, string][] {
  // Modules share files, so those that are there must move to the same release.
  const present = modulesIn(join(folder, 'mk')).filter((name) => availableModules().includes(name));
  if (modules.length + present.length === 0) return [];
  return [...moduleFiles([...modules, ...present])].map(([path, text]) => [`mk/${path}`, text]);
}

/** The files of `mk/` and `compat/` that these words call for, by path. */
export function vendoredFiles(folder: string, words: readonly string[]): Map<string, string> {
  const { modules, fallbacks } = requestOf(words);
  checkModules(modules);
  const mk = modules.length > 0 || words.length === 0 ? mkFiles(folder, modules) : [];
  const compat = fallbacks || words.length === 0 ? compatFiles(folder, fallbacks ?? []) : undefined;
  if (fallbacks && compat?.size === 0) {
    throw new InputError(
      `there are no fallbacks in compat/ to upgrade; name some of ${availableFallbacks().join(', ')}`,
    );
  }
  const files = new Map([...mk, ...(compat ?? [])]);
  if (files.size === 0) {
    throw new InputError('there are no modules in mk/ to upgrade; name some, as in: mkify prog');
  }
  return files;
}

/**
 * Copies modules into `mk/`, and the fallbacks that follow the word `compat` into `compat/`.
 * It upgrades each folder that it copies into; with no words, both.
 */
export function mkify(words: readonly string[], options: MkifyOptions = {}): Change[] {
  const { folder = '.', dryRun = false, starters = true } = options;
  const files = vendoredFiles(folder, words);
  const { modules } = requestOf(words);
  const hasModules = [...files.keys()].some((path) => path.startsWith('mk/'));
  if (starters && modules.length > 0) {
    for (const [path, text] of starterFiles(folder, [...new Set(modules)])) files.set(path, text);
  }
  const changes = [...files].flatMap(([path, text]) => changeFor(folder, path, text) ?? []);
  if (hasModules) changes.push(...obsoleteFiles(folder, files));
  if (changes.some(({ path }) => path === 'configure.in')) changes.push(...roomForScript(folder));
  if (!dryRun) applyChanges(folder, changes, files);
  return hasModules ? [...changes, ...tellGit(folder, dryRun)] : changes;
}
