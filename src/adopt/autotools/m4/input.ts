// m4's input: a stack of texts, as each expansion is read before what follows its call.

import type { Place, Source } from '../../../text/source.js';

/** Where something was written. It is worked out only for a message. */
export type Origin = () => Place;

interface Frame {
  readonly text: string;
  offset: number;
  /** The place of what stands at an offset. */
  readonly placeAt: (offset: number) => Place;
}

/** An expansion has no place of its own, so its words are looked for after those it came from. */
function search(text: string, origins: readonly Origin[]): Frame['placeAt'] {
  return (offset) => {
    const places = origins.map((origin) => origin());
    const rest = text.slice(offset, offset + 40);
    for (const sought of [/^[^\n$[\]]*/.exec(rest)?.[0], /^\w+/.exec(rest)?.[0]]) {
      for (const { source, offset: from } of sought ? places : []) {
        const found = source.text.indexOf(sought ?? '', from);
        if (found >= 0) return { source, offset: found };
      }
    }
    return places.at(-1) ?? { source: { path: '', text }, offset };
  };
}

export class Input {
  private readonly frames: Frame[] = [];

  pushSource(source: Source): this {
    this.frames.push({ text: source.text, offset: 0, placeAt: (offset) => ({ source, offset }) });
    return this;
  }

  push(text: string, ...origins: Origin[]): this {
    this.dropFinished();
    if (text !== '') this.frames.push({ text, offset: 0, placeAt: search(text, origins) });
    return this;
  }

  get isAtEnd(): boolean {
    return this.dropFinished() === undefined;
  }

  get origin(): Origin {
    const { placeAt, offset } = this.dropFinished() ?? { placeAt: search('', []), offset: 0 };
    let place: Place | undefined;
    return () => (place ??= placeAt(offset));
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
