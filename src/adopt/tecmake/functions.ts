// The functions of GNU make that only work on text.

import { basename, dirname } from 'node:path';

const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];
const eachWord = (text: string, change: (word: string) => string): string =>
  wordsOf(text).map(change).join(' ');

/** What `%` stands for, if the word fits the pattern. */
function stemIn(word: string, pattern: string): string | undefined {
  const at = pattern.indexOf('%');
  if (at < 0) return word === pattern ? '' : undefined;
  const [start, end] = [pattern.slice(0, at), pattern.slice(at + 1)];
  const fits = word.length >= pattern.length - 1 && word.startsWith(start) && word.endsWith(end);
  return fits ? word.slice(at, word.length - end.length) : undefined;
}

export function substitute(pattern: string, replacement: string, text: string): string {
  return eachWord(text, (word) => {
    const stem = stemIn(word, pattern.trim());
    return stem === undefined ? word : replacement.replace('%', () => stem);
  });
}

const filter =
  (isKept: boolean) =>
  (patterns: string, text: string): string =>
    wordsOf(text)
      .filter(
        (word) => wordsOf(patterns).some((each) => stemIn(word, each) !== undefined) === isKept,
      )
      .join(' ');

/** Each one's `length` is the number of its arguments. */
export const FUNCTIONS = new Map<string, (...args: string[]) => string>(
  Object.entries({
    addprefix: (prefix: string, text: string) => eachWord(text, (word) => prefix + word),
    addsuffix: (suffix: string, text: string) => eachWord(text, (word) => word + suffix),
    basename: (text: string) => eachWord(text, (word) => word.replace(/\.[^./]*$/, '')),
    dir: (text: string) => eachWord(text, (word) => `${dirname(word)}/`),
    filter: filter(true),
    'filter-out': filter(false),
    findstring: (part: string, text: string) => (text.includes(part) ? part : ''),
    notdir: (text: string) => eachWord(text, (word) => basename(word)),
    patsubst: substitute,
    sort: (text: string) => [...new Set(wordsOf(text))].sort().join(' '),
    strip: (text: string) => wordsOf(text).join(' '),
    subst: (from: string, to: string, text: string) =>
      from ? text.split(from).join(to) : text + to,
  }),
);
