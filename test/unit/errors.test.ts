import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile, InputError } from '../../src/index.js';

// Each case in errors/*.txt is "=== title", the input, "---", and the whole message.
const folder = new URL('errors/', import.meta.url);

for (const file of readdirSync(folder)) {
  describe(file, () => {
    for (const entry of readFileSync(new URL(file, folder), 'utf8').split(/^=== /m).slice(1)) {
      const [, title, input, message] = /^(.*)\n([^]*?)^---\n([^]*?)\n+$(?![^])/m.exec(entry);
      test(title, () => {
        let thrown;
        try {
          compile(input);
        } catch (error) {
          thrown = error;
        }
        expect(thrown).toBeInstanceOf(InputError);
        expect(thrown.message).toBe(message);
      });
    }
  });
}
