// What a built-in macro of m4 or of Autoconf's library of them is given.

import { InputError } from '../../../text/errors.js';
import type { Call, Definition, Expander } from './expander.js';

export interface Context {
  readonly m4: Expander;
  readonly call: Call;
  /** An argument, counted from 0. */
  readonly arg: (index: number) => string;
  /** Whether a name is a macro, or would become one if it were called. */
  readonly isDefined: (name: string) => boolean;
}

/** Each returns text that is read again. A key lists the names of one macro. */
export type Builtins = Readonly<Record<string, (context: Context) => string>>;

export function refuse({ call }: Context, cause: string): never {
  throw new InputError(cause, call.origin());
}

export const textual = ({ m4, call }: Context, body: string): Definition =>
  m4.textual(body, call.origin);

export const isBlank = (text: string): boolean => text.trim() === '';

/** A macro that leaves no text. */
export const silent =
  (act: (context: Context) => unknown) =>
  (context: Context): string => {
    act(context);
    return '';
  };
