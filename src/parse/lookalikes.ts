// Characters that word processors and web pages put in place of ASCII ones.

const SPACES = new Map([
  ['\u00a0', 'a no-break space (U+00A0)'],
  ['\udca0', 'a no-break space (byte A0)'],
  ['\u202f', 'a narrow no-break space (U+202F)'],
  ['\u200b', 'a zero-width space (U+200B)'],
  ['\ufeff', 'a byte-order mark (U+FEFF)'],
]);
const CURLY_QUOTES = '\u2018\u2019\u201c\u201d\u201e';

/** In a legacy encoding, A0 may also be the second half of a character. */
export const ODD_SPACE = String.raw`[\u00a0\u202f\u200b\ufeff]|(?<![\udc80-\udcff])\udca0`;

export const isCurlyQuote = (character: string): boolean =>
  character !== '' && CURLY_QUOTES.includes(character);

export function complaintOf(character: string): string {
  const space = SPACES.get(character);
  if (space !== undefined) return `this is ${space}; write a plain space, or nothing`;
  return `this is a curly quote (U+${character.charCodeAt(0).toString(16).toUpperCase()}); write a plain " instead`;
}
