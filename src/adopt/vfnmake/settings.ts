// Reads the `key: words` lines of a vfnmake.conf, and keeps track of which keys were used.

import { InputError } from '../../text/errors.js';
import type { Place, Source } from '../../text/source.js';
import { noteAt, shellWords, type Note } from '../description.js';

export class Settings {
  private readonly entries = new Map<string, { value: string; place: Place }>();
  private readonly used = new Set<string>();

  constructor(private readonly source: Source) {
    for (const { 0: line, index: offset } of source.text.matchAll(/[^\s].*/g)) {
      if (line.startsWith('#')) continue;
      const [, key, value = ''] = /^(\w+)\s*:(.*)/.exec(line) ?? [];
      if (key === undefined) throw new InputError('expected key: words', { source, offset });
      this.entries.set(key, { value: value.trim(), place: { source, offset } });
    }
  }

  /** An empty value is the default, as a missing one is. */
  get(key: string): string | undefined {
    this.used.add(key);
    const value = this.entries.get(key)?.value;
    return value === '' ? undefined : value;
  }

  words(key: string): string[] {
    return shellWords(this.get(key) ?? '');
  }

  /** `kind` says in words what `form` allows. */
  checked(key: string, form: RegExp, kind: string): string | undefined {
    const value = this.get(key);
    if (value !== undefined && !form.test(value)) this.fail(key, `${key} is ${kind}, not ${value}`);
    return value;
  }

  isOn(key: string): boolean {
    return this.checked(key, /^[01]$/, '0 or 1') === '1';
  }

  fail(key: string, cause: string): never {
    throw new InputError(cause, this.placeOf(key));
  }

  note(key: string, text: string): Note {
    return noteAt(this.placeOf(key), text);
  }

  unused(): Note[] {
    return [...this.entries]
      .filter(([key, { value }]) => !this.used.has(key) && value !== '')
      .map(([key, { value }]) => this.note(key, `not carried over: ${key}: ${value}`));
  }

  private placeOf(key: string): Place {
    return this.entries.get(key)?.place ?? { source: this.source, offset: 0 };
  }
}
