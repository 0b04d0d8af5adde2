// The first stage: m4 reads a configure.ac, with Autoconf's macros on top of its own, and leaves nodes.

import { createHash } from 'node:crypto';
import { InputError } from '../../../text/errors.js';
import type { Source } from '../../../text/source.js';
import { Brackets, CLOSE, NEXT, PRIVATE } from '../m4/brackets.js';
import type { Builtins } from '../m4/builtin.js';
import { AUTOCONF_VERSION, control } from '../m4/control.js';
import { Expander, type Call, type Definition, type Host } from '../m4/expander.js';
import type { Input, Origin } from '../m4/input.js';
import { lists } from '../m4/lists.js';
import { Diversion } from '../m4/output.js';
import { Requirements } from '../m4/requirements.js';
import { sets } from '../m4/sets.js';
import { strings } from '../m4/strings.js';
import { isLibtools, type MacroFiles } from './aclocal.js';
import { MORE_PARTS, type Mapping } from './mapping.js';
import { everyNode, isA, type About, type Node } from './nodes.js';
import type { Notes } from './notes.js';
import type { Tree } from './tree.js';

const THEIR_NAME = /^_?(?:A[CHMSUX]|LT|PKG|m4|gl)_\w+$/;
const MACRO_NAME = /^[a-z]{0,4}_?[A-Z][A-Z\d]*_\w+$/;
/** The rows that only stand in for a macro from elsewhere, while no copy of that is at hand. */
const STAND_IN = /^(?:AX|ACX|gl)_/;
/**
 * These rows hold even against the project's copy. One kind renames Autoconf's own variables in m4,
 * which no row can follow. One moves the build to a folder, and starts configure again there. And one
 * has m4 run a command that writes a file.
 */
const IRREPLACEABLE = /^A[CX]_(?:PROG_C(?:C|XX)_FOR_BUILD|ENABLE_BUILDDIR|AC_\w+_TO_FILE)$/;
/** Built-ins that look into their text. */
const COMPUTES =
  /^(?:m4_)?(?:b?patsubsts?|b?regexp|bmatch|substr|index|len|split|if|ifelse|case|toupper|tolower)$/;

/** The shell drops the line end of a command's output by itself. */
const onlyTrims = ({ name, args: [, pattern = '', replacement = ''] }: Call): boolean =>
  name.endsWith('patsubst') && /^\n[*+]?\$?$/.test(pattern) && replacement === '';

/** GNU m4's own macros, whose names without arguments are only words. Autoconf's always expand. */
const BLIND =
  /^m4_(?:(?:un)?define|(?:push|pop|if)def|defn|indir|builtin|if|shift|eval|incr|decr|len|index|substr|translit|format|bpatsubst|bregexp)$/;

const COMPILERS: Readonly<Record<string, string>> = {
  'C++': 'AC_PROG_CXX',
  'Objective C': 'AC_PROG_OBJC',
};

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const CONSTANTS: Readonly<Record<string, string>> = {
  __gnu__: '',
  AC_AUTOCONF_VERSION: AUTOCONF_VERSION,
  m4_PACKAGE_VERSION: AUTOCONF_VERSION,
  m4_PACKAGE_STRING: `GNU Autoconf ${AUTOCONF_VERSION}`,
  m4_cr_letters: LETTERS,
  m4_cr_LETTERS: LETTERS.toUpperCase(),
  m4_cr_Letters: LETTERS + LETTERS.toUpperCase(),
  m4_cr_digits: '0123456789',
  m4_cr_symbols1: `${LETTERS}${LETTERS.toUpperCase()}_`,
  m4_cr_symbols2: `${LETTERS}${LETTERS.toUpperCase()}_0123456789`,
  _AC_HAVE_TOP_BUILD_PREFIX: '',
  // gnulib once told by this one that m4 is ready for diversions.
  _m4_divert_diversion: 'BODY',
};

/** Tells one text of a macro from another, whatever its comments and blanks. */
export const fingerprintOf = (body: string): string =>
  createHash('sha256')
    .update(body.replace(/\bdnl\b.*|\s/g, ''))
    .digest('hex')
    .slice(0, 8);

export class Reading implements Host {
  readonly m4: Expander = new Expander(this);
  readonly requirements = new Requirements(this.m4);
  /** Autoconf drops what comes before AC_INIT. The others are by their names for m4_divert_push. */
  readonly preamble = this.m4.output.base;
  readonly diversions = new Map([['BODY', new Diversion()]]);
  /** The stack of AC_LANG_PUSH. */
  readonly languages = ['C'];
  /** What AC_INIT was told, by the ends of the names such as AC_PACKAGE_VERSION. */
  readonly identity = new Map<string, string>();
  /** Files that m4_include named in vain. */
  readonly missingFiles = new Map<string, Origin>();
  /** The patterns of m4_pattern_allow. */
  readonly allowed: string[] = [];
  private readonly brackets = new Brackets<About>();
  private readonly rows = new Map<string, Mapping>();
  /** The unchanged copies whose place a row takes, as long as those that they call are unchanged too. */
  private readonly published = new Map<string, { definition: Definition; callees: string[] }>();
  private readonly loaded = new Set<string>();
  private readonly including = new Set<string>();
  /** The file that is being read may replace only the rows that stand in. */
  private isInToolsFile = false;

