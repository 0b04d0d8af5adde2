// Loads mkconfigure's bundle with the bytecode that the build saved, which takes a tenth off a run.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** The bundle is ASCII text that yields this function. */
type Main = (require: NodeJS.Require, filename: string) => void;

/** Another version of Node finds no file, and compiles the bundle as usual. */
const savedPath = (bundle: string): string =>
  `${bundle}.${process.versions.v8}-${process.platform}-${process.arch}`;

export function loadBundle(bundle: string): Script {
  const cachedData = existsSync(savedPath(bundle)) ? readFileSync(savedPath(bundle)) : undefined;
  return new Script(readFileSync(bundle, 'latin1'), { filename: bundle, cachedData });
}

export function runBundle(script: Script, bundle: string, require: NodeJS.Require): void {
  (script.runInThisContext() as Main)(require, bundle);
}

/** Only the functions that have run so far have any. */
export function saveBytecode(script: Script, bundle: string): void {
  writeFileSync(savedPath(bundle), script.createCachedData());
}
