// Finds the programs that the build runs to make a source or a header.

import { basename, dirname, join } from 'node:path';
import { isPlainPath, stemOf, type Note } from '../description.js';
import type { Contents } from './contents.js';
import { withoutComments } from './facts.js';
import type { Outside } from './includes.js';
import { rulesIn, type OldRule } from './old-makefile.js';
import { isCorePath, type Sources } from './sources.js';
import { symbolsOf } from './symbols.js';

/** One run of such a program. */
export interface Generation {
  /** The source with its `main`. */
  readonly main: string;
  /** Its other sources, if a makefile lists them. */
  readonly parts?: readonly string[];
  /** From the top. */
  readonly outputs: readonly string[];
  /** The folder that the commands run in, from which they name files. */
  readonly folder: string;
  /** What the commands call the program. */
  readonly calledAs: string;
  readonly commands: readonly string[];
}

const MAKEFILE = /^(?:GNUm|BSDm|[Mm])akefile(?:\.in|\.am|\.orig)?$/;
const GENERATED = /\.(?:c|cc|cpp|cxx|h|hh|hpp|inc|def|tbl)$/;
const COMPILED = /\.c\w*$/;
/** The rest of the name tells what it makes. */
const GENERATOR_NAME = /^(?:mk|make|generate|gen)[_-]?(\w+)$|^(\w+?)[_-]?gen(?:erator)?$/;
const COMMAND_NAME = /(?<=(?:^|[|;&(])\s*)[\w./+-]+/g;

const subjectOf = (main: string): string | undefined =>
  GENERATOR_NAME.exec(basename(stemOf(main)))
    ?.slice(1)
    .join('');

export class Generators {
  readonly runs: Generation[] = [];
  /** The sources with a `main` that is no part of the product. */
  readonly mains = new Set<string>();
  readonly notes: Note[] = [];

  /** `missing` holds the product's includes that name no file. */
  constructor(
    private readonly sources: Sources,
    private readonly contents: Contents,
    private readonly missing: readonly Outside[],
  ) {
    if (sources.mains.length + sources.shared.length < 2) return;
    for (const path of contents.files) if (MAKEFILE.test(basename(path))) this.readMakefile(path);
    for (const main of sources.mains) {
      const run = this.mains.has(main) ? undefined : this.evidentRun(main);
      if (run) this.add(run);
    }
  }

  private add(run: Generation): void {
    const made = this.runs.flatMap(({ outputs }) => outputs);
    if (run.outputs.some((path) => made.includes(path))) return;
    this.runs.push(run);
    this.mains.add(run.main);
  }

  private isIncluded(output: string, main: string): boolean {
    return this.missing.some(
      ({ path, file }) =>
        file !== main &&
        (`/${output}`.endsWith(`/${path}`) || join(dirname(file), path) === output),
    );
  }

  private readMakefile(path: string): void {
    const folder = dirname(path);
    const text = this.contents.text(path);
    const rules = rulesIn(text);
    // A source that the makefile names only in its own rule goes into no program.
    const isListed = (output: string): boolean =>
      COMPILED.test(output) &&
      isCorePath(output) &&
      text.split(`${basename(stemOf(output))}.`).length > 2;

    for (const rule of rules) {
      const outputs = rule.targets.map((target) => join(folder, target));
      if (!outputs.every((output) => GENERATED.test(output) && isPlainPath(output))) continue;
      const program = this.programIn(rule, rules, folder);
      if (!program) continue;
      const { main } = program;
      const where = `${path}:${rule.line}`;
      const present = outputs.find((output) => this.contents.has(output));
      const unknown = /\$(?:[({][^)}]*[)}]?|[^@])/.exec(rule.recipe.join('\n').replaceAll('$$', ''))?.[0];
      if (present !== undefined) {
        this.leaveOut(main, present);
      } else if (!outputs.some((output) => isListed(output) || this.isIncluded(output, main))) {
        continue;
      } else if (unknown !== undefined) {
        const text = `the rule for ${outputs.join(' ')} is not carried over, as it uses ${unknown}`;
        this.notes.push({ where, text });
      } else {
        this.add({ ...program, outputs, folder, commands: rule.recipe });
      }
    }
  }

  /** A rule would have `make clean` remove a file that the author keeps. */
  private leaveOut(main: string, output: string): void {
    if (subjectOf(main) === undefined || this.mains.has(main)) return;
    this.mains.add(main);
    this.notes.push({
      where: main,
      text: `left out, as the tree already has ${output}, which it makes`,
    });
  }

  /** The first of the tree's programs that a recipe runs. */
  private programIn(
    { recipe }: OldRule,
    rules: readonly OldRule[],
    folder: string,
  ): Pick<Generation, 'main' | 'parts' | 'calledAs'> | undefined {
    const words = recipe.flatMap((command) => command.match(COMMAND_NAME) ?? []);
    const programs = words.flatMap((word) => {
      const listed = rules
        .filter(({ targets }) => targets.some((target) => join(target) === join(word)))
        .flatMap(({ needs }) => needs);
      const stems = [...listed, ...(word.includes('/') ? [word] : [])].map((part) =>
        stemOf(join(folder, part)),
      );
      const isPart = (source: string): boolean => stems.includes(stemOf(source));
      const main = this.sources.mains.find(isPart);
      const isComplete =
        listed.some((part) => /\.(?:o|c\w*)$/.test(part)) && !/[$*]|\.a\b/.test(listed.join(' '));
      const parts = isComplete
        ? this.sources.shared.filter((source) => COMPILED.test(source) && isPart(source))
        : undefined;
      return main === undefined ? [] : { main, parts, calledAs: word };
    });
    return programs[0];
  }

  /** With no makefile to say so, the program's own name and text may. */
  private evidentRun(main: string): Generation | undefined {
    const code = withoutComments(this.contents.text(main));
    const subject = subjectOf(main);
    const run = (output: string, command: string): Generation | undefined =>
      isPlainPath(output) && !this.contents.has(output) && !output.includes('..')
        ? { main, outputs: [output], folder: '.', calledAs: './it', commands: [`./it${command}`] }
        : undefined;

    const [, written] = /\b(?:fopen|freopen)\s*\(\s*"([^"]+)"\s*,\s*"w/.exec(code) ?? [];
    const isWrittenToArgument = /\b(?:fopen|freopen)\s*\(\s*argv\[1\]\s*,\s*"w/.test(code);
    const argumentsRead = new Set(code.match(/(?<=\bargv\s*\[)[^\]]+/g) ?? []);
    argumentsRead.delete('0');
    if (argumentsRead.size > (isWrittenToArgument ? 1 : 0)) return undefined;

    if (written !== undefined) {
      const isWanted = COMPILED.test(written) ? this.printsWanted(main, code) : false;
      return isWanted || this.isIncluded(written, main) ? run(written, '') : undefined;
    }
    if (subject === undefined) return undefined;
    const header = this.missing.find(
      ({ path, file, isQuoted }) => isQuoted && file !== main && basename(stemOf(path)) === subject,
    );
    const output = header?.path ?? (this.printsWanted(main, code) ? `${subject}.c` : undefined);
    return output === undefined ? undefined : run(output, isWrittenToArgument ? ' $@' : ' >$@');
  }

  /** Whether its strings, read as C, define a name that other sources use and none defines. */
  private printsWanted(main: string, code: string): boolean {
    const printed = (code.replace(/^\s*#.*/gm, '').match(/"(?:\\.|[^"\\\n])*"/g) ?? [])
      .map((literal) => literal.slice(1, -1).replaceAll('\\n', '\n').replaceAll('\\"', '"'))
      .join('\n');
    const { functions, variables } = symbolsOf(printed);
    const others = [...this.sources.mains, ...this.sources.shared].filter((path) => path !== main);
    return [...functions, ...variables].some(
      (name) =>
        others.some((path) => this.contents.mentions(path, name)) &&
        !others.some((path) => this.contents.definitions(path).includes(name)),
    );
  }
}
