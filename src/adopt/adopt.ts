// Turns a tree that has no configure.in into one that has.

import { basename, dirname, join, relative } from 'node:path';
import { compile } from '../compile.js';
import { diskReader, type Reader } from '../files.js';
import { applyChanges, changeFor, exists, savedName, type Change } from '../mkify/changes.js';
import { keepInGit, tellGit } from '../mkify/git.js';
import { roomForScript } from '../mkify/handwritten.js';
import { mkify, type MkifyOptions } from '../mkify/mkify.js';
import { InputError } from '../text/errors.js';
import { MAX_NESTING, TOO_DEEP } from '../text/limits.js';
import { writeAtomically } from '../write.js';
import { AUTOCONF_FILES, importAutotools } from './autotools/autotools.js';
import { importDeforaOS } from './deforaos/deforaos.js';
import type { Description, Note } from './description.js';
import { mendOwnMakefiles } from './own-makefiles.js';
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

/** One project's files, and what writing them changes. */
interface Plan {
  readonly root: string;
  readonly description: Description;
  readonly files: ReadonlyMap<string, string>;
  readonly changes: readonly Change[];
  /** The files that are replaced without --force. Each is kept as .orig. */
  readonly givingWay: readonly string[];
}

const hasGnulibsMakefile = (root: string): boolean =>
  /^include .*\/maint\.mk$/m.test(diskReader.read(join(root, 'GNUmakefile')) ?? '');

/** The project in a folder, and then those inside it. */
function plansFor(root: string, options: AdoptOptions, depth = 0): Plan[] {
  if (depth > MAX_NESTING) throw new InputError(`${root}: ${TOO_DEEP}`);
  const description = describe(root, options);
  const isAutoconf = AUTOCONF_FILES.includes(basename(options.from ?? ''));
  const mended = isAutoconf
    ? mendOwnMakefiles(root, description.placedNotes)
    : new Map<string, string>();
  const files = new Map([...mended, ...filesOf(description)]);
  // An Autoconf file that is named configure.in has to give way, so that needs no asking. Nor does a
  // hand-written configure, which the author has come to replace; nor gnulib's front for Automake.
  const givingWay = [
    'configure',
    ...(description.replacesInput ? ['configure.in'] : []),
    ...(isAutoconf && hasGnulibsMakefile(root) ? ['GNUmakefile'] : []),
    ...[...mended].filter(([path, text]) => files.get(path) === text).map(([path]) => path),
  ];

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
    ...roomForScript(root),
  ];
  const nested = description.nested.flatMap((from) =>
    plansFor(join(root, dirname(from)), { ...options, from }, depth + 1),
  );
  return [{ root, description, files, changes, givingWay }, ...nested];
}

function carryOut({ root, description, files, changes }: Plan, options: AdoptOptions): Adoption {
  if (!options.dryRun) applyChanges(root, changes, files);

  const modules = [...new Set(description.folders.flatMap(modulesOf))];
  const copied =
    modules.length > 0
      ? mkify(modules, { folder: root, dryRun: options.dryRun, starters: false })
      : tellGit(root, options.dryRun ?? false);
  // A builder has no mkconfigure, so configure is committed too.
  const written = ['configure', ...files.keys(), ...copied.map(({ path }) => path)];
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

/** mkconfigure at the top reads only its own configure.in. */
function writeNestedScript({ root, files }: Plan): void {
  const script = compile(files.get('configure.in') ?? '', { path: join(root, 'configure.in') });
  writeAtomically(join(root, 'configure'), script, true);
}

export function adopt(options: AdoptOptions = {}): Adoption {
  const top = join(options.folder ?? '.', dirname(options.from ?? '.'));
  const root = options.from?.startsWith('/') ? dirname(options.from) : top;
  const plans = plansFor(root, options);
  const fromTop = (plan: Plan, path: string): string => join(relative(root, plan.root), path);

  const theirs = plans.flatMap((plan) =>
    plan.changes
      .filter(({ path, savedAs }) => savedAs !== undefined && !plan.givingWay.includes(path))
      .map(({ path }) => fromTop(plan, path)),
  );
  if (theirs.length > 0 && !options.force && !options.dryRun) {
    throw new InputError(
      `this would replace ${theirs.join(', ')}; with --force, each is kept as .orig`,
    );
  }

  const adoptions = plans.map((plan): Adoption => {
    const { changes, notes } = carryOut(plan, options);
    if (plan.root === root) return { changes, notes };
    if (!options.dryRun && !notes.some(({ changesBuild }) => changesBuild)) writeNestedScript(plan);
    return {
      changes: changes.map((change) => ({
        ...change,
        path: fromTop(plan, change.path),
        ...(change.savedAs !== undefined && { savedAs: fromTop(plan, change.savedAs) }),
      })),
      notes: notes.map((note) => ({ ...note, where: fromTop(plan, note.where) })),
    };
  });
  return {
    changes: adoptions.flatMap(({ changes }) => changes),
    notes: adoptions.flatMap(({ notes }) => notes),
  };
}
