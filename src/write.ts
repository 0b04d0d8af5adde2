import { mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileError } from './files.js';
import { encode } from './text/encoding.js';

/** Writes a whole file or none of it. */
export function writeAtomically(path: string, text: string, executable = false): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device, such as /dev/stdout, must not be replaced by a file.
    if (existing && !existing.isFile()) {
      writeFileSync(path, encode(text));
      return;
    }
    const target = existing ? realpathSync(path) : path;
    mkdirSync(dirname(target), { recursive: true });
    temporary = `${target}.${process.pid}.tmp`;
    writeFileSync(temporary, encode(text), { mode: executable ? 0o777 : 0o666 });
    renameSync(temporary, target);
  } catch (error) {
    if (temporary !== undefined) rmSync(temporary, { force: true });
    throw fileError('write', path, error);
  }
}
