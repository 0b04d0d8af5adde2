// Picks whole files from templates/runtime: those with the functions that a script's steps call,
// and those that each names in its "Needs:" line.

import { join } from 'node:path';
import { PACKAGE_ROOT, readPackageFile, type Reader } from '../files.js';

const FOLDER = 'templates/runtime';
const FILE_NAME = /^\d+-(.+)\.sh$/;
const NEEDS = /^# Needs: (.*)$/m;
const DEFINITION = /^mc_\w+(?=\(\) \{)/gm;

export interface Part {
  readonly name: string;
  readonly text: string;
}

function readParts(reader: Reader): Part[] {
  return reader.list(join(PACKAGE_ROOT, FOLDER)).flatMap((file) => {
    const name = FILE_NAME.exec(file)?.[1];
    return name ? { name, text: readPackageFile(reader, `${FOLDER}/${file}`).trimEnd() } : [];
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
