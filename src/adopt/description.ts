// One small description of a project, which scanning and importing fill and one writer turns into files.

import { isFreeName } from '../mkify/starter.js';
import { lineOf, type Place } from '../text/source.js';

/** Something that was not carried over. It is reported, and left as a comment. */
export interface Note {
  /** A file, and its line if there is one. */
  readonly where: string;
  readonly text: string;
  /** The build may differ for it, so mkify's exit status tells of it. */
  readonly changesBuild?: boolean;
}

export const noteAt = (place: Place, text: string): Note => ({
  where: `${place.source.path}:${lineOf(place)}`,
  text,
});

export interface Variable {
  readonly name: string;
  readonly operator: '=' | '+=' | ':=';
  readonly words: readonly string[];
}

export interface Rule {
  readonly target: string;
  readonly needs: readonly string[];
  readonly recipe: string[];
  readonly phony: boolean;
}

/** What one Makefile says. */
export class Folder {
  readonly variables: Variable[] = [];
  readonly rules: Rule[] = [];
  readonly modules = new Set<string>();
  readonly notes: Note[] = [];
  /** A module whose names the other lines need. */
  firstModule: string | undefined;
  /** Finished text, which follows the variables. */
  readonly lines: string[] = [];
  /** Notes whose comments are among those lines. */
  readonly placedNotes: Note[] = [];

  /** `path` is from the top of the tree, which is `.`. */
  constructor(readonly path: string) {}

  /** Does nothing if there are no words. */
  set(name: string, words: readonly string[], operator: Variable['operator'] = '='): void {
    if (words.length > 0) this.variables.push({ name, operator, words });
  }

  rule(target: string, needs: readonly string[], recipe: string[] = [], phony = false): void {
    if (needs.length + recipe.length > 0) this.rules.push({ target, needs, recipe, phony });
  }

  /** Adds commands to what a standard target does. */
  on(target: 'install' | 'deinstall' | 'clean', ...commands: string[]): void {
    const own = `${target}-local`;
    const rule = this.rules.find((each) => each.target === own && each.phony);
    if (rule) {
      rule.recipe.push(...commands.filter((command) => !rule.recipe.includes(command)));
      return;
    }
    this.rule(target, [own]);
    this.rule(own, target === 'install' ? ['all'] : [], commands, true);
  }

  install(file: string, folder: string, kind: 'DATA' | 'PROG' = 'DATA'): void {
    const target = `\${DESTDIR}${folder}`;
    this.on(
      'install',
      `\${INSTALL_${kind}_DIR} "${target}"`,
      `\${INSTALL_${kind}} ${file} "${target}"`,
    );
    this.on('deinstall', `\${DEINSTALL_${kind}} "${target}/${file.replace(/.*\//, '')}"`);
  }
}

export class Description {
  /** The lines of configure.in. */
  readonly configure: string[] = [];
  readonly folders: Folder[] = [];
  /** Other files, such as templates, by path. */
  readonly files = new Map<string, string>();
  /** Those that belong in configure.in. */
  readonly notes: Note[] = [];
  /** Those that stand in the files already, and are only reported. */
  readonly placedNotes: Note[] = [];
  /** The files of projects inside this one, which are imported with it. */
  readonly nested: string[] = [];
  /** The file that it was read from is itself named configure.in. */
  replacesInput = false;

  folder(path: string): Folder {
    const folder = new Folder(path);
    this.folders.push(folder);
    return folder;
  }
}

export const CXX = /\.(?:cc|cpp|cxx)$/;

export const stemOf = (path: string): string => path.replace(/\.\w+$/, '');

/** A name that make and the shell take as it is. */
export const isPlainPath = (path: string): boolean => /^[\w+@][\w./+@-]*$/.test(path);

/** Any text as a directive's argument, with nothing in it expanded. */
export function argument(text: string): string {
  return /^[\w./+-]+$/.test(text) ? text : `"${text.replace(/["$`\\]/g, '\\$&')}"`;
}

/** Splits at the blanks that the shell would split at. */
export const shellWords = (text: string): string[] =>
  text.match(/(?:`[^`]*`|"(?:\\.|[^"\\])*"|'[^']*'|\\.|\S)+/g) ?? [];

/** A path of the sources, in a form that holds in any build folder. */
export const amongSources = (path: string): string =>
  /^[/$`"']/.test(path) ? path : `\${SRCDIR}/${path}`;

/** Other tools keep programs in a folder apart. Here they lie among the sources and make's targets. */
export function freeProgramName(wish: string, isFolder: (path: string) => boolean): string {
  return isFreeName(wish) && !isFolder(wish) ? wish : freeProgramName(`${wish}-app`, isFolder);
}
