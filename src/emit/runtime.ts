// Picks whole files from templates/runtime: those with the functions that a script's steps call,
// and those that each names in its "Needs:" line.

import { join } from 'node:path';
import { PACKAGE_ROOT, readPackageFile, type Reader } from '../files.js';
import { shellWord } from '../text/quote.js';

const FOLDER = 'templates/runtime';
const FILE_NAME = /^\d+-(.+)\.sh$/;
const NEEDS = /^# Needs: (.*)$/m;
const DEFINITION = /^mc_\w+(?=\(\) \{)/gm;

export interface Part {
  readonly name: string;
  readonly text: string;
}

/** A part may have an awk program beside it, which its functions find in `mc_awk_NAME`. */
function readParts(reader: Reader): Part[] {
  const files = reader.list(join(PACKAGE_ROOT, FOLDER));
  const read = (file: string): string => readPackageFile(reader, `${FOLDER}/${file}`);
  return files.flatMap((file) => {
    const name = FILE_NAME.exec(file)?.[1];
    if (!name) return [];
    const awk = file.replace(/sh$/, 'awk');
    const program = files.includes(awk)
      ? `\n# shellcheck disable=SC2016\nmc_awk_${name.replaceAll('-', '_')}=${shellWord(`\n${read(awk)}`)}`
      : '';
    return { name, text: (read(file) + program).trimEnd() };
  });
}

export function runtimeFor(reader: Reader, calls: ReadonlySet<string>): Part[] {
  const parts = readParts(reader);
  const defines = ({ text }: Part): boolean =>
    (text.match(DEFINITION) ?? []).some((name) => calls.has(name));
  const chosen = new Set(parts.filter(defines));
  // A set visits what is added to it during the loop.
  for (const { text } of chosen) {
    const needs = NEEDS.exec(text)?.[1]?.split(' ') ?? [];
    for (const part of parts) if (needs.includes(part.name)) chosen.add(part);
  }
  return parts.filter((part) => chosen.has(part));
}
