import { distance } from 'fastest-levenshtein';
import { lineAround, lineOf, type Place } from './source.js';

const EXCERPT_REACH = 120;

/** `file:line:column: severity: cause`, then the source line and a caret. */
export function formatAt(place: Place, severity: 'error' | 'warning', cause: string): string {
  const [before, after] = lineAround(place);
  const lead = Array.from(before);
  const shown = lead.slice(-EXCERPT_REACH);
  const indent = shown.map((character) => (character === '\t' ? '\t' : ' ')).join('');
  return [
    `${place.source.path}:${lineOf(place)}:${lead.length + 1}: ${severity}: ${cause}`,
    shown.join('') + after.slice(0, EXCERPT_REACH),
    `${indent}^`,
  ].join('\n');
}

/** A mistake of the user's. `message` is ready to print. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly reason: string,
    readonly place?: Place,
  ) {
    super(place ? formatAt(place, 'error', reason) : reason);
  }
}

const lettersOf = (word: string): string => Array.from(word.toLowerCase()).sort().join('');

/** "; did you mean X?" for the nearest known name, or nothing if none is near. */
export function suggestion(wrong: string, known: Iterable<string>): string {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(wrong.length / 3)) + 1;
  for (const name of known) {
    // Two letters in each other's place are nearer than two wrong ones.
    const edits =
      distance(wrong.toLowerCase(), name.toLowerCase()) -
      (lettersOf(wrong) === lettersOf(name) ? 0.5 : 0);
    if (edits < bestDistance) [best, bestDistance] = [name, edits];
  }
  return best === undefined ? '' : `; did you mean ${best}?`;
}
