import type { HelpEntry } from '../directives/model.js';
import type { Reader } from '../files.js';
import { fill } from '../text/layout.js';
import { render } from './templates.js';

/** The script expands each tab to this column. */
export const TEXT_COLUMN = 30;
const SCREEN_WIDTH = 80;

function entryLines(entry: HelpEntry): string {
  if (entry.type === 'section') return `\n${entry.title}`;
  const indent = '\n\t';
  const name = `  ${entry.name}`;
  const lead = name + (name.length < TEXT_COLUMN - 1 ? '\t' : indent);
  // Short texts stay whole, so that they can be searched for.
  const fits = entry.text.length <= SCREEN_WIDTH;
  const text = fits
    ? entry.text.replaceAll('\t', ' ')
    : fill(entry.text.split(/\s+/), indent, SCREEN_WIDTH - TEXT_COLUMN);
  return (lead + text).trimEnd();
}

/** The text of `./configure --help`. The project's own options come first. */
export function helpText(
  reader: Reader,
  entries: readonly HelpEntry[],
  hasOptions: boolean,
): string {
  const isUntitled = entries[0] !== undefined && entries[0].type !== 'section';
  const title: HelpEntry[] = isUntitled
    ? [{ type: 'section', title: 'Options of this project:' }]
    : [];
  return render(reader, 'help.hbs', {
    hasOptions,
    lines: [...title, ...entries].map(entryLines),
  }).trimEnd();
}
