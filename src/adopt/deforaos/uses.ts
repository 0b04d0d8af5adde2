// Finds the tree's own libraries among a target's linker flags.

import { basename, dirname, join, relative } from 'node:path';
import { LIBRARY_TYPES, type Conf } from './conf.js';

export const libraryName = (name: string): string => name.replace(/^(?:lib)?/, 'lib');

export class TreeLibraries {
  /** By their paths from the top, such as `src/libx`. */
  private readonly all: ReadonlySet<string>;

  /** One that is disabled may not be there, so it stays a flag. */
  constructor(confs: readonly Conf[]) {
    this.all = new Set(
      confs.flatMap((conf) =>
        conf
          .targets(...LIBRARY_TYPES)
          .filter((name) => conf.isEnabled(name) && conf.list(name, 'sources').length > 0)
          .map((name) => join(conf.folder.path, libraryName(name))),
      ),
    );
  }

  /** Parts the flags into USES and LIBS. `inherited` are the folder's, whose `-L` count too. */
  split(
    from: string,
    flags: readonly string[],
    inherited: readonly string[] = [],
  ): { uses: string[]; libs: string[] } {
    // libtool leaves its libraries in .libs.
    const folderOf = (flag: string): string => {
      const folder = join(from, flag.slice(2), '.');
      return basename(folder) === '.libs' ? dirname(folder) : folder;
    };
    const searched = [...inherited, ...flags]
      .filter((flag) => /^-L(?![/$])/.test(flag))
      .map(folderOf);
    const libraryOf = (flag: string): string | undefined =>
      searched
        .map((folder) => join(folder, flag.replace(/^-l/, 'lib')))
        .find((path) => flag.startsWith('-l') && this.all.has(path));

    const used = [...new Set(flags.flatMap((flag) => libraryOf(flag) ?? []))];
    const isSpent = (flag: string): boolean =>
      flag.startsWith('-L') && used.some((path) => dirname(path) === folderOf(flag));
    return {
      uses: used.map((path) => relative(from, path)),
      libs: flags.filter((flag) => libraryOf(flag) === undefined && !isSpent(flag)),
    };
  }
}

/** For a rule that links by itself. */
export const flagsFor = (uses: readonly string[]): string[] =>
  uses.flatMap((path) => [`-L${dirname(path)}`, `-l${basename(path).slice(3)}`]);
