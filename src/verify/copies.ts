// The two copies of an imported tree: one for the Autotools, and one without their files.

import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';

/** What an earlier build may have left. With it, make would not compile everything. */
const LEFT_BY_A_BUILD =
  /^(?:.*\.(?:o|lo|la|Plo|Po)|\.libs|\.deps|\.mk|\.configure\.tmp|autom4te\.cache|config\.(?:status|cache)|Makefile\.config|stamp-h\d+)$/;

/** The files that an import keeps as .orig when it takes their names. */
const SET_ASIDE = /^(?:configure\.in|(?:GNU|BSD)?[Mm]akefile|test-driver|tap-driver\.sh)\.orig$/;

const AUTOTOOLS_FILE =
  /^(?:configure\.ac|configure\.in\.orig|.*\.am|(?:aclocal|acinclude)\.m4|autogen\.sh|config\.(?:guess|sub|rpath)|install-sh|ltmain\.sh|depcomp|missing|ylwrap|ar-lib|mkinstalldirs|py-compile)$/;

function walk(top: string, folder = '.'): string[] {
  return readdirSync(join(top, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === '.git') return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? walk(top, path) : entry.isFile() ? [path] : [];
  });
}

const textOf = (top: string, path: string): string => readFileSync(join(top, path), 'latin1');

function trackedIn(top: string): Set<string> {
  const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z'];
  const { stdout } = spawnSync('git', args, { cwd: top, encoding: 'utf8', maxBuffer: 2 ** 30 });
  return new Set((stdout as string | null)?.split('\0'));
}

/** The outputs of our configure, which the other build must not find there. */
function configuredIn(top: string): Set<string> {
  if (!existsSync(join(top, 'config.status'))) return new Set();
  return new Set(textOf(top, 'config.status').match(/(?<=^# wrote ).*/gm));
}

export function copyTree(top: string, copy: string): void {
  const [tracked, configured] = [trackedIn(top), configuredIn(top)];
  const isWanted = (source: string): boolean => {
    const path = relative(top, source);
    if (path === '' || path.startsWith('.git/') || tracked.has(path)) return true;
    // In a linked work tree this file leads to the real repository, which git would write to.
    if (basename(path) === '.git') return lstatSync(source).isDirectory();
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

/** Takes out what an import wrote, where the Autotools would read it. */
export function undoImport(copy: string): void {
  const files = walk(copy);
  const isImported = (path: string): boolean =>
    /^(?:configure\.in|Makefile|test-driver|tap-driver\.sh)$/.test(basename(path)) &&
    /^DIALECT\(autoconf\)|mk\/build\.\w+\.mk|mk\/mkc\/driver\.sh/m.test(textOf(copy, path));
  for (const path of files.filter(isImported)) rmSync(join(copy, path));
  for (const path of files.filter((each) => SET_ASIDE.test(basename(each))))
    renameSync(join(copy, path), join(copy, path.replace(/\.orig$/, '')));
}

/** The Autotools' files that the new build does not name. */
export function oldFilesIn(top: string): string[] {
  const files = walk(top);
  const isOld = (path: string): boolean =>
    AUTOTOOLS_FILE.test(basename(path)) ||
    (path.endsWith('.m4') && /\b(?:AC_DEFUN|m4_defun)\b/.test(textOf(top, path))) ||
    (basename(path) === 'Makefile.in' && files.includes(join(dirname(path), 'Makefile.am')));
  const newBuild = files
    .filter((path) => /(?:^|\/)(?:configure\.in|Makefile|checks\/[^/]+\.in)$/.test(path))
    .map((path) => textOf(top, path).replace(/^\s*#.*/gm, ''));
  const named = new Set(newBuild.join('\n').match(/[\w.+-]+/g));
  return files.filter((path) => isOld(path) && !named.has(basename(path))).sort();
}

/** Whether the project wrote a config header's template itself, which autoheader would replace. */
export function hasOwnTemplate(copy: string): boolean {
  const script = ['configure.ac', 'configure.in'].find((name) => existsSync(join(copy, name)));
  const [, header, template = `${header ?? ''}.in`] =
    /^A[CM]_CONFIG_HEADERS?\(\[*([\w./-]+)(?::([\w./-]+))?/m.exec(textOf(copy, script ?? '')) ?? [];
  return (
    header !== undefined &&
    existsSync(join(copy, template)) &&
    !textOf(copy, template).includes('by autoheader')
  );
}
