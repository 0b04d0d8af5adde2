// Writes a Makefile.am's assignments as a Makefile's.

import { basename, extname } from 'node:path';
import { commandSettings, productCommanded } from './linking.js';
import { isNeedless, type Meaning } from './names.js';
import { isLibrary, isLibraryFile, listsLibraries, primaryOf } from './products.js';
import { shippedLines } from './release.js';
import { conditionalSettings, productSettings, settingsAround } from './settings.js';
import { compiledFrom, suffixLines } from './suffixes.js';
import type { Assignment } from './syntax.js';
import { commentedOut, switchFor, textsOf, type Translation } from './translation.js';
import { assigning, mapWords, tidied, withoutEnding, wordsOf } from './words.js';

const OBJECTS = /\.(?:l?o|\$[({]OBJEXT[)}]|@OBJEXT@)$|(?:LIBOBJS|ALLOCA|_OBJECTS)[)}@]$/;
/** Also in a substitution, such as `$(sources:.c=.lo)`. */
const LIBTOOL_OBJECT = /^[^-].*\.lo(?:[)}]?$|=)/;
const LISTS_FILES = /^(?:EXTRA_DIST|\w*CLEANFILES|BUILT_SOURCES|(?:\w+_)?noinst_[A-Z]+)$/;
/** Without a rule of the author's, Automake only distributes these. */
const ONLY_WE_COMPILE = /\.(?:asm|ad[bs])$/;
const UNKNOWN_LANGUAGE = /\.(?:r|upc|vala|java|cu)$/;

export class AssignmentWriter {
  private readonly settled = new Set<object>();
  /** Lines that add to what a later line may set. */
  private readonly additions: string[] = [];
  /** The helpers that a list of libraries reads, which knows one by its suffix. */
  private readonly libraryLists: ReadonlySet<string>;

  constructor(private readonly translation: Translation) {
    const lists = [...translation.meanings]
      .filter(([, { primary }]) => primary && listsLibraries(primary))
      .map(([variable]) => `$(${variable})`);
    this.libraryLists = translation.input.variablesBehind(lists.join(' '));
  }

  lines(given: Assignment): string[] {
    const { translation } = this;
    const isFirst = translation.input.assignments.get(given.name)?.[0] === given;
    const assignment = isFirst ? this.asAddition(given) : given;
    const { name, value } = assignment;
    const settings = [...this.settingsFor(assignment)];
    if (name === 'SUFFIXES') return suffixLines(translation.text(value));
    if (isNeedless(name) && !translation.referenced.has(name)) return settings;
    if (this.listsOnlyAutotoolsFiles(assignment)) return [];
    if (isFirst && value.trim() === `@${name}@` && assignment.conditions.length === 0) return [];
    const command = commandSettings(translation, assignment);
    this.additions.push(...(command ?? []));
    if (command) return translation.referenced.has(name) ? [this.plain(assignment)] : [];
    const meaning = translation.meanings.get(name);
    const loss = meaning ? undefined : this.lossOf(name);
    if (loss !== undefined && !translation.referenced.has(name))
      return [translation.note(assignment, ...loss), ...commentedOut(assignment.text)];
    const notes = [
      ...(loss ? [translation.note(assignment, ...loss)] : []),
      ...this.doubts(assignment),
    ];
    if (!meaning) return [...notes, this.plain(assignment), ...settings];

    const [before, after] = isFirst ? settingsAround(translation.input, meaning) : [[], []];
    const body = translation.staysHelper(name)
      ? [this.plain(assignment), ...(isFirst ? [this.reference(name, meaning)] : [])]
      : this.meant(assignment, meaning, isFirst);
    return [...notes, ...before, ...body, ...after, ...settings];
  }

  /** For the variables that configure sets, and the products that no line has named outright. */
  closingLines(): string[] {
    const { translation } = this;
    return [
      ...[...translation.meanings]
        .filter(([name]) => translation.staysHelper(name) && !translation.input.has(name))
        .map(([name, meaning]) => this.reference(name, meaning)),
      ...translation.products
        .filter((product) => !this.settled.has(product))
        .flatMap((product) => productSettings(translation, product)),
      ...this.additions,
      ...shippedLines(translation),
    ];
  }

  private listsOnlyAutotoolsFiles({ name, value }: Assignment): boolean {
    const { project, folder } = this.translation;
    const words = LISTS_FILES.test(name) ? wordsOf(value) : [];
    return words.length > 0 && words.every((word) => project.isAutotoolsFile(folder, word));
  }

