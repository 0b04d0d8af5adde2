// Picks from templates/runtime the functions that a script can reach.

import { join } from 'node:path';
import { PACKAGE_ROOT, readPackageFile, type Reader } from '../files.js';

const FOLDER = 'templates/runtime';
/** A function with the comment above it. It is one line, or ends at the first `}` in column one. */
const FUNCTION = /^((?:#.*\n)*)(mc_\w+)\(\) \{(?:.+\}|[^]*?\n\})\n\n?/gm;
/** A line that ends in `# if FEATURE` is left out of a script that has no use for it. */
const OPTIONAL_LINE = /^(.*) # if (\w+)\n/gm;
/** Comments are for those who change the runtime. */
const REMARK = /^\t*# (?!shellcheck ).*\n/gm;
const USAGE = /^# mc_\w+ (?:(?!: ).)*/m;
const FIRST_SENTENCE = /^# ([^]*?\.)\s/;

interface RuntimeFunction {
  readonly name: string;
  readonly comment: string;
  /** With the comment. */
  readonly text: string;
}

interface Section {
  readonly heading: string;
  readonly functions: readonly RuntimeFunction[];
}

function readSections(reader: Reader, features: ReadonlySet<string>): Section[] {
  const files = reader.list(join(PACKAGE_ROOT, FOLDER)).filter((file) => file.endsWith('.sh'));
  return files.map((file) => {
    const text = readPackageFile(reader, `${FOLDER}/${file}`).replace(
      OPTIONAL_LINE,
      (_, code: string, feature: string) => (features.has(feature) ? `${code}\n` : ''),
    );
    const functions = Array.from(text.matchAll(FUNCTION), (match) => ({
      name: match[2] ?? '',
      comment: match[1] ?? '',
      text: match[0],
    }));
    return { heading: FIRST_SENTENCE.exec(text)?.[1] ?? '', functions };
  });
}

const namesIn = (code: string): string[] => code.match(/\bmc_\w+/g) ?? [];

/** The functions that `script` names, those of the kinds of probe in use, and all that they name. */
export function runtimeFor(
  reader: Reader,
  script: string,
  kinds: Iterable<string>,
  features: ReadonlySet<string>,
): string {
  const sections = readSections(reader, features);
  const all = new Map(sections.flatMap(({ functions }) => functions.map((f) => [f.name, f])));
  const byKind = [...kinds].flatMap((kind) => ['ask', 'take'].map((verb) => `mc_${verb}_${kind}`));
  const direct = new Set(namesIn(script));
  const codes = new Map<string, string>();

  function reach(name: string): void {
    const found = all.get(name);
    if (!found || codes.has(name)) return;
    // A reader of the project's own part is shown how its commands are called.
    const usage = direct.has(name) ? USAGE.exec(found.comment)?.[0] : undefined;
    const code = found.text.replace(REMARK, '').trimEnd();
    codes.set(name, usage ? `${usage}\n${code}` : code);
    namesIn(code).forEach(reach);
  }
  direct.forEach(reach);
  byKind.forEach(reach);

  const kept = sections.flatMap(({ heading, functions }) => {
    const texts = functions.flatMap(({ name }) => codes.get(name) ?? []);
    return texts.length === 0 ? [] : `# ---- ${heading}\n\n${texts.join('\n')}`;
  });
  return kept.join('\n\n');
}
