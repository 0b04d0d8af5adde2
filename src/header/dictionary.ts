// The two files in templates/names.

import { readPackageFile, type Reader } from '../files.js';

export class Dictionary {
  private readonly lists = new Map<string, Map<string, string>>();
  private readonly answers = new Map<string, string>();

  constructor(reader: Reader) {
    const read = (file: string): string =>
      readPackageFile(reader, `templates/names/${file}`).replace(/^#.*\n/gm, '');
    for (const [, title = '', body = ''] of read('system.txt').matchAll(/\[(\w+)\]([^[]*)/g)) {
      const words = body.trim().split(/\s+/);
      this.lists.set(title, new Map(words.map((word) => [word.toUpperCase(), word])));
    }
    for (const paragraph of read('answers.txt').trim().split('\n\n')) {
      const [names = '', ...lines] = paragraph.split('\n');
      for (const name of names.split(' ')) {
        this.answers.set(name, lines.join('\n').replace(/(?<=\b|-D|HAVE_)NAME\b/g, name));
      }
    }
  }

  list(title: string): string[] {
    return [...(this.lists.get(title)?.values() ?? [])];
  }

  /** A word of a list as it is really spelt, from any case. */
  find(title: string, word: string): string | undefined {
    return this.lists.get(title)?.get(word.toUpperCase());
  }

  /** The names that can get a probe or a definition though they begin with no `HAVE_` or the like. */
  namesWithProbes(): string[] {
    return [...this.answers.keys(), ...this.list('extensions'), ...this.list('types')].filter(
      (name) => !name.startsWith('HAVE_'),
    );
  }

  /** The lines that answer a name with a meaning of its own. */
  answer(name: string): string | undefined {
    return this.answers.get(name);
  }
}