  /** `X = @X@ more` adds to what configure gave. */
  private asAddition(assignment: Assignment): Assignment {
    const { name, value, conditions } = assignment;
    const [, more] = value.trimStart().split(`@${name}@`);
    const uses = this.translation.input.statements.flatMap(textsOf).join(' ').split(`@${name}@`);
    const adds = wordsOf(value)[0] === `@${name}@` && uses.length === 2 && conditions.length === 0;
    return adds && more?.trim() ? { ...assignment, operator: '+=', value: more } : assignment;
  }

  private reference(name: string, meaning: Meaning): string {
    return `${assigning(this.translation.substituted(meaning.name), '+=')}\t\${${name}}`;
  }

  private *settingsFor(assignment: Assignment): Generator<string> {
    const { translation } = this;
    if (!primaryOf(assignment.name)) return;
    const files = new Set(translation.input.expand(assignment.value).map(withoutEnding));
    for (const product of translation.products) {
      if (!files.has(product.file)) continue;
      yield* conditionalSettings(translation, product, assignment);
      if (this.settled.has(product)) continue;
      this.settled.add(product);
      if (product.clashes) {
        const cause = `two installed libraries are named ${basename(product.file)}`;
        yield translation.note(assignment, `${cause}, so this one is ${product.name}`, true);
      }
      yield* productSettings(translation, product);
    }
  }

  /** Why a variable that Automake reads has no effect here, and whether the build differs for it. */
  private lossOf(name: string): [string, boolean] | undefined {
    if (/LISP|JAVA/.test(primaryOf(name)?.kind ?? ''))
      return [`${name} is not carried over: give its files rules and FILESETS`, true];
    if (productCommanded(this.translation, name))
      return [`${name} is not carried over: the usual command is used`, true];
    return undefined;
  }

  private doubts(assignment: Assignment): string[] {
    const { translation } = this;
    const { name, value } = assignment;
    const meant = translation.meanings.get(name)?.name ?? name;
    const words = /^SRCS_|LDFLAGS|^LDADD/.test(meant) ? translation.input.expand(value) : [];
    const direct = wordsOf(value);
    const uncompiled = words.filter(
      (word) =>
        meant.startsWith('SRCS_') &&
        (compiledFrom(translation.input, word) === word
          ? UNKNOWN_LANGUAGE.test(word)
          : !direct.includes(word)),
    );
    const options = words.filter((word) => word === '-dlpreopen');
    return [
      ...uncompiled.map((word) => `${word} is not compiled: list what a rule makes of it`),
      ...options.map((word) => `libtool's ${word} has no effect`),
    ].map((text) => translation.note(assignment, text, true));
  }

  private line(assignment: Assignment, name: string, operator: string, value: string): string {
    const { translation } = this;
    const text = tidied(translation.text(value), '\t');
    const lead = assigning(
      translation.substituted(name) + switchFor(assignment.conditions),
      operator,
    );
    const gap = text.startsWith('\\') ? ' ' : '\t';
    const line = text === '' ? lead : lead + gap + text;
    // The blanks before a comment would be a part of the value.
    return assignment.comment === '' ? line : `${assignment.comment.replace(/\\+$/, '')}\n${line}`;
  }

  private plain(assignment: Assignment): string {
    const { name, operator, value } = assignment;
    const changed = mapWords(value, (word) => this.linkWord(name, word));
    return this.line(assignment, this.translation.nameFor(name), operator, changed);
  }

