import { literalOf, type Value } from './value.js';

/** One shell word that yields exactly this text or value. */
export function shellWord(value: string | Value): string {
  const parts = typeof value === 'string' ? [value] : value;
  const text = literalOf(parts);
  if (text !== undefined) {
    if (/^[\w=,./+:@%-]+$/.test(text)) return text;
    if (!/['$`]|\\$/.test(text)) return `'${text}'`;
  }
  const inside = parts.map((part) =>
    typeof part === 'string'
      ? part.replace(/["$`\\]/g, '\\$&')
      : // Braces keep the name from running into the text that follows.
        part.expansion.replace(/^\$([A-Za-z_]\w*)$/, parts.length > 1 ? '$${$1}' : '$&'),
  );
  return `"${inside.join('')}"`;
}
