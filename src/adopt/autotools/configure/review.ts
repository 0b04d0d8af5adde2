// Looks over the translated script for what it reads, and Autoconf set behind its back.

import { AUTOCONF_PRESET, STANDARD_FEATURES } from '../../../expand/standard.js';
import { readPackageFile, type Reader } from '../../../files.js';
import { DIRECTORIES } from '../../../tables/directories.js';
import type { Source } from '../../../text/source.js';
import { INSIDES } from '../macros/insides.js';
import type { Facts } from './facts.js';
import type { Reading } from './reading.js';
import { lines } from './shell.js';

const LIBTOOL_SCRIPT = /(?<=[\w.}]\/)libtool(?![\w.-])/;
const LIBTOOLS_TEXT =
  /libtool\W* --(?:config|features)|\b(?:sed|grep|SED|GREP)\b.*\blibtool(?![\w.-])/;
const MISSING_FUNCTION = /\b(?!as_fn_(?:error|exit|append|executable_p)\b)a[cs]_fn_\w+/g;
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
/** libtool's and gettext's variables. Those of Autoconf and Automake are listed in a file. */
const INTERNAL = /^(?:lt|gt)_|^(?:LIBTOOL|objdir|shrext_cmds|libext|pic_flag|wl|shlibpath_var)$/;

/** Names that mean something else here. A directory does not, if it is set from Autoconf's of the same name. */
function takenNames(code: string, { exported }: Facts): string[] {
  const changing = code.replace(/\bCROSS_COMPILING="?\$\{?cross_compiling\b/g, '');
  const assigned = new Set(changing.match(/(?<=(?:^|[;&|)]|\bthen|\belse)[ \t]*)\w+(?==)/gm));
  const isDirectory = (name: string): boolean =>
    exported.has(name) && !new RegExp(`\\$\\{?${SYNONYM_OF.get(name) ?? ''}\\b`).test(code);
  return [
    ...RUNTIME_NAMES.filter((name) => assigned.has(name)),
    ...['BUILD', 'HOST'].filter((name) => exported.has(name)),
    ...[...SYNONYM_OF.keys()].filter(isDirectory),
  ];
}

function assignedIn(code: string): Set<string> {
  const names = code.match(
    /\w+(?=:?=)|(?<=\bfor |name=|CHECK_(?:INT|COMPILE|LINK|RUN|CPP)\(|DEFAULT_PROG\(|\bread )\w+/g,
  );
  const programs = (code.match(/(?<=DEFAULT_PROG\()\w+/g) ?? []).flatMap((name) => [
    `ac_cv_prog_${name}`,
    `ac_cv_path_${name}`,
  ]);
  return new Set([...(names ?? []), ...programs]);
}

export class Review {
  /** What has been told, as comments for the top of the script. */
  private readonly comments = new Set<string>();
  private readonly theirVariables: ReadonlySet<string>;

  constructor(
    private readonly source: Source,
    private readonly reading: Reading,
    private readonly facts: Facts,
    reader: Reader,
  ) {
    const listed = readPackageFile(reader, 'templates/autoconf/their-variables.txt');
    this.theirVariables = new Set(listed.replace(/^#.*/gm, '').match(/\w+/g));
  }

  needsBash(words: string): void {
    this.tell(words, `${words} needs bash; write it for a POSIX shell`);
  }

  /**
   * Returns the lines to add to the script. `checks` is the text that its AUTOCONF lines stand for,
   * and `reservedWords` are those that m4 left in its own.
   */
  of(script: string, checks: string, reservedWords: ReadonlySet<string>): string {
    const code = script.replace(/^\s*#.*/gm, '');
    const assigned = assignedIn(code);
    const known = new Set([
      ...assigned,
      ...assignedIn(checks),
      ...AUTOCONF_PRESET,
      ...INSIDES,
      ...STANDARD_FEATURES,
      ...this.facts.options,
    ]);
    const read = code.replace(/(?<=\w)='[^'\n]*'/g, '').match(/(?<=\$\{?)[A-Za-z_]\w*(?![\w@$])/g);
    const unset = [...new Set(read)].filter((name) => !known.has(name));

    for (const name of unset.filter((each) => this.isAutotools(each, code)))
      this.tell(name, `the script reads $${name}, which only the Autotools set`);
    for (const name of new Set(code.match(MISSING_FUNCTION)))
      if (!new RegExp(`${name}\\s*\\(`).test(code))
        this.tell(name, `the script calls ${name}, which only Autoconf defines`);
    for (const word of [...reservedWords].filter((each) => !this.isAllowed(each, assigned)))
      this.tell(word, `${word} is not known`);
    if (
      LIBTOOL_SCRIPT.test(code) &&
      (!code.includes('(libtool_output)') || LIBTOOLS_TEXT.test(code))
    )
      this.tell('/libtool', "the script reads libtool's own settings, and a stand-in has none");
    for (const name of takenNames(code, this.facts))
      this.tell(name, `${name} is one of configure's own names here; give yours another`);
    if (assigned.has('LIBOBJS') && this.facts.makefiles.size > 0)
      this.tell('LIBOBJS=', 'LIBOBJS is set by hand; use COMPAT_SOURCE');
    this.tellOfMissingFiles(code);

    const registered = code.match(/(?<=(?:REGISTER|OPTION)\(--\w+-)[\w-]+/g) ?? [];
    const isStray = (name: string): boolean =>
      /^(?:enable|with|HAVE)_/.test(name) &&
      !registered.some((flag) => name.endsWith(`_${flag.replaceAll('-', '_')}`));
    const strays = unset
      .filter(isStray)
      .map((name) => `: "\${${name}:=}" # It is read below, but nothing sets it.`);
    return lines(...this.comments, ...strays);
  }

  /** One that a macro of the project's sets, though this script does not call that macro, was empty before too. */
  private isAutotools(name: string, code: string): boolean {
    return (
      (INTERNAL.test(name) || this.theirVariables.has(name)) &&
      !name.endsWith('_') &&
      !code.includes(`eval "${name}`) &&
      (this.theirVariables.has(name) || !this.reading.tree.placeOf(`${name}=`))
    );
  }

  private isAllowed(word: string, assigned: ReadonlySet<string>): boolean {
    const { facts, reading } = this;
    return (
      [assigned, facts.exported, facts.defined].some((names) => names.has(word)) ||
      reading.allowed.some((pattern) => word.includes(pattern.replace(/\W/g, '')))
    );
  }

  /** A bootstrap script often writes one. It is no loss if the script has no use for its macros. */
  private tellOfMissingFiles(code: string): void {
    const { missingFiles, tree, notes } = this.reading;
    for (const [path, origin] of missingFiles) {
      const macros = tree.macrosMadeFor(path);
      const isNeeded = macros.length === 0 || macros.some((name) => code.includes(name));
      const advice = isNeeded ? '; make it, and import again' : '';
      this.comments.add(
        notes.add(origin, `there is no file ${path} to include${advice}`, isNeeded),
      );
    }
  }

  /** Reports an error at the first place that has the words. */
  private tell(words: string, text: string): void {
    const { tree, notes } = this.reading;
    this.comments.add(
      notes.add(() => tree.placeOf(words) ?? { source: this.source, offset: 0 }, text),
    );
  }
}
