// Reads the INI form of a project.conf, and keeps track of which keys were used.

import { InputError } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
import type { Note } from '../description.js';

interface Entry {
  readonly section: string;
  readonly key: string;
  readonly value: string;
  readonly line: number;
}

export class Ini {
  private readonly entries = new Map<string, Entry>();
  private readonly used = new Set<Entry>();

  constructor(readonly source: Source) {
    let section = '';
    let offset = 0;
    for (const [index, whole] of source.text.split('\n').entries()) {
      const line = whole.trim();
      const equals = line.indexOf('=');
      if (/^\[.*\]$/.test(line)) {
        section = line.slice(1, -1);
      } else if (equals > 0 && !/^[#[]/.test(line)) {
        const key = line.slice(0, equals).trim();
        this.entries.set(`${section}\n${key}`, {
          section,
          key,
          value: line.slice(equals + 1).trim(),
          line: index + 1,
        });
      } else if (line !== '' && !line.startsWith('#')) {
        throw new InputError('expected key=value, or a [section]', { source, offset });
      }
      offset += whole.length + 1;
    }
  }

  get(section: string, key: string): string | undefined {
    const entry = this.entries.get(`${section}\n${key}`);
    if (entry) this.used.add(entry);
    return entry?.value;
  }

  list(section: string, key: string): string[] {
    return (this.get(section, key) ?? '')
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean);
  }

  note(section: string, key: string, text: string): Note {
    const line = this.entries.get(`${section}\n${key}`)?.line;
    return { where: line === undefined ? this.source.path : `${this.source.path}:${line}`, text };
  }

  unused(): Note[] {
    return [...this.entries.values()]
      .filter((entry) => !this.used.has(entry))
      .map(({ section, key, value }) =>
        this.note(section, key, `not carried over: ${section && `[${section}] `}${key}=${value}`),
      );
  }
}
