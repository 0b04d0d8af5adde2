// Builds an imported tree both ways. Each copy is built at the same path, so that no path differs.

import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { compile } from '../compile.js';
import { diskReader } from '../files.js';
import { writeAtomically } from '../write.js';
import { bootstrapsFor } from './bootstrap.js';
import { copyTree, isImported, submodulesOf, textOf, undoImport } from './copies.js';
import type { Recording } from './recording.js';
import { complaintIn, type Outcome, type Runner } from './runner.js';

export interface Setup {
  readonly top: string;
  readonly scratch: string;
  /** Where each copy stands while it is built. */
  readonly tree: string;
  readonly runner: Runner;
  readonly recording: Recording;
  readonly arguments: readonly string[];
  readonly withTests: boolean;
}

export interface Build {
  readonly configureSeconds: number;
  readonly version: string;
  /** The folders of the compiler's records, and of the installed files. */
  readonly records: string;
  readonly installed: string;
  /** How many commands make ran at a time. */
  readonly jobs: number;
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

const MAKE = process.env.MAKE ?? 'make';
const NO_INSTALL_TARGET = /(?:No rule to make target .|don't know how to make )install\b[^-]/;
const MAKEFILES = ['Makefile', 'makefile', 'GNUmakefile'];

class Side {
  constructor(
    private readonly setup: Setup,
    private readonly name: 'Autotools' | 'ours',
  ) {}

  private run(title: string, words: readonly string[], variables = {}, folder?: string): Outcome {
    const { runner, tree } = this.setup;
    return runner.run({
      title: `${this.name}: ${title}`,
      words,
      folder: folder ?? tree,
      variables,
    });
  }

  step(title: string, words: readonly string[], variables = {}, folder?: string): Outcome {
    const outcome = this.run(title, words, variables, folder);
    if (!outcome.passed) throw new StepError(title, complaintIn(outcome));
    return outcome;
  }

  /** So that git tracks the new files and not the deleted ones, as it will after a commit. */
  stageChanges(checkout: string = this.setup.tree): void {
    if (!existsSync(join(checkout, '.git'))) return;
    this.step('git add', ['git', 'add', '--all'], {}, checkout);
    // Only now: a link in the place of one may lead out of the copy, and git add unlists it.
    for (const path of submodulesOf(checkout)) this.stageChanges(join(checkout, path));
  }

  private emptyFolder(kind: string): string {
    const folder = join(this.setup.scratch, `${this.name}-${kind}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    return folder;
  }

  /** Gives the number of jobs with which it succeeded: some makefiles work only one step at a time. */
  private make(jobs: readonly number[], variables: object): number {
    return firstToSucceed(jobs, (count) => {
      this.step(count === jobs[0] ? 'make' : `make -j${count}`, [MAKE, `-j${count}`], variables);
      return count;
    });
  }

  build(jobsToTry: readonly number[]): Omit<Build, 'version'> {
    const { tree, recording, withTests } = this.setup;
    const [records, installed] = [this.emptyFolder('records'), this.emptyFolder('installed')];
    const configure = ['./configure', ...recording.arguments];
    const { seconds } = this.step('configure', configure, { PATH: recording.path });
    const build = { configureSeconds: seconds, records, installed, jobs: 1 };
    if (!MAKEFILES.some((name) => existsSync(join(tree, name)))) return build;

    const variables = { PATH: recording.path, MKIFY_RECORDS: records };
    const jobs = this.make(jobsToTry, variables);
    const install = this.run('make install', [MAKE, 'install', `DESTDIR=${installed}`], variables);
    if (!install.passed && !NO_INSTALL_TARGET.test(install.log))
      throw new StepError('make install', complaintIn(install));
    if (!withTests) return { ...build, jobs };
    return { ...build, jobs, tests: this.run('make check', [MAKE, `-j${jobs}`, '-k', 'check']) };
  }

  /** Makes the tarball, unpacks it and builds it. Gives its folder. */
  buildTarball(jobs: number, ...distArguments: string[]): string {
    const { tree } = this.setup;
    const before = new Set(readdirSync(tree));
    this.step('make dist', [MAKE, 'dist', ...distArguments]);
    const tarball = readdirSync(tree).find((name) => /\.tar\.\w+$/.test(name) && !before.has(name));
    if (tarball === undefined) throw new StepError('make dist', 'it leaves no tarball');
    const unpacked = this.emptyFolder('tarball');
    this.step('unpack', ['tar', '-xf', join(tree, tarball), '-C', unpacked]);
    const folder = join(unpacked, readdirSync(unpacked)[0] ?? '');
    this.step('configure the tarball', ['./configure', ...this.setup.arguments], {}, folder);
    this.step('make the tarball', [MAKE, `-j${jobs}`], {}, folder);
    return folder;
  }
}

/** If a step fails in every attempt, the first failure is the one to tell. */
function firstToSucceed<T, R>(choices: readonly T[], attempt: (choice: T) => R): R {
  let failure: StepError | undefined;
  for (const choice of choices) {
    try {
      return attempt(choice);
    } catch (error) {
      if (!(error instanceof StepError)) throw error;
      failure ??= error;
    }
  }
  throw failure ?? new Error('there is nothing to try');
}

/** A hand-written makefile need not have the version, but each side's own record has. */
function versionIn(folder: string, files: readonly string[]): string {
  const text = files.map((name) => textOf(folder, name)).join('\n');
  const [, quoted, plain] =
    /^S\["PACKAGE_VERSION"\]="(.*)"|^PACKAGE_VERSION *= *(.*)/m.exec(text) ?? [];
  return quoted ?? plain ?? '';
}

const theirTree = ({ scratch }: Setup): string => join(scratch, 'Autotools-tree');

export function buildTheirs(setup: Setup): Build {
  const { top, tree } = setup;
  const side = new Side(setup, 'Autotools');
  const copyAfresh = (): void => {
    rmSync(tree, { recursive: true, force: true });
    copyTree(top, tree);
    undoImport(tree);
  };
  copyAfresh();
  const bootstraps = bootstrapsFor(tree);
  const build = firstToSucceed(bootstraps, (bootstrap) => {
    if (bootstrap !== bootstraps[0]) copyAfresh();
    side.stageChanges();
    side.step(bootstrap.title, bootstrap.words, bootstrap.variables);
    return side.build([...new Set([availableParallelism(), 1])]);
  });
  const version = versionIn(tree, ['config.status', 'Makefile']);
  renameSync(tree, theirTree(setup));
  return { ...build, version };
}

/** Ours is built without the old files, which shows that they can go. */
export function buildOurs(setup: Setup, oldFiles: readonly string[], jobs: number): Build {
  const { top, tree } = setup;
  const side = new Side(setup, 'ours');
  copyTree(top, tree);
  for (const path of oldFiles) rmSync(join(tree, path), { force: true });
  const path = join(tree, 'configure.in');
  const script = compile(diskReader.read(path) ?? '', { path, onWarning: () => undefined });
  writeAtomically(join(tree, 'configure'), script, true);
  side.stageChanges();
  return { ...side.build([jobs]), version: versionIn(tree, ['Makefile.config']) };
}

/** Gives the tarball's version; or nothing if the makefile is the project's own, and so is `dist`. */
export function buildOurTarball(setup: Setup, jobs: number): string | undefined {
  if (!isImported(setup.tree, 'Makefile')) return undefined;
  const folder = new Side(setup, 'ours').buildTarball(jobs, 'DIST_FORMATS=gz');
  return versionIn(folder, ['Makefile.config']);
}

/** The same with the Autotools, whose tree goes back to the path where it was configured. */
export function buildTheirTarball(setup: Setup, jobs: number): string {
  const { tree, scratch } = setup;
  const ourTree = join(scratch, 'ours-tree');
  renameSync(tree, ourTree);
  renameSync(theirTree(setup), tree);
  try {
    const folder = new Side(setup, 'Autotools').buildTarball(jobs);
    return versionIn(folder, ['config.status', 'Makefile']);
  } finally {
    renameSync(tree, theirTree(setup));
    renameSync(ourTree, tree);
  }
}
