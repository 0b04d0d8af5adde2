// Picks from templates/runtime the functions that a script can reach.

import { join } from 'node:path';
import { PACKAGE_ROOT, readPackageFile, type Reader } from '../files.js';

const FOLDER = 'templates/runtime';
/** A function with the comment above it. It is one line, or ends at the first `}` in column one. */
const FUNCTION = /^((?:#.*\n)*)(mkc_\w+)\(\) \{(?:.+\}|[^]*?\n\})\n\n?/gm;
/** A line that ends in `# if FEATURE` is left out of a script that has no use for it. */
const OPTIONAL_LINE = /^(.*) # if (\w+)\n/gm;
/** Comments that say why are for those who change the runtime. Those that show a call stay. */
const REMARK = /^\t*# (?!shellcheck |mkc_\w+[ :]).*\n/gm;
const HEADING = /^(?:#.*\n)+/;

interface RuntimeFunction {
  readonly name: string;
  readonly text: string;
  readonly code: string;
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
    const functions = [...text.matchAll(FUNCTION)].map(([whole, comment = '', name = '']) => ({
      name,
      text: `${whole.replace(REMARK, '').trimEnd()}\n`,
      code: whole.slice(comment.length),
    }));
    return { heading: HEADING.exec(text)?.[0] ?? '', functions };
  });
}

/** The functions that `script` names, those of the kinds of probe in use, and all that they name. */
export function runtimeFor(
  reader: Reader,
  script: string,
  kinds: Iterable<string>,
  features: ReadonlySet<string>,
): string {
  const sections = readSections(reader, features);
  const all = new Map(sections.flatMap(({ functions }) => functions.map((f) => [f.name, f])));
  const namesIn = (code: string): string[] => code.match(/\bmkc_\w+/g) ?? [];
  const byKind = [...kinds].flatMap((kind) => ['ask', 'take'].map((verb) => `mkc_${verb}_${kind}`));

  // A set visits what is added to it during the loop.
  const used = new Set([...namesIn(script), ...byKind]);
  for (const name of used) {
    for (const called of namesIn(all.get(name)?.code ?? '')) used.add(called);
  }

  const kept = sections.flatMap(({ heading, functions }) => {
    const texts = functions.filter(({ name }) => used.has(name)).map(({ text }) => text);
    return texts.length === 0
      ? []
      : `${heading.replace('# ', '# ---- ')}\n${texts.join('').trim()}`;
  });
  return kept.join('\n\n');
}
