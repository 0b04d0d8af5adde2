import type { Reader } from '../files.js';
import { fill } from '../text/layout.js';
import { shellWord } from '../text/quote.js';
import type { Value } from '../text/value.js';
import { loadTemplate } from './handlebars.js';

const helpers = {
  word: (value: string | Value) => shellWord(value),
  words: (list: readonly string[]) => shellWord(fill(list, '\n\t')),
};

export function render(reader: Reader, path: string, data: object): string {
  return loadTemplate(reader, path)(data, { helpers });
}
