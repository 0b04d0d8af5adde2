// Imports the project.conf files of DeforaOS configure.

import { join } from 'node:path';
import type { Reader } from '../../files.js';
import { nameOfTree } from '../../mkify/starter.js';
import { normalize } from '../../text/encoding.js';
import { MAX_NESTING } from '../../text/limits.js';
import { FolderImporter } from './targets.js';
import { argument, Description, isPlainPath } from '../description.js';
import { Ini } from './ini.js';

/** The files that `config=` asks for. */
const CONFIG_FORMS = new Map<string, (name: string) => string>([
  ['h', (name) => `#undef ${name}`],
  ['sh', (name) => `${name}="@${name}@"`],
  ['ent', (name) => `<!ENTITY ${name.toLowerCase()} "@${name}@">`],
]);

export function importDeforaOS(top: string, file: string, reader: Reader): Description {
  const description = new Description();
  const read = (path: string): Ini | undefined => {
    const text = reader.read(join(top, path));
    return text === undefined ? undefined : new Ini({ path, text: normalize(text) });
  };
  const checks = new Set(['REQUIRE(cc)']);
  const seen = new Set<string>();

  function visit(path: string, ini: Ini): void {
    const folder = description.folder(path);
    const below = ini.list('', 'subdirs').flatMap((name) => {
      const inner = join(path, name);
      const isInside =
        isPlainPath(inner) && !seen.has(inner) && inner.split('/').length <= MAX_NESTING;
      const theirs = isInside ? read(join(inner, 'project.conf')) : undefined;
      seen.add(inner);
      if (!theirs)
        folder.notes.push(
          ini.note('', 'subdirs', `not carried over: ${name} is no new folder with a project.conf`),
        );
      return theirs ? [{ name, inner, theirs }] : [];
    });
    folder.set(
      'SUBDIR',
      below.map(({ name }) => name),
    );
    new FolderImporter(ini, folder, checks).run();
    for (const note of ini.unused()) folder.notes.push(note);
    for (const { inner, theirs } of below) visit(inner, theirs);
  }

  const main = read(file) ?? new Ini({ path: file, text: '' });
  const identity = [
    `PACKAGE(${argument(main.get('', 'package') ?? nameOfTree(top))})`,
    `VERSION(${argument(main.get('', 'version') ?? '0.1')})`,
  ];
  const outputs = main.list('', 'config').flatMap((ending) => {
    const form = CONFIG_FORMS.get(ending);
    if (!form) {
      description.notes.push(main.note('', 'config', `not carried over: config.${ending}`));
      return [];
    }
    const names = ['PACKAGE', 'VERSION', 'VENDOR', 'PREFIX', 'LIBDIR'];
    description.files.set(`config.${ending}.in`, names.map((name) => `${form(name)}\n`).join(''));
    return ending === 'h' ? 'CONFIG_HEADER(config.h, config.h.in)' : `SUBST_FILE(config.${ending})`;
  });
  if (outputs.length > 0)
    identity.push(`HDEFINE(VENDOR, ${argument(main.get('', 'vendor') ?? 'DeforaOS')})`);
  visit('.', main);
  description.configure.push(...identity, '', ...checks, '', ...outputs);
  return description;
}
