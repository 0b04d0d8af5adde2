// Autoconf's scripts mostly run under bash, so a project's own lines may rely on it unawares.

import { parse } from '../../../parse/parse.js';
import { walk, type CommandNode } from '../../../parse/tree.js';
import { syntaxOf } from '../../../expand/unit.js';
import { InputError } from '../../../text/errors.js';

/** Commands that only bash and its kin have. */
const COMMANDS = new Set('[[ declare typeset let source pushd popd mapfile shopt'.split(' '));

/** `${x/a/b}`, `${x:1}`, `${x^^}`, `${!x}` and `${x[0]}`; and a word in `$'...'`. */
const EXPANSION = /(?<!\\)\$\{(?:!\w+|\w+(?:[/^,[]|:\d))[^}]*\}|^\$'.*/;

interface Edit {
  readonly offset: number;
  readonly old: string;
  readonly text: string;
}

function editsFor({ words, offsets = [] }: CommandNode): Edit[] {
  const isTest = words[0] === 'test' || words[0] === '[';
  const leading = words.findIndex((word) => !/^\w+\+?=/.test(word));
  return words.flatMap((word, index): Edit[] => {
    const offset = offsets[index] ?? -1;
    if (isTest && word === '==') return [{ offset, old: word, text: '=' }];
    const name = /^[A-Za-z_]\w*(?=\+=)/.exec(word)?.[0];
    const isAssignment = name !== undefined && (leading < 0 || index < leading);
    return isAssignment ? [{ offset, old: `${name}+=`, text: `${name}=\${${name}}` }] : [];
  });
}

function bashismIn({ words, values = [] }: CommandNode): string | undefined {
  if (COMMANDS.has(words[0] ?? '')) return words[0];
  const unquoted = [...words, ...values].map((word) =>
    word.replace(/"(?:\\.|[^"\\])*"|(?<!\$)'[^']*'/g, (text) => (text.startsWith('"') ? text : '')),
  );
  return unquoted.map((word) => EXPANSION.exec(word)?.[0]).find(Boolean);
}

/** Rewrites `+=` and `==`, and lists what else needs bash. */
export function withoutBashisms(script: string): { text: string; left: string[] } {
  let commands;
  try {
    const { nodes } = parse({ path: '', text: script }, syntaxOf);
    commands = walk(nodes).filter((node) => node.type === 'command');
  } catch (error) {
    // The import reports that when it compiles its result.
    if (error instanceof InputError) return { text: script, left: [] };
    throw error;
  }
  const left = commands.flatMap((command) => bashismIn(command) ?? []);
  let text = script;
  for (const edit of commands.flatMap(editsFor).sort((a, b) => b.offset - a.offset)) {
    if (edit.offset < 0) left.push(edit.old);
    else text = text.slice(0, edit.offset) + edit.text + text.slice(edit.offset + edit.old.length);
  }
  return { text, left: [...new Set(left)] };
}
