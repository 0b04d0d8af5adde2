// This package's version, and how a generated file names the one that wrote it.

import { diskReader, readPackageFile } from './files.js';

let known: string | undefined;

export function ownVersion(): string {
  known ??= (JSON.parse(readPackageFile(diskReader, 'package.json')) as { version: string })
    .version;
  return known;
}

const SIGNATURE = /^# Written by mkconfigure from .*/m;

/** Adds the version to the signature's line, whose start stays as earlier releases know it. */
export const withVersion = (text: string): string =>
  text.replace(SIGNATURE, (line) => `${line} Version ${ownVersion()}.`);

/** The command and the version that a signature or a mark names, such as "mkify 1.2.0". */
export function writerIn(line: string, command: string): string {
  const version = /\. Version ([\w.+-]+)\.(?: |$)/.exec(line)?.[1];
  return version === undefined
    ? `an earlier ${command}, which left no version`
    : `${command} ${version}`;
}

/** Who wrote a script or a CMake module; nothing if we did not. */
export function writerOf(text: string): string | undefined {
  const line = SIGNATURE.exec(text)?.[0];
  return line === undefined ? undefined : writerIn(line, 'mkconfigure');
}
