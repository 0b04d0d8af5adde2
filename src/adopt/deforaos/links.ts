// Scripts and commands name their files from the current folder, and find config.sh beside their own
// path. So a build apart from the sources gets a link to each such file, and they run as they are.

import { basename, join } from 'node:path';
import { fill } from '../../text/layout.js';
import { isPlainPath } from '../description.js';
import { COMPILED_TYPES, SCRIPTED_TYPES, type Conf } from './conf.js';

const FLAG_KEYS = ['cppflags', 'cflags', 'cxxflags', 'asflags', 'ldflags'];
/** configure writes these in the build folder, or has no use for them. */
const NEVER_LINKED = /^(?:Makefile.*|.*\.mk|project\.conf|configure(?:\.in)?)$/;

const pathsIn = (command: string): string[] => command.match(/[\w./+@-]+/g) ?? [];

/** The names by which a folder's scripts, commands and flags in backquotes may read files. */
function namesReadIn(conf: Conf): string[] {
  const scripted = conf.targets(...SCRIPTED_TYPES);
  const flags = [
    ...FLAG_KEYS.map((key) => conf.text('', `${key}_force`)),
    ...['', ...conf.targets(...COMPILED_TYPES)].flatMap((section) =>
      FLAG_KEYS.map((key) => conf.text(section, key)),
    ),
  ];
  return [
    ...(flags.join(' ').match(/`[^`]*`/g) ?? []).flatMap(pathsIn),
    ...scripted.flatMap((name) => [
      ...pathsIn(`${conf.text(name, conf.typeOf(name)) ?? ''} ${conf.text(name, 'flags') ?? ''}`),
      ...conf.list(name, 'depends'),
      join(conf.text(name, 'script') ?? '.', '../../config.sh'),
    ]),
    ...(scripted.length > 0 ? conf.list('', 'dist') : []),
  ];
}

/** The lines of configure.in, which export the links as SOURCE_LINKS. `outputs` are configure's own. */
export function sourceLinks(
  confs: readonly Conf[],
  outputs: readonly string[],
  isFile: (path: string) => boolean,
): string[] {
  const fromTop = (conf: Conf, names: readonly string[]): string[] =>
    names.map((name) => join(conf.folder.path, name));
  // Nothing is written through a link.
  const made = new Set([...outputs, ...confs.flatMap((conf) => fromTop(conf, conf.targets()))]);
  const wanted = confs.flatMap((conf) => fromTop(conf, namesReadIn(conf)));
  // A source that is compiled through its link looks for its headers beside that.
  const beside = confs.flatMap((conf) => {
    const sources = conf.targets(...COMPILED_TYPES).flatMap((name) => conf.list(name, 'sources'));
    const isLinked = fromTop(conf, sources).some((path) => wanted.includes(path));
    return isLinked
      ? fromTop(conf, [
          ...conf.list('', 'dist'),
          ...conf.list('', 'includes'),
          ...sources,
          ...sources.flatMap((source) => conf.list(source, 'depends')),
        ])
      : [];
  });
  const links = [...new Set([...wanted, ...beside])]
    .filter(
      (path) =>
        isPlainPath(path) && !made.has(path) && !NEVER_LINKED.test(basename(path)) && isFile(path),
    )
    .sort();
  if (links.length === 0) return [];
  return [
    '# Scripts and commands run in the build folder, and look for these files there.',
    'MDEFINE(SOURCE_LINKS, "")',
    'if [ "$SRC" != "$BLD" ]; then',
    `\tMDEFINE(SOURCE_LINKS, "${fill(links, ' \\\n\t\t', 72)}")`,
    '\tfor file in $SOURCE_LINKS; do',
    '\t\tmkdir -p "$(dirname "$file")" || exit',
    '\t\t[ -e "$file" ] || ln -sf "$SRC/$file" "$file" || exit',
    '\tdone',
    'fi',
  ];
}
