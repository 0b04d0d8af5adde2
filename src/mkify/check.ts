// mkify --check: whether each vendored file is exactly what this version writes.

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { diskReader } from '../files.js';
import { ownVersion } from '../version.js';
import { isUntouched, markedBy } from './mark.js';
import { vendoredFiles } from './mkify.js';
import { SHARED_FOLDER } from './parts.js';

export interface VendoredCheck {
  /** How many files this version writes here. */
  readonly count: number;
  /** A sentence for each file that differs. */
  readonly faults: readonly string[];
  /** The author's own files in mk/, for which the check says nothing. */
  readonly others: readonly string[];
}

function faultOf(path: string, found: string | undefined): string {
  if (found === undefined) return `${path} is missing`;
  const writer = markedBy(found);
  if (writer === undefined) return `${path} is not one that mkify wrote`;
  if (!isUntouched(found)) return `${path} has been edited since it was written by ${writer}`;
  // Anyone can work out a mark's checksum, so an intact one proves nothing.
  return writer === `mkify ${ownVersion()}`
    ? `${path} names ${writer}, which writes another text`
    : `${path} was written by ${writer}`;
}

/** The names in a folder. One of a folder ends in a slash. */
const entriesOf = (top: string, folder: string): string[] =>
  diskReader.list(join(top, folder)).map((name) => {
    const path = `${folder}/${name}`;
    return statSync(join(top, path), { throwIfNoEntry: false })?.isDirectory() ? `${path}/` : path;
  });

export function checkVendored(folder: string, words: readonly string[]): VendoredCheck {
  const files = vendoredFiles(folder, words);
  const faults = [...files].flatMap(([path, text]) => {
    const found = diskReader.read(join(folder, path));
    return found === text ? [] : faultOf(path, found);
  });
  const shared = `mk/${SHARED_FOLDER}`;
  const strangersIn = (below: string): string[] =>
    files.has('mk/build.common.mk')
      ? entriesOf(folder, below).filter(
          (path) => !files.has(path) && path !== `${shared}/` && !path.endsWith('.orig'),
        )
      : [];
  return {
    count: files.size,
    faults: [...faults, ...strangersIn(shared).map((path) => `${path} is no file of this version`)],
    others: strangersIn('mk'),
  };
}
