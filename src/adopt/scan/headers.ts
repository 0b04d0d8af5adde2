// Sees to the headers that the old build made, as far as it can.

import { basename, dirname, join } from 'node:path';
import { isPlainPath, stemOf, type Note } from '../description.js';
import type { Outside } from './includes.js';

export interface MadeHeaders {
  /** For configure.in. */
  readonly lines: string[];
  readonly flags: string[];
  /** The templates and samples that they come from. */
  readonly models: string[];
  readonly notes: Note[];
  /** Whether one has neither, and so holds whatever configure.in defines. */
  hasPlainConfig: boolean;
}

/** The names by which a source may include the header of a grammar. */
export function headersOfGrammar(path: string): string[] {
  const stem = basename(stemOf(path));
  return [`${stem}.h`, `${stem}.tab.h`, 'y.tab.h'];
}

/** `missing` names neither a file of the tree, nor one that make writes, nor a known library's. */
export function madeHeaders(missing: readonly Outside[], files: readonly string[]): MadeHeaders {
  const result: MadeHeaders = {
    lines: [],
    flags: [],
    models: [],
    notes: [],
    hasPlainConfig: false,
  };
  const find = (...names: string[]): string | undefined =>
    files.find((each) => isPlainPath(each) && names.includes(basename(each)));
  const made = new Set<string>();
  const told = new Set<string>();

  for (const { path, file, line, isCertain, isQuoted, guard } of missing) {
    const name = basename(path);
    if (!(isCertain || guard === 'HAVE_CONFIG_H')) continue;
    const template = find(`${name}.in`, `${name}.cmake`, `${name}.cmake.in`, `${name}.meson`);
    const sample = find(name.replace(/(?:\.h)?$/, '.def.h'));
    const model = template ?? sample;
    // In angle brackets it is some library's, unless the tree shows that it is its own.
    if (!isQuoted && path !== 'config.h' && !`/${model ?? ''}`.includes(`/${stemOf(path)}.`))
      continue;

    const output = path.startsWith('..') ? join(dirname(file), path) : path;
    if (!isPlainPath(output) || (model === undefined && name !== 'config.h')) {
      const text = `the tree has no ${path}; if a program makes it, add a rule and SRCS_GENERATED`;
      if (!told.has(name)) result.notes.push({ where: `${file}:${line}`, text });
      told.add(name);
      continue;
    }
    result.flags.push('-I.', ...(guard === 'HAVE_CONFIG_H' ? ['-DHAVE_CONFIG_H'] : []));
    if (made.has(output)) continue;
    made.add(output);
    if (model === undefined) result.hasPlainConfig = true;
    else result.models.push(model);
    result.lines.push(
      // The sample is a start, which the builder may edit; so it is copied only once.
      sample && !template
        ? `[ -f ${output} ] || cp "$SRC/${sample}" ${output}`
        : `CONFIG_HEADER(${[output, template].filter(Boolean).join(', ')})`,
    );
  }
  return result;
}
