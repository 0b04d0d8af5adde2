// Reads a file that is to be imported.

import { join } from 'node:path';
import type { Reader } from '../files.js';
import { normalize } from '../text/encoding.js';
import { InputError } from '../text/errors.js';
import type { Source } from '../text/source.js';

/** `path` is from `top`. Nothing, if there is no such file. */
export function readInput(top: string, path: string, reader: Reader): Source | undefined {
  const text = reader.read(join(top, path));
  if (text === undefined) return undefined;
  const source = { path, text: normalize(text) };
  const offset = source.text.indexOf('\0');
  if (offset >= 0)
    throw new InputError('this is a NUL byte, which no text file holds', { source, offset });
  return source;
}
