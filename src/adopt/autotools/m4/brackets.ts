// A bracket carries a call through m4 for a later stage. Its parts stay in the text, so m4 expands
// them and removes their quotes just as often as it would inside any macro's expansion.

export const OPEN = '\ue000';
export const NEXT = '\ue001';
export const CLOSE = '\ue002';
/** A bracket's number has digits of its own, which no built-in takes for the author's text. */
const ZERO = 0xe010;

export const PRIVATE = /[\ue000-\ue0ff]/;
const TOKEN = /\ue000[\ue010-\ue019]+|[\ue001\ue002]|[^\ue000-\ue0ff]+/g;

export interface Bracket<T> {
  readonly about: T;
  readonly parts: readonly (readonly Piece<T>[])[];
}

export type Piece<T> = string | Bracket<T>;

export class Brackets<T> {
  private readonly abouts: T[] = [];

  opening(about: T): string {
    const digits = Array.from(String(this.abouts.push(about) - 1), (digit) => ZERO + Number(digit));
    return OPEN + String.fromCharCode(...digits);
  }

  around(about: T, parts: readonly string[] = []): string {
    return this.opening(about) + parts.map((part) => NEXT + part).join('') + CLOSE;
  }

  /** A diversion may have cut a bracket in two. It then ends where the text does. */
  read(text: string): Piece<T>[] {
    const top: Piece<T>[] = [];
    const open: Piece<T>[][][] = [];
    for (const [token] of text.matchAll(TOKEN)) {
      const pieces = open.at(-1)?.at(-1) ?? top;
      if (token === CLOSE) {
        open.pop();
      } else if (token === NEXT) {
        open.at(-1)?.push([]);
      } else if (token.startsWith(OPEN)) {
        const digits = Array.from(token.slice(1), (digit) => digit.charCodeAt(0) - ZERO);
        const parts: Piece<T>[][] = [];
        pieces.push({ about: this.abouts[Number(digits.join(''))] as T, parts });
        open.push(parts);
      } else {
        pieces.push(token);
      }
    }
    return top;
  }
}
