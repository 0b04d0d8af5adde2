// What the script needs to fill the author's templates.

import type { ConfigHeader } from '../directives/model.js';
import type { Program } from '../expand/program.js';
import { SYNONYMS } from '../expand/standard.js';
import { bareName } from '../expand/templates.js';
import type { Reader } from '../files.js';
import { Dictionary } from '../header/dictionary.js';
import { fill } from '../text/layout.js';
import { shellWord } from '../text/quote.js';

/** Standard names, such as `ssize_t` and `_GNU_SOURCE`, take no prefix. The runtime has the same rule. */
const prefixed = (header: ConfigHeader, name: string): string =>
  /^[a-z_]/.test(name) ? name : header.prefix + name;

/** Each alias, without the header's prefix, and the name whose answer it gets. */
const aliasesFor = (header: ConfigHeader, { settings }: Program): Map<string, string> =>
  new Map(settings.aliases.map(({ name, target }) => [bareName(header, name), target]));

/** Where an answer is. One that nothing sets can come from an argument, but not from the environment. */
const sourceOf = (name: string, { names }: Program): string =>
  names.has(name) ? name : (SYNONYMS.get(name) ?? `mc_arg_${name}`);

const shellFunction = (name: string, commands: readonly string[]): string =>
  `${name}() {\n${commands.map((command) => `\t${command}\n`).join('')}}`;

/** The commands that print a header that has no template. */
function everyDefinition(header: ConfigHeader, program: Program): string[] {
  const aliases = [...aliasesFor(header, program)].map(
    ([name, target]) =>
      `mc_put_value '#' ${prefixed(header, name)} ${sourceOf(target, program)} && echo`,
  );
  return [`mc_put_all ${shellWord(header.prefix)}`, ...aliases];
}

export const hasHeaderTemplates = ({ settings }: Program): boolean =>
  settings.headers.some(({ template }) => template);

/** The lists by which the script tells whether an edited template needs mkconfigure. */
function nameLists({ names }: Program, reader: Reader): string[] {
  const synonyms = [...SYNONYMS].map((pair) => pair.join(':'));
  const probed = new Dictionary(reader).namesWithProbes();
  return [
    `mc_known_names=${shellWord(fill([...names, ...synonyms], '\n\t\t'))}`,
    `mc_probed_names=${shellWord(fill(probed, '\n\t\t'))}`,
  ];
}

/** `mc_read_templates` if any header has a template, and `mc_write_config_headers`. */
export function headerFunctions(program: Program, reader: Reader): string[] {
  const printers: string[] = [];
  const reads: string[] = [];
  const writes = program.settings.headers.map((header, index) => {
    const { path, prefix, template } = header;
    const name = `mc_header_${index + 1}`;
    if (!template) {
      printers.push(shellFunction(name, everyDefinition(header, program)));
      return `mc_write_header ${shellWord(path)} '' ${name}`;
    }
    const aliases = [...aliasesFor(header, program)].map((pair) => pair.join(':')).join(' ');
    const words = [name, template.path, prefix, aliases, template.text];
    reads.push(`mc_read_template ${words.map(shellWord).join(' ')}`);
    return `mc_write_header ${shellWord(path)} ${shellWord(template.path)} "$${name}"`;
  });
  return [
    ...(reads.length > 0
      ? [shellFunction('mc_read_templates', [...nameLists(program, reader), ...reads])]
      : []),
    ...printers,
    ...(writes.length > 0 ? [shellFunction('mc_write_config_headers', writes)] : []),
  ];
}

/** `NAME:VARIABLE` for each `@NAME@` that SUBST_FILE fills, beside the exports and definitions. */
export function substitutions(program: Program): string[] {
  const { names } = program;
  const used = new Set(program.settings.substituted.map(({ name }) => name));
  return [
    ...[...SYNONYMS].filter(([, target]) => names.has(target)).map((pair) => pair.join(':')),
    ...[...used].filter((name) => names.has(name)),
  ];
}
