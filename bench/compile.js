// mkconfigure at 1,200 and 12,000 lines, and mkify --scan on 10,000 sources.

import { fileURLToPath, URL } from 'node:url';
import { inTurn, report, tree } from './measure.js';

const command = (name) => `node ${fileURLToPath(new URL(`../dist/${name}.cjs`, import.meta.url))}`;
const range = (count) => Array.from({ length: count }, (_, index) => index);

const sixLines = (n) => `REGISTER(--with-part${n}, "Part ${n}")
if [ "$with_part${n}" != no ]; then
	CHECK_HEADER(part${n}.h) && MAPPEND(PARTS, part${n})
	CHECK(zlib, 1.2, $prefix_part${n})
	HDEFINE(PART${n}, "$PREFIX/${n}")
fi\n`;
const ofLines = (count) => ({
  name: `${count.toLocaleString('en')} lines`,
  folder: tree(`lines${count}`, {
    'configure.in': range(count / 6)
      .map(sixLines)
      .join(''),
  }),
  command: `${command('mkconfigure')} configure.in -o configure`,
});

const sources = range(10_000).map((n) => [
  `part${n % 100}/file${n}.c`,
  `#include <stdio.h>\n#include "api.h"\n${range(40)
    .map((line) => `int f${n}_${line}(void) { return puts("a"); } /* b */\n`)
    .join('')}`,
]);
const small = ofLines(1200);
report(
  'The two commands',
  inTurn([
    { name: 'node -e 0', folder: small.folder, command: 'node -e 0' },
    small,
    ofLines(12_000),
    {
      name: 'Scanning 10,000 sources',
      folder: tree('scan', { ...Object.fromEntries(sources), 'include/api.h': '' }),
      command: `${command('mkify')} --scan -n`,
    },
  ]),
);
