import { join } from 'node:path';
import Handlebars from 'handlebars';
import { PACKAGE_ROOT, type Reader } from '../files.js';
import { shellWord } from '../text/quote.js';
import type { Value } from '../text/value.js';
import { fill } from './layout.js';

export const TEMPLATES = join(PACKAGE_ROOT, 'templates');

const handlebars = Handlebars.create();
handlebars.registerHelper({
  word: (value: string | Value) => shellWord(value),
  words: (list: readonly string[]) => shellWord(fill(list, '\n\t')),
});

/** A file that ships with the package. */
export function readTemplate(reader: Reader, path: string): string {
  const text = reader.read(join(TEMPLATES, path));
  if (text === undefined) throw new Error(`the package is incomplete: no templates/${path}`);
  return text;
}

export function render(reader: Reader, path: string, data: object): string {
  return handlebars.compile(readTemplate(reader, path), { strict: true, noEscape: true })(data);
}