  private linkWord(variable: string, word: string): string {
    const { project, folder, meanings } = this.translation;
    if (LISTS_FILES.test(variable) && project.isAutotoolsFile(folder, word)) return '';
    if (LIBTOOL_OBJECT.test(word) && !word.includes('*'))
      return word.replace(/\.lo(?=$|[)}]$|=)/g, '.o');
    if (word === '-static' && project.usesLibtool && this.isForLink(variable))
      return '-static-libtool-libs';
    const objectsOf = meanings.get(/^\$[({](\w+_OBJECTS)[)}]$/.exec(word)?.[1] ?? '')?.product;
    if (objectsOf && /ADD$/.test(variable)) return `\${SRCS_${objectsOf.name}}`;
    const moved = project.relocated(folder, word);
    const isBare = /(?:^|\/)lib[^./*]*(?:\.\d[^./]*)*\.la$/.test(moved) && isLibraryFile(moved);
    return isBare && !this.libraryLists.has(variable) ? moved.slice(0, -'.la'.length) : moved;
  }

  private isForLink(variable: string): boolean {
    const { input } = this.translation;
    const lists = [...input.assignments.keys()].filter((name) => /LDFLAGS|LDADD/i.test(name));
    return input.variablesBehind(lists.map((name) => `$(${name})`).join(' ')).has(variable);
  }

  private meant(assignment: Assignment, meaning: Meaning, isFirst: boolean): string[] {
    const { translation } = this;
    const { name, value, conditions } = assignment;
    const operator = translation.isMerged(name) ? '+=' : assignment.operator;
    if (meaning.name.startsWith('LDADD_') && this.canSplit(name, meaning))
      return this.split(assignment, meaning.name.slice('LDADD_'.length));
    const changed = mapWords(value, (word) => this.meantWord(name, meaning, word));
    // Where the condition fails, Automake's target has none, not the folder's.
    const replaces =
      /^(?:AM_|LDADD_)/.test(meaning.name) ||
      (meaning.name.startsWith('SRCS_') && meaning.product && isLibrary(meaning.product));
    // But Automake does not see a line that begins with a tab.
    const isSeen = !assignment.text.startsWith('\t');
    const needsEmpty = meaning.product && replaces && isFirst && isSeen && conditions.length > 0;
    return [
      ...(needsEmpty ? [`${translation.substituted(meaning.name)}?=`] : []),
      this.line(assignment, meaning.name, operator, changed),
    ];
  }

  private meantWord(variable: string, { name, primary }: Meaning, word: string): string {
    const { project, folder, input } = this.translation;
    if (/^(?:EXTRA_)?SRCS_/.test(name)) {
      const source = compiledFrom(input, word);
      return source === word && ONLY_WE_COMPILE.test(word) ? '' : source;
    }
    if (primary?.kind === 'PROGRAMS') return withoutEnding(word);
    if (!primary || !listsLibraries(primary)) return this.linkWord(variable, word);
    const moved = project.relocated(folder, word);
    if (name === 'PLUGINS') return basename(moved, '.la');
    return /^lib.+\.l?a$/.test(moved) ? basename(moved, extname(moved)).slice('lib'.length) : moved;
  }

  private librariesIn(word: string): 'all' | 'some' | 'none' {
    const { project, folder, input } = this.translation;
    const kinds = input.expand(word).map((each) => project.isLibrary(folder, each));
    if (!kinds.includes(true)) return 'none';
    // A Makefile.am may add a library to the flags that configure has put in a variable.
    const hasFlags = [...input.variablesBehind(word)].some(
      (name) => input.has(name) && project.configured.exported.has(name),
    );
    return hasFlags || kinds.includes(false) ? 'some' : 'all';
  }

  /** Whether USES and LIBS can say it: each word is for one of them, and their order is free. */
  private canSplit(variable: string, { product }: Meaning): boolean {
    const { input, referenced } = this.translation;
    if (referenced.has(variable) || (input.has('LDADD') && product && !isLibrary(product)))
      return false;
    const direct = (input.assignments.get(variable) ?? []).flatMap(({ value }) => wordsOf(value));
    const words = direct.flatMap((word) => input.expand(word));
    const archives = words.filter((word) => word.endsWith('.a'));
    const isOrdered =
      new Set(archives).size < archives.length || words.some((word) => word.startsWith('-Wl,'));
    return (
      !(isOrdered && archives.length > 0) &&
      !words.some((word) => OBJECTS.test(word)) &&
      direct.every((word) => this.librariesIn(word) !== 'some')
    );
  }

  private split(assignment: Assignment, target: string): string[] {
    const { name, value, operator } = assignment;
    const part = (wanted: string, change: (word: string) => string): string =>
      mapWords(value, (word) =>
        this.librariesIn(word) === wanted ? change(this.linkWord(name, word)) : '',
      );
    const parts = [
      ['USES', part('all', (word) => word.replace(/\.l?a$/, ''))],
      ['LIBS', part('none', (word) => word)],
    ] as const;
    return parts
      .filter(([, words]) => wordsOf(words).length > 0)
      .map(([setting, words], index) =>
        this.line(
          index ? { ...assignment, comment: '' } : assignment,
          `${setting}_${target}`,
          operator,
          words,
        ),
      );
  }
}
