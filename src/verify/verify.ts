// mkify --verify: builds an imported tree with its own Autotools and with ours, and compares.

import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { diskReader, readPackageFile } from '../files.js';
import { InputError } from '../text/errors.js';
import { writeAtomically } from '../write.js';
import {
  buildOurs,
  buildTarball,
  buildTheirs,
  StepError,
  type Build,
  type Setup,
} from './builds.js';
import { compareCompilations } from './compilations.js';
import { oldFilesIn } from './copies.js';
import { compareInstalled } from './installed.js';
import { contrast, mapPair, merged, someOf, type Difference, type Pair } from './model.js';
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

/** A failure of our build is a difference like any other. */
function orFailure<T>(differences: Difference[], build: () => T): T | undefined {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof StepError)) throw error;
    differences.push({
      subjects: [error.step],
      text: 'it fails with ours',
      cause: error.complaint,
    });
    return undefined;
  }
}

/** Adds to the differences, and says what was compared. */
function compare(setup: Setup, builds: Pair<Build>, differences: Difference[]): string {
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
  differences.push(...Object.values(results).flatMap((result) => result.differences));
  if (theirs.version !== ours.version)
    differences.push({
      subjects: ['the version'],
      text: contrast(mapPair(builds, ({ version }) => version)),
    });

  const packed = orFailure(differences, () => buildTarball(setup));
  if (packed !== undefined && packed !== ours.version) {
    differences.push({
      subjects: ['the tarball'],
      text: `its version is "${packed}", and the tree's is "${ours.version}"`,
      cause: 'a version that comes from git; see VERSION_FROM_GIT',
    });
  }
  const counts = Object.entries(results).map(([what, { count }]) => `${what}: ${count}`);
  return [...counts, ...(packed === undefined ? [] : ['the tarball builds'])].join('; ');
}

/** Returns whether the two builds are the same. */
export function verify({ folder, report, ...options }: VerifyOptions): boolean {
  const top = realpathSync(folder);
  checkTree(top);
  const scratch = mkdtempSync(join(realpathSync(tmpdir()), 'mkify-verify-'));
  if (scratch.startsWith(`${top}/`)) {
    rmSync(scratch, { recursive: true });
    throw new InputError('TMPDIR is inside this tree, which would be copied into itself');
  }
  report(`This runs the project's own code, in two copies under ${scratch}`);
  const recorder = readPackageFile(diskReader, 'templates/verify/record.sh');
  writeAtomically(join(scratch, 'record'), recorder, true);
  const runner = new Runner(scratch, (line) => {
    report(`  ${line}`);
  });
  const setup = { ...options, top, scratch, runner, tree: join(scratch, 'tree') };

  let theirs;
  try {
    theirs = buildTheirs(setup);
  } catch (error) {
    if (!(error instanceof StepError)) throw error;
    throw new InputError(`there is nothing to compare with, as the project's own ${error.message}`);
  }
  const differences: Difference[] = [];
  const oldFiles = oldFilesIn(top);
  const ours = orFailure(differences, () => buildOurs(setup, oldFiles));
  const compared = ours && compare(setup, { theirs, ours }, differences);

  if (!ours || differences.length > 0) {
    const found = merged(differences);
    for (const { subjects, text, cause } of found)
      report(`\n${someOf(subjects)}: ${text}${cause ? `\n  Likely cause: ${cause}` : ''}`);
    report(`\nDifferences: ${found.length}. Both builds and their logs are in ${scratch}`);
    return false;
  }
  rmSync(scratch, { recursive: true, force: true });
  const times = mapPair({ theirs, ours }, (build) => `${build.configureSeconds.toFixed(2)} s`);
  report(`\nThe two builds are the same (${compared ?? ''}).\nconfigure took ${contrast(times)}.`);
  if (oldFiles.length > 0)
    report(`You can now delete:\n${oldFiles.map((path) => `  ${path}`).join('\n')}`);
  return true;
}
