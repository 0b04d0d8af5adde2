// What git must be told of a tree: to keep the scripts' line ends, and to ignore what is built.

import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { diskReader, fileError, readPackageFile } from '../files.js';
import { exists, type Change } from './changes.js';

const FILES = ['gitattributes', 'gitignore'];
const MARK = '# Added by mkify';

/** The folder for configure's headers, unless the author has files of their own in it. */
function ignoredHeaders(folder: string): string {
  const status = diskReader.read(join(folder, 'config.status')) ?? '';
  const isOurs = diskReader
    .list(join(folder, 'config'))
    .every((name) => status.includes(`# wrote config/${name}\n`));
  return isOurs ? '/config/\n' : '';
}

/** Adds the lines that each file lacks, once: after that the author may remove any of them. */
export function tellGit(folder: string, dryRun: boolean): Change[] {
  return FILES.flatMap((name): Change[] => {
    const path = `.${name}`;
    const old = diskReader.read(join(folder, path)) ?? '';
    if (old.includes(MARK)) return [];
    const has = new Set(old.split(/\s*\n/));
    const wanted =
      readPackageFile(diskReader, `templates/starter/${name}`) +
      (name === 'gitignore' ? ignoredHeaders(folder) : '');
    const lines = wanted.split('\n').filter((line) => line === '' || !has.has(line));
    const action = exists(join(folder, path)) ? 'update' : 'create';
    try {
      if (!dryRun) appendFileSync(join(folder, path), (old === '' ? '' : '\n') + lines.join('\n'));
    } catch (error) {
      throw fileError('write', path, error);
    }
    return [{ action, path }];
  });
}
