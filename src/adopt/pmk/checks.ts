// The CHECK commands of a pmkfile, as directives.

import { derivedName } from '../../text/value.js';
import { argument } from '../description.js';

/** A command's settings. Asking for one marks it as carried over. */
export interface Settings {
  list(key: string): string[];
  one(key: string): string | undefined;
  /** A setting that names a variable. */
  variable(key: string): string | undefined;
}

/** A test in a chain, which stops the script if the command is required. `CHECK_` in it becomes `REQUIRE_`. */
interface Check {
  /** What must hold for the others to be asked. */
  readonly first: string;
  readonly others?: readonly string[];
  /** What to do once the first holds. */
  readonly then?: readonly string[];
}

/** `$NAME` is a variable, and `\$` a dollar sign. */
export function valueOf(text: string): string {
  if (!/(?<!\\)\$\w/.test(text)) return argument(text.replace(/\\(?=\$)/g, ''));
  return `"${text.replace(/\\\$|\$([A-Za-z_]\w*)|["$`\\]/g, (all, name?: string) => (name ? `\${${name}}` : `\\${all.slice(-1)}`))}"`;
}

function keysOf(settings: Settings, language: string): string {
  const flags = settings.variable('CFLAGS');
  return (
    (flags && flags !== 'CFLAGS' ? `, cflags=$${flags}` : '') +
    ((settings.one('LANG') ?? language) === 'C++' ? ', lang=c++' : '')
  );
}

function flagsFrom(stem: string, settings: Settings): string[] {
  return ['CFLAGS', 'LIBS'].flatMap((key) => {
    const target = settings.variable(key) ?? key;
    return target === `${stem}_${key}` ? [] : `MAPPEND(${target}, $${stem}_${key})`;
  });
}

const stemOf = (name: string): string => derivedName(/^\d/.test(name) ? '_' : '', name);

export const CHECKS = new Map<
  string,
  (name: string, settings: Settings, language: string) => Check
>(
  Object.entries({
    CHECK_BINARY: (name: string, settings: Settings) => ({
      first: `CHECK_PROG(${settings.variable('VARIABLE') ?? stemOf(name)}, ${valueOf(name)})`,
    }),
    CHECK_HEADER(name: string, settings: Settings, language: string) {
      const keys = keysOf(settings, language);
      const before = settings.list('SUBHDR');
      const headers = argument([...before, name].join(' '));
      return {
        first: `CHECK_HEADER(${argument(name)}${before.length > 0 ? `, headers=${argument(before.join(' '))}` : ''}${keys})`,
        others: [...settings.list('FUNCTION'), ...settings.list('MACRO')].map(
          (item) =>
            `CHECK_DECL(${argument(item)}, headers=${headers}${keys}, name=${derivedName('HAVE_', item)})`,
        ),
      };
    },
    CHECK_LIB(name: string, settings: Settings, language: string) {
      const keys = `, libs=${argument(`-l${name}`)}${keysOf(settings, language)}`;
      return {
        first: `CHECK_LINK(${derivedName('HAVE_LIB', name)}, code="int main(void) { return 0; }"${keys})`,
        others: settings.list('FUNCTION').map((item) => `CHECK_FUNC(${argument(item)}${keys})`),
        then: [`MAPPEND(${settings.variable('LIBS') ?? 'LIBS'}, ${argument(`-l${name}`)})`],
      };
    },
    CHECK_CONFIG(name: string, settings: Settings) {
      const stem = stemOf(name.replace(/[-_]config$/, ''));
      const [version, path] = [settings.one('VERSION'), settings.variable('VARIABLE')];
      return {
        first: `CHECK_CONFIG_TOOL(${stem}, ${valueOf(name)}${version ? `, ${valueOf(version)}` : ''})`,
        then: [
          ...flagsFrom(stem, settings),
          ...(path ? [`CHECK_PROG(${path}, ${valueOf(name)})`] : []),
        ],
      };
    },
    CHECK_PKG_CONFIG(name: string, settings: Settings) {
      const version = settings.one('VERSION');
      return {
        first: `CHECK_PKG(${stemOf(name)}, ${valueOf(version ? `${name} >= ${version}` : name)})`,
        then: flagsFrom(stemOf(name), settings),
      };
    },
    CHECK_TYPE(name: string, settings: Settings, language: string) {
      const [header, member] = [settings.one('HEADER'), settings.one('MEMBER')];
      const keys = (header ? `, headers=${argument(header)}` : '') + keysOf(settings, language);
      return {
        first: member
          ? `CHECK_MEMBER(${argument(`${name}.${member}`)}${keys})`
          : `CHECK_TYPE(${argument(name)}${keys})`,
      };
    },
    CHECK_VARIABLE(name: string, settings: Settings) {
      const [variable, value] = [`"$${name.replace(/\W/g, '_')}"`, settings.one('VALUE')];
      return {
        first: value === undefined ? `[ -n ${variable} ]` : `[ ${variable} = ${valueOf(value)} ]`,
      };
    },
  }),
);