  constructor(
    readonly tree: Tree,
    readonly notes: Notes,
    private readonly files: MacroFiles,
    mappings: readonly Mapping[],
  ) {
    const { m4 } = this;
    for (const builtins of [control, lists, strings, sets()]) this.addBuiltins(builtins);
    for (const [name, text] of Object.entries(CONSTANTS)) m4.define(name, m4.textual(text));
    for (const name of ['dnl', 'm4_dnl']) m4.define(name, { expand: (call) => this.dnl(call) });
    for (const row of mappings) {
      for (const name of row.names) {
        this.rows.set(name, row);
        const needsArguments = !/^_?[A-Z]|^(?:m4|gl)_|^divert$/.test(name);
        m4.define(name, { needsArguments, expand: (call) => this.callRow(row, call) });
      }
    }
  }

  read(script: Source): void {
    for (const path of this.files.needed) this.load(path);
    this.including.add(script.path);
    this.m4.expandSource(script);
  }

  nodesIn(text: string): Node[] {
    return this.brackets.read(text);
  }

  resolve(name: string, input: Input): Definition | undefined {
    if (this.isDefined(name, input.origin)) return this.m4.definition(name);
    if (this.m4.isCollecting || !(THEIR_NAME.test(name) || MACRO_NAME.test(name))) return undefined;
    const hasArguments = input.peek(/\((?!\)\s*\{)/y) !== undefined;
    const isAlone = input.peek(/[ \t]*(?:\n|#|dnl\b|\ue001|\ue002)/y) !== undefined;
    const isCall = this.m4.startsLine
      ? hasArguments || isAlone
      : hasArguments && THEIR_NAME.test(name);
    if (!isCall) return undefined;
    return { expand: (call) => this.brackets.around({ kind: 'unknown', call }) };
  }

  admits(name: string): boolean {
    if (!this.rows.has(name) || !this.m4.definition(name)) return true;
    return !IRREPLACEABLE.test(name) && (!this.isInToolsFile || STAND_IN.test(name));
  }

  comment(text: string): string {
    if (!this.m4.startsLine) return text;
    return this.brackets.around({ kind: 'comment', text, isM4s: false });
  }

  isDefined(name: string, origin: Origin): boolean {
    if (!this.m4.definition(name)) this.loadFor(name, origin);
    return this.m4.definition(name) !== undefined;
  }

  /** Whether the project has given one of the table's names a definition of its own. */
  isReplaced(name: string): boolean {
    return this.m4.definition(name)?.origin !== undefined;
  }

  /** AC_DEFUN. The project's macro replaces a row, unless the row is known to do just the same. */
  defineOwn(name: string, body: string, origin: Origin, isOnce = false): void {
    this.noteDefinitions();
    const run = (call: Call): string => {
      const { output, isCollecting } = this.m4;
      const annotate = (text: string): void => {
        if (!isCollecting) output.current.annotate(text);
      };
      const text = (): string => {
        annotate(this.brackets.opening({ kind: 'own', call, file: origin().source.path }) + NEXT);
        return this.m4.substitute(body, call);
      };
      return this.requirements.within(call, text, () => annotate(CLOSE));
    };
    const first = (call: Call): string => this.deferred(() => run(call));
    const once = (call: Call): string => this.requirements.once(call, name, () => first(call));
    const definition = { origin, expand: isOnce ? once : run };
    if (!this.rows.get(name)?.sameAs?.includes(fingerprintOf(body)))
      this.m4.define(name, definition);
    else this.published.set(name, { definition, callees: body.match(/\bAX_\w+/g) ?? [] });
  }

  /** m4_include. A file of macros is read for those alone, as its comments are about them. */
  include(call: Call, path: string): void {
    if (isLibtools(path)) return;
    if (this.including.has(path)) throw new InputError(`${path} includes itself`, call.origin());
    const source = this.tree.source(path, call.origin());
    if (!source) {
      if (!call.name.endsWith('sinclude')) this.missingFiles.set(path, call.origin);
    } else if (this.m4.isCollecting) {
      call.input.pushSource(source);
    } else {
      const { text } = this.readApart(source);
      const hasCommands = this.brackets
        .read(text)
        .some((node) =>
          typeof node === 'string' ? /\S/.test(node) : node.parts.length > 0 || isA(node, 'row'),
        );
      if (hasCommands) this.m4.output.current.write(text);
      else this.noteDefinitions();
    }
  }

  noteDefinitions(): void {
    if (this.m4.startsLine)
      this.m4.output.current.annotate(this.brackets.around({ kind: 'definitions' }));
  }

  /** Text that calls a function when m4 comes to it, and goes on with what that returns. */
  private deferred(expand: () => string): string {
    this.m4.push('_m4_deferred', {
      expand: () => {
        this.m4.pop('_m4_deferred');
        return expand();
      },
    });
    return '_m4_deferred()';
  }

  /** Reads the file that defines a macro, if there is one that has not been read. */
  private loadFor(name: string, origin: Origin): void {
    const path = this.files.pathOf(name);
    if (path === undefined || this.loaded.has(path)) return;
    const before = this.m4.definition(name);
    this.load(path);
    if (path.startsWith('/') && this.m4.definition(name) !== before)
      this.notes.add(origin, `${name} is read from ${path}`, false);
  }

  private load(path: string): void {
    const source = this.loaded.has(path) ? undefined : this.tree.source(path);
    if (source) this.readApart(source);
  }

  private readApart(source: Source): Diversion {
    const { isInToolsFile, m4 } = this;
    this.loaded.add(source.path);
    this.isInToolsFile = !this.files.isProjects(source.path);
    const diversion = m4.output.push();
    this.including.add(source.path);
    m4.expandSource(source);
    this.including.delete(source.path);
    m4.output.pop(diversion);
    this.isInToolsFile = isInToolsFile;
    return diversion;
  }

  private callRow(row: Mapping, call: Call): string {
    const { m4, requirements } = this;
    const ours = m4.definition(call.name);
    if (STAND_IN.test(call.name)) this.loadFor(call.name, call.origin);
    const theirs = m4.definition(call.name);
    if (theirs && theirs !== ours) return theirs.expand(call);
    const copy = this.published.get(call.name);
    if (copy?.callees.some((name) => this.rows.has(name) && this.isReplaced(name)))
      return copy.definition.expand(call);

    if (row.translate && m4.definition('CC') && /^AC_PROG_C|_IFELSE$/.test(call.name))
      this.notes.add(call.origin, `${call.name} cannot follow the renaming of CC by m4`);

    const language = this.languages.at(-1) ?? 'C';
    const node = (more: readonly string[] = []): string => {
      const about = {
        kind: 'row',
        row,
        call,
        language: this.languages.at(-1) ?? 'C',
        isStray: requirements.isInline,
      } as const;
      const parts = call.args.map((each, index) =>
        row.isRaw?.(index + 1) ? m4.quote(each) : each,
      );
      const padded =
        more.length > 0
          ? Array.from({ length: MORE_PARTS - 1 }, (_, at) => parts[at] ?? '')
          : parts;
      return this.brackets.around(about, [...padded, ...more]);
    };
    const arg = (number: number): string => call.args[number - 1] ?? '';
    const text = (): string => row.rewrite?.({ call, reading: this, m4, arg, node }) ?? node();
    const names = [
      ...(row.compiles ? [COMPILERS[language] ?? 'AC_PROG_CC'] : []),
      ...(row.needs ?? []),
    ];
    if (!row.translate && !row.isOnce && names.length === 0) return text();

    const needs = names.map((name) => `m4_require(${m4.quote(name)})`).join('');
    const run = (): string =>
      requirements.within(
        call,
        () => needs + text(),
        () => row.names.forEach((name) => requirements.provided.add(name)),
      );
    return row.isOnce
      ? requirements.once(call, row.names[0] ?? '', () => this.deferred(run))
      : run();
  }

  /** On a line of its own it is the author's comment. */
  private dnl({ input }: Call): string {
    const isAlone = /^\s*(?:m4_)?dnl$/.test(input.lineSoFar);
    const text = this.m4.takeLine(input).trimEnd();
    input.skip('\n');
    if (isAlone && this.m4.startsLine && text !== '') {
      const comment = `#${/^\s/.test(text) ? '' : ' '}${text}`;
      this.m4.output.current.annotate(
        this.brackets.around({ kind: 'comment', text: comment, isM4s: true }),
      );
    }
    return '';
  }

  private addBuiltins(builtins: Builtins): void {
    for (const [names, run] of Object.entries(builtins)) {
      const expand = (call: Call): string => {
        if (COMPUTES.test(call.name) && this.holdsOutput(call.args[0] ?? '') && !onlyTrims(call))
          this.notes.add(
            call.origin,
            `${call.name} works on a command's output, which only configure will know`,
          );
        if (/def(?:ine)?$/.test(call.name) && !call.name.includes('if')) this.noteDefinitions();
        return run({
          m4: this.m4,
          call,
          arg: (index) => call.args[index] ?? '',
          isDefined: (name) => this.isDefined(name, call.origin),
        });
      };
      for (const name of names.split(' '))
        this.m4.define(name, {
          expand,
          needsArguments: name.startsWith('m4_') ? BLIND.test(name) : name !== 'changequote',
        });
    }
  }

  private holdsOutput(text: string): boolean {
    return (
      PRIVATE.test(text) &&
      everyNode(this.brackets.read(text)).some(
        (node) => isA(node, 'row') && node.about.row.gives === 'expansion',
      )
    );
  }
}
