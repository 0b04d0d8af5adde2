// Limits far above real use, which keep time and memory in bounds.

import { InputError } from './errors.js';
import type { Place, Source } from './source.js';

export const MAX_NESTING = 64;
export const TOO_DEEP = `more than ${MAX_NESTING} levels of nesting`;
export const MAX_INPUT = 16 * 2 ** 20;
const MAX_FILES = 10_000;

export function tooLarge(path: string, place?: Place): InputError {
  return new InputError(
    `${path} takes the input over its limit of ${MAX_INPUT / 2 ** 20} MiB`,
    place,
  );
}

/** Counts all that one script is made from. A file that is included twice counts twice. */
export class Budget {
  private size = 0;
  private files = 0;

  spend({ path, text }: Source, place?: Place): void {
    this.size += text.length;
    if (this.size > MAX_INPUT) throw tooLarge(path, place);
    if (++this.files > MAX_FILES)
      throw new InputError(`more than ${MAX_FILES} files are read`, place);
  }
}
