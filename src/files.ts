import { closeSync, openSync, readdirSync, readFileSync, readSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { getSystemErrorMap } from 'node:util';
import { decode } from './text/encoding.js';
import { InputError } from './text/errors.js';
import { MAX_INPUT, tooLarge } from './text/limits.js';

/** The compiler's only way to files. */
export interface Reader {
  /** A file's text, or nothing if there is no such file. */
  read(path: string): string | undefined;
  /** The names in a folder; none if there is no such folder. */
  list(folder: string): string[];
}

/** The folder that holds `macros` and `templates`, with a slash at its end. */
export const PACKAGE_ROOT = fileURLToPath(new URL('..', import.meta.url));

/** A file that ships with the package. */
export function readPackageFile(reader: Reader, path: string): string {
  const text = reader.read(PACKAGE_ROOT + path);
  if (text === undefined) throw new Error(`the package is incomplete: no ${path}`);
  return text;
}

/** Turns a failed system call into a one-line message. */
export function fileError(action: string, path: string, error: unknown): InputError {
  const { errno, message } = error as NodeJS.ErrnoException;
  const cause = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
  return new InputError(`cannot ${action} ${path}: ${cause}`);
}

function unlessMissing<T>(path: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw fileError('read', path, error);
  }
}

/** The first bytes of ELF, Windows, WebAssembly and Mach-O files, and of an archive. */
const COMPILED = /^(?:7f454c46|4d5a|0061736d|c[ef]faedfe|feedfac[ef]|cafebab[ef]|213c6172)/;

/** Whether a compiler or a linker wrote the file. One that cannot be read is not known to be such. */
export function isCompiled(path: string): boolean {
  const start = Buffer.alloc(4);
  try {
    const descriptor = openSync(path, 'r');
    try {
      readSync(descriptor, start);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return false;
  }
  return COMPILED.test(start.toString('hex'));
}

let scratch = Buffer.allocUnsafe(2 ** 16);

/** A device or a pipe has no size to ask for, so the reading itself stops at the limit. */
export function readLimited(descriptor: number, name: string): string {
  let size = 0;
  for (let count = 1; count > 0 && size <= MAX_INPUT; size += count) {
    if (size === scratch.length)
      scratch = Buffer.concat([scratch], Math.min(size * 4, MAX_INPUT + 1));
    count = readSync(descriptor, scratch, size, scratch.length - size, null);
  }
  if (size > MAX_INPUT) throw tooLarge(name);
  return decode(scratch.subarray(0, size));
}

const OWN_FOLDERS = ['macros/', 'templates/'].map((folder) => PACKAGE_ROOT + folder);

export const isPackageFile = (path: string): boolean =>
  OWN_FOLDERS.some((folder) => path.startsWith(folder));

function readFile(path: string): string {
  // A run reads a hundred of the package's own files, which are small and UTF-8.
  if (isPackageFile(path)) return readFileSync(path, 'utf8');
  const descriptor = openSync(path, 'r');
  try {
    return readLimited(descriptor, path);
  } finally {
    closeSync(descriptor);
  }
}

export const diskReader: Reader = {
  read: (path) => unlessMissing(path, () => readFile(path)),
  list: (folder) => unlessMissing(folder, () => readdirSync(folder).sort()) ?? [],
};
