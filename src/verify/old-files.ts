// Which files of an imported tree only the Autotools have a use for.

import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isOwnMakefile } from '../adopt/own-makefiles.js';
import { walk } from '../adopt/scan/tree.js';
import { BOOTSTRAP_SCRIPTS, RUNS_AUTOTOOLS } from './bootstrap.js';
import { isImported, isSetAside, textOf } from './copies.js';

/** The scripts that automake, libtoolize and autopoint copy into a project. */
const HELPER =
  /^(?:config\.(?:guess|sub|rpath)|install-sh|ltmain\.sh|compile|depcomp|missing|ylwrap|ar-lib|mkinstalldirs|mdate-sh|py-compile|test-driver|tap-driver\.sh)$/;

/** How automake and autoheader sign what they write. */
const GENERATED = /^(?:# \S+ generated (?:automatically )?by automake|\/\*.* by autoheader)/;

const DEFINES_MACROS = /\b(?:A[CU]_DEFUN|m4_defun|m4_define)\b/;

/** Another project inside this one, such as an example or a submodule, keeps its files. */
function isInImportedProject(top: string, folder: string): boolean {
  if (folder === '.' || isImported(top, join(folder, 'configure.in'))) return true;
  const marks = ['configure.ac', 'configure.in', '.git'];
  if (marks.some((name) => existsSync(join(top, folder, name)))) return false;
  return isInImportedProject(top, dirname(folder));
}

function belongsToAutotools(top: string, path: string): boolean {
  const name = basename(path);
  if (/^(?:configure\.ac|aclocal\.m4|acinclude\.m4)$|\.am$/.test(name)) return true;
  if (name.endsWith('.m4')) return DEFINES_MACROS.test(textOf(top, path));
  if (name.endsWith('.in')) return GENERATED.test(textOf(top, path));
  if (HELPER.test(name)) return textOf(top, path).startsWith('#') && !isImported(top, path);
  if (BOOTSTRAP_SCRIPTS.includes(name)) return RUNS_AUTOTOOLS.test(textOf(top, path));
  return isSetAside(top, path);
}

const withoutComments = (top: string, path: string): string =>
  textOf(top, path).replace(/^\s*#.*/gm, '');

/** Whether a text has the file's name, and not only as the end of a path to some other folder. */
function names(text: string, path: string): boolean {
  const name = basename(path).replace(/[.+~]/g, '\\$&');
  // A script may take this file as the sign of its own folder, by any path.
  if (path === 'configure.ac' && /\$\S*\/configure\.ac\b/.test(text)) return true;
  const mentions = text.matchAll(new RegExp(`(?<![\\w.+-])([\\w.+-]+/)?${name}(?![\\w.+-])`, 'g'));
  return Array.from(mentions).some(
    ([, folder]) => folder === undefined || /^\.|dir\/$/.test(folder) || path.includes(folder),
  );
}

/** The Autotools' files that the new build does not name. */
export function oldFilesIn(top: string): string[] {
  const files = walk(top).filter((path) => isInImportedProject(top, dirname(path)));
  const isPartOfNewBuild = (path: string): boolean =>
    /(?:^|\/)(?:configure\.in|Makefile|checks\/[^/]+\.in)$/.test(path) || isOwnMakefile(top, path);
  const newBuild = files
    .filter(isPartOfNewBuild)
    // A Makefile that the Autotools wrote may still lie beside its template.
    .filter((path) => isImported(top, path) || !existsSync(join(top, `${path}.in`)))
    .map((path) => withoutComments(top, path))
    .join('\n');
  // These are ordinary words, so a message that has one does not name the file.
  const isNamed = (path: string): boolean =>
    /^(?:compile|missing)$/.test(basename(path))
      ? newBuild.includes(`/${basename(path)} `)
      : names(newBuild, path);
  return files.filter((path) => belongsToAutotools(top, path) && !isNamed(path)).sort();
}

/** A project's CMake or Meson build often reads its version from configure.ac. */
export function otherReaderOf(top: string, path: string): string | undefined {
  return ['CMakeLists.txt', 'meson.build'].find(
    (file) => /\.(?:ac|am|m4)$/.test(path) && withoutComments(top, file).includes(path),
  );
}
