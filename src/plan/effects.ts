// What the author's shell can do to a probe that was asked ahead of it.

import type { CommandNode } from '../parse/tree.js';

/** Commands that change no file, no variable and no process state, whatever their arguments. */
const HARMLESS = new Set(
  `: [ test true false echo printf exit return break continue
   basename cat cut dirname expr grep head pwd tail tr uname wc`.split(/\s+/),
);

/** Variables that every probe reads. */
const TOOLCHAIN =
  /^(?:CC|CXX|OBJC|(?:C|CPP|CXX|OBJC|LD)FLAGS|LIBS|PATH|PKG_?CONFIG\w*|host|CROSS_COMPILING)$/;

export function isToolchainVariable(name: string): boolean {
  return TOOLCHAIN.test(name);
}

/** Whether a command does no more than assign its variables. Any unknown one may do anything. */
export function isHarmless(command: CommandNode, functions: ReadonlySet<string>): boolean {
  const [name] = command.words;
  return (
    !command.writesFile && (name === undefined || (HARMLESS.has(name) && !functions.has(name)))
  );
}
