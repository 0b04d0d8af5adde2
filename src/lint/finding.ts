import type { Unit } from '../expand/unit.js';
import type { Place } from '../text/source.js';

export interface Finding {
  readonly place: Place;
  readonly cause: string;
}

const blanked = (text: string): string => text.replace(/[^\n]/g, ' ');

/** A file's text with its comments and help texts blanked, so that offsets stay. */
export function codeOf({ source, sites }: Unit): string {
  const pieces: string[] = [];
  let done = 0;
  for (const { name, place, end } of sites.keys()) {
    if (!/^(?:REGISTER|OPTION|DESCRIBE)/i.test(name)) continue;
    pieces.push(
      source.text.slice(done, place.offset),
      blanked(source.text.slice(place.offset, end)),
    );
    done = end;
  }
  const text = pieces.join('') + source.text.slice(done);
  return text.replace(/\\.|'[^'\n]*'|"(?:\\.|[^"\\\n])*"|(?<![^\s;])#.*/g, (match) =>
    match.startsWith('#') ? blanked(match) : match,
  );
}
