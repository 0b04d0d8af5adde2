import { definitionDirectives } from './definitions.js';
import { dialectDirectives } from './dialect.js';
import type { Directive } from './directive.js';
import { fallbackDirectives } from './fallbacks.js';
import { insideDirectives } from './insides.js';
import { itemDirectives } from './items.js';
import { libraryDirectives } from './libraries.js';
import { macroDirectives } from './macros.js';
import { messageDirectives } from './messages.js';
import { productDirectives } from './products.js';
import { projectDirectives } from './project.js';
import { standardDirectives } from './standards.js';
import { templateDirectives } from './templates.js';
import { toolDirectives } from './tools.js';

/** Every directive, under the headings of the reference page. */
export const DIRECTIVE_GROUPS: ReadonlyMap<string, readonly Directive[]> = new Map([
  ['The project', projectDirectives],
  ['Definitions and flags', definitionDirectives],
  ['Macros', macroDirectives],
  ['Headers, functions and types', itemDirectives],
  ['Fallback sources', fallbackDirectives],
  ['Libraries', libraryDirectives],
  ['Tools and your own sources', [...standardDirectives, ...toolDirectives]],
  ['Files to write', [...productDirectives, ...templateDirectives]],
  ['Messages', messageDirectives],
  ['For scripts that come from Autoconf', [...dialectDirectives, ...insideDirectives]],
]);

/** By upper-case name and alias. */
export const DIRECTIVES: ReadonlyMap<string, Directive> = new Map(
  [...DIRECTIVE_GROUPS.values()]
    .flat()
    .flatMap((directive) =>
      [directive.name, ...(directive.aliases ?? [])].map((name) => [name, directive] as const),
    ),
);
