import { definitionDirectives } from './definitions.js';
import type { Directive } from './directive.js';
import { fallbackDirectives } from './fallbacks.js';
import { itemDirectives } from './items.js';
import { libraryDirectives } from './libraries.js';
import { macroDirectives } from './macros.js';
import { productDirectives } from './products.js';
import { projectDirectives } from './project.js';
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
  ['Tools and your own sources', toolDirectives],
  ['Files to write', [...productDirectives, ...templateDirectives]],
]);

/** By upper-case name and alias. */
export const DIRECTIVES: ReadonlyMap<string, Directive> = new Map(
  [...DIRECTIVE_GROUPS.values()]
    .flat()
    .flatMap((directive) =>
      [directive.name, ...(directive.aliases ?? [])].map((name) => [name, directive] as const),
    ),
);
