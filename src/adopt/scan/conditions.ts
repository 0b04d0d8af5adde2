// Answers the HAVE_ names that the sources test.

import { diskReader } from '../../files.js';
import { answersFor } from '../../header/answers.js';
import { fill } from '../../text/layout.js';
import type { Note } from '../description.js';
import type { Checks } from './checks.js';
import type { Contents } from './contents.js';

/**
 * Adds a CONFIG_DEFS to the checks, and returns a note for each name that does not say what to probe.
 * `models` are the templates and samples of headers, which answer their own names.
 */
export function answerConditions(
  files: readonly string[],
  models: readonly string[],
  contents: Contents,
  checks: Checks,
): Note[] {
  const settled = new Set([
    'HAVE_CONFIG_H',
    ...checks.guards,
    ...files.flatMap((file) => [...contents.facts(file).defines]),
    ...models.flatMap((file) => contents.text(file).match(/\bHAVE_\w+/g) ?? []),
  ]);
  const places = new Map<string, string>();
  for (const file of files) {
    for (const [name, line] of contents.facts(file).tested)
      if (!settled.has(name) && !places.has(name)) places.set(name, `${file}:${line}`);
  }

  const place = { source: { path: '', text: '' }, offset: 0 };
  const { answered } = answersFor(
    [...places.keys()].map((name) => ({ name, place, comment: '' })),
    { names: checks.results, libraries: [...checks.stems] },
    diskReader,
  );
  const isKnown = (name: string): boolean => answered.has(name) || checks.results.has(name);
  const known = [...places.keys()].filter(isKnown).sort();
  if (known.length > 0) {
    const list = known.join(', ').split(' ');
    checks.lines.push(`CONFIG_DEFS(${fill(list, '\n\t', 72)})`);
    checks.hasDefines = true;
  }
  return [...places]
    .filter(([name]) => !isKnown(name))
    .map(([name, where]) => ({
      where,
      text: `${name} is left undefined, as its name does not say what to probe`,
    }));
}
