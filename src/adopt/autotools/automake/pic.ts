// Which sources can tell whether libtool compiles them for a shared library.

import { basename } from 'node:path';

/** libtool defines these for a shared library's objects, and not for those of its archive. */
const MACROS = ['PIC', 'DLL_EXPORT'];
const COMMENT_OR_STRING = /\/\*[^]*?\*\/|\/\/.*|"(?:\\.|[^"\\\n])*"/g;
const INCLUDE = /^[ \t]*#[ \t]*include\w*[ \t]*["<]([^">\n]+)/gm;

interface Facts {
  readonly macros: readonly string[];
  readonly includes: readonly string[];
}

function factsOf(text: string): Facts {
  const code = /PIC|DLL_EXPORT/.test(text) ? text.replace(COMMENT_OR_STRING, ' ') : '';
  return {
    macros: MACROS.filter((name) => new RegExp(`\\b${name}\\b`).test(code)),
    includes: [...text.matchAll(INCLUDE)].map(([, path = '']) => basename(path)),
  };
}

export class PicScanner {
  private readonly facts = new Map<string, Facts>();
  /** The search path is not known here, so a name stands for every file or template that has it. */
  private readonly named = new Map<string, string[]>();

  constructor(
    files: readonly string[],
    private readonly textOf: (path: string) => string,
  ) {
    for (const path of files) {
      const name = basename(path).replace(/\.in(?=$|\.)/, '');
      this.named.set(name, [...(this.named.get(name) ?? []), path]);
    }
  }

  /** The macros that these sources name, or any file that they may include. */
  macrosIn(sources: readonly string[]): string[] {
    const found = new Set<string>();
    const paths = new Set(sources);
    for (const path of paths) {
      const facts = this.facts.get(path) ?? factsOf(this.textOf(path));
      this.facts.set(path, facts);
      for (const macro of facts.macros) found.add(macro);
      for (const name of facts.includes)
        for (const header of this.named.get(name) ?? []) paths.add(header);
    }
    return MACROS.filter((macro) => found.has(macro));
  }
}
