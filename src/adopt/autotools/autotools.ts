// Autoconf and Automake.

import { dirname, isAbsolute, join } from 'node:path';
import { compile } from '../../compile.js';
import { ALWAYS_EXPORTED, AUTOCONF_EXPORTED } from '../../expand/standard.js';
import type { Reader } from '../../files.js';
import { InputError } from '../../text/errors.js';
import { Description, noteAt, type Note } from '../description.js';
import { filesIn } from '../scan/tree.js';
import { importMakefiles } from './automake/automake.js';
import { translate, type Translation } from './configure/translate.js';
import { Tree } from './configure/tree.js';

export const AUTOCONF_FILES = ['configure.ac', 'configure.in'];

/** Where aclocal looks after the project's own folders. */
function installedMacroFolders(): string[] {
  const prefixes = ['/usr/local', '/opt/homebrew', '/opt/local', '/usr/pkg', '/usr'];
  const given = process.env.ACLOCAL_PATH?.split(':').filter((path) => isAbsolute(path)) ?? [];
  return [...given, ...prefixes.map((prefix) => `${prefix}/share/aclocal`)];
}

/** The author's shell may be more than POSIX's, which only mkconfigure can tell. */
function compileNotes(top: string, { script, files }: Translation, reader: Reader): Note[] {
  const written = new Map(Array.from(files, ([path, text]) => [join(top, path), text]));
  const withWritten: Reader = {
    list: (folder) => reader.list(folder),
    read: (path) => written.get(path) ?? reader.read(path),
  };
  try {
    compile(script, {
      path: join(top, 'configure.in'),
      reader: withWritten,
      onWarning: () => undefined,
    });
    return [];
  } catch (error) {
    if (!(error instanceof InputError) || !error.place) throw error;
    return [{ ...noteAt(error.place, `mend this by hand: ${error.reason}`), changesBuild: true }];
  }
}

export function importAutotools(top: string, file: string, reader: Reader): Description {
  const tree = new Tree(top, filesIn(top), reader);
  const translation = translate(tree, file, reader, installedMacroFolders());
  const { facts } = translation;
  const description = new Description();
  description.replacesInput = file === 'configure.in';
  description.files.set('configure.in', translation.script);
  for (const [path, text] of translation.files) description.files.set(path, text);
  description.placedNotes.push(...translation.notes, ...compileNotes(top, translation, reader));

  const nested = [...facts.nested].flatMap(
    (folder) =>
      AUTOCONF_FILES.map((name) => join(folder, name)).find(
        (path) => tree.text(path) !== undefined,
      ) ?? [],
  );
  description.nested.push(...nested);
  const exported = new Set([
    ...ALWAYS_EXPORTED,
    ...AUTOCONF_EXPORTED,
    'PACKAGE',
    'VERSION',
    ...facts.exported,
  ]);
  importMakefiles(
    top,
    {
      makefiles: [...facts.makefiles],
      conditions: facts.conditions,
      headers: [...facts.headers],
      written: [...facts.written],
      automakeOptions: [...facts.automakeOptions],
      usesLibtool: facts.usesLibtool,
      exported,
      nested: nested.map((path) => dirname(path)),
      fallbacks: [...facts.fallbacks],
    },
    description,
    reader,
  );
  return description;
}
