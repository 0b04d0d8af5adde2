// Writing configure.in: directives, their arguments, and branches.

import { fill } from '../../../text/layout.js';

const WIDTH = 80;

/** An argument that yields exactly this text. */
export function literal(text: string): string {
  if (/^[\w./+@:*-]+$|^[a-z]+(?: [\w.*]+){1,2}$|^-[\w=+-]+$/.test(text)) return text;
  if (/["$`\\]/.test(text) && !/'|\\\s*\n/.test(text)) return `'${text}'`;
  return `"${text.replace(/["$`\\]/g, '\\$&')}"`;
}

const EXPANSION = String.raw`\$\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|\$\{[^}]*\}|\x60(?:\\.|[^\x60\\])*\x60`;

/** An argument for text that Autoconf puts in a here-document, where the shell expands it. */
export function expanding(text: string): string {
  if (!/[$`]/.test(text.replace(/\\[^]/g, ''))) {
    return literal(text.replace(/\\([$`\\])|\\\n/g, '$1'));
  }
  if (/^\$(?:\w+|\{\w+\})$/.test(text)) return text;
  const escaped = text.replace(new RegExp(String.raw`${EXPANSION}|\\[^]|"`, 'g'), (token) => {
    if (token === '"') return '\\"';
    return token === '\\"' ? '\\\\\\"' : token === '\\\n' ? '' : token;
  });
  return `"${escaped}"`;
}

/** An argument for a message, in which variables expand and quotes are text. */
export const message = (text: string): string =>
  /^[\w.-]+$|^\$\w+$/.test(text)
    ? text
    : `"${text.replace(/\\[^]|["`]|\\$/g, (token) => (token.length > 1 ? token : `\\${token}`))}"`;

/** An argument for one word of the shell's, which may have quotes of its own. */
export const word = (text: string): string => expanding(text.replace(/^(["'])([^"']*)\1$/, '$2'));

export const isLiteral = (text: string): boolean => !/[$`\ue000-\ue0ff]/.test(text);

/** The items of a list that blanks and escaped line breaks separate. */
export const wordsOf = (text: string): string[] =>
  text.replace(/\\(?=\s|$)/g, ' ').match(/(?:`[^`]*`|\$\([^)]*\)|"[^"]*"|\S)+/g) ?? [];

/** Keys with no value are left out. */
export function directive(
  name: string,
  args: readonly string[],
  keys: Readonly<Record<string, string | undefined>> = {},
): string {
  const keyed = Object.entries(keys).flatMap(([key, value]) => (value ? `${key}=${value}` : []));
  const all = [...args, ...keyed];
  const words = all.map((each, index) => (index + 1 < all.length ? `${each},` : each));
  return `${name}(${fill(words, '\n\t', WIDTH)})`;
}

/** Whether commands do nothing, and say nothing. */
export const isEmpty = (commands: string): boolean => /^\s*:?\s*$/.test(commands);

export const lines = (...commands: (string | false | undefined)[]): string =>
  commands.filter((each): each is string => Boolean(each)).join('\n');

/** One directive or plain assignment, which needs no `if` of its own. */
const isBrief = (commands: string): boolean =>
  /^(?:[A-Z_]+\((?:"(?:\\.|[^"\\\n])*"|'[^'\n]*'|[^()"'\n])*\)|\w+=[\w.-]*)$/.test(commands.trim());

export function branch(condition: string, yes: string, no = ''): string {
  const [hasYes, hasNo] = [!isEmpty(yes), !isEmpty(no)];
  if (!hasYes && !hasNo) return condition;
  if (hasYes && hasNo) return `if ${condition}; then\n${yes}\nelse\n${no}\nfi`;
  const action = hasYes ? yes : no;
  if (isBrief(action) && !condition.includes('\n')) {
    return `${condition} ${hasYes ? '&&' : '||'} ${action.trim()}`;
  }
  return `if ${hasYes ? '' : '! '}${condition}; then\n${action}\nfi`;
}

/** A name of the shell's for any text, as Autoconf makes them. */
export const shellName = (text: string): string => text.replace(/[*+]/g, 'p').replace(/\W/g, '_');
