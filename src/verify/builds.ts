// Builds an imported tree both ways. Each copy is built at the same path, so that no path differs.

import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { compile } from '../compile.js';
import { diskReader } from '../files.js';
import { writeAtomically } from '../write.js';
import { copyTree, hasOwnTemplate, undoImport } from './copies.js';
import { complaintIn, isOnPath, type Outcome, type Runner } from './runner.js';

export interface Setup {
  readonly top: string;
  readonly scratch: string;
  /** Where each copy stands while it is built. */
  readonly tree: string;
  readonly runner: Runner;
  readonly arguments: readonly string[];
  readonly withTests: boolean;
}

export interface Build {
  readonly configureSeconds: number;
  readonly version: string;
  /** The folders of the compiler's records, and of the installed files. */
  readonly records: string;
  readonly installed: string;
  readonly tests?: Outcome;
}

/** A step of a build has failed. */
export class StepError extends Error {
  constructor(
    readonly step: string,
    readonly complaint: string,
  ) {
    super(`${step} failed: ${complaint}`);
  }
}

const MAKE = [process.env.MAKE ?? 'make', `-j${availableParallelism()}`];

/** The builder's arguments, with the recorder before each compiler. */
function recordingArguments({ arguments: given, scratch }: Setup): string[] {
  const lastValue = (lead: string): string | undefined =>
    given
      .filter((word) => word.startsWith(lead))
      .at(-1)
      ?.slice(lead.length);
  const host = lastValue('--host=');
  const compilers = Object.entries({ CC: ['gcc', 'cc'], CXX: ['g++', 'c++'] });
  return given.concat(
    compilers.flatMap(([variable, names]) => {
      const usual = names.map((name) => (host ? `${host}-${name}` : name)).find(isOnPath);
      const compiler = lastValue(`${variable}=`) ?? process.env[variable] ?? usual;
      return compiler ? `${variable}=${join(scratch, 'record')} ${compiler}` : [];
    }),
  );
}

class Side {
  constructor(
    private readonly setup: Setup,
    private readonly name: 'Autotools' | 'ours',
  ) {}

  step(title: string, words: string[], variables = {}, folder = this.setup.tree): Outcome {
    const fullTitle = `${this.name}: ${title}`;
    const outcome = this.setup.runner.run({ title: fullTitle, words, folder, variables });
    if (!outcome.passed) throw new StepError(title, complaintIn(outcome));
    return outcome;
  }

  /** So that git tracks the new files and not the deleted ones, as it will after a commit. */
  stageChanges(): void {
    if (existsSync(join(this.setup.tree, '.git'))) this.step('git add', ['git', 'add', '--all']);
  }

  build(): Omit<Build, 'version'> {
    const { scratch, tree, runner, withTests } = this.setup;
    const [records, installed] = ['records', 'installed'].map((kind) =>
      join(scratch, `${this.name}-${kind}`),
    ) as [string, string];
    mkdirSync(records);
    const { seconds } = this.step('configure', ['./configure', ...recordingArguments(this.setup)]);
    const recording = { MKIFY_RECORDS: records };
    if (!existsSync(join(tree, 'Makefile')))
      return { configureSeconds: seconds, records, installed };
    this.step('make', MAKE, recording);
    this.step('make install', [...MAKE, '-j1', 'install', `DESTDIR=${installed}`], recording);
    const words = [...MAKE, '-k', 'check'];
    const tests = withTests
      ? runner.run({ title: `${this.name}: make check`, words, folder: tree })
      : undefined;
    return { configureSeconds: seconds, records, installed, ...(tests && { tests }) };
  }
}

function versionIn(folder: string, makefile: string): string {
  const text = diskReader.read(join(folder, makefile)) ?? '';
  return /^PACKAGE_VERSION *= *(.*)/m.exec(text)?.[1] ?? '';
}

export function buildTheirs(setup: Setup): Build {
  const { top, tree, scratch } = setup;
  const side = new Side(setup, 'Autotools');
  copyTree(top, tree);
  undoImport(tree);
  side.stageChanges();
  side.step(
    'autoreconf',
    ['autoreconf', '-f', '-i'],
    hasOwnTemplate(tree) ? { AUTOHEADER: 'true' } : {},
  );
  const build = side.build();
  const status = readFileSync(join(tree, 'config.status'), 'utf8');
  const version =
    /^S\["PACKAGE_VERSION"\]="(.*)"/m.exec(status)?.[1] ?? versionIn(tree, 'Makefile');
  renameSync(tree, join(scratch, 'Autotools-tree'));
  return { ...build, version };
}

/** Ours is built without the old files, which shows that they can go. */
export function buildOurs(setup: Setup, oldFiles: readonly string[]): Build {
  const { top, tree } = setup;
  const side = new Side(setup, 'ours');
  copyTree(top, tree);
  for (const path of oldFiles) rmSync(join(tree, path), { force: true });
  const path = join(tree, 'configure.in');
  const script = compile(diskReader.read(path) ?? '', { path, onWarning: () => undefined });
  writeAtomically(join(tree, 'configure'), script, true);
  side.stageChanges();
  return { ...side.build(), version: versionIn(tree, 'Makefile.config') };
}

/** Makes our tarball, builds it, and gives its version; or nothing if there is no dist target. */
export function buildTarball(setup: Setup): string | undefined {
  const { tree, scratch } = setup;
  if (!existsSync(join(tree, 'mk/build.common.mk'))) return undefined;
  const side = new Side(setup, 'ours');
  const before = new Set(readdirSync(tree));
  side.step('make dist', [...MAKE, '-j1', 'dist', 'DIST_FORMATS=gz']);
  const tarball = readdirSync(tree).find((name) => name.endsWith('.tar.gz') && !before.has(name));
  const unpacked = join(scratch, 'tarball');
  mkdirSync(unpacked);
  side.step('unpack', ['tar', '-xzf', join(tree, tarball ?? ''), '-C', unpacked]);
  const folder = join(unpacked, readdirSync(unpacked)[0] ?? '');
  side.step('configure the tarball', ['./configure', ...setup.arguments], {}, folder);
  side.step('make the tarball', MAKE, {}, folder);
  return versionIn(folder, 'Makefile.config');
}
