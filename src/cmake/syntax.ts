// CMake's own syntax. Code is a list of commands, so a line break inside a string is never indented.

import type { Place } from '../text/source.js';

export type Code = readonly string[];

/** A test for `if()`, and the commands that must come before it. */
export interface Condition {
  readonly setup: Code;
  readonly holds: string;
}

/** Shell that has no sure equal in CMake. The message names it, as in "a pipeline". */
export class Untranslatable extends Error {
  constructor(
    what: string,
    readonly place: Place,
  ) {
    super(what);
  }
}

/** Text for the inside of a quoted argument, where a semicolon is only a character. */
export function escaped(text: string): string {
  return text.replace(/[\\"$]/g, '\\$&').replaceAll('\r', '\\r');
}

export function quoted(text: string): string {
  return `"${escaped(text)}"`;
}

export function indented(code: Code): Code {
  return code.map((command) => `  ${command}`);
}

export function branch(holds: string, body: Code, otherwise: Code = []): Code {
  const rest = otherwise.length > 0 ? ['else()', ...indented(otherwise)] : [];
  return [`if(${holds})`, ...indented(body), ...rest, 'endif()'];
}

export function negated(holds: string): string {
  return /^\w+$/.test(holds) ? `NOT ${holds}` : `NOT (${holds})`;
}

export function definition(head: string, body: Code): string {
  return [`function(${head})`, ...indented(body), 'endfunction()'].join('\n');
}
