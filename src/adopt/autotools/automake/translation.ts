// What the writers of one Makefile share: the new names, and the notes.

import { ALWAYS_EXPORTED, AUTOCONF_EXPORTED } from '../../../expand/standard.js';
import { noteAt, type Note } from '../../description.js';
import { commentFor } from '../../writer.js';
import type { Input } from './input.js';
import { isNeedless, meaningsOf, type Meaning, type Reserved } from './names.js';
import { listsLibraries, type Product } from './products.js';
import type { Project } from './project.js';
import type { Condition, Line, Statement } from './syntax.js';
import { referencesIn } from './words.js';

const STANDARD = new Set([...ALWAYS_EXPORTED, ...AUTOCONF_EXPORTED, 'PACKAGE', 'VERSION']);
const FALLBACKS = /^(?:LT)?LIBOBJS$/;
/** Autoconf and Automake substitute these in every project. The automake module has them. */
const ALWAYS_SUBSTITUTED =
  /^(?:(?:abs_)?(?:top_)?(?:src|build)dir|top_build_prefix|INSTALL(?:_DATA|_PROGRAM|_SCRIPT)?|MKDIR_P|mkdir_p|SHELL|PATH_SEPARATOR|EXEEXT|OBJEXT|AM_V|AM_DEFAULT_V|AM_DEFAULT_VERBOSITY|DEFS|LIBS|(?:C|CPP|CXX|LD)FLAGS|CC|CXX|AR|RANLIB|STRIP|LIBTOOL|MAKEINFO|DEPDIR|(?:LT)?ALLOCA)$/;
const LIBTOOL_CALL =
  /(?:\$[({]LIBTOOL[)}]|@LIBTOOL@)(?: +(?:\$[({]\w+[)}]|--(?:quiet|silent|tag=\w+)))* +--mode=(execute|install|uninstall|clean) +/g;
/** Automake's script that only explains a tool's absence. It goes with the old files. */
const MISSING_CALL =
  /(?:\$[({]SHELL[)}] +)?\$[({]\w*srcdir[)}]\/(?:[\w.-]+\/)*missing +(?:--run +)?(?=[\w$])/g;

export function textsOf(statement: Statement): string[] {
  if (statement.kind === 'comment') return [];
  if (statement.kind === 'assignment') return [statement.value];
  if (statement.kind !== 'rule') return [statement.text];
  return [statement.targets, statement.needs, ...statement.recipe.map(({ text }) => text)];
}

/** Empty where all the conditions hold, and so it can end a name. */
export const switchFor = (conditions: readonly Condition[], change = ''): string =>
  conditions.map(({ name, holds }) => `\${${holds ? 'IF' : 'UNLESS'}_${name}${change}}`).join('');

export class Translation {
  readonly products: readonly Product[];
  readonly meanings: ReadonlyMap<string, Meaning>;
  /** The variables that some line reads. */
  readonly referenced = new Set<string>();
  /** Those whose value from configure is read, though the Makefile sets them. */
  readonly saved = new Set<string>();
  /** The same for the project's own, which may refer to what the Makefile sets later. */
  readonly copied = new Set<string>();
  readonly notes: Note[] = [];
  private readonly writers = new Map<string, number>();

  constructor(
    readonly project: Project,
    readonly input: Input,
    private readonly reserved: Reserved,
  ) {
    this.products = project.products.get(input) ?? [];
    const kept = input.statements.filter(
      (statement) => statement.kind !== 'assignment' || !isNeedless(statement.name),
    );
    for (const name of input.variablesBehind(kept.flatMap(textsOf).join(' ')))
      this.referenced.add(name);
    const objects = [...this.referenced].filter((name) => name.endsWith('_OBJECTS'));
    this.meanings = meaningsOf(input, this.products, [
      ...input.assignments.keys(),
      ...project.configured.exported,
      ...objects,
    ]);
    for (const { name } of this.meanings.values())
      this.writers.set(name, (this.writers.get(name) ?? 0) + 1);
  }

  get folder(): string {
    return this.input.folder;
  }

