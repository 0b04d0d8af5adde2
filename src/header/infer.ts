// Works out what a name in a header template asks, as lines of the configure.in language.
// SYSTEM in them stands for the system's headers and extensions, and LIBRARIES for the project's libraries.

import { derivedName } from '../text/value.js';
import type { Dictionary } from './dictionary.js';

const quoted = (pattern: string): string => `[\`'"](${pattern})['"\`]`;
const TYPE = quoted(String.raw`[A-Za-z_][\w *]*`);
const WORD = quoted(String.raw`[A-Za-z_]\w*`);
const BASIC_TYPE = /^(?:(?:un)?signed|char|short|int|long|float|double|void|\*| )+$/;

/** Words that show a comment to ask more than whether a thing exists. */
const ASKS_MORE =
  /work|usable|broken|bug|correct|proper|compatible|conform|arg(?:ument)?s?\b|param|return|accept|takes|style|flavou?r|variant|version|enable|\buse|want|\bnot\b|n't/i;

/** Type fallbacks, for a template whose comment gives none. */
const FALLBACKS = new Map(
  Object.entries({
    size_t: 'unsigned long',
    ssize_t: 'long',
    off_t: 'long',
    ptrdiff_t: 'long',
    ...Object.fromEntries(
      'socklen_t pid_t uid_t gid_t mode_t mbstate_t sig_atomic_t'
        .split(' ')
        .map((name) => [name, 'int']),
    ),
  }),
);
const INTEGERS = new Map(Object.entries({ 8: 'char', 16: 'short', 32: 'int', 64: 'long long' }));

export class Inference {
  constructor(private readonly dictionary: Dictionary) {}

  /** Nothing if the name cannot be worked out. */
  linesFor(name: string, comment: string): string | undefined {
    return (
      this.fromComment(name, comment) ??
      this.dictionary.answer(name) ??
      this.fallback(name, comment) ??
      this.fromName(name, comment)
    );
  }

  /** The sentences of autoheader. One counts only if it spells the name. */
  private fromComment(name: string, comment: string): string | undefined {
    const said = (pattern: string, prefix = 'HAVE_'): string | undefined => {
      const item = new RegExp(pattern).exec(comment)?.[1];
      return item !== undefined && derivedName(prefix, item) === name ? item : undefined;
    };
    const [, member, owner] =
      new RegExp(`${quoted('[\\w.]+')} is (?:a )?member of ${TYPE}`).exec(comment) ?? [];
    if (owner !== undefined && derivedName('HAVE_', `${owner}.${member ?? ''}`) === name) {
      return system('MEMBER', `${owner}.${member ?? ''}`, name);
    }

    // Autoconf's own HAVE_TZNAME also says that there is no tm_zone.
    if (name === 'HAVE_TZNAME' && !comment.includes('tm_zone'))
      return system('DECL', 'tzname', name);

    let item;
    if ((item = said(String.raw`([\w/+-][\w./+-]*\.h)\b`))) {
      // Of the headers that define DIR, only the first is ever named.
      return /defines .DIR./.test(comment) && item !== 'dirent.h'
        ? `CHECK_HEADER(dirent.h, name=mc_HAVE_dirent)\nif [ "$mc_HAVE_dirent" = no ]; then ${header(item, name)}; fi`
        : header(item, name);
    }
    if ((item = said(String.raw`have the ${WORD} function\.`))) return this.function(item, name);
    item =
      said(String.raw`library \(-l([\w+.-]+)\)`, 'HAVE_LIB') ??
      said(`have the ${WORD} library`, 'HAVE_LIB');
    if (item) return library(item, name);
    if ((item = said(String.raw`declaration of [\`'"](\w+)`, 'HAVE_DECL_')))
      return system('DECL', item, name);
    if ((item = said(`has the type ${TYPE}`))) return system('TYPE', item, name);
    if ((item = said(`size of (?:a )?${TYPE}`, 'SIZEOF_'))) return system('SIZEOF', item, name);
    if ((item = said(`alignment of ${TYPE}`, 'ALIGNOF_')))
      return system('SIZEOF', `char[_Alignof(${item})]`, name);
    return undefined;
  }

  /** A type's own name, which is defined only where the system lacks it. */
  private fallback(name: string, comment: string): string | undefined {
    const [, sign, width = ''] = /^(u?)int(8|16|32|64|ptr|max)_t$/.exec(name) ?? [];
    const given = new RegExp(`^\\W*Define to ${TYPE} if`).exec(comment)?.[1];
    const integer = INTEGERS.get(width) ?? (width === 'max' ? 'long long' : 'long');
    const type =
      sign === undefined ? (given ?? FALLBACKS.get(name)) : `${sign && 'un'}signed ${integer}`;
    if (type === undefined || this.dictionary.find('types', name) !== name) return undefined;
    const bits = INTEGERS.has(width) ? width : width === 'ptr' ? 'sizeof(void *) * 8' : undefined;
    const check =
      bits &&
      `REQUIRE_COMPILE(mc_width_of_${name}, code="int a[sizeof(${type}) * 8 == ${bits} ? 1 : -1];"); `;
    return `${system('TYPE', name, `mc_HAVE_${name}`)}
if [ "$mc_HAVE_${name}" = no ]; then ${check ?? ''}HDEFINE_UNQUOTED(${name}, ${type}); fi`;
  }

