// What a built-in macro of m4 or of Autoconf's library of them is given.

import { InputError } from '../../../text/errors.js';
import type { Call, Expander } from './expander.js';

export interface Context {
  readonly m4: Expander;
  readonly call: Call;
  /** An argument as it was collected, to pass on. */
  readonly arg: (index: number) => string;
  /** An argument's characters, to compute with. */
  readonly text: (index: number) => string;
  /** Whether a name is a macro, or would become one if it were called. */
  readonly isDefined: (name: string) => boolean;
}

/** Each returns text that is read again. A key lists the names of one macro. */
export type Builtins = Readonly<Record<string, (context: Context) => string>>;

export function refuse({ call }: Context, cause: string): never {
  throw new InputError(cause, call.origin());
}

export const quotedList = ({ m4 }: Context, items: readonly string[]): string =>
  items.map((item) => m4.quote(item)).join(',');

/** A macro that leaves no text. */
export const silent =
  (act: (context: Context) => unknown) =>
  (context: Context): string => {
    act(context);
    return '';
  };
