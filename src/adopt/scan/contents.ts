// A tree's files, each read once.

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { diskReader, isCompiled } from '../../files.js';
import { normalize } from '../../text/encoding.js';
import { MAX_INPUT } from '../../text/limits.js';
import { factsOf, type Facts } from './facts.js';
import { symbolsOf, type Symbols } from './symbols.js';
import { filesIn } from './tree.js';

const PROGRAM_UNIT = /^\s*program\s+\w+|^procedure\s+\w+\s+is\b/im;

function remembered<T>(learn: (path: string) => T): (path: string) => T {
  const known = new Map<string, T>();
  return (path) => {
    const answer = known.get(path) ?? learn(path);
    known.set(path, answer);
    return answer;
  };
}

export class Contents {
  readonly files: readonly string[];
  private readonly listed: ReadonlySet<string>;

  constructor(private readonly top: string) {
    this.files = filesIn(top);
    this.listed = new Set(this.files);
  }

  has(path: string): boolean {
    return this.listed.has(path);
  }

  isCompiled(path: string): boolean {
    return isCompiled(join(this.top, path));
  }

  text(path: string): string {
    // A source that large is a table of data.
    const file = join(this.top, path);
    return statSync(file).size > MAX_INPUT ? '' : normalize(diskReader.read(file) ?? '');
  }

  readonly facts = remembered((path): Facts => {
    const text = this.text(path);
    if (!/\.(?:f|f90|adb)$/.test(path)) return factsOf(text);
    return { ...factsOf(text), main: PROGRAM_UNIT.test(text) ? 'certain' : undefined };
  });

  readonly symbols = remembered((path): Symbols => symbolsOf(this.text(path)));

  /** Whether a file has this name in a body, an initialiser or a macro. */
  mentions(path: string, name: string): boolean {
    const { mentions, macros } = this.symbols(path);
    return mentions.has(name) || [...macros.values()].some((body) => body.includes(name));
  }

  /** The functions and variables that a source offers to others. */
  definitions(path: string): string[] {
    const { functions, variables } = this.symbols(path);
    return [...functions, ...variables];
  }
}
