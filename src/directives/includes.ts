// INCLUDE: another file in place, which may have blanks for arguments.

import { derivedName } from '../text/value.js';
import { fail, textOf, type Call, type Directive } from './directive.js';
import type { IncludeStep } from './model.js';

/** How an argument may be spelt in the file: `@1@`, `@1:name@` or `@1:NAME@`. */
export const SPELLINGS: ReadonlyMap<string, (word: string) => string> = new Map([
  ['', (word: string) => word],
  [':name', (word: string) => word.replace(/[*+]/g, 'p').replace(/\W/g, '_')],
  [':NAME', (word: string) => derivedName('', word)],
]);

/** The text with its blanks filled. One beyond the arguments is left empty. */
export function withArguments(text: string, words: readonly string[]): string {
  return text.replace(
    /@([1-9])(:name|:NAME|)@/g,
    (_, number: string, spelling: string) =>
      SPELLINGS.get(spelling)?.(words[Number(number) - 1] ?? '') ?? '',
  );
}

function step(call: Call, words: readonly string[]): IncludeStep {
  const { path, text } = call.read(call.arg(0));
  const source = { path, text: words.length > 0 ? withArguments(text, words) : text };
  return { type: 'include', source, place: call.arg(0).place };
}

function wordsOf(call: Call): string[] {
  return call.args.slice(1).map((argument) => {
    const word = textOf(argument);
    return word.includes('\n')
      ? fail(argument, 'an argument of an included file is one line')
      : word;
  });
}

export const includeDirectives: readonly Directive[] = [
  {
    name: 'INCLUDE',
    params: ['file', 'text?...'],
    help: 'Read another file here, so that each module of a project keeps its own options and checks. It may [take arguments](language.md#included-files).',
    expand: (call) => [step(call, wordsOf(call))],
  },
  {
    name: 'INCLUDE_EACH',
    params: ['file', 'text...'],
    help: 'Read it once for each text, as its one argument.',
    expand: (call) => wordsOf(call).map((word) => step(call, [word])),
  },
];
