// The checksums at the top of a script, by which make tells that its sources have been edited.
// templates/mk/mkc/tools/freshness.sh reads them.

import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { pathOf } from '../directives/directive.js';
import { unitsOf, type Program } from '../expand/program.js';
import type { Unit } from '../expand/unit.js';
import { isPackageFile, type Reader } from '../files.js';
import { encode, normalize } from '../text/encoding.js';

const POLYNOMIAL = 0x04c11db7;
const CRC_OF_BYTE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ POLYNOMIAL : crc << 1;
  return crc;
});

/** What POSIX cksum prints, which is the only checksum that every builder has. */
function cksum(text: string): string {
  // The parser minds no blanks after a backslash, so the script is the same with them.
  const bytes = encode(normalize(text).replace(/\\[ \t]+\n/g, '\\\n'));
  let crc = 0;
  const take = (byte: number): void => {
    crc = (crc << 8) ^ (CRC_OF_BYTE[(crc >>> 24) ^ byte] ?? 0);
  };
  bytes.forEach(take);
  for (let size = bytes.length; size > 0; size >>>= 8) take(size & 0xff);
  return `${~crc >>> 0} ${bytes.length}`;
}

/** The programs that directives such as `CHECK_COMPILE(NAME, file)` copy into the script. */
function probeFiles({ sites }: Unit): string[] {
  return [...sites].flatMap(([{ args }, steps]) => {
    const file = args.filter(({ key }) => key === undefined)[1];
    const hasCode = steps.some((step) => step.type === 'probe' && step.options.code);
    return file && hasCode && file.value.every((part) => typeof part === 'string')
      ? [pathOf(file)]
      : [];
  });
}

/** Templates are left out: the script reads them as it runs, and tells when that is not enough. */
function inputLines(program: Program, reader: Reader): string[] {
  const { main, macros, settings } = program;
  // Text that was piped in may have been made from configure.in in a way that make does not know.
  const stored = reader.read(main.source.path);
  if (stored !== undefined && normalize(stored) !== main.source.text) return [];

  const top = dirname(main.source.path);
  const read = unitsOf({ ...program, answers: undefined }).flatMap((unit) => [
    unit.source.path,
    ...probeFiles(unit),
  ]);
  const searched = settings.macroFolders.flatMap((folder) =>
    [...macros.keys()].map((name) => join(folder, `${name}.in`)),
  );
  const isProjects = (path: string): boolean =>
    !isPackageFile(path) &&
    !/[\r\n]/.test(path) &&
    (!isAbsolute(path) || (isAbsolute(top) && !relative(top, path).startsWith('..')));

  return [...new Set([...read, ...searched])].filter(isProjects).flatMap((path) => {
    const text = path === main.source.path ? main.source.text : reader.read(path);
    const name = relative(top, path).replaceAll(sep, '/');
    if (text !== undefined) return [`# input: ${cksum(text)} ${name}\n`];
    return searched.includes(path) ? [`# absent: ${name}\n`] : [];
  });
}

/** Puts the checksums after the script's first two lines. */
export function withChecksums(script: string, program: Program, reader: Reader): string {
  const start = script.indexOf('\n', script.indexOf('\n') + 1) + 1;
  const rest = script.slice(start);
  const lines = [...inputLines(program, reader), `# rest: ${cksum(rest)}\n`];
  return script.slice(0, start) + lines.join('') + rest;
}
