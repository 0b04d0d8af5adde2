// Reads a pmkfile into commands.

import { InputError } from '../../text/errors.js';
import { MAX_NESTING, TOO_DEEP } from '../../text/limits.js';
import type { Place, Source } from '../../text/source.js';

interface Setting {
  /** One value, or those of a list. TRUE and FALSE are text too. */
  readonly values: readonly string[];
  readonly place: Place;
}

export interface Command {
  readonly name: string;
  readonly label: string;
  readonly place: Place;
  readonly settings: ReadonlyMap<string, Setting>;
  readonly commands: readonly Command[];
  /** As written. */
  readonly text: string;
}

export function parsePmk(source: Source): readonly Command[] {
  let offset = 0;
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const found = pattern.exec(source.text);
    if (found) offset = pattern.lastIndex;
    return found;
  };
  const take = (pattern: RegExp): RegExpExecArray | null => {
    while (match(/\s+|#.*/y));
    return match(pattern);
  };
  const fail = (cause: string, at = offset): never => {
    throw new InputError(cause, { source, offset: at });
  };

  function value(): string {
    const word = take(/!?\w+/y)?.[0];
    if (word !== undefined) return word;
    const start = offset;
    if (!match(/"/y)) fail('expected a "text", a name, TRUE or FALSE');
    let text = '';
    for (let part; (part = match(/[^"\\\n]+|\\(.)/y));) text += part[1] ?? part[0];
    return match(/"/y) ? text : fail('this " is never closed', start);
  }

  function values(): string[] {
    if (!take(/\(/y)) return [value()];
    const list: string[] = [];
    if (take(/\)/y)) return list;
    do list.push(value());
    while (take(/,/y));
    return take(/\)/y) ? list : fail('expected , or ) in this list');
  }

  function body(depth: number, opening?: number): Pick<Command, 'settings' | 'commands'> {
    if (depth > MAX_NESTING) fail(TOO_DEEP);
    const settings = new Map<string, Setting>();
    const commands: Command[] = [];
    while (!take(opening === undefined ? /$/y : /\}/y)) {
      if (offset >= source.text.length) fail('this { is never closed', opening);
      const place = { source, offset };
      const name = match(/\w+/y)?.[0] ?? fail('expected a command, such as CHECK_HEADER(label) {');
      if (opening !== undefined && take(/=/y)) {
        settings.set(name, { values: values(), place });
        continue;
      }
      const label = take(/\(\s*(!?\w+)\s*\)/y)?.[1] ?? '';
      if (!take(/\{/y)) fail(`expected { after ${name}`);
      const inside = body(depth + 1, offset - 1);
      commands.push({
        name,
        label,
        place,
        ...inside,
        text: source.text.slice(place.offset, offset),
      });
    }
    return { settings, commands };
  }

  return body(0).commands;
}
