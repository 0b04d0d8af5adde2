// Compiles templates as they are needed. In the commands, src/build puts precompiled ones in its place.

import { createRequire } from 'node:module';
import type HandlebarsApi from 'handlebars';
import { readPackageFile, type Reader } from '../files.js';

// Its one-file build loads in a fifth of the time.
export const Handlebars = createRequire(import.meta.url)(
  'handlebars/dist/handlebars.min.js',
) as typeof HandlebarsApi;

export const COMPILE_OPTIONS = { strict: true, noEscape: true };

export function loadTemplate(reader: Reader, path: string): HandlebarsApi.TemplateDelegate {
  return Handlebars.compile(readPackageFile(reader, `templates/${path}`), COMPILE_OPTIONS);
}
