import { basename, resolve } from 'node:path';
import { render } from '../emit/templates.js';
import { diskReader } from '../files.js';

const SOURCE = /^[\w.+-]+\.(?:c|cc|cpp|cxx)$/;

/** Names that a program at the top of a tree cannot have. */
const TAKEN = /^(?:all|clean|cleandir|config|configure|deinstall|depend|install|mk|Makefile)$/;

export const isFreeName = (name: string): boolean => name !== '' && !TAKEN.test(name);

export function nameOfTree(folder: string): string {
  return basename(resolve(folder))
    .replace(/[^\w-]+/g, '-')
    .replace(/^-+|-+$/g, '');
}

/** The files that a new project lacks, by path. Together they build as they stand. */
export function starterFiles(folder: string, modules: readonly string[]): Map<string, string> {
  const present = diskReader.list(folder);
  const plain = nameOfTree(folder);
  const name = isFreeName(plain) && !present.includes(plain) ? plain : 'app';
  const [prog, lib] = [modules.includes('prog'), modules.includes('lib')];
  const files = new Map<string, string>();
  const add = (path: string, template: string, data: object): string => {
    if (!present.includes(path))
      files.set(path, render(diskReader, `starter/${template}.hbs`, data));
    return path;
  };

  add('configure.in', 'configure.in', { name, compiles: prog || lib });
  if (present.some((file) => /^(?:GNUm|BSDm|[Mm])akefile$/.test(file))) return files;

  const sources = present.filter((file) => SOURCE.test(file));
  const isMain = (file: string): boolean => !lib || (prog && file.startsWith('main.'));
  const identifier = name.replaceAll('-', '_').replace(/^\d/, '_$&');
  const programSources = sources.filter(isMain).join(' ') || (prog && add('main.c', 'main.c', {}));
  const librarySources =
    sources.filter((file) => !isMain(file)).join(' ') ||
    (lib && add(`lib${name}.c`, 'library.c', { identifier }));
  add('Makefile', 'Makefile', { name, prog, lib, programSources, librarySources, modules });
  return files;
}
