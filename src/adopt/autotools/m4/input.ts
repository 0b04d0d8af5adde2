// m4's input: a stack of texts, as each expansion is read before what follows its call.

import type { Place, Source } from '../../../text/source.js';

/** Where something was written. It is worked out only for a message. */
export type Origin = (() => Place) & { readonly generation?: number };

/** An expansion of an expansion takes its parent's place from this many on. */
const MAX_GENERATION = 32;

interface Frame {
  readonly text: string;
  offset: number;
  /** The place of what stands at an offset. */
  readonly originAt: (offset: number) => Origin;
}

/** An expansion has no place of its own, so its words are looked for after those it came from. */
function search(rest: string, places: readonly Place[]): Place {
  for (const sought of [/^[^\n$[\]]+/.exec(rest), /^\w+/.exec(rest)].flatMap(
    (found) => found ?? [],
  )) {
    for (const { source, offset } of places) {
      const found = source.text.indexOf(sought, offset);
      if (found >= 0) return { source, offset: found };
    }
  }
  return places.at(-1) ?? { source: { path: '', text: rest }, offset: 0 };
}

function derived(text: string, parents: readonly Origin[]): Frame['originAt'] {
  const generation = 1 + Math.max(0, ...parents.map((parent) => parent.generation ?? 0));
  const last = parents.at(-1);
  if (last && generation > MAX_GENERATION) return () => last;
  return (offset) => {
    let place: Place | undefined;
    const find = (): Place =>
      search(
        text.slice(offset, offset + 40),
        parents.map((parent) => parent()),
      );
    return Object.assign(() => (place ??= find()), { generation });
  };
}

export class Input {
  private readonly frames: Frame[] = [];

  pushSource(source: Source): this {
    this.frames.push({
      text: source.text,
      offset: 0,
      originAt: (offset) => () => ({ source, offset }),
    });
    return this;
  }

  push(text: string, ...origins: Origin[]): this {
    this.dropFinished();
    if (text !== '') this.frames.push({ text, offset: 0, originAt: derived(text, origins) });
    return this;
  }

  get isAtEnd(): boolean {
    return this.dropFinished() === undefined;
  }

  get origin(): Origin {
    const { originAt, offset } = this.dropFinished() ?? { originAt: derived('', []), offset: 0 };
    return originAt(offset);
  }

  /** What has been read of the current line, in the text that is being read. */
  get lineSoFar(): string {
    const { text = '', offset = 0 } = this.frames.at(-1) ?? {};
    return text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  }

  /** What a sticky pattern matches here. A match does not run on into the next text. */
  peek(pattern: RegExp): string | undefined {
    const frame = this.dropFinished();
    if (!frame) return undefined;
    pattern.lastIndex = frame.offset;
    return pattern.exec(frame.text)?.[0];
  }

  take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    if (found !== undefined) this.advance(found.length);
    return found;
  }

  /** The same, but on through as many texts as it matches to their ends. */
  takeRun(pattern: RegExp): string {
    let run = '';
    for (let part; (part = this.take(pattern));) run += part;
    return run;
  }

  skip(token: string): boolean {
    const frame = this.dropFinished();
    const isThere = token !== '' && frame?.text.startsWith(token, frame.offset) === true;
    if (isThere) this.advance(token.length);
    return isThere;
  }

  private advance(length: number): void {
    const frame = this.frames.at(-1);
    if (frame) frame.offset += length;
  }

  private dropFinished(): Frame | undefined {
    let frame = this.frames.at(-1);
    while (frame && frame.offset >= frame.text.length) {
      this.frames.pop();
      frame = this.frames.at(-1);
    }
    return frame;
  }
}
