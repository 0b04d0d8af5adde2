import { literalOf, plainVariable, type Value } from './value.js';

/** One shell word that yields exactly this text or value. */
export function shellWord(value: string | Value): string {
  const parts = typeof value === 'string' ? [value] : value;
  const text = literalOf(parts);
  if (text !== undefined) {
    if (/^[\w=,./+:@%-]+$/.test(text)) return text;
    if (!/['$`]|\\$/.test(text)) return `'${text}'`;
  }
  const inside = parts.map((part, index) => {
    if (typeof part === 'string') return part.replace(/["$`\\]/g, '\\$&');
    const name = plainVariable(part.expansion);
    if (name === undefined || /^\d./.test(name)) return part.expansion;
    // Braces keep the name from running into the text that follows.
    const next = parts[index + 1];
    return typeof next === 'string' && /^(?:[\w[]|$)/.test(next) ? `\${${name}}` : `$${name}`;
  });
  return `"${inside.join('')}"`;
}
