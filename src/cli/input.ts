// Where mkconfigure's text comes from, and where the script goes.

import { existsSync, fchmodSync, fstatSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { diskReader, fileError, readLimited } from '../files.js';
import { decode, encode } from '../text/encoding.js';
import { InputError } from '../text/errors.js';
import { MAX_INPUT, tooLarge } from '../text/limits.js';
import { print } from './command.js';
import type { Source } from '../text/source.js';

export interface Input extends Source {
  /** Nothing was named or piped in, so the usual names apply. */
  readonly isUsual: boolean;
}

function readRedirected(): string {
  try {
    return readLimited(0, 'standard input');
  } catch (error) {
    throw error instanceof InputError ? error : fileError('read', 'standard input', error);
  }
}

async function readStandardInput(): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of process.stdin) {
      chunks.push(chunk as Buffer);
      size += (chunk as Buffer).length;
      if (size > MAX_INPUT) break;
    }
  } catch (error) {
    throw fileError('read', 'standard input', error);
  }
  if (size > MAX_INPUT) throw tooLarge('standard input');
  return decode(Buffer.concat(chunks));
}

export async function readInput(file: string | undefined): Promise<Input> {
  const stdin = fstatSync(0);
  const path = file === undefined || file === '-' ? 'configure.in' : file;
  if (file === '-' || (file === undefined && !stdin.isCharacterDevice())) {
    // Node's streams take a tenth of a run to load, and a file needs none.
    const text = stdin.isFile() ? readRedirected() : await readStandardInput();
    // A CI job's input is often a pipe with nothing in it.
    if (text !== '' || file === '-' || stdin.isFile()) return { path, text, isUsual: false };
  }
  const text = diskReader.read(path);
  if (text === undefined) throw new InputError(`there is no ${path}`);
  return { path, text, isUsual: file === undefined };
}

/**
 * The input of --check. A git hook's standard input is git's, and a loop's is the loop's, so it is
 * read only for `-`, where there is no configure.in, or if it is a `*.in` here or beside the script.
 */
export function readCheckedInput(file: string | undefined, script: string): Promise<Input> {
  const isRedirected = ['.', dirname(script)].some((folder) =>
    diskReader
      .list(folder)
      .some((name) => name.endsWith('.in') && isSameFile(join(folder, name), 0)),
  );
  const isUsual = !isRedirected && existsSync('configure.in');
  return readInput(file ?? (isUsual ? 'configure.in' : undefined));
}

/** Each is a path or a descriptor. */
export function isSameFile(...files: [string, string | number]): boolean {
  try {
    const [a, b] = files.map((file) =>
      typeof file === 'number' ? fstatSync(file) : statSync(file),
    );
    return a?.ino === b?.ino && a?.dev === b?.dev;
  } catch {
    return false;
  }
}

/** Piped input has no path, so its file is known by its text. A device is never read. */
export function holds(path: string, text: string): boolean {
  const isFile = existsSync(path) && statSync(path).isFile();
  return text !== '' && isFile && diskReader.read(path) === text;
}

/** `> configure` makes a file that cannot be run, which `./configure` needs. */
export function writeStandardOutput(script: string): void {
  const file = fstatSync(1);
  if (!file.isFile()) {
    print(encode(script));
    return;
  }
  try {
    if (file.size === 0 && file.uid === process.getuid?.()) {
      fchmodSync(1, (file.mode & 0o777) | ((file.mode & 0o444) >> 2));
    }
    writeFileSync(1, encode(script));
  } catch (error) {
    throw fileError('write', 'standard output', error);
  }
}
