// Imports the project.conf files of DeforaOS configure.

import { basename, dirname, join } from 'node:path';
import type { Reader } from '../../files.js';
import { nameOfTree } from '../../mkify/starter.js';
import { MAX_NESTING } from '../../text/limits.js';
import { argument, Description, isPlainPath } from '../description.js';
import { readInput } from '../input.js';
import { COMPILED_TYPES, Conf, SCRIPTED_TYPES } from './conf.js';
import { addFilesets } from './filesets.js';
import { Ini } from './ini.js';
import { sourceLinks } from './links.js';
import { addScriptRules } from './scripts.js';
import { CompiledTargets } from './targets.js';
import { TreeLibraries } from './uses.js';

/** The files that `config=` asks for. */
const CONFIG_FORMS = new Map<string, (name: string) => string>([
  ['h', (name) => `#undef ${name}`],
  ['sh', (name) => `${name}="@${name}@"`],
  ['ent', (name) => `<!ENTITY ${name.toLowerCase()} "@${name}@">`],
]);

function fillMakefile(conf: Conf, libraries: TreeLibraries): void {
  for (const name of conf.targets()) {
    const type = conf.typeOf(name);
    if (![...COMPILED_TYPES, ...SCRIPTED_TYPES].includes(type))
      conf.note(
        name,
        'type',
        `not carried over: the target ${name}, whose type is ${type || 'missing'}`,
      );
  }
  const parts = [new CompiledTargets(conf, libraries), addScriptRules(conf)];
  conf.folder.set(
    'CLEANFILES',
    parts.flatMap(({ cleaned }) => cleaned),
  );
  conf.folder.rule(
    'all',
    parts.flatMap(({ built }) => built),
  );
  addFilesets(conf);
  for (const note of conf.ini.unused()) conf.folder.notes.push(note);
}

export function importDeforaOS(top: string, file: string, reader: Reader): Description {
  const description = new Description();
  const read = (path: string): Ini | undefined => {
    const source = readInput(top, path, reader);
    return source && new Ini(source);
  };
  const isFile = (path: string): boolean =>
    reader.list(join(top, dirname(path))).includes(basename(path)) &&
    reader.list(join(top, path)).length === 0;
  const confs: Conf[] = [];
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
    confs.push(new Conf(ini, folder, checks));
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
    if (isFile(`config.${ending}`))
      description.notes.push(
        main.note(
          '',
          'config',
          `configure now writes config.${ending}; remove the old one, which a build in another folder would read`,
        ),
      );
    const names = ['PACKAGE', 'VERSION', 'VENDOR', 'PREFIX', 'LIBDIR'];
    description.files.set(`config.${ending}.in`, names.map((name) => `${form(name)}\n`).join(''));
    return ending === 'h' ? 'CONFIG_HEADER(config.h, config.h.in)' : `SUBST_FILE(config.${ending})`;
  });
  if (outputs.length > 0)
    identity.push(`HDEFINE(VENDOR, ${argument(main.get('', 'vendor') ?? 'DeforaOS')})`);
  visit('.', main);
  const libraries = new TreeLibraries(confs);
  const links = sourceLinks(
    confs,
    main.list('', 'config').map((ending) => `config.${ending}`),
    isFile,
  );
  for (const conf of confs) fillMakefile(conf, libraries);
  if (links.length > 0) confs[0]?.folder.set('CLEANDIRFILES', ['${SOURCE_LINKS}']);
  description.configure.push(...identity, '', ...checks, '', ...outputs, '', ...links);
  return description;
}
