import { createRequire } from 'node:module';
import { join } from 'node:path';
import type HandlebarsApi from 'handlebars';
import { PACKAGE_ROOT, readPackageFile, type Reader } from '../files.js';
import { shellWord } from '../text/quote.js';
import type { Value } from '../text/value.js';
import { fill } from '../text/layout.js';

export const TEMPLATES = join(PACKAGE_ROOT, 'templates');

// Its one-file build loads in a fifth of the time.
const Handlebars = createRequire(import.meta.url)(
  'handlebars/dist/handlebars.min.js',
) as typeof HandlebarsApi;
const handlebars = Handlebars.create();
handlebars.registerHelper({
  word: (value: string | Value) => shellWord(value),
  words: (list: readonly string[]) => shellWord(fill(list, '\n\t')),
});

export function readTemplate(reader: Reader, path: string): string {
  return readPackageFile(reader, join('templates', path));
}

export function render(reader: Reader, path: string, data: object): string {
  return handlebars.compile(readTemplate(reader, path), { strict: true, noEscape: true })(data);
}
