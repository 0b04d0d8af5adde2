const WIDTH = 90;

/** Joins words with spaces, and with `lineBreak` where a line would grow too long. */
export function fill(words: readonly string[], lineBreak: string, width = WIDTH): string {
  let text = '';
  let length = 0;
  for (const word of words) {
    const fits = length + word.length < width;
    if (length > 0) text += fits ? ' ' : lineBreak;
    text += word;
    length = (fits ? length : 0) + word.length + 1;
  }
  return text;
}

/** One shell command from quoted words, continued over lines if it is long. */
export function command(words: readonly string[], indent: string): string {
  return fill(words, ` \\\n${indent}\t`);
}