  /** The lists of ours that configure sets with another meaning. */
  get hijacked(): string[] {
    return this.reserved.lists.filter((name) => this.project.configured.exported.has(name));
  }

  /** Whether other variables add to the same one of ours. */
  isMerged(variable: string): boolean {
    return (this.writers.get(this.meanings.get(variable)?.name ?? '') ?? 0) > 1;
  }

  /** Whether a variable must keep its name, so that ours only refers to it. */
  staysHelper(variable: string): boolean {
    const meaning = this.meanings.get(variable);
    if (!meaning) return false;
    if (this.project.configured.exported.has(variable)) return meaning.name !== variable;
    const changesWords = meaning.primary !== undefined && listsLibraries(meaning.primary);
    return (
      this.referenced.has(variable) &&
      meaning.name !== variable &&
      (changesWords || this.isMerged(variable))
    );
  }

  nameFor(variable: string): string {
    if (FALLBACKS.test(variable)) return 'COMPAT_SRCS';
    const meaning = this.meanings.get(variable);
    if (meaning) return this.staysHelper(variable) ? variable : meaning.name;
    const isTheirs = this.input.has(variable) || this.hijacked.includes(variable);
    const targets = this.products.map(({ name }) => name);
    return isTheirs && this.reserved.has(variable, targets) ? `MY_${variable}` : variable;
  }

  private substitution(name: string): string | undefined {
    const { exported } = this.project.configured;
    if (!exported.has(name) && !ALWAYS_SUBSTITUTED.test(name) && !FALLBACKS.test(name))
      return undefined;
    if (!this.input.has(name)) return `\${${this.nameFor(name)}}`;
    const isStandard = STANDARD.has(name) || ALWAYS_SUBSTITUTED.test(name);
    (isStandard ? this.saved : this.copied).add(name);
    return `\${configured_${name}}`;
  }

  /** Text of the Makefile.am, with our names for its variables. */
  text(text: string): string {
    const renamed = text
      .replace(MISSING_CALL, '')
      .replace(LIBTOOL_CALL, (_, mode: string) => (mode === 'execute' ? '${EXECUTE} ' : ''))
      .replace(
        /\$\$|\$\(([\w.@-]+)\)|\$\{([\w.@-]+)\}|(\$[({])([\w.@-]+):/g,
        (whole, round?: string, curly?: string, opener?: string, changed?: string) => {
          if (changed !== undefined) return `${opener}${this.nameFor(changed)}:`;
          const name = round ?? curly;
          return name === undefined || name.startsWith('@') ? whole : `\${${this.nameFor(name)}}`;
        },
      );
    return this.substituted(renamed);
  }

  /** The closing sign of one unknown name may open a known one, as in `s@a@@VERSION@@`. */
  substituted(text: string): string {
    let done = '';
    let rest = text;
    for (let found; (found = /@(\w+)@/.exec(rest));) {
      const reference = this.substitution(found[1] ?? '');
      const end = found.index + found[0].length;
      done +=
        reference === undefined ? rest.slice(0, end - 1) : rest.slice(0, found.index) + reference;
      rest = rest.slice(reference === undefined ? end - 1 : end);
    }
    return done + rest;
  }

  /** The variables of Automake's own that a text still reads. */
  internalsIn(text: string): string[] {
    return referencesIn(this.text(text)).filter(
      (name) =>
        /^(?:DISTFILES|DIST_COMMON|(?:LT)?LIBRARIES|YLWRAP|am__(?!(?:cd|mv|tty_colors)$)\w+|am_\w+_OBJECTS)$/.test(
          name,
        ) &&
        !this.input.has(name) &&
        !this.project.configured.exported.has(name),
    );
  }

  /** Reports something, and returns the comment that stays for it. */
  note({ place }: Pick<Line, 'place'>, text: string, changesBuild: boolean): string {
    const note = { ...noteAt(place, text), ...(changesBuild && { changesBuild }) };
    this.notes.push(note);
    return commentFor(note);
  }
}

/** Lines that are not carried over. */
export const commentedOut = (text: string): string[] =>
  text.split('\n').map((line) => `# ${line}`.replace(/\s*\\+$/, '').trimEnd());
