// SRCLUA. A C function includes NAME.lh or NAME.loh, which runs that script in its lua_State *L.

import { basename, join } from 'node:path';
import type { Source } from '../../text/source.js';
import { isPlainPath, stemOf } from '../description.js';
import type { Reading } from './reading.js';

export const LOADER_FOLDER = 'lua-loaders';

/** Tecmake has a compiled script for each kind of processor. One text serves them all. */
const ENDINGS = ['.loh', '_le64.loh', '_be32.loh', '_be64.loh'];

function loaderOf(script: string): string {
  const symbol = script.replace(/[^A-Za-z0-9]/g, '_').replace(/^\d/, '_$&');
  return `/* Runs ${script}, which EMBED puts in the program. */
{
	extern const unsigned char ${symbol}[];
	extern const size_t ${symbol}_len;

	if (luaL_loadbuffer(L, (const char *)${symbol}, ${symbol}_len, "${basename(script)}") == 0)
		lua_call(L, 0, 0);
}
`;
}

export interface Scripts {
  readonly paths: readonly string[];
  /** The text of each file that the sources include, by its name. */
  readonly loaders: ReadonlyMap<string, string>;
}

export function scriptsOf(
  reading: Reading,
  code: readonly Source[],
  exists: (path: string) => boolean,
): Scripts {
  const names = reading.words('SRCLUA');
  if (names.length === 0) return { paths: [], loaders: new Map() };
  const [folder = reading.text('SRCDIR')] = reading.words('SRCLUADIR');
  const paths = names.flatMap((name) => {
    // Tecmake finds a script by the last part of its name, too.
    const path = [join(folder, name), join(folder, basename(name)), join(name)].find(exists);
    if (path !== undefined && isPlainPath(path.replace(/^(?:\.\.\/)+/, ''))) return path;
    reading.note(
      'SRCLUA',
      `not carried over: ${name}, which is missing or has a name that make cannot handle`,
    );
    return [];
  });

  // These say where Tecmake puts its own loaders.
  for (const name of ['LHDIR', 'LOHDIR', 'USE_LH_SUBDIR', 'USE_LOH_SUBDIR']) reading.text(name);
  const [pack] = reading.words('LOHPACK');
  if (pack !== undefined)
    return { paths, loaders: new Map([[basename(pack), paths.map(loaderOf).join('')]]) };
  const endings = reading.has('NO_LUAOBJECT') ? ['.lh'] : ENDINGS;
  const loaders = paths.flatMap((path) =>
    endings
      .map((ending) => basename(stemOf(path)) + ending)
      .filter((name, index) => index === 0 || code.some(({ text }) => text.includes(name)))
      .map((name) => [name, loaderOf(path)] as const),
  );
  return { paths, loaders: new Map(loaders) };
}
