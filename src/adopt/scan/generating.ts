// The Makefile's part for programs that generate sources: BUILD_PROGS, and a rule for each run.

import { basename, dirname, join, relative } from 'node:path';
import { isPlainPath, stemOf, type Folder } from '../description.js';
import type { Contents } from './contents.js';
import type { Generation } from './generators.js';
import { headersOfGrammar } from './headers.js';

export interface Tool {
  readonly name: string;
  /** The one with its `main` comes first. */
  readonly sources: readonly string[];
  /** The files that its sources include and that the tree does not have. */
  readonly lacks: readonly string[];
  readonly flags: readonly string[];
  readonly libraries: readonly string[];
}

/** A quoted text, or a word that may be a file's name. */
const WORD = /'[^']*'|"(?:\\.|[^"\\])*"|\$\$\w*|\$@|[\w./+@-]+/g;

export class GeneratorWriter {
  /** The grammar of each header that a tool reads, and so must find in the build folder. */
  private readonly grammarOf = new Map<string, string>();
  private readonly wrappers: string[] = [];

  constructor(
    private readonly makefile: Folder,
    private readonly contents: Contents,
    private readonly runs: readonly Generation[],
    private readonly grammars: readonly string[],
  ) {}

  write(tools: readonly Tool[]): void {
    const { makefile, runs } = this;
    makefile.set(
      'BUILD_PROGS',
      tools.map(({ name }) => name),
    );
    for (const tool of tools) {
      makefile.set(`SRCS_${tool.name}`, this.sourcesOf(tool));
      makefile.set(`CPPFLAGS_${tool.name}`, tool.flags);
      makefile.set(`LIBS_${tool.name}`, tool.libraries);
      for (const run of runs) if (run.main === tool.sources[0]) this.writeRun(run, tool.name);
    }
    for (const [header, grammar] of this.grammarOf) {
      const stem = `${basename(stemOf(grammar))}-tokens`;
      makefile.rule(
        header,
        [grammar],
        [
          `\${YACC} \${YFLAGS} -d -b ${stem} "\${SRCDIR}/${grammar}"`,
          `rm ${stem}.tab.c && mv ${stem}.tab.h $@`,
        ],
      );
    }
    makefile.set('SRCS_GENERATED', [
      ...runs.flatMap(({ outputs }) => outputs),
      ...this.grammarOf.keys(),
    ]);
    makefile.set('CLEANFILES', this.wrappers);
  }

  /** The file that make writes for this name, if it writes one. */
  private madeFile(name: string): string | undefined {
    const grammar = this.grammars.find((path) => headersOfGrammar(path).includes(basename(name)));
    if (grammar === undefined)
      return this.runs
        .flatMap(({ outputs }) => outputs)
        .find((output) => `/${output}`.endsWith(`/${name}`));
    this.grammarOf.set(basename(name), grammar);
    return basename(name);
  }

  /** A tool's objects wait for no generated header, but a source that includes the tool's own can. */
  private sourcesOf({ name, sources, lacks }: Tool): readonly string[] {
    const headers = [...new Set(lacks.flatMap((header) => this.madeFile(header) ?? []))];
    if (headers.length === 0) return sources;
    const wrappers = sources.map((source) => {
      const wrapper = `${name}.${source.replaceAll('/', '-')}`;
      this.makefile.rule(wrapper, headers, [`echo '#include "${source}"' >$@`]);
      return wrapper;
    });
    this.wrappers.push(...wrappers);
    return wrappers;
  }

  private writeRun({ outputs, folder, calledAs, commands }: Generation, program: string): void {
    const [first = '', ...others] = outputs;
    const needs = new Set([program]);
    const fromFolder = (path: string): string => relative(folder, path);
    const translated = (word: string): string => {
      const path = join(folder, word.replace(/^"(.*)"$/, '$1'));
      if (word === calledAs) return `./${fromFolder(program)}`;
      if (word === '$@') return folder === '.' ? word : fromFolder(first);
      if (!isPlainPath(path) || outputs.includes(path)) return word;
      const isSource = this.contents.has(path);
      const file = isSource ? path : this.madeFile(path);
      if (file === undefined) return word;
      needs.add(file);
      return isSource ? `"\${SRCDIR}/${file}"` : fromFolder(file);
    };
    // A leading - is for make, and stays in front.
    const entering = folder === '.' ? '' : `cd ${folder} && `;
    const recipe = commands.map((command) =>
      command.replace(WORD, translated).replace(/^-?/, `$&${entering}`),
    );
    // A build apart from the sources starts without their folders.
    const folders = new Set([folder, ...outputs.map(dirname)].filter((path) => path !== '.'));
    if (folders.size > 0) recipe.unshift(`mkdir -p ${[...folders].join(' ')}`);
    this.makefile.rule(first, [...needs], recipe);
    for (const other of others) this.makefile.rule(other, [first], ['@touch $@']);
  }
}
