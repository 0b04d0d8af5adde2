// One translation of a configure.ac: the expander, with Autoconf's macros on top of m4's.

import { noteAt, type Note } from '../../description.js';
import type { Builtins } from '../m4/builtin.js';
import { AUTOCONF_VERSION, control } from '../m4/control.js';
import { Expander, type Call, type Definition, type Host } from '../m4/expander.js';
import type { Input, Origin } from '../m4/input.js';
import { sets } from '../m4/sets.js';
import { strings } from '../m4/strings.js';
import { Facts } from './facts.js';
import type { Expansion } from './fold.js';
import { Use, type Mapping } from './mapping.js';
import { NOTHING, REMARK, Shelf, unmarked, withoutQuadrigraphs } from './marks.js';
import { statement } from './shell.js';
import type { Tree } from './tree.js';

const THEIR_NAME = /^_?(?:A[CHMSUX]|LT|PKG|m4|gl)_\w+$/;
const COMPILES = /\b(?:CHECK|REQUIRE|REPLACE)_(?!PKG)[A-Z_]+\(/;
const MACRO_NAME = /^[a-z]{0,4}_?[A-Z][A-Z\d]*_\w+$/;

export class Session implements Host {
  readonly m4 = new Expander(this);
  readonly facts = new Facts();
  readonly notes: Note[] = [];
  /** The outermost calls of the project's own macros. */
  readonly expansions = new Shelf<Expansion>(0xe020);
  /** The commands of m4_esyscmd, which the script runs in their place. */
  readonly commands = new Shelf<{ text: string; origin: Origin }>(0xe030);
  /** The macros that have been expanded. */
  readonly provided = new Set<string>();
  /** The files to read when one of their macros is first met. */
  macroFiles = new Map<string, string>();
  /** The same outside the tree. */
  installedFiles = new Map<string, string>();
  private readonly sealed = new Shelf<string>(0xe010);
  private readonly mapped = new Set<string>();
  private readonly loaded = new Set<string>();
  private hoisted = '';
  private isInShell = true;
  private ownDepth = 0;
  /** How many more times m4 would read the author's text that is being expanded. Ours is sealed. */
  private rescans = 0;

  constructor(
    readonly tree: Tree,
    mappings: readonly Mapping[],
  ) {
    for (const builtins of [control, strings, sets()]) this.addBuiltins(builtins);
    this.m4.define('__gnu__', { body: '', expand: () => '' });
    for (const name of ['AC_AUTOCONF_VERSION', 'm4_PACKAGE_VERSION']) {
      this.m4.define(name, { body: AUTOCONF_VERSION, expand: () => AUTOCONF_VERSION });
    }
    for (const name of ['dnl', 'm4_dnl'])
      this.m4.define(name, { expand: (call) => this.remark(call) });
    for (const mapping of mappings) {
      for (const name of mapping.names) {
        this.mapped.add(name);
        const needsArguments = !/^_?[A-Z]|^(?:m4|gl)_/.test(name);
        this.m4.define(name, { needsArguments, expand: (call) => this.translate(mapping, call) });
      }
    }
  }

  resolve(name: string, input: Input, startsLine: boolean): Definition | undefined {
    if (this.isDefined(name, input.origin)) return this.m4.definition(name);
    if (!this.isInShell) return undefined;
    const hasArguments = input.peek(/\((?!\)\s*\{)/y) !== undefined;
    const isAlone =
      startsLine &&
      !this.tree.endsHereDocument(name) &&
      input.peek(/[ \t]*(?:\n|#|dnl\b)/y) !== undefined;
    const isMacro = THEIR_NAME.test(name)
      ? hasArguments || isAlone
      : MACRO_NAME.test(name) && startsLine && (hasArguments || isAlone);
    return isMacro
      ? { expand: (call) => this.seal(this.drop(call, `${name} is not known`)) }
      : undefined;
  }

  afterOutermost(expansion: string): string {
    const { hoisted } = this;
    this.hoisted = '';
    return hoisted === '' ? expansion : this.seal(hoisted) + expansion;
  }

  isDefined(name: string, origin: Origin): boolean {
    if (this.m4.definition(name)) return true;
    const path = this.macroFiles.get(name) ?? this.installedFiles.get(name);
    if (path === undefined || this.loaded.has(path)) return false;
    if (!this.macroFiles.has(name)) this.note(origin, `${name} is read from ${path}`, false);
    this.load(path);
    return this.m4.definition(name) !== undefined;
  }

  /** Reads a file for its definitions alone. */
  load(path: string): void {
    const source = this.loaded.has(path) ? undefined : this.tree.source(path);
    this.loaded.add(path);
    if (source) this.inMode(false, () => this.m4.expandSource(source));
  }

  /** AC_DEFUN. A copy of a macro that the table has is passed over. */
  defineOwn(name: string, body: string, origin: Origin, isOnce = false): void {
    if (this.mapped.has(name)) return;
    const expand = (call: Call): string => {
      if (!isOnce) return run(call);
      this.require(name, call.origin, run);
      return '';
    };
    const run = (call: Call): string => {
      this.provided.add(name);
      const args = call.args.map((each) => this.plain(each).trim());
      this.ownDepth++;
      const filled = this.m4.substitute(this.withArguments(body, call), call);
      const text = this.within(call, () => this.open(this.expand(filled, origin, call.origin)));
      const isFoldable = --this.ownDepth === 0 && this.isInShell;
      return this.seal(
        isFoldable
          ? this.expansions.put({ macro: name, file: origin().source.path, args, text })
          : text,
      );
    };
    this.m4.define(name, { body, origin, expand });
  }

  /** AC_REQUIRE: its text goes before that of the outermost call. */
  require(name: string, origin: Origin, run?: (call: Call) => string): void {
    if (this.provided.has(name)) return;
    const { ownDepth, rescans } = this;
    this.ownDepth = this.rescans = 0;
    if (run) this.m4.push(name, { expand: run });
    const text = this.shell(`${name}\n`, origin);
    if (run) this.m4.pop(name);
    Object.assign(this, { ownDepth, rescans });
    this.provided.add(name);
    this.hoist(text);
  }

  hoist(commands: string): void {
    this.hoisted += `${commands.trimEnd()}\n`;
  }

  /** Expands m4 text as commands. */
  shell(text: string, origin: Origin): string {
    return this.inMode(true, () => this.open(this.expand(text, origin)));
  }

  /** Expands m4 text as a value. */
  value(text: string, origin: Origin): string {
    return this.plain(this.inMode(false, () => this.expand(text, origin)));
  }

  /** The characters of text that is not expanded again. */
  plain(text: string): string {
    return withoutQuadrigraphs(
      unmarked(this.expansions.replace(this.open(text), (each) => each.text)),
    );
  }

  /** Hides finished text from m4. */
  seal(text: string): string {
    return text === '' ? '' : this.sealed.put(text);
  }

  open(text: string): string {
    const place: Origin = () => ({ source: this.facts.source, offset: 0 });
    return this.sealed.replace(text, (each) => {
      this.m4.spend(each.length, place);
      return each;
    });
  }

  /** Reports something, and returns the comment that stays in its place. */
  note(origin: Origin, text: string, changesBuild: boolean): string {
    const note = { ...noteAt(origin(), text.replace(/\s+/g, ' ')), changesBuild };
    if (!this.notes.some(({ where, text: told }) => where === note.where && told === note.text))
      this.notes.push(note);
    return `\n${REMARK}# ${`${note.where}: ${text}`.replace(/\s+/g, ' ')}\n`;
  }

  /** Leaves a call as a comment. */
  drop({ name, args, origin }: Call, cause: string, changesBuild = true): string {
    const written =
      args.length > 0 ? `${name}(${args.map((each) => `[${this.plain(each)}]`).join(', ')})` : name;
    const comment = written.replace(/^/gm, `${REMARK}# `);
    return `${NOTHING}${this.note(origin, `${cause}, so it is left out`, changesBuild)}${comment}\n`;
  }

  private expand(text: string, ...origins: Origin[]): string {
    let expansion = this.m4.expand(text, ...origins);
    for (let count = 0; count < this.rescans; count++)
      expansion = this.m4.expand(expansion, ...origins);
    return expansion;
  }

  private within(call: Call, run: () => string): string {
    this.rescans += call.rescans;
    const text = run();
    this.rescans -= call.rescans;
    return text;
  }

  /** An unquoted call in a macro's body was translated when the macro was defined, with `$1` in it. */
  private withArguments(body: string, call: Call): string {
    return this.sealed.replace(body, (text) => {
      const args = call.args.map((each) => this.plain(each));
      const whole = this.expansions.replace(text, (each) => each.text);
      return this.seal(this.m4.substitute(whole, { ...call, args }));
    });
  }

  private translate(mapping: Mapping, call: Call): string {
    const [main = ''] = mapping.names;
    if (mapping.isOnce && this.provided.has(main)) return this.isInShell ? this.seal(NOTHING) : '';
    for (const name of mapping.needs ?? []) this.require(name, call.origin);
    for (const name of mapping.names) this.provided.add(name);
    const text = this.within(call, () => mapping.translate(new Use(call, this)));
    if (mapping.gives === 'm4') return text;
    if (COMPILES.test(text))
      this.require(
        this.facts.languages.at(-1) === 'c++' ? 'AC_PROG_CXX' : 'AC_PROG_CC',
        call.origin,
      );
    return this.seal(mapping.gives === 'word' ? text : statement(text));
  }

  /** dnl. On a line of its own it is the author's comment. */
  private remark({ input, startsLine }: Call): string {
    const text = this.plain(input.takeRun(/[^\n]+/y)).trimEnd();
    input.skip('\n');
    const isKept = startsLine && this.isInShell && text !== '';
    return isKept ? `${this.seal(`${REMARK}#${/^\s/.test(text) ? '' : ' '}${text}`)}\n` : '';
  }

  private addBuiltins(builtins: Builtins): void {
    for (const [names, run] of Object.entries(builtins)) {
      const expand = (call: Call): string => {
        const arg = (index: number): string => call.args[index] ?? '';
        const text = (index: number): string =>
          unmarked(this.expansions.replace(this.open(arg(index)), (each) => each.text));
        if (
          call.args.some((each) => this.commands.replace(each, () => '') !== each) &&
          COMPUTES.test(call.name)
        ) {
          this.note(
            call.origin,
            `${call.name} works on a command's output, which only configure will know`,
            true,
          );
        }
        return run({
          m4: this.m4,
          call,
          arg,
          text,
          isDefined: (name) => this.isDefined(name, call.origin),
        });
      };
      for (const name of names.split(' '))
        this.m4.define(name, { expand, needsArguments: !name.endsWith('changequote') });
    }
  }

  private inMode<T>(isInShell: boolean, run: () => T): T {
    const outer = this.isInShell;
    this.isInShell = isInShell;
    const result = run();
    this.isInShell = outer;
    return result;
  }
}

/** Built-ins that look into their text. */
const COMPUTES =
  /^(?:m4_)?(?:b?patsubsts?|b?regexp|bmatch|substr|index|len|split|if|ifelse|case|toupper|tolower)$/;
