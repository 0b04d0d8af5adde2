// Makes each command one file. Most of a run would otherwise go to loading modules and compiling templates.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { COMPILE_OPTIONS, Handlebars } from '../emit/handlebars.js';
import { PACKAGE_ROOT } from '../files.js';

const BUNDLED = [
  ['commander', 'LICENSE'],
  ['fastest-levenshtein', 'LICENSE.md'],
  ['handlebars', 'LICENSE'],
] as const;

const read = (...path: string[]): string => readFileSync(join(PACKAGE_ROOT, ...path), 'utf8');

function precompiledTemplates(): string {
  const entries = readdirSync(join(PACKAGE_ROOT, 'templates'), {
    recursive: true,
    encoding: 'utf8',
  })
    .filter((path) => path.endsWith('.hbs'))
    .sort()
    .map((path) => {
      const code = Handlebars.precompile(read('templates', path), COMPILE_OPTIONS) as string;
      return `${JSON.stringify(path)}: ${code}`;
    });
  return `import Handlebars from 'handlebars/lib/handlebars.runtime.js';
    const templates = { ${entries.join(',\n')} };
    export const loadTemplate = (reader, path) => Handlebars.template(templates[path]);`;
}

const precompiled: Plugin = {
  name: 'precompiled-templates',
  setup(bundler) {
    bundler.onLoad({ filter: /src[\\/]emit[\\/]handlebars\.ts$/ }, () => ({
      contents: precompiledTemplates(),
    }));
  },
};

await build({
  absWorkingDir: PACKAGE_ROOT,
  entryPoints: ['src/cli/mkconfigure.ts', 'src/cli/mkify.ts'],
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  plugins: [precompiled],
  banner: { js: "'use strict'; const __url = require('url').pathToFileURL(__filename).href;" },
  define: { 'import.meta.url': '__url' },
  logLevel: 'warning',
});

// Their licences ask to go along with the code.
const notices = BUNDLED.map(([name, file]) => `${name}\n\n${read('node_modules', name, file)}`);
writeFileSync(join(PACKAGE_ROOT, 'dist/BUNDLED.txt'), notices.join('\n\n'));
