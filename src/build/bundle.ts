// Makes each command one file. Most of a run would otherwise go to loading modules and compiling templates.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { loadBundle, runBundle, saveBytecode } from '../cli/bytecode.js';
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

const quickStart: Plugin = {
  name: 'quick-start',
  setup(bundler) {
    bundler.onLoad({ filter: /src[\\/]emit[\\/]handlebars\.ts$/ }, () => ({
      contents: precompiledTemplates(),
    }));
    // It brings all of Node's networking with it, and only --lint starts a process.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, namespace }) =>
      namespace === 'deferred' ? { external: true } : { path, namespace: 'deferred' },
    );
    bundler.onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => ({
      contents: ['spawn', 'spawnSync']
        .map((name) => `export const ${name} = (...args) => require('${path}').${name}(...args);`)
        .join('\n'),
    }));
  },
};

const PROLOGUE = "'use strict'; const __url = require('url').pathToFileURL(__filename).href;";
const common: BuildOptions = {
  absWorkingDir: PACKAGE_ROOT,
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  plugins: [quickStart],
  define: { 'import.meta.url': '__url' },
  logLevel: 'warning',
};
const bundle = join(PACKAGE_ROOT, 'dist/mkconfigure.bundle');

await Promise.all([
  build({
    ...common,
    entryPoints: ['src/cli/mkify.ts'],
    outfile: 'dist/mkify.cjs',
    banner: { js: PROLOGUE },
  }),
  build({ ...common, entryPoints: ['src/cli/launcher.ts'], outfile: 'dist/mkconfigure.cjs' }),
  build({
    ...common,
    entryPoints: ['src/cli/mkconfigure.ts'],
    outfile: bundle,
    banner: { js: `(function (require, __filename) { ${PROLOGUE}` },
    footer: { js: '})' },
    // Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
  }),
]);

// Their licences ask to go along with the code.
const notices = BUNDLED.map(([name, file]) => `${name}\n\n${read('node_modules', name, file)}`);
writeFileSync(join(PACKAGE_ROOT, 'dist/BUNDLED.txt'), notices.join('\n\n'));

// Compiling a sample leaves bytecode for all that a usual run needs.
const script = loadBundle(bundle);
process.argv.splice(2, Infinity, join(PACKAGE_ROOT, 'src/build/sample.in'), '-o', devNull);
runBundle(script, bundle, createRequire(bundle));
await setImmediate();
saveBytecode(script, bundle);
