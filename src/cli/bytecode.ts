// Loads mkconfigure's bundle with the bytecode that the build saved, which takes a tenth off a run.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** Another version of Node finds no file, and compiles the bundle as usual. */
const savedPath = (bundle: string): string =>
  `${bundle}.${process.versions.v8}-${process.platform}-${process.arch}`;

/** The file starts with a copy of the source, as V8 compares only its length. */
function savedBytecode(bundle: string, source: Buffer): Buffer | undefined {
  if (!existsSync(savedPath(bundle))) return undefined;
  const saved = readFileSync(savedPath(bundle));
  return source.equals(saved.subarray(0, source.length))
    ? saved.subarray(source.length)
    : undefined;
}

export function loadBundle(bundle: string): Script {
  const source = readFileSync(bundle);
  return new Script(
    `(function (require, __filename) {${source.toString().replace('#!', '//')}\n})`,
    {
      filename: bundle,
      cachedData: savedBytecode(bundle, source),
    },
  );
}

export function runBundle(script: Script, bundle: string, require: NodeJS.Require): void {
  (script.runInThisContext() as (require: NodeJS.Require, filename: string) => void)(
    require,
    bundle,
  );
}

/** Only the functions that have run so far have any. */
export function saveBytecode(script: Script, bundle: string): void {
  writeFileSync(
    savedPath(bundle),
    Buffer.concat([readFileSync(bundle), script.createCachedData()]),
  );
}
