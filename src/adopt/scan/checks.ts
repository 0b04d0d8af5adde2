// From the headers that a tree takes from outside, to its configure.in and its flags.

import { listMacros, type MacroSummary } from '../../catalogue.js';
import { derivedName } from '../../text/value.js';
import { diskReader } from '../../files.js';
import { Dictionary } from '../../header/dictionary.js';
import { InputError } from '../../text/errors.js';
import { argument } from '../description.js';
import type { Outside } from './includes.js';

export class Checks {
  readonly lines: string[] = [];
  /** The `X` of each `X_CFLAGS` and `X_LIBS` to use. */
  readonly stems = new Set<string>();
  /** The names that its macros set. */
  readonly results = new Set<string>();
  /** The names that it has given a -D. */
  readonly guards = new Set<string>();
  hasDefines = false;
  private readonly providers = new Map<string, MacroSummary>();
  readonly dictionary = new Dictionary(diskReader);

  constructor() {
    for (const macro of listMacros())
      for (const header of macro.provides) this.providers.set(header, macro);
  }

  /** A copy of such a header in the tree is a stand-in for other systems, and must hide nothing. */
  isSystem(header: string): boolean {
    const listed = ['standard', 'common'].some(
      (list) => this.dictionary.find(list, header) ?? this.dictionary.find(list, `${header}?`),
    );
    return listed || /^(?:std\w+|assert|iso646)\.h$|^(?:sys|net|netinet|arpa)\//.test(header);
  }

  macroFor(header: string): MacroSummary | undefined {
    return this.providers.get(header) ?? this.providers.get(header.replace(/\/.*/, '/'));
  }

  addHeaders(includes: readonly Outside[]): void {
    const macros = new Map<MacroSummary, Outside[]>();
    const optional = new Map<string, string>();
    for (const include of includes) {
      const macro = this.macroFor(include.path);
      if (macro && !macros.get(macro)?.push(include)) macros.set(macro, [include]);
      const isProbed =
        !macro &&
        include.guard !== undefined &&
        include.guard !== 'HAVE_CONFIG_H' &&
        /^[\w./+-]+$/.test(include.path);
      if (isProbed && !optional.has(include.guard)) optional.set(include.guard, include.path);
    }

    for (const [{ name, stem, description, symbols }, uses] of macros) {
      const guards = [...new Set(uses.flatMap(({ guard }) => guard ?? []))];
      const offer = `OPTION(--with-${name}, ${argument(`Use ${description}`)}, check=${name})`;
      this.add(uses.some(({ isCertain }) => isCertain) ? `REQUIRE(${name})` : offer, guards);
      for (const symbol of symbols) this.results.add(symbol);
      if (stem !== undefined) this.stems.add(stem);
    }
    for (const [guard, header] of optional) {
      // HAVE_FOO over <unistd.h> asks more than whether that header exists.
      if (guard.endsWith('_H') || !this.isSystem(header))
        this.add(`CHECK_HEADER(${header})`, [guard]);
    }
  }

  addLibrary(name: string): void {
    if (!/^[A-Za-z_][\w.+-]*$/.test(name))
      throw new InputError(`--lib takes a library's name, such as m for -lm, not ${name}`);
    this.lines.push(`REQUIRE_LIB(${name}, main)`);
    this.stems.add(derivedName('', name));
  }

  addModule(module: string): void {
    const name = /^[A-Za-z_][\w.+-]*/.exec(module)?.[0];
    if (name === undefined)
      throw new InputError(`--pkg takes a pkg-config module, such as "gtk4 >= 4.6", not ${module}`);
    this.lines.push(`REQUIRE_PKG(${derivedName('', name)}, ${argument(module)})`);
    this.stems.add(derivedName('', name));
  }

  private add(probe: string, guards: readonly string[]): void {
    if (guards.length > 0 && !this.hasDefines) this.lines.push('MDEFINE(DEFS, "")');
    this.hasDefines ||= guards.length > 0;
    for (const guard of guards) this.guards.add(guard);
    const flags = guards.map((guard) => `-D${guard}`).join(' ');
    this.lines.push(flags ? `${probe} && MAPPEND(DEFS, ${flags})` : probe);
  }
}