  private fromName(name: string, comment: string): string | undefined {
    const [, kind, rest = ''] = /^(SIZEOF|HAVE_DECL|HAVE)_([A-Z0-9_]+)$/.exec(name) ?? [];
    const type = this.type(rest);
    if (kind === 'SIZEOF') return type && system('SIZEOF', type, name);
    if (kind === 'HAVE_DECL') return this.declaration(rest, name);
    if (kind === undefined || ASKS_MORE.test(comment)) return undefined;
    if (rest.endsWith('_H')) return this.header(rest.slice(0, -2).toLowerCase(), name);
    if (type) return system('TYPE', type, name);
    if (rest.startsWith('STRUCT_')) return this.member(rest.slice(7).toLowerCase(), name);
    const known =
      this.dictionary.find('functions', rest) ?? this.dictionary.find('mathematics', rest);
    if (known) return this.function(known, name);
    // HAVE_LIBCURL may as well mean a feature that is built on it; then it has a comment that says so.
    const isLibrary = /^LIB[A-Z0-9]+$/.test(rest) && comment === '';
    return isLibrary ? library(rest.slice(3).toLowerCase(), name) : undefined;
  }

  private function(item: string, name: string): string {
    if (this.dictionary.find('functions', item)) return `CHECK_FUNC(${item}, name=${name})`;
    return this.dictionary.find('mathematics', item)
      ? `NEEDS(math)\nCHECK_FUNC(${item}, using=MATH, name=${name}) && mc_mathematics=$MATH_LIBS`
      : `CHECK_FUNC(${item}, LIBRARIES, name=${name})`;
  }

  private type(words: string): string | undefined {
    const [, base = '', pointer] = /^(.*?)(_P|(?<=VOID|CHAR)P)?$/.exec(words) ?? [];
    const struct = base.startsWith('STRUCT_') && this.dictionary.find('structs', base.slice(7));
    const basic = base.toLowerCase().replaceAll('_', ' ');
    const type = struct
      ? `struct ${struct}`
      : (this.dictionary.find('types', base) ?? (BASIC_TYPE.test(basic) ? basic : undefined));
    return type && (pointer ? `${type} *` : type);
  }

  private member(words: string, name: string): string | undefined {
    const [owner] = this.dictionary
      .list('structs')
      .filter((struct) => words.startsWith(`${struct}_`))
      .sort((a, b) => b.length - a.length);
    const member = words.slice((owner?.length ?? 0) + 1).replace(/(?<=.)_tv_/, '.tv_');
    // A member starts with a short prefix, unlike the ending of another struct's name.
    const isMember = owner !== undefined && /^_*[a-z][a-z0-9]{0,3}_\w/.test(member);
    return isMember ? system('MEMBER', `struct ${owner}.${member}`, name) : undefined;
  }

  private declaration(word: string, name: string): string | undefined {
    const known = ['functions', 'mathematics', 'variables'].map((list) =>
      this.dictionary.find(list, word),
    );
    const item = known.find((each) => each !== undefined);
    if (item) return system('DECL', item, name);
    if (/^\d/.test(word)) return undefined;
    return `${system('DECL', word, name)} || ${system('DECL', word.toLowerCase(), name)}`;
  }

  private header(words: string, name: string): string | undefined {
    const [first = '', ...others] = words.replace(/^mach_o_/, 'mach-o_').split('_');
    if (this.dictionary.find('capitalised', first)) return undefined;
    const inFolder = header(`${first}/${others.join('_')}.h`, name);
    if (others.length === 0) return header(`${words}.h`, name);
    if (this.dictionary.find('folders', first)) return inFolder;
    return others.length === 1 && first !== ''
      ? `${header(`${words}.h`, name)} || ${inFolder}`
      : undefined;
  }
}

const system = (verb: string, item: string, name: string): string =>
  `CHECK_${verb}(${item}, SYSTEM, name=${name})`;

/** Like Autoconf, it has the usual headers before it, and a library is linked from then on. */
function header(path: string, name: string): string {
  const sockets = /^(?:net|arpa|linux|ifaddrs|resolv)/.test(path) ? ' sys/socket.h?' : '';
  return `CHECK_HEADER(${path}, headers="stdio.h sys/types.h?${sockets}", cflags=$mc_extensions, LIBRARIES, name=${name})`;
}

const library = (stem: string, name: string): string =>
  `CHECK_LINK(${name}, code="int main(void) { return 0; }", libs=-l${stem}) && mc_libraries="-l${stem} $mc_libraries"`;
