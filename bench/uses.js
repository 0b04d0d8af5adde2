// A chain of folders, in which each library uses the one before: how make grows with its length.

import { compile, mkify } from '../dist/index.js';
import { inTurn, report, sh, tree } from './measure.js';

const LENGTHS = [25, 50, 100, 200];

const makefile = (top, module, lines) =>
  `TOP=${top}\ninclude \${TOP}/Makefile.config\n${lines}\ninclude \${TOP}/mk/build.${module}.mk\n`;

function chain(length) {
  const names = Array.from({ length }, (_, index) => `part${index}`);
  const uses = (index) => (index > 0 ? `USES=../${names[index - 1]}/lib${names[index - 1]}` : '');
  const folder = tree(`chain${length}`, {
    configure: compile('REQUIRE(cc)'),
    Makefile: makefile('.', 'subdir', `SUBDIR=${names.join(' ')} app`),
    'app/Makefile': makefile('..', 'prog', `PROG=app\nSRCS=main.c\n${uses(length)}`),
    'app/main.c': 'int main(void) { return 0; }\n',
    ...Object.fromEntries(
      names.flatMap((name, index) => [
        [`${name}/Makefile`, makefile('..', 'lib', `LIB=${name}\nSRCS=a.c\n${uses(index)}`)],
        [`${name}/a.c`, `int ${name};\n`],
      ]),
    ),
  });
  mkify(['prog', 'lib'], { folder });
  sh(folder, 'sh configure');
  return { name: `${length} folders`, folder };
}

const chains = LENGTHS.map(chain);
const timed = (before, command) => inTurn(chains.map((each) => ({ ...each, before, command })));

report('A chain of USES: make -n, before a build', timed(':', 'make -n'));
report('make clean, after a build', timed('make -j2', 'make clean'));
report('make -n, after a build', timed('make -j2', 'make -n'));
