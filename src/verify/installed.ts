// Compares the files that the two builds install.

import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { InputError } from '../text/errors.js';
import {
  contrast,
  firstDifference,
  listDifference,
  mapPair,
  type Difference,
  type Pair,
} from './model.js';

/** ELF, Windows, Mach-O, and an archive. */
const COMPILED = /^(?:7f454c46|4d5a|c[ef]faedfe|cafebabe|213c6172)/;
const SHARED = /\.(?:so(?:\.[\d.]+)?|dylib|dll)$/;

/** libtool links C++ by hand, and so names these even where the compiler would not. */
const RUNTIME_LIBRARY = /^(?:libc|libm|libgcc_s|ld-linux[\w-]*)\.so/;

/** libtool's files, the index of the Info manuals, and the empty sections that Automake makes. */
const NOT_COMPARED = /\.la$|\/info\/dir$|\/man\w\/$/;

/** These hold the time at which they, or their sources, were made. */
const DATED = /\.(?:g?mo|qm|py[co]|elc|jar|zip|pdf|dvi|ps)$/;

/** What options of the linker leave in a program's headers, as objdump prints them. */
const LINK_OPTIONS = /^\s*(RELRO(?= off)|SYMBOLIC|TEXTREL|FLAGS(?:_1)? +\w+|STACK off.*\n.*x$)/gm;

/** An empty folder is listed too, with a slash at its end. */
function filesBelow(root: string, folder = '/'): string[] {
  if (!existsSync(join(root, folder))) return [];
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  if (entries.length === 0 && folder !== '/') return [`${folder}/`];
  return entries.flatMap((entry) =>
    entry.isDirectory() ? filesBelow(root, join(folder, entry.name)) : join(folder, entry.name),
  );
}

function outputOf(tool: string, ...args: string[]): string {
  const { error, stdout } = spawnSync(tool, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (error) throw new InputError(`--verify needs ${tool}, which is not on the PATH`);
  return stdout;
}

const captured = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), ([, word = '']) => word);

/** What others rely on in a library or a program. */
function interfaceOf(file: string, isElf: boolean): Record<string, string[]> {
  const headers = outputOf('objdump', '-p', file);
  const isLibrary = SHARED.test(file) || file.endsWith('.a');
  const symbols = isElf || isLibrary ? outputOf('nm', '-P', isElf ? '-D' : '-g', file) : '';
  return {
    soname: captured(headers, /^\s*SONAME\s+(\S+)/gm),
    'needed libraries': captured(headers, /^\s*(?:NEEDED|DLL Name:|name)\s+(\S+)/gm).filter(
      (name) => !RUNTIME_LIBRARY.test(name),
    ),
    'options of the linker': captured(headers, LINK_OPTIONS).map((text) =>
      text.replace(/^STACK[^]*/, 'an executable stack').replace(/ +/, ' '),
    ),
    // A program also lists the libraries' variables that it uses, unless it was compiled as PIC.
    'exported symbols': captured(symbols, isLibrary ? /^(\S+) [A-TV-Ziu] /gm : /^(\S+) T /gm),
  };
}

/** A header's comments mean nothing. Nor do the blanks that an empty variable of make's leaves. */
function linesOf(path: string, content: Buffer): string[] {
  const text = content.toString('latin1');
  const isLoose = /\.(?:h|pc)$/.test(path) || text.startsWith('#!');
  const lines = (path.endsWith('.h') ? text.replace(/\/\*[^]*?\*\//g, '') : text).split('\n');
  return isLoose ? lines.map((line) => line.trim().replace(/\s+/g, ' ')).filter(Boolean) : lines;
}

/** The two sides lay out a config header differently, so what counts is what it defines. */
function compareConfigHeaders(files: Pair<string>): Omit<Difference, 'subjects'>[] | undefined {
  const definitions = mapPair(files, (file) =>
    spawnSync('cc', ['-E', '-dM', '-x', 'c', file], { encoding: 'utf8' }),
  );
  if (definitions.theirs.status !== 0 || definitions.ours.status !== 0) return undefined;
  const cause = listDifference(
    mapPair(definitions, ({ stdout }) => captured(stdout, /^#define (.*\S)/gm)),
  );
  return cause ? [{ text: 'not the same definitions', cause }] : [];
}

/** gzip notes a name and a time beside what it packs. */
function unpacked(content: Buffer): Buffer {
  try {
    return gunzipSync(content);
  } catch {
    return content;
  }
}

function compareContents(path: string, files: Pair<string>): Omit<Difference, 'subjects'>[] {
  const contents = mapPair(files, (file) => unpacked(readFileSync(file)));
  if (DATED.test(path) || contents.theirs.equals(contents.ours)) return [];
  const magic = mapPair(contents, (content) => content.toString('hex', 0, 4));
  if (COMPILED.test(magic.theirs) && COMPILED.test(magic.ours)) {
    const { theirs, ours } = mapPair(files, (file) => interfaceOf(file, magic.ours === '7f454c46'));
    return Object.entries(theirs).flatMap(([what, list]) => {
      const cause = listDifference({ theirs: list, ours: ours[what] ?? [] });
      return cause ? { text: `not the same ${what}`, cause } : [];
    });
  }
  if (contents.theirs.includes(0) && contents.ours.includes(0))
    return [{ text: 'the content differs', cause: 'the command that generates it' }];
  const cause = firstDifference(mapPair(contents, (content) => linesOf(path, content)));
  if (cause === undefined) return [];
  const isConfigHeader = contents.theirs.includes(' by autoheader.  */');
  return (
    (isConfigHeader ? compareConfigHeaders(files) : undefined) ?? [
      { text: 'the text differs', cause },
    ]
  );
}

function compareFile(path: string, files: Pair<string>): Omit<Difference, 'subjects'>[] {
  const stats = mapPair(files, (file) => lstatSync(file));
  if (stats.theirs.isSymbolicLink() || stats.ours.isSymbolicLink()) {
    const targets = mapPair(files, (file) =>
      lstatSync(file).isSymbolicLink() ? readlinkSync(file) : undefined,
    );
    return targets.theirs === targets.ours ? [] : [{ text: `it links to ${contrast(targets)}` }];
  }
  const modes = mapPair(stats, ({ mode }) => (mode & 0o7777).toString(8));
  return [
    ...(modes.theirs === modes.ours ? [] : [{ text: `the mode is ${contrast(modes)}` }]),
    ...(stats.ours.isFile() ? compareContents(path, files) : []),
  ];
}

export function compareInstalled(roots: Pair<string>): {
  count: number;
  differences: Difference[];
} {
  const lists = mapPair(roots, (root) => new Set(filesBelow(root)));
  const paths = [...new Set([...lists.theirs, ...lists.ours])]
    .filter((path) => !NOT_COMPARED.test(path))
    .sort();
  const differences = paths.flatMap((path): Difference[] => {
    const subjects = [path];
    // A folder that is empty on one side has files on the other, and those are reported.
    if (path.endsWith('/') && existsSync(roots.theirs + path) && existsSync(roots.ours + path))
      return [];
    const cause = 'a condition with another value, or a list of files in the Makefile';
    if (!lists.ours.has(path)) return [{ subjects, text: 'only the Autotools install it', cause }];
    if (!lists.theirs.has(path)) return [{ subjects, text: 'only ours installs it', cause }];
    const files = mapPair(roots, (root) => join(root, path));
    return compareFile(path, files).map((found) => ({ ...found, subjects }));
  });
  return { count: paths.length, differences };
}
