// The two copies of an imported tree: one for the Autotools, and one without their files.

import { cpSync, existsSync, lstatSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative } from 'node:path';
import { IMPORT_REMARK } from '../adopt/own-makefiles.js';
import { gitOutput, isFile, walk } from '../adopt/scan/tree.js';

/** What an earlier build may have left. With it, make would not compile everything. */
const LEFT_BY_A_BUILD =
  /^(?:.*\.(?:o|lo|la|Plo|Po)|\.libs|\.deps|\.mk|\.configure\.tmp|autom4te\.cache|config\.(?:status|cache)|Makefile\.config|stamp-h\d+)$/;

/** Empty if there is no such file. */
export const textOf = (top: string, path: string): string =>
  isFile(join(top, path)) ? readFileSync(join(top, path), 'latin1') : '';

const trackedIn = (top: string): Set<string> =>
  new Set(gitOutput(top, ['ls-files', '-z', '--recurse-submodules'])?.split('\0'));

/** The outputs of our configure, which the other build must not find there. */
function configuredIn(top: string): Set<string> {
  if (!existsSync(join(top, 'config.status'))) return new Set();
  return new Set(textOf(top, 'config.status').match(/(?<=^# wrote ).*/gm));
}

/**
 * A file named .git leads to a repository. A submodule's leads to one that is copied with it.
 * A linked work tree's leads to the real one, which git would write to.
 */
function isRepositoryInTree(top: string, dotGit: string): boolean {
  if (lstatSync(join(top, dotGit)).isDirectory()) return true;
  const target = /^gitdir: (.+)/.exec(textOf(top, dotGit))?.[1];
  if (target === undefined || isAbsolute(target)) return false;
  return !join(dirname(dotGit), target).startsWith('../');
}

/** In git's index, the mode 160000 marks a submodule. */
export function submodulesOf(checkout: string): string[] {
  const entries = gitOutput(checkout, ['ls-files', '-z', '--stage'])?.split('\0') ?? [];
  return entries.flatMap((entry) => /^160000 .*?\t(.*)/s.exec(entry)?.[1] ?? []);
}

export function copyTree(top: string, copy: string): void {
  const [tracked, configured] = [trackedIn(top), configuredIn(top)];
  const isWanted = (source: string): boolean => {
    const path = relative(top, source);
    if (path === '' || path.startsWith('.git/') || tracked.has(path)) return true;
    if (basename(path) === '.git') return isRepositoryInTree(top, path);
    const isOtherBuild =
      existsSync(join(source, 'config.status')) && !existsSync(join(source, 'configure'));
    return !isOtherBuild && !configured.has(path) && !LEFT_BY_A_BUILD.test(basename(path));
  };
  cpSync(top, copy, {
    recursive: true,
    verbatimSymlinks: true,
    preserveTimestamps: true,
    filter: isWanted,
  });
}

/** The names that the import and mkconfigure may take, and the text that shows that they have. */
const WRITTEN_BY_US: readonly (readonly [name: RegExp, text: RegExp])[] = [
  [/^configure\.in$/, /^DIALECT\(autoconf\)/m],
  [/^configure$/, /^# Written by mkconfigure from /m],
  [/^(?:Makefile|test-driver|tap-driver\.sh)$/, /mk\/build\.\w+\.mk|mk\/mkc\/driver\.sh/],
];

/** Whether the import wrote the file, or changed it and kept the original. */
export function isImported(top: string, path: string): boolean {
  const name = basename(path);
  return (
    WRITTEN_BY_US.some(([names, text]) => names.test(name) && text.test(textOf(top, path))) ||
    (existsSync(join(top, `${path}.orig`)) && textOf(top, path).includes(IMPORT_REMARK))
  );
}

/** Whether this is a NAME.orig that the import left, as opposed to one of patch's. */
export function isSetAside(top: string, path: string): boolean {
  if (!path.endsWith('.orig')) return false;
  const original = path.replace(/\.orig$/, '');
  if (isImported(top, original)) return true;
  // The import moves these out of the way, and writes nothing under their names.
  return (
    /^(?:configure|(?:GNU|BSD)?makefile)$/.test(basename(original)) &&
    !existsSync(join(top, original)) &&
    ['configure.in', 'Makefile'].some((name) => isImported(top, join(dirname(path), name)))
  );
}

/** Takes out what an import wrote, where the Autotools would read it. */
export function undoImport(copy: string): void {
  const files = walk(copy);
  const originals = files.filter((path) => isSetAside(copy, path));
  for (const path of files.filter((each) => isImported(copy, each))) rmSync(join(copy, path));
  for (const path of originals)
    renameSync(join(copy, path), join(copy, path.replace(/\.orig$/, '')));
}
