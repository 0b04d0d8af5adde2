import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { shellWord } from '../../src/text/quote.js';
import { project } from '../support/project.js';

const pieces = [...'\'"\\$`#(){}[]*?!&;|<>~%=:, \tab/é', '$(touch x)', '${CC}', '??/', '\\#', '$$'];
const texts = (...more) =>
  fc.sample(fc.string({ unit: fc.constantFrom(...pieces, ...more), maxLength: 8 }), {
    seed: 1,
    numRuns: 150,
  });

/** Configures with each text as an option's value, which the directive then takes. */
function configured(directive, values) {
  const lines = values.map((_, index) => `${directive}(V${index}, $with_v${index})`);
  const tree = project({ configure: compile(`${lines.join('\n')}\nC_INCLUDE_CONFIG(all.h)`) });
  tree.run('sh', 'configure', ...values.map((value, index) => `--with-v${index}=${value}`));
  return tree;
}

test('any text comes back from the shell', () => {
  const values = texts('\n');
  const printed = project().run('sh', '-c', `printf '%s\\0' ${values.map(shellWord).join(' ')}`);
  expect(printed.split('\0').slice(0, -1)).toEqual(values);
});

test('any text comes back from the C compiler, after config.status', () => {
  const values = texts('\n', '\r');
  const tree = configured('HDEFINE', values);
  tree.run('rm', 'all.h');
  tree.run('sh', 'config.status');
  const prints = values.map((_, index) => `printf("%s%c", V${index}, 0);`).join('\n');
  tree.write('main.c', `#include <stdio.h>\n#include "all.h"\nint main(void) { ${prints} }\n`);
  tree.run('cc', '-std=c99', 'main.c');
  expect(tree.run('./a.out').split('\0').slice(0, -1)).toEqual(values);
  expect(tree.list('.')).not.toContain('x');
});

test('any text comes back from make', () => {
  const values = texts();
  const tree = configured('MDEFINE', values);
  const prints = values.map((_, index) => `$(info <\${V${index}}>)`).join('\n');
  tree.write('Makefile', `include Makefile.config\n${prints}\nall: ; @:\n`);
  expect(tree.run('make').split('\n').slice(0, -1)).toEqual(values.map((value) => `<${value}>`));
});

test('a quoted word of the flags comes back from a recipe', () => {
  // In flags, $$ is one $.
  const values = texts().map((value) => value.replace(/\$+/g, '$'));
  const tree = project({
    configure: compile(''),
    Makefile: "include Makefile.config\nall:\n\t@printf '%s\\0' ${CFLAGS}\n",
  });
  tree.run('sh', 'configure', `CFLAGS=${values.map(shellWord).join(' ')}`);
  expect(tree.run('make').split('\0').slice(0, -1)).toEqual(values);
});
