// Sorts a tree's sources into programs, tests and what they share.

import { dirname, join } from 'node:path';
import { isPlainPath, stemOf, type Note } from '../description.js';
import type { Facts } from './facts.js';

const SOURCE = /\.(?:c|cc|cpp|cxx|m|S|s|asm|l|y|f|f90|ad[bs])$/;
const TEST =
  /(?:^|\/)(?:tests?|t|test(?:suite|dir|data)|regress)\/|(?:^|\/)tests?[_-][^/]*$|(?:^|[/_-])tests?\.\w+$/;
const ASIDE =
  /^(?:.*\/)?(?:examples?|samples?|demos?|bench(?:marks?)?|contrib|docs?|fuzz\w*|CMakeFiles)\//;
const FOREIGN =
  /(?:^|[/_-])(?:win32|win64|windows|msvc|msdos|dos|os2|amiga|vms|darwin|macosx?|osx|android|ios)(?:[/_.-])/i;
/** Up to the name of the project in it, which is a folder or one file's stem. */
const VENDORED =
  /^(?:.*?\/)??(?:(?:third|3rd)[_-]?party|vendor(?:ed|s)?|extern(?:als?)?|deps|dependencies|subprojects|submodules|bundled)\/(?:[^/]+\/|[^/.]+)/i;

export const vendoredProjectOf = (path: string): string | undefined => VENDORED.exec(path)?.[0];
export const isTestPath = (path: string): boolean => TEST.test(path);
export const isCorePath = (path: string): boolean => !TEST.test(path) && !ASIDE.test(path);

export interface Sources {
  readonly mains: readonly string[];
  readonly shared: readonly string[];
  readonly tests: readonly string[];
  /** Sources among the tests that have no `main`. */
  readonly helpers: readonly string[];
  /** Those of other projects, which are in none of the lists above until `withVendored` has run. */
  readonly vendored: readonly string[];
  readonly notes: readonly Note[];
}

export function sortSources(files: readonly string[], read: (path: string) => Facts): Sources {
  const all = files.filter((path) => SOURCE.test(path));
  const generated = new Set(
    all
      .filter((path) => /\.[ly]$/.test(path))
      .flatMap((path) => [
        `${stemOf(path)}.c`,
        `${stemOf(path)}.tab.c`,
        join(dirname(path), path.endsWith('l') ? 'lex.yy.c' : 'y.tab.c'),
      ]),
  );
  const hasOwn = all.some((path) => vendoredProjectOf(path) === undefined);
  const isVendored = (path: string): boolean => hasOwn && vendoredProjectOf(path) !== undefined;
  const hasCore = all.some((path) => isCorePath(path) && !isVendored(path));
  const included = new Set(
    files
      .filter((path) => (SOURCE.test(path) || /\.h(?:h|pp)?$/.test(path)) && isCorePath(path))
      .flatMap((file) => read(file).includes.map(({ path }) => join(dirname(file), path))),
  );

  const notes = new Map<string, Note>();
  const objects = new Set<string>();
  function whyNot(path: string): Note | undefined {
    const note = (text: string, where = path): Note => ({ where, text: `left out, as ${text}` });
    const aside = hasCore || isVendored(path) ? ASIDE.exec(path)?.[0] : undefined;
    if (aside !== undefined) return note('it holds no part of the product', aside);
    if (!isPlainPath(path)) return note('make cannot handle its name');
    if (generated.has(path)) return note('lex or yacc makes it');
    if (included.has(path)) return note('another file includes it');
    const windows = read(path).includes.find(
      (include) => include.isCertain && /^windows\.h$/i.test(include.path),
    );
    if (windows) return note('it is for Windows only', `${path}:${windows.line}`);
    if (FOREIGN.test(path)) return note('its name says that it is for another system');
    const object = path.replace(/\.(?!ads$)\w+$/, '');
    if (objects.has(object)) return note('another source makes the same object');
    objects.add(object);
    return undefined;
  }
  const usable = all.filter((path) => {
    const note = whyNot(path);
    if (note) notes.set(note.where, note);
    return !note;
  });

  const kept = usable.filter((path) => !isVendored(path));
  const isTest = (path: string): boolean => hasCore && TEST.test(path);
  const core = kept.filter((path) => !isTest(path));
  const withMain = (kind: Facts['main']): string[] =>
    core.filter((path) => read(path).main === kind);
  const certain = withMain('certain');
  // Beside other sources, a main under #ifdef is a module's own test.
  const mains = new Set(certain.length > 0 || core.length > 1 ? certain : withMain('guarded'));
  const isTestProgram = (path: string): boolean =>
    read(path).main === 'certain' && /\.c\w*$/.test(path);
  return {
    mains: [...mains],
    shared: core.filter((path) => !mains.has(path)),
    tests: kept.filter((path) => isTest(path) && isTestProgram(path)),
    helpers: kept.filter((path) => isTest(path) && !isTestProgram(path)),
    vendored: usable.filter(isVendored),
    notes: [...notes.values()],
  };
}
