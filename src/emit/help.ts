import type { HelpEntry } from '../directives/model.js';
import type { Reader } from '../files.js';
import { fill } from '../text/layout.js';
import { shellWord } from '../text/quote.js';
import { helpTables } from './tables.js';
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

/** The text of `./configure --help`. The project's own options come first, and are all of `--help=short`. */
export function helpText(
  reader: Reader,
  entries: readonly HelpEntry[],
  hasOptions: boolean,
): { own: string; standard: string } {
  const isUntitled = entries[0] !== undefined && entries[0].type !== 'section';
  const title: HelpEntry[] = isUntitled
    ? [{ type: 'section', title: 'Options of this project:' }]
    : [];
  const lines = [...title, ...entries].map(entryLines);
  return {
    own: render(reader, 'help.hbs', { hasOptions, lines }).trimEnd(),
    standard: render(reader, 'standard-help.hbs', helpTables()).trimEnd(),
  };
}

/** The rows of `./configure --menu`: each OPTION, and the title of each section that has one. */
export function menuRows(entries: readonly HelpEntry[]): string[] {
  const shown = entries.filter((entry) => entry.type === 'section' || entry.declares !== undefined);
  return shown.flatMap((entry, index) => {
    if (entry.type !== 'section') return `mc_add_to_menu ${entry.declares ?? ''}`;
    if (shown[index + 1]?.type !== 'option') return [];
    return ["mc_add_to_menu ''", `mc_add_to_menu '' ${shellWord(entry.title)}`];
  });
}
