// Make's text: its words, and the references in them.

import { join } from 'node:path';

const WORD = /(?:\$[({][^)}\n]*[)}]|\\[^\n]|[^\s\\])+/g;
/** The name ends where the reference does, or where a substitution starts. */
const REFERENCE = /\$\$|\$[({]([\w.@-]+)(?=[:)}])/g;
const FOLDER_VARIABLE = /^(?:\$[({]|@)(?:abs_)?(top_)?(?:src|build)dir[)}@]\//;

/** A target's name as it stands in the names of its variables. */
export const canonical = (name: string): string => name.replace(/[^\w@]/g, '_');

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** Keeps the line breaks. An empty result drops the word. */
export const mapWords = (text: string, change: (word: string) => string): string =>
  text.replace(new RegExp(`(${WORD.source})([ \\t]*)`, 'g'), (_, word: string, gap: string) => {
    const changed = change(word);
    return changed === '' ? '' : changed + gap;
  });

export const referencesIn = (text: string): string[] =>
  [...text.matchAll(REFERENCE)].flatMap(([, name]) => name ?? []);

/** Whether only make or configure can tell what the word is. */
export const isComputed = (word: string): boolean => /\$|@\w+@/.test(word);

export const withoutEnding = (program: string): string =>
  program.replace(/(?:\$[({]EXEEXT[)}]|@EXEEXT@)$/, '');

/** A word of the folder's Makefile.am as a path from the top, among the sources or the products. */
export function pathOf(folder: string, word: string): string {
  const [lead = '', fromTop] = FOLDER_VARIABLE.exec(word) ?? [];
  return join(fromTop ? '.' : folder, word.slice(lead.length));
}

/** Where the first such character stands outside `$(...)`, or else the text's length. */
export function indexOutsideReferences(text: string, wanted: RegExp): number {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '\\') at++;
    else if ('({'.includes(character) && (depth > 0 || text[at - 1] === '$')) depth++;
    else if (depth > 0) depth -= Number(')}'.includes(character));
    else if (wanted.test(character)) return at;
  }
  return text.length;
}

/** Indents the continued lines alike, and drops those that have no words. */
export const tidied = (text: string, indent: string): string =>
  text
    .split('\\\n')
    .map((line) => line.trim())
    .filter((line, index) => line !== '' || (index === 0 && text.trim() !== ''))
    .join(` \\\n${indent}`)
    .replace(/^ /, '');

/** The left side of an assignment. make would take the last sign of `t++` for the operator's. */
export const assigning = (name: string, operator: string): string =>
  name + (name.endsWith('+') ? ' ' : '') + operator;
