// Looks over the translated script for what it reads, and Autoconf set behind its back.

import { AUTOCONF_PRESET, STANDARD_FEATURES } from '../../../expand/standard.js';
import { DIRECTORIES } from '../../../tables/directories.js';
import type { Facts } from './facts.js';
import { layOut } from './layout.js';
import type { Session } from './session.js';
import { lines } from './shell.js';

/** A check sets these as it runs. One that none sets was empty under Autoconf too. */
const CACHE_NAME = /^ac_cv_(?:header|func|type|member|sizeof|have_decl|search|lib)_/;
const THEIR_FILES = /(?<=[\w.}]\/)libtool(?![\w.-])|\bconfdefs\.h|\bconftest\.i\b/g;
const RUNTIME_NAMES = [
  'SRC',
  'BLD',
  'SRCDIR',
  'BLDDIR',
  'EXECSUFFIX',
  'CROSS_COMPILING',
  'HAVE_CC',
  'CC_ID',
];
const SYNONYM_OF = new Map(DIRECTORIES.map(({ variable, option }) => [variable, option]));
const INTERNAL =
  /^(?:ac|am|lt|as|gt|acl)_|^(?:LTLIBOBJS|LIBTOOL|objdir|shrext_cmds|libext|pic_flag|wl|shlibpath_var)$/;

/** A bootstrap script often writes one. It is no loss if the script has no use for its macros. */
function missingFileNotes(code: string, session: Session): string[] {
  return Array.from(session.facts.missingFiles, ([path, origin]) => {
    const macros = session.tree.macrosMadeFor(path);
    const isNeeded = macros.length === 0 || macros.some((name) => code.includes(name));
    return session.note(
      origin,
      `there is no file ${path} to include${isNeeded ? '; make it, and import again' : ''}`,
      isNeeded,
    );
  });
}

/** Names that mean something else here. A directory does not, if it is set from Autoconf's of the same name. */
function takenNames(code: string, { exported }: Facts): string[] {
  const assigned = new Set(code.match(/(?<=(?:^|[;&|)]|\bthen|\belse)[ \t]*)\w+(?==)/gm));
  const isDirectory = (name: string): boolean =>
    exported.has(name) && !new RegExp(`\\$\\{?${SYNONYM_OF.get(name) ?? ''}\\b`).test(code);
  return [
    ...RUNTIME_NAMES.filter((name) => assigned.has(name)),
    ...['BUILD', 'HOST'].filter((name) => exported.has(name)),
    ...[...SYNONYM_OF.keys()].filter(isDirectory),
  ];
}

export function reviewed(
  script: string,
  included: readonly string[],
  told: readonly string[],
  session: Session,
): string {
  const code = [script, ...included].join('\n').replace(/^\s*#.*/gm, '');
  const assigned: string[] =
    code.match(/\w+(?=:?=)|(?<=\bfor |name=|CHECK_INT\(|DEFAULT_PROG\(|\bread )\w+/g) ?? [];
  const programs = (code.match(/(?<=DEFAULT_PROG\()\w+/g) ?? []).flatMap((name) => [
    `ac_cv_prog_${name}`,
    `ac_cv_path_${name}`,
  ]);
  const known = new Set([
    ...programs,
    ...assigned,
    ...AUTOCONF_PRESET,
    ...STANDARD_FEATURES,
    ...session.facts.options,
  ]);
  const read = new Set(
    code.replace(/(?<=\w)='[^'\n]*'/g, '').match(/(?<=\$\{?)[A-Za-z_]\w*(?![\w@$])/g),
  );
  const unset = [...read].filter((name) => !known.has(name));
  const { source } = session.facts;
  const originOf = (text: string) => () => session.tree.placeOf(text) ?? { source, offset: 0 };

  const notes = unset
    .filter(
      (name) =>
        INTERNAL.test(name) &&
        !CACHE_NAME.test(name) &&
        !name.endsWith('_') &&
        !code.includes(`eval "${name}`),
    )
    .map((name) =>
      session.note(originOf(name), `the script reads $${name}, which only the Autotools set`, true),
    );
  for (const file of new Set(code.match(THEIR_FILES))) {
    notes.push(
      session.note(originOf(file), `the script uses ${file}, which only the Autotools write`, true),
    );
  }
  for (const name of takenNames(code, session.facts)) {
    notes.push(
      session.note(
        originOf(name),
        `${name} is one of configure's own names here; give yours another`,
        true,
      ),
    );
  }
  if (assigned.includes('LIBOBJS')) {
    notes.push(
      session.note(originOf('LIBOBJS='), 'LIBOBJS is set by hand; use COMPAT_SOURCE', true),
    );
  }
  const registered = code.match(/(?<=(?:REGISTER|OPTION)\(--\w+-)[\w-]+/g) ?? [];
  const isStray = (name: string): boolean =>
    /^(?:enable|with|HAVE)_/.test(name) &&
    !registered.some((flag) => name.endsWith(`_${flag.replaceAll('-', '_')}`));
  const strays = unset
    .filter(isStray)
    .map((name) => `: "\${${name}:=}" # It is read below, but nothing sets it.`);
  const added = lines(...new Set(told), ...missingFileNotes(code, session), ...notes, ...strays);
  return added === '' ? script : script.replace(/(?<=^DIALECT.*\n)/m, () => layOut(added).text);
}
