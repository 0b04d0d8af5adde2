// Which files of macros a configure.ac gets, as aclocal would choose them.

import { basename, join } from 'node:path';
import { wordsOf } from './shell.js';
import type { Tree } from './tree.js';

/** libtool's macros write the libtool script, for which there is no use here. */
export const isLibtools = (path: string): boolean =>
  /^(?:libtool|lt(?:options|sugar|version|~obsolete))\.m4$/.test(basename(path));

const DEFINITION = /^[^#\n]*?\b(?:AC_DEFUN(?:_ONCE)?|AU_DEFUN|AU_ALIAS)\(\s*\[*(\w+)/gm;

/** A file that defines one of these is a copy of Automake's, libtool's, pkg-config's or gettext's. */
const TOOLS_SIGNS = new Set(
  `AM_AUTOMAKE_VERSION _LT_SETUP AC_LIBTOOL_SETUP PKG_PROG_PKG_CONFIG AM_GNU_GETTEXT_VERSION
  AM_POSTPROCESS_PO_MAKEFILE AM_NLS`.split(/\s+/),
);

const definedIn = (text: string): string[] =>
  Array.from(text.matchAll(DEFINITION), ([, name = '']) => name);

const includedBy = (text: string): string[] =>
  Array.from(
    text.matchAll(/^(?![ \t]*dnl\b)[^#\n]*\b(?:m4_s?include|sinclude)\(\[?([\w./+-]+)/gm),
    ([, path = '']) => join(path),
  );

const wordsIn = (text: string): string[] => text.replace(/\bdnl\b.*|#.*/g, '').match(/\w+/g) ?? [];

function ownFolders(tree: Tree, script: string): string[] {
  const named = Array.from(
    script.matchAll(/^[^#\n]*AC_CONFIG_MACRO_DIRS?\(\[?([^\])]*)/gm),
    ([, list = '']) => wordsOf(list),
  );
  const commands = ['Makefile.am', 'autogen.sh', 'bootstrap', 'bootstrap.sh', 'buildconf'].flatMap(
    (name) => tree.text(name)?.match(/^.*(?:aclocal|autoreconf).*/gim) ?? [],
  );
  const included = commands.join(' ').match(/(?<=\s-I\s*)[\w.][\w./-]*/g) ?? [];
  return [...new Set([...named.flat(), ...included, 'm4', '.'])];
}

export class MacroFiles {
  /** The file that defines each macro: in the tree, or else installed. */
  private readonly paths = new Map<string, string>();
  private readonly own: string[];

  constructor(
    private readonly tree: Tree,
    private readonly script: string,
    installedFolders: readonly string[],
  ) {
    this.own = this.filesIn(ownFolders(tree, script)).filter((path) => path !== 'aclocal.m4');
    for (const path of [...this.own, 'aclocal.m4', ...this.filesIn(installedFolders)]) {
      for (const name of definedIn(tree.text(path) ?? ''))
        if (!this.paths.has(name)) this.paths.set(name, path);
    }
  }

  pathOf(macro: string): string | undefined {
    return this.paths.get(macro);
  }

  /** Whether the project wrote or chose a file. The others came with the tools that we replace. */
  isProjects(path: string): boolean {
    const isCopy = definedIn(this.tree.text(path) ?? '').some((name) => TOOLS_SIGNS.has(name));
    return !path.startsWith('/') && !isCopy;
  }

  /** The files to read before configure.ac: those of the tree whose macros it names, at any remove. */
  get needed(): string[] {
    const isHandWritten = !/generated automatically/.test(this.tree.text('aclocal.m4') ?? '');
    const last = [...(isHandWritten ? ['aclocal.m4'] : []), 'acinclude.m4'];
    const found = new Set<string>();
    // A set visits what is added to it during the loop.
    const texts = new Set([this.script, ...last.map((path) => this.tree.text(path) ?? '')]);
    for (const text of texts) {
      for (const path of wordsIn(text).map((word) => this.paths.get(word) ?? '')) {
        if (found.has(path) || !this.own.includes(path)) continue;
        found.add(path);
        texts.add(this.tree.text(path) ?? '');
      }
    }
    // A second reading may define a macro otherwise, so aclocal leaves out what the project includes.
    const included = [...texts].flatMap(includedBy);
    const first = [...found].filter((path) => !last.includes(path) && !included.includes(path));
    return [...first.sort(), ...last];
  }

  private filesIn(folders: readonly string[]): string[] {
    return folders.flatMap((folder) =>
      this.tree
        .list(folder)
        .filter((name) => name.endsWith('.m4') && !isLibtools(name))
        // Of two files in one folder, aclocal takes the later.
        .sort()
        .reverse()
        .map((name) => join(folder, name)),
    );
  }
}
