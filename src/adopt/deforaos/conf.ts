// One folder's project.conf, with its values in the make library's terms.

import { shellWords, type Folder } from '../description.js';
import type { Ini } from './ini.js';

/** Every rule runs in the build folder, so OBJDIR is empty. */
const RENAMED = new Map(
  Object.entries({
    OBJDIR: '',
    EXEEXT: '${EXECSUFFIX}',
    INCLUDEDIR: '${INCLDIR}',
    SOEXT: '.so',
    MKDIR: 'mkdir -p',
    RM: 'rm -f',
  }),
);
/** Libraries that DeforaOS configure drops where the system has none, each with one of its functions. */
const SYSTEM_LIBRARIES = new Map(
  Object.entries({
    socket: 'socket',
    nsl: 'gethostbyname',
    dl: 'dlopen',
    rt: 'clock_gettime',
    intl: 'gettext',
    crypt: 'crypt',
    resolv: 'res_query',
    ossaudio: '_oss_ioctl',
    ws2_32: 'WSAStartup',
  }),
);

const translate = (text: string): string =>
  text.replace(/\$[({](\w+)[)}]/g, (_, name: string) => RENAMED.get(name) ?? `\${${name}}`);

export class Conf {
  /** `checks` are the whole tree's lines of configure.in. */
  constructor(
    readonly ini: Ini,
    readonly folder: Folder,
    readonly checks: Set<string>,
  ) {}

  text(section: string, key: string): string | undefined {
    const value = this.ini.get(section, key);
    return value === undefined ? undefined : translate(value);
  }

  list(section: string, key: string): string[] {
    return this.ini.list(section, key).map(translate);
  }

  flags(section: string, key: string): string[] {
    const text = (this.text(section, key) ?? '').replace(/(?<=(?:^|\s)-[IL])\s+/g, '');
    return shellWords(text).map((word) => {
      const symbol = word.startsWith('-l') ? SYSTEM_LIBRARIES.get(word.slice(2)) : undefined;
      if (symbol === undefined) return word;
      this.checks.add(`CHECK_LIB(${word.slice(2)}, ${symbol})`);
      return `\${${word.slice(2).toUpperCase()}_LIBS}`;
    });
  }

  typeOf(name: string): string {
    return this.ini.get(name, 'type') ?? '';
  }

  /** Those of these types; with none, all. */
  targets(...types: string[]): string[] {
    const all = [...new Set(this.ini.list('', 'targets'))];
    return types.length > 0 ? all.filter((name) => types.includes(this.typeOf(name))) : all;
  }

  isEnabled(name: string): boolean {
    return this.ini.get(name, 'enabled') !== '0';
  }

  note(section: string, key: string, text: string): void {
    this.folder.notes.push(this.ini.note(section, key, text));
  }
}

export const LIBRARY_TYPES = ['library', 'libtool'];
export const COMPILED_TYPES = ['binary', ...LIBRARY_TYPES, 'object', 'plugin'];
export const SCRIPTED_TYPES = ['script', 'command'];
