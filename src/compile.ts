import { emitCmake } from './cmake/module.js';
import { emit } from './emit/emit.js';
import { expand } from './expand/expand.js';
import type { Program } from './expand/program.js';
import { diskReader, type Reader } from './files.js';
import { plan } from './plan/plan.js';
import { normalize } from './text/encoding.js';
import { formatAt } from './text/errors.js';
import type { Place } from './text/source.js';
import { withVersion } from './version.js';

export interface CompileOptions {
  /** What messages call the text; the files that it names are beside it. `configure.in` by default. */
  readonly path?: string;
  /** Reads those files, the macros and the templates. The disk by default. */
  readonly reader?: Reader;
  /** Gets each warning, ready to print. */
  readonly onWarning?: (message: string) => void;
}

function warner({ onWarning }: CompileOptions): (place: Place, cause: string) => void {
  return (place, cause) => onWarning?.(formatAt(place, 'warning', cause));
}

function programOf(text: string, options: CompileOptions): Program {
  const { path = 'configure.in', reader = diskReader } = options;
  return expand({ path, text: normalize(text) }, reader, warner(options));
}

/** Turns the text of a `configure.in` into a script. A mistake in it throws an `InputError`. */
export function compile(text: string, options: CompileOptions = {}): string {
  const program = programOf(text, options);
  return withVersion(emit(program, plan(program), options.reader ?? diskReader));
}

/** The CMake module for the macros that it uses. Its warnings are those that `compile` does not give. */
export function compileCmake(text: string, options: CompileOptions = {}): string {
  const program = programOf(text, { ...options, onWarning: undefined });
  return withVersion(emitCmake(program, options.reader ?? diskReader, warner(options)));
}
