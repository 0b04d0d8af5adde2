// Compares what the two builds gave the compiler, as templates/verify/record.sh has recorded it.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import {
  contrast,
  firstDifference,
  listDifference,
  mapPair,
  someOf,
  type Difference,
  type Pair,
} from './model.js';

interface Compilation {
  readonly flags: readonly string[];
  /** The file of its preprocessed text. */
  readonly output: string;
}

interface Preprocessed {
  readonly lines: readonly string[];
  readonly definitions: ReadonlyMap<string, string>;
  readonly flags: readonly string[];
}

const isPic = (flag: string): boolean => /^-(?:f(?:PIC|pic)|DPIC)$/.test(flag);

/** What libtool and our makefiles write for themselves, and a probe in a temporary folder. */
const NOT_THE_PROJECTS = /(?:^|\/)(?:\.libs\/|\.mk\/|conftest)|^\.\.\//;

/** Each source's compilations, by its path from the top. */
function readRecords(folder: string, top: string): Map<string, Compilation[]> {
  const found = new Map<string, Compilation[]>();
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.words'))) {
    const words = readFileSync(join(folder, name), 'utf8').trimEnd().split('\n');
    const [here = '', source = '', , ...flags] = words;
    const path = relative(top, resolve(here, source));
    if (NOT_THE_PROJECTS.test(path)) continue;
    const output = join(folder, name.replace(/words$/, 'i'));
    found.set(path, [...(found.get(path) ?? []), { flags, output }]);
  }
  return found;
}

/** libtool compiles each source again for the archive, where ours uses the same object. */
function withoutStaticTwins(all: readonly Compilation[]): Compilation[] {
  const plain = ({ flags }: Compilation): string => flags.filter((flag) => !isPic(flag)).join(' ');
  const isLibtools = ({ flags }: Compilation): boolean => flags.includes('-DPIC');
  const twins = new Set(all.filter(isLibtools).map(plain));
  return all.filter((each) => isLibtools(each) || !twins.has(plain(each)));
}

/** Those that bear on the code. Of several for one setting, the last counts. */
function codeFlags(flags: readonly string[]): string[] {
  const last = new Map<string, string>();
  for (const flag of flags) {
    if (isPic(flag) || flag.startsWith('-fdiagnostics')) continue;
    if (/^-[Og]/.test(flag)) last.set(flag.slice(0, 2), flag);
    else if (/^-(?:[fm]|std=|ansi$|pthread$|Wa,)/.test(flag))
      last.set(flag.replace(/^(-[fm])no-/, '$1').replace(/^(-std|-m\w+)=.*/, '$1'), flag);
  }
  return [...last.values()].sort();
}

function read({ flags, output }: Compilation): Preprocessed {
  const definitions = new Map<string, string>();
  const lines: string[] = [];
  for (const line of readFileSync(output, 'latin1').split('\n')) {
    const [, verb, name = '', value = ''] = /^#(define|undef) (\w+)(.*)/.exec(line) ?? [];
    if (verb === 'define') definitions.set(name, value.trim() || 'empty');
    else if (verb === undefined && line.trim() !== '') lines.push(line.trim());
  }
  return { lines, definitions, flags: codeFlags(flags) };
}

/** Where a macro expands, a compiler may break the line in another place. */
const textOf = ({ lines }: Preprocessed): string => lines.join(' ').replace(/ +/g, ' ');

/** The definitions that differ. Those that the source itself names are the likeliest cause. */
function blameDefinitions(sides: Pair<Preprocessed>, source: string): string | undefined {
  const valuesOf = (name: string): Pair<string | undefined> =>
    mapPair(sides, ({ definitions }) => definitions.get(name));
  const names = [
    ...new Set([...sides.theirs.definitions.keys(), ...sides.ours.definitions.keys()]),
  ];
  // The compiler's own marks of -fPIC differ on purpose.
  const differing = names.filter(
    (name) => valuesOf(name).theirs !== valuesOf(name).ours && !/^__pi[ce]__$/i.test(name),
  );
  const words = new Set(existsSync(source) ? readFileSync(source, 'latin1').match(/\w+/g) : []);
  const named = differing.filter((name) => words.has(name));
  const blamed = named.length > 0 ? named : differing;
  if (blamed.length === 0) return undefined;
  return someOf(
    blamed.map((name) => `${name} (${contrast(valuesOf(name))})`),
    3,
  );
}

function compareSource(path: string, top: string, sides: Pair<Compilation[]>): Difference[] {
  const all = mapPair(sides, (list) => withoutStaticTwins(list).map(read));
  const isSame = (one: Preprocessed, other: Preprocessed): boolean =>
    one.flags.join() === other.flags.join() && textOf(one) === textOf(other);
  const odd = (list: Preprocessed[], others: Preprocessed[]): Preprocessed | undefined =>
    list.find((one) => !others.some((other) => isSame(one, other)));
  const [oddTheirs, oddOurs] = [odd(all.theirs, all.ours), odd(all.ours, all.theirs)];
  const [theirs, ours] = [oddTheirs ?? all.theirs[0], oddOurs ?? all.ours[0]];
  if (!(oddTheirs ?? oddOurs) || !theirs || !ours) return [];

  const pair = { theirs, ours };
  const subjects = [path];
  const flags = listDifference(mapPair(pair, (side) => side.flags));
  const found: Difference[] = flags ? [{ subjects, text: 'the flags differ', cause: flags }] : [];
  if (textOf(theirs) !== textOf(ours)) {
    const line = firstDifference(mapPair(pair, ({ lines }) => lines)) ?? '';
    const cause = blameDefinitions(pair, resolve(top, path));
    found.push({
      subjects,
      text: 'the preprocessed text differs',
      cause: cause ?? `a header or a generated source, which has ${line}`,
    });
  }
  return found;
}

export function compareCompilations(
  folders: Pair<string>,
  top: string,
): { count: number; differences: Difference[] } {
  const records = mapPair(folders, (folder) => readRecords(folder, top));
  const paths = [...new Set([...records.theirs.keys(), ...records.ours.keys()])].sort();
  const differences = paths.flatMap((path): Difference[] => {
    const { theirs, ours } = mapPair(records, (side) => side.get(path));
    if (theirs && ours) return compareSource(path, top, { theirs, ours });
    return [
      {
        subjects: [path],
        text: theirs ? 'only the Autotools compile it' : 'only ours compiles it',
        cause: 'a condition with another value, or a list of sources in the Makefile',
      },
    ];
  });
  return { count: paths.length, differences };
}
