// Keeping a file that somebody wrote by hand, where a generated one is to go.

import { closeSync, copyFileSync, openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileError } from '../files.js';
import { decode, normalize } from '../text/encoding.js';
import { savedName, type Change } from './changes.js';

/** What mkconfigure, BSDBuild and Autoconf say in the opening comment of a script or a CMake module. */
const SIGNATURES = [
  /^# Written by mkconfigure from /m,
  /^# (?:This )?file was generated from configure\.in\b/im,
  /^# Generated (?:by GNU Autoconf|by Autoconf|automatically using autoconf)\b/m,
];
const OPENING_SIZE = 2048;

/** Autoconf's scripts may be larger than any input that we read whole. */
function openingOf(path: string): string {
  const descriptor = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(OPENING_SIZE);
    return normalize(decode(bytes.subarray(0, readSync(descriptor, bytes))));
  } finally {
    closeSync(descriptor);
  }
}

/** Whether there is a file with some text that no generator has signed. */
export function isHandwritten(path: string): boolean {
  try {
    const file = statSync(path, { throwIfNoEntry: false });
    if (!file?.isFile() || file.size === 0) return false;
    const opening = openingOf(path);
    return !SIGNATURES.some((signature) => signature.test(opening));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return false;
    throw fileError('read', path, error);
  }
}

/** Copies a hand-written file to a free `.orig` name, which it returns. A link's text is kept too. */
export function keepIfHandwritten(path: string): string | undefined {
  if (!isHandwritten(path)) return undefined;
  const copy = savedName('', path);
  try {
    copyFileSync(path, copy);
  } catch (error) {
    throw fileError('save', path, error);
  }
  return copy;
}

/**
 * The change that moves a hand-written configure aside, for when a configure.in is written beside
 * it. mkconfigure would come too late, as the shell empties the file for `> configure`.
 */
export function roomForScript(folder: string): Change[] {
  if (!isHandwritten(join(folder, 'configure'))) return [];
  return [{ action: 'remove', path: 'configure', savedAs: savedName(folder, 'configure') }];
}
