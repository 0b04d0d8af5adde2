// This package's version, and how a generated file names the one that wrote it.

import { diskReader, readPackageFile } from './files.js';

let known: string | undefined;

export function ownVersion(): string {
  known ??= (JSON.parse(readPackageFile(diskReader, 'package.json')) as { version: string })
    .version;
  return known;
}

const SIGNATURE = /^# Written by mkconfigure from .*\n/m;

/** Adds the version below the signature, which stays as earlier releases know it. */
export const withVersion = (text: string): string =>
  text.replace(SIGNATURE, (line) => `${line}# Version ${ownVersion()} of mkconfigure wrote it.\n`);

const named = (command: string, version: string | undefined): string =>
  version === undefined ? `an earlier ${command}, which left no version` : `${command} ${version}`;

/** Who wrote a script or a CMake module, such as "mkconfigure 1.2.0"; nothing if we did not. */
export function writerOf(text: string): string | undefined {
  if (!SIGNATURE.test(text)) return undefined;
  return named('mkconfigure', /^# Version ([\w.+-]+) of mkconfigure wrote it/m.exec(text)?.[1]);
}

/** The same for the first line of a vendored file. */
export const writerOfMark = (mark: string): string =>
  named('mkify', /\. Version ([\w.+-]+)\. /.exec(mark)?.[1]);
