// mkify --verify: builds an imported tree with its own Autotools and with ours, and compares.

import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { diskReader } from '../files.js';
import { InputError } from '../text/errors.js';
import { fetchingScriptIn } from './bootstrap.js';
import {
  buildOurs,
  buildOurTarball,
  buildTheirs,
  buildTheirTarball,
  StepError,
  type Build,
  type Setup,
} from './builds.js';
import { compareCompilations } from './compilations.js';
import { compareInstalled } from './installed.js';
import { contrast, mapPair, merged, someOf, type Difference, type Pair } from './model.js';
import { oldFilesIn, otherReaderOf } from './old-files.js';
import { prepareRecording } from './recording.js';
import { isOnPath, Runner } from './runner.js';
import { compareTests } from './tests.js';

export interface VerifyOptions {
  readonly folder: string;
  /** For both configure scripts. */
  readonly arguments: readonly string[];
  readonly withTests: boolean;
  readonly report: (line: string) => void;
}

function checkTree(top: string): void {
  const has = (name: string): boolean => diskReader.read(join(top, name)) !== undefined;
  if (!has('configure.ac') && !has('configure.in.orig'))
    throw new InputError('--verify compares with the Autotools, and there is no configure.ac here');
  if (!/^DIALECT\(autoconf\)/m.test(diskReader.read(join(top, 'configure.in')) ?? ''))
    throw new InputError('nothing is imported here yet; run mkify --import configure.ac');
  if (!isOnPath('autoreconf'))
    throw new InputError('--verify needs Autoconf, and autoreconf is not on the PATH');
}

/** What a build gives, or the step of it that failed. */
function orFailure<T>(build: () => T): T | StepError {
  try {
    return build();
  } catch (error) {
    if (error instanceof StepError) return error;
    throw error;
  }
}

/** A failure of our build is a difference like any other. */
const asDifference = ({ step, complaint }: StepError): Difference => ({
  subjects: [step],
  text: 'it fails with ours',
  cause: complaint,
});

interface Findings {
  /** What was compared. */
  readonly summary: readonly string[];
  readonly differences: readonly Difference[];
}

/** The Autotools' tarball is made only to see whether it shares a fault of ours. */
function compareTarballs(setup: Setup, { version, jobs }: Build): Findings {
  const ours = orFailure(() => buildOurTarball(setup, jobs));
  if (ours === undefined) return { summary: [], differences: [] };
  const itBuilds = { summary: ['the tarball builds'], differences: [] };
  if (ours === version) return itBuilds;

  const theirs = orFailure(() => buildTheirTarball(setup, jobs));
  if (ours instanceof StepError) {
    if (!(theirs instanceof StepError)) return { summary: [], differences: [asDifference(ours)] };
    return {
      summary: [`no tarball, as "${theirs.step}" fails with the Autotools too`],
      differences: [],
    };
  }
  if (ours === theirs) return itBuilds;
  const text = `its version is "${ours}", and the tree's is "${version}"`;
  const cause = 'a version that comes from git; see VERSION_FROM_GIT';
  return { summary: [], differences: [{ subjects: ['the tarball'], text, cause }] };
}

function compare(setup: Setup, builds: Pair<Build>): Findings {
  const { theirs, ours } = builds;
  const results = {
    sources: compareCompilations(
      mapPair(builds, ({ records }) => records),
      setup.tree,
    ),
    'installed files': compareInstalled(mapPair(builds, ({ installed }) => installed)),
    ...(theirs.tests &&
      ours.tests && { tests: compareTests({ theirs: theirs.tests, ours: ours.tests }) }),
  };
  const differences = Object.values(results).flatMap((result) => result.differences);
  if (theirs.version !== ours.version)
    differences.push({
      subjects: ['the version'],
      text: contrast(mapPair(builds, ({ version }) => version)),
    });
  const counts = Object.entries(results).map(([what, { count }]) => `${what}: ${count}`);
  const tarball = compareTarballs(setup, ours);
  return {
    summary: [...counts, ...tarball.summary],
    differences: [...differences, ...tarball.differences],
  };
}

function makeScratchFolder(top: string): string {
  const scratch = mkdtempSync(join(realpathSync(tmpdir()), 'mkify-verify-'));
  if (!scratch.startsWith(`${top}/`)) return scratch;
  rmSync(scratch, { recursive: true });
  throw new InputError('TMPDIR is inside this tree, which would be copied into itself');
}

function nothingToCompare(top: string, { message }: StepError): InputError {
  const script = fetchingScriptIn(top);
  const advice = script ? `. As ./${script} fetches files, it was not tried; run it first` : '';
  return new InputError(
    `there is nothing to compare with, as the project's own ${message}${advice}`,
  );
}

function listOldFiles(top: string, oldFiles: readonly string[]): string {
  const lines = oldFiles.map((path) => {
    const reader = otherReaderOf(top, path);
    return `  ${path}${reader ? ` (but ${reader} reads it)` : ''}`;
  });
  return ['You can now delete:', ...lines].join('\n');
}

/** Returns whether the two builds are the same. */
export function verify({ folder, report, ...options }: VerifyOptions): boolean {
  const top = realpathSync(folder);
  checkTree(top);
  const scratch = makeScratchFolder(top);
  report(`This runs the project's own code, in two copies under ${scratch}`);
  const runner = new Runner(scratch, (line) => {
    report(`  ${line}`);
  });
  const recording = prepareRecording(scratch, options.arguments);
  const setup = { ...options, top, scratch, runner, recording, tree: join(scratch, 'tree') };
  const reportDifferences = (differences: readonly Difference[]): false => {
    const found = merged(differences);
    for (const { subjects, text, cause } of found)
      report(`\n${someOf(subjects)}: ${text}${cause ? `\n  Likely cause: ${cause}` : ''}`);
    report(`\nDifferences: ${found.length}. Both builds and their logs are in ${scratch}`);
    return false;
  };

  const theirs = orFailure(() => buildTheirs(setup));
  if (theirs instanceof StepError) throw nothingToCompare(top, theirs);
  const oldFiles = oldFilesIn(top);
  const ours = orFailure(() => buildOurs(setup, oldFiles, theirs.jobs));
  if (ours instanceof StepError) return reportDifferences([asDifference(ours)]);
  const { summary, differences } = compare(setup, { theirs, ours });
  if (differences.length > 0) return reportDifferences(differences);

  rmSync(scratch, { recursive: true, force: true });
  const times = mapPair({ theirs, ours }, (build) => `${build.configureSeconds.toFixed(2)} s`);
  report(`\nThe two builds are the same (${summary.join('; ')}).`);
  report(`configure took ${contrast(times)}.`);
  if (oldFiles.length > 0) report(listOldFiles(top, oldFiles));
  return true;
}
