// The folder that leads the PATH of both builds. It has the recorder under each compiler's name, so
// that a helper program is recorded too, whatever variable names its compiler.

import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { diskReader, readPackageFile } from '../files.js';
import { writeAtomically } from '../write.js';
import { isOnPath } from './runner.js';

export interface Recording {
  /** The builder's arguments, and the compilers by name, as each side has other defaults. */
  readonly arguments: readonly string[];
  readonly path: string;
}

const COMPILERS = { CC: ['gcc', 'cc', 'clang'], CXX: ['g++', 'c++', 'clang++'] };

export function prepareRecording(scratch: string, given: readonly string[]): Recording {
  const folder = join(scratch, 'bin');
  mkdirSync(join(folder, 'dates'), { recursive: true });
  for (const name of ['record', 'date']) {
    const text = readPackageFile(diskReader, `templates/verify/${name}.sh`);
    writeAtomically(join(folder, name), text, true);
  }

  const lastValue = (lead: string): string | undefined =>
    given.findLast((word) => word.startsWith(lead))?.slice(lead.length);
  const host = lastValue('--host=');
  const recorded = new Set(Object.values(COMPILERS).flat().filter(isOnPath));
  const choices = Object.entries(COMPILERS).flatMap(([variable, names]) => {
    const usual = names.map((name) => (host ? `${host}-${name}` : name)).find(isOnPath);
    const compiler = lastValue(`${variable}=`) ?? process.env[variable] ?? usual;
    if (!compiler) return [];
    const [program = ''] = compiler.trim().split(/\s/);
    if (!/^[\w.+-]+$/.test(program)) return `${variable}=${join(folder, 'record')} ${compiler}`;
    recorded.add(program);
    return `${variable}=${compiler}`;
  });
  for (const name of recorded) symlinkSync('record', join(folder, name));
  return { arguments: [...given, ...choices], path: `${folder}:${process.env.PATH ?? ''}` };
}
