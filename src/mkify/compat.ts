// The files of compat/: fallbacks for functions that some C libraries lack, and their header.

import { join } from 'node:path';
import { render } from '../emit/templates.js';
import { diskReader, PACKAGE_ROOT, readPackageFile } from '../files.js';
import { InputError, suggestion } from '../text/errors.js';
import { isMarked, marked } from './mark.js';

export const COMPAT = 'compat';
const FOLDER = 'templates/compat';
const HEADER = `${COMPAT}/compat.h`;
/** In these sources, a name at the start of a line is being defined; unless static is above it. */
const DEFINITION = /(?<!^static .*\n)^\w+(?=\()/gm;

const sourceOf = (name: string): string => readPackageFile(diskReader, `${FOLDER}/${name}.c`);

export function availableFallbacks(): string[] {
  return diskReader
    .list(join(PACKAGE_ROOT, FOLDER))
    .flatMap((file) => /^\w+(?=\.c$)/.exec(file) ?? []);
}

/** The fallbacks that define these functions: warnx is in err. */
export function fallbacksFor(functions: readonly string[]): string[] {
  const available = availableFallbacks();
  const owners = new Map(
    available.flatMap((name) =>
      (sourceOf(name).match(DEFINITION) ?? []).map((defined) => [defined, name] as const),
    ),
  );
  const ownerOf = (name: string): string => {
    const owner = owners.get(name);
    if (owner !== undefined) return owner;
    const hint = suggestion(name, owners.keys()) || `; there are ${available.join(', ')}`;
    throw new InputError(`there is no fallback for ${name}${hint}`);
  };
  return [...new Set(functions.map(ownerOf))];
}

/** The named fallbacks, those that mkify wrote earlier, and the header, by path. */
export function compatFiles(folder: string, names: readonly string[]): Map<string, string> {
  const textOf = (path: string): string | undefined => diskReader.read(join(folder, path));
  const pathOf = (name: string): string => `${COMPAT}/${name}.c`;
  const declared = availableFallbacks().filter(
    (name) => names.includes(name) || textOf(pathOf(name)) !== undefined,
  );
  // Many trees have a compat/ of their own, so a file without the mark stays unless it is named.
  const files = new Map(
    declared
      .filter((name) => names.includes(name) || isMarked(textOf(pathOf(name)) ?? ''))
      .map((name) => [pathOf(name), marked(sourceOf(name), 'c')]),
  );
  const header = textOf(HEADER);
  if (names.length > 0 || (header === undefined ? files.size > 0 : isMarked(header))) {
    const has = Object.fromEntries(declared.map((name) => [name, true]));
    files.set(HEADER, marked(render(diskReader, 'compat/compat.h.hbs', has), 'c'));
  }
  return files;
}
