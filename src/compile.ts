import { emit } from './emit/emit.js';
import { expand } from './expand/expand.js';
import { diskReader, type Reader } from './files.js';
import { plan } from './plan/plan.js';
import { normalize } from './text/encoding.js';
import { formatAt } from './text/errors.js';

export interface CompileOptions {
  /** What messages call the text; the files that it names are beside it. `configure.in` by default. */
  readonly path?: string;
  /** Reads those files, the macros and the templates. The disk by default. */
  readonly reader?: Reader;
  /** Gets each warning, ready to print. */
  readonly onWarning?: (message: string) => void;
}

/** Turns the text of a `configure.in` into a script. A mistake in it throws an `InputError`. */
export function compile(text: string, options: CompileOptions = {}): string {
  const { path = 'configure.in', reader = diskReader, onWarning } = options;
  const program = expand({ path, text: normalize(text) }, reader, (place, cause) =>
    onWarning?.(formatAt(place, 'warning', cause)),
  );
  return emit(program, plan(program), reader);
}
