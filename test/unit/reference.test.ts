// The reference pages are made from the definitions. `npm run docs` rewrites them.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { macroTable } from '../../src/adopt/autotools/macros/table.js';
import { signature } from '../../src/directives/directive.js';
import { DIRECTIVE_GROUPS } from '../../src/directives/table.js';
import { diskReader, listMacros } from '../../src/index.js';

const NOTE = '<!-- Written by `npm run docs`. -->';
const code = (names) => names.map((name) => `\`${name}\``).join(' ');
const table = (...rows) =>
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');

test('docs/directives.md is up to date', async () => {
  const sections = [...DIRECTIVE_GROUPS].map(([title, directives]) => {
    const rows = directives
      .filter(({ name }) => !name.startsWith('REQUIRE_'))
      .map((directive) => [
        code([signature(directive)]) + (directive.global ? '†' : ''),
        directive.help + (directive.aliases?.length ? ` Alias: ${code(directive.aliases)}.` : ''),
      ]);
    return `## ${title}\n\n${table(['Directive', 'Effect'], ...rows)}\n`;
  });
  await expect(`${NOTE}

# Directives

This page lists every directive of \`configure.in\`. [The language](language.md) explains the syntax and the
\`key=\` arguments. Most projects need only these:

\`\`\`sh
PACKAGE(demo)
VERSION(1.0)
REQUIRE(cc)                  # stop if there is no C compiler
CHECK_HEADER(sys/epoll.h)    # HAVE_SYS_EPOLL_H
CHECK_FUNC(strlcpy)          # HAVE_STRLCPY
CHECK_PKG(ZLIB, zlib)        # HAVE_ZLIB, ZLIB_CFLAGS and ZLIB_LIBS
CHECK_CFLAG(-Wall)           # joins CFLAGS, if the compiler takes it
HDEFINE(GREETING, "hello")   # for C, in <config/greeting.h>
MDEFINE(FLAVOUR, plain)      # for make
\`\`\`

- "Define" means: set the shell variable and record a C macro.
- "Export" means: set the shell variable and write its final value to \`Makefile.config\`.
- Every \`CHECK_X\` has a twin \`REQUIRE_X\`, which stops the script on a no.
- A directive marked † describes the whole script, wherever it stands.

${sections.join('\n')}`).toMatchFileSnapshot('../../docs/directives.md');
});

test('docs/macros.md is up to date', async () => {
  const rows = listMacros().map(({ name, description, url, debian, needs, symbols, variables }) => [
    code([name]),
    url ? `[${description}](${url})` : description,
    debian ?? '',
    code(needs),
    code(symbols),
    code(variables),
  ]);
  await expect(`${NOTE}

# Macros

A macro is a ready-made search for a library, a tool or a feature. Name it in \`configure.in\`:

\`\`\`sh
CHECK(zlib, 1.2)    # version 1.2 or later, if it is there
REQUIRE(math)       # stop if it is missing
\`\`\`

A Makefile then says \`USES=ZLIB MATH\`, and C tests \`HAVE_ZLIB\` from \`<config/have_zlib.h>\`.
A macro sets every name in its row, whether it is found, not found or disabled.
[The language](language.md#macros) explains how they search, and how to write one.

${table(['Macro', 'Looks for', 'Debian package', 'Needs', 'C macros', 'Make variables'], ...rows)}
`).toMatchFileSnapshot('../../docs/macros.md');
});

test('the table in docs/from-autoconf.md is up to date', async () => {
  const page = readFileSync(new URL('../../docs/from-autoconf.md', import.meta.url), 'utf8');
  const byResult = new Map();
  for (const { names, becomes } of macroTable(diskReader)) {
    const shown = names.filter((name) => !name.startsWith('_'));
    if (becomes) byResult.set(becomes, [...(byResult.get(becomes) ?? []), ...shown]);
  }
  const rows = [...byResult].map(([becomes, names]) => [code(names), becomes]);
  await expect(
    `${page.slice(0, page.indexOf('-->\n') + 4)}\n${table(['Macro', 'Becomes'], ...rows)}\n`,
  ).toMatchFileSnapshot('../../docs/from-autoconf.md');
});
