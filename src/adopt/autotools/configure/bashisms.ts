// Autoconf's scripts mostly run under bash, so a project's own lines may rely on it unawares.

import { walk, type CommandNode } from '../../../parse/tree.js';
import type { Edit } from './layout.js';
import type { Pass } from './passes.js';

/** Commands that only bash and its kin have. */
const COMMANDS = new Set('[[ declare typeset let source pushd popd mapfile shopt'.split(' '));

/** `${x/a/b}`, `${x:1}`, `${x^^}`, `${!x}` and `${x[0]}`; and a word in `$'...'`. */
const EXPANSION = /(?<!\\)\$\{(?:!\w+|\w+(?:[/^,[]|:\d))[^}]*\}|^\$'.*/;

function editsFor({ words, offsets = [] }: CommandNode): Edit[] {
  const isTest = words[0] === 'test' || words[0] === '[';
  const leading = words.findIndex((word) => !/^\w+\+?=/.test(word));
  return words.flatMap((word, index): Edit[] => {
    const offset = offsets[index] ?? -1;
    if (isTest && word === '==') return [{ offset, length: word.length, text: '=' }];
    const name = /^[A-Za-z_]\w*(?=\+=)/.exec(word)?.[0];
    const isAssignment = name !== undefined && (leading < 0 || index < leading);
    return isAssignment ? [{ offset, length: name.length + 2, text: `${name}=\${${name}}` }] : [];
  });
}

function bashismIn({ words, values = [] }: CommandNode): string | undefined {
  if (COMMANDS.has(words[0] ?? '')) return words[0];
  const unquoted = [...words, ...values].map((word) =>
    word.replace(/"(?:\\.|[^"\\])*"|(?<!\$)'[^']*'/g, (text) => (text.startsWith('"') ? text : '')),
  );
  return unquoted.map((word) => EXPANSION.exec(word)?.[0]).find(Boolean);
}

/** Rewrites `+=` and `==`, and tells of what else needs bash. */
export const withoutBashisms =
  (tell: (words: string) => void): Pass =>
  ({ nodes }) =>
    walk(nodes)
      .filter((node) => node.type === 'command')
      .flatMap((command) => {
        const edits = editsFor(command);
        // Inside backquotes the parser knows no offsets.
        const left = edits.some(({ offset }) => offset < 0)
          ? command.words.join(' ')
          : bashismIn(command);
        if (left !== undefined) tell(left);
        return edits.filter(({ offset }) => offset >= 0);
      });
