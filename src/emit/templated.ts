// What the script needs to fill the author's templates.

import type { ConfigHeader } from '../directives/model.js';
import type { Program } from '../expand/program.js';
import { SYNONYMS } from '../expand/standard.js';
import { bareName } from '../expand/templates.js';
import type { Piece } from '../header/template.js';
import { shellWord } from '../text/quote.js';

/** Standard names, such as `ssize_t` and `_GNU_SOURCE`, take no prefix. The runtime has the same rule. */
const prefixed = (header: ConfigHeader, name: string): string =>
  /^[a-z_]/.test(bareName(header, name))
    ? bareName(header, name)
    : header.prefix + bareName(header, name);

class HeaderWriter {
  private readonly targets: ReadonlyMap<string, string>;

  constructor(
    private readonly header: ConfigHeader,
    private readonly names: ReadonlySet<string>,
    aliases: Program['settings']['aliases'],
  ) {
    this.targets = new Map(aliases.map(({ name, target }) => [bareName(header, name), target]));
  }

  commands(): string[] {
    const { template, prefix } = this.header;
    if (template) return this.pieces(template);
    const aliases = [...this.targets.keys()].map(
      (name) => `mc_put_value '#' ${prefixed(this.header, name)} ${this.source(name)} && echo`,
    );
    return [`mc_put_all ${shellWord(prefix)}`, ...aliases];
  }

  /** Where an answer is. One that nothing sets can come from an argument, but not from the environment. */
  private source(written: string): string {
    const bare = bareName(this.header, written);
    const name = this.targets.get(bare) ?? bare;
    if (this.names.has(name)) return name;
    return SYNONYMS.get(name) ?? `mc_arg_${name}`;
  }

  private pieces(pieces: readonly Piece[]): string[] {
    const commands: string[] = [];
    let text = '';
    for (const piece of [...pieces, undefined]) {
      if (typeof piece === 'string') {
        text += piece;
        continue;
      }
      if (text !== '') commands.push(text === '\n' ? 'echo' : `printf %s ${shellWord(text)}`);
      text = '';
      if (piece?.type === 'reference') {
        commands.push(
          `mc_put_${piece.inString ? 'string' : 'variable'} ${this.source(piece.name)}`,
        );
      } else if (piece) {
        const words = [
          shellWord(piece.lead),
          prefixed(this.header, piece.name),
          this.source(piece.name),
        ];
        const rest = this.pieces(piece.rest).map((command) => ` && ${command}`);
        commands.push(`mc_put_${piece.form} ${words.join(' ')}${rest.join('')}`);
      }
    }
    return commands;
  }
}

/** A function that prints each header, and one that writes them all. */
export function headerFunctions(program: Program): string[] {
  const { headers, aliases } = program.settings;
  if (headers.length === 0) return [];
  const { names } = program;
  const body = (commands: string[]): string =>
    commands.map((command) => `\t${command}\n`).join('') || '\t:\n';
  const writes = headers.map(
    ({ path }, index) => `mc_output ${shellWord(path)} "$(mc_header_${index + 1})"`,
  );
  return [
    ...headers.map(
      (header, index) =>
        `mc_header_${index + 1}() {\n${body(new HeaderWriter(header, names, aliases).commands())}}`,
    ),
    `mc_write_config_headers() {\n${body(writes)}}`,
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
