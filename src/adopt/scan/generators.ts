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
const GENERATOR_NAME = /^(?:mk|make|generat(?:e|or)|gen)[_-]?(\w*)$|^(\w+?)[_-]?gen(?:erator)?$/;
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
    const makefiles = contents.files.filter((path) => MAKEFILE.test(basename(path)));
    // After an earlier scan, the makefile that it replaced still tells more than the one it wrote.
    const isScanned = (path: string): number => Number(contents.text(path).includes('/mk/build.'));
    for (const path of makefiles.sort((a, b) => isScanned(a) - isScanned(b)))
      this.readMakefile(path);
    // A second round sees fewer headers that nothing makes.
    for (const main of [...sources.mains, ...sources.mains]) {
      const run = this.mains.has(main) ? undefined : this.evidentRun(main);
      if (run) this.add(run);
    }
  }

  get outputs(): string[] {
    return this.runs.flatMap(({ outputs }) => outputs);
  }

  private add(run: Generation): void {
    if (run.outputs.some((path) => this.outputs.includes(path))) return;
    this.runs.push(run);
    this.mains.add(run.main);
  }

  private others(main: string): string[] {
    return [...this.sources.mains, ...this.sources.shared].filter((path) => path !== main);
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
    const lists = [
      ...rules.map(({ needs }) => needs),
      ...(text.replaceAll('\\\n', ' ').match(/(?<=^(?!\w*CLEAN)\w+\s*\S?=).*/gm) ?? []).map(
        (line) => line.split(/\s+/),
      ),
    ].map((words) =>
      words.filter((word) => /\.(?:o|c\w*)$/.test(word)).map((word) => stemOf(join(folder, word))),
    );
    // What the product writes as an example or for a test is listed with none of the other sources.
    const isListed = (output: string, main: string): boolean =>
      COMPILED.test(output) &&
      isCorePath(output) &&
      lists.some(
        (stems) =>
          stems.includes(stemOf(output)) &&
          !stems.includes(stemOf(main)) &&
          this.others(main).some((source) => stems.includes(stemOf(source))),
      );

    for (const rule of rules) {
      const outputs = rule.targets.map((target) => join(folder, target));
      if (!outputs.every((output) => GENERATED.test(output) && isPlainPath(output))) continue;
      const program = this.programIn(rule, rules, folder);
      if (!program) continue;
      const { main } = program;
      const commands = withoutBuilding(rule.recipe, program.calledAs);
      const where = `${path}:${rule.line}`;
      const present = outputs.find((output) => this.contents.has(output));
      const unknown = /\$(?:[({][^)}]*[)}]?|[^@])/.exec(
        commands.join('\n').replaceAll('$$', ''),
      )?.[0];
      if (present !== undefined) {
        this.leaveOut(main, present);
      } else if (
        !outputs.some((output) => isListed(output, main) || this.isIncluded(output, main))
      ) {
        continue;
      } else if (unknown !== undefined) {
        const text = `the rule for ${outputs.join(' ')} is not carried over, as it uses ${unknown}`;
        this.notes.push({ where, text });
      } else {
        this.add({ ...program, outputs, folder, commands });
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

    const printed = printedBy(code);
    if (written !== undefined) {
      const isWanted = COMPILED.test(written) && this.isWanted(main, printed);
      return isWanted || this.isIncluded(written, main) ? run(written, '') : undefined;
    }
    if (subject === undefined) return undefined;
    const source = this.isWanted(main, printed) ? `${subject || 'generated'}.c` : undefined;
    const output = this.headerFrom(main, printed) ?? source;
    return output === undefined ? undefined : run(output, isWrittenToArgument ? ' $@' : ' >$@');
  }

  /** The missing header that the program is named for; or the only one where what it prints is used. */
  private headerFrom(main: string, printed: string): string | undefined {
    const made = ['config.h', ...this.outputs.map((path) => basename(path))];
    const missing = this.missing.filter(
      ({ path, file, isQuoted }) => isQuoted && file !== main && !made.includes(basename(path)),
    );
    const named = missing.find(({ path }) => basename(stemOf(path)) === subjectOf(main));
    if (named) return named.path;
    const { macros, functions, variables } = symbolsOf(printed.replace(/\bstatic\b/g, ''));
    const names = [...macros.keys(), ...functions, ...variables];
    const using = missing.filter(
      ({ file, isCertain }) =>
        isCertain && names.some((name) => this.contents.mentions(file, name)),
    );
    return new Set(using.map(({ path }) => path)).size === 1 ? using[0]?.path : undefined;
  }

  /** Whether this C defines a name that other sources use and none defines. */
  private isWanted(main: string, printed: string): boolean {
    const { functions, variables } = symbolsOf(printed);
    const others = this.others(main);
    return [...functions, ...variables].some(
      (name) =>
        others.some((path) => this.contents.mentions(path, name)) &&
        !others.some((path) => this.contents.definitions(path).includes(name)),
    );
  }
}

/** A recipe may compile its program first and remove it afterwards, which is now make's job. */
function withoutBuilding(recipe: readonly string[], program: string): string[] {
  const builds = (command: string): boolean => {
    const words = command.split(/\s+/).map((word) => join(word));
    const at = words.lastIndexOf(join(program));
    return at > 0 && (words[at - 1] === '-o' || /^-?rm (?:-f )?\S+$/.test(command));
  };
  return recipe
    .map((line) =>
      line
        .split(' && ')
        .filter((command) => !builds(command))
        .join(' && '),
    )
    .filter((line) => line !== '');
}

/** A program's strings, which in a generator read much like what it writes. */
function printedBy(code: string): string {
  return (code.replace(/^[ \t]*#.*/gm, '').match(/"(?:\\.|[^"\\\n])*"/g) ?? [])
    .map((literal) => literal.slice(1, -1).replaceAll('\\n', '\n').replaceAll('\\"', '"'))
    .join('\n');
}
