/** A file's text, with the path that messages call it by. */
export interface Source {
  readonly path: string;
  readonly text: string;
}

export interface Place {
  readonly source: Source;
  readonly offset: number;
}

const lineStartsOf = new WeakMap<Source, number[]>();

function lineStarts(source: Source): number[] {
  let starts = lineStartsOf.get(source);
  if (starts === undefined) {
    starts = [0];
    for (let at = source.text.indexOf('\n'); at >= 0; at = source.text.indexOf('\n', at + 1)) {
      starts.push(at + 1);
    }
    lineStartsOf.set(source, starts);
  }
  return starts;
}

/** The line that holds a place, counted from 1. */
export function lineOf({ source, offset }: Place): number {
  const starts = lineStarts(source);
  let low = 0;
  let high = starts.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return low + 1;
}

/** The text of a place's line, split at the place. */
export function lineAround({ source: { text }, offset }: Place): [string, string] {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const end = text.indexOf('\n', offset);
  return [text.slice(start, offset), text.slice(offset, end < 0 ? undefined : end)];
}

/** Both are counted from 1, and the column in characters. */
export function offsetOf(source: Source, line: number, column: number): number {
  const start = lineStarts(source)[line - 1] ?? source.text.length;
  const [, text] = lineAround({ source, offset: start });
  return (
    start +
    Array.from(text)
      .slice(0, column - 1)
      .join('').length
  );
}
