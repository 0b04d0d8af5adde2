import type { HelpEntry } from '../directives/model.js';
import type { Reader } from '../files.js';
import { fill } from '../text/layout.js';
import { render } from './templates.js';

const TEXT_COLUMN = 30;
const SCREEN_WIDTH = 80;

function entryLines(entry: HelpEntry): string {
  if (entry.type === 'section') return `\n${entry.title}`;
  const indent = `\n${' '.repeat(TEXT_COLUMN)}`;
  const name = `  ${entry.name}`;
  const lead = name.length < TEXT_COLUMN - 1 ? name.padEnd(TEXT_COLUMN) : name + indent;
  // Short texts stay whole, so that they can be searched for.
  const fits = entry.text.length <= SCREEN_WIDTH;
  const text = fits
    ? entry.text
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
