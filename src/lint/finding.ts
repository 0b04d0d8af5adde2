import type { Unit } from '../expand/unit.js';
import type { Place } from '../text/source.js';

export interface Finding {
  readonly place: Place;
  readonly cause: string;
}

const blanked = (text: string): string => text.replace(/[^\n]/g, ' ');

/** A file's text with each directive rewritten. */
export function rewritten(
  { source: { text }, sites }: Unit,
  rewrite: (directive: string) => string,
): string {
  const pieces: string[] = [];
  let done = 0;
  for (const { place, end } of sites.keys()) {
    pieces.push(text.slice(done, place.offset), rewrite(text.slice(place.offset, end)));
    done = end;
  }
  return pieces.join('') + text.slice(done);
}

/** A file's text with its comments and help texts blanked, so that offsets stay. */
export function codeOf(unit: Unit): string {
  const text = rewritten(unit, (directive) =>
    /^(?:REGISTER|OPTION|DESCRIBE)/i.test(directive) ? blanked(directive) : directive,
  );
  return text.replace(/\\.|'[^'\n]*'|"(?:\\.|[^"\\\n])*"|(?<![^\s;])#.*/g, (match) =>
    match.startsWith('#') ? blanked(match) : match,
  );
}
