// Turns a tree that has no configure.in into one that has.

import { basename, dirname, join } from 'node:path';
import { diskReader, type Reader } from '../files.js';
import { applyChanges, changeFor, exists, savedName, type Change } from '../mkify/changes.js';
import { keepInGit } from '../mkify/git.js';
import { mkify, type MkifyOptions } from '../mkify/mkify.js';
import { InputError } from '../text/errors.js';
import { importAutotools } from './autotools/autotools.js';
import { importDeforaOS } from './deforaos/deforaos.js';
import type { Description, Note } from './description.js';
import { importPmk } from './pmk/pmk.js';
import { scan, type ScanOptions } from './scan/scan.js';
import { importTecmake } from './tecmake/tecmake.js';
import { importVfnmake } from './vfnmake/vfnmake.js';
import { filesOf, modulesOf } from './writer.js';

export interface AdoptOptions extends MkifyOptions, ScanOptions {
  /** A file in one of the `FORMATS`, whose folder is then the top. Without it, the sources are scanned. */
  readonly from?: string;
  /** Replace the files that are in the way, and keep them as `.orig`. */
  readonly force?: boolean;
}

export interface Adoption {
  readonly changes: readonly Change[];
  readonly notes: readonly Note[];
}

interface Format {
  readonly tool: string;
  readonly usualName: string;
  readonly names: RegExp;
  readonly read: (top: string, file: string, reader: Reader) => Description;
}

/** The first whose names match reads the file. */
export const FORMATS: readonly Format[] = [
  {
    tool: 'Autoconf',
    usualName: 'configure.ac',
    names: /^configure\.(?:ac|in)$/,
    read: importAutotools,
  },
  { tool: 'pmk', usualName: 'pmkfile', names: /pmkfile/i, read: importPmk },
  { tool: 'Tecmake', usualName: 'config.mak', names: /\.mak$/i, read: importTecmake },
  { tool: 'vfnmake', usualName: 'vfnmake.conf', names: /^vfnm.*\.conf$/i, read: importVfnmake },
  { tool: 'DeforaOS configure', usualName: 'project.conf', names: /\.conf$/, read: importDeforaOS },
];

function describe(top: string, options: AdoptOptions): Description {
  const { from } = options;
  if (from === undefined) return scan(top, options);
  if (!exists(join(top, basename(from)))) throw new InputError(`there is no file ${from}`);
  const format = FORMATS.find(({ names }) => names.test(basename(from)));
  if (format) return format.read(top, basename(from), diskReader);
  const known = FORMATS.map(({ tool, usualName }) => `${usualName} (${tool})`);
  throw new InputError(`${from} is named like none of these: ${known.join(', ')}`);
}

export function adopt(options: AdoptOptions = {}): Adoption {
  const top = join(options.folder ?? '.', dirname(options.from ?? '.'));
  const root = options.from?.startsWith('/') ? dirname(options.from) : top;
  const description = describe(root, options);
  const files = filesOf(description);

  // make reads these before a Makefile. The listing tells them apart where the file system does not.
  const hiding = description.folders.flatMap(({ path }) =>
    diskReader
      .list(join(root, path))
      .filter((name) => /^(?:GNU|BSD)?makefile$/.test(name))
      .map((name) => join(path, name)),
  );
  const changes = [
    ...hiding.map((path): Change => ({ action: 'remove', path, savedAs: savedName(root, path) })),
    ...[...files].flatMap(([path, text]) => changeFor(root, path, text) ?? []),
  ];
  const theirs = changes.filter(({ savedAs }) => savedAs !== undefined).map(({ path }) => path);
  if (theirs.length > 0 && !options.force && !options.dryRun) {
    throw new InputError(
      `this would replace ${theirs.join(', ')}; with --force, each is kept as .orig`,
    );
  }
  if (!options.dryRun) applyChanges(root, changes, files);

  const modules = [...new Set(description.folders.flatMap(modulesOf))];
  const copied =
    modules.length > 0
      ? mkify(modules, { folder: root, dryRun: options.dryRun, starters: false })
      : [];
  const written = [...files.keys(), ...copied.map(({ path }) => path)];
  const kept = keepInGit(root, written, options.dryRun ?? false).filter(
    ({ path }) => !copied.some((change) => change.path === path),
  );
  return {
    changes: [...changes, ...copied, ...kept],
    notes: [
      ...description.notes,
      ...description.placedNotes,
      ...description.folders.flatMap(({ notes, placedNotes }) => [...notes, ...placedNotes]),
    ],
  };
}
