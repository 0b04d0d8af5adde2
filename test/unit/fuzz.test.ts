// Each parser gets mangled input, and must give a result or an InputError.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { importDeforaOS } from '../../src/adopt/deforaos/deforaos.js';
import { factsOf } from '../../src/adopt/scan/facts.js';
import { importPmk } from '../../src/adopt/pmk/pmk.js';
import { importTecmake } from '../../src/adopt/tecmake/tecmake.js';
import { importVfnmake } from '../../src/adopt/vfnmake/vfnmake.js';
import { filesOf } from '../../src/adopt/writer.js';
import { compile, diskReader } from '../../src/index.js';
import { survives } from '../support/fuzz.js';

const reading = (files) => ({
  ...diskReader,
  read: (path) => files[path] ?? diskReader.read(path),
});

test('configure.in', { timeout: 120_000 }, () => {
  const sample = readFileSync(
    new URL('../../examples/hello/configure.in', import.meta.url),
    'utf8',
  ).replace('opengl', 'math');
  const more =
    'OPTION(--with-a, "b", choices="c d")\ncase $a in b|c) f() { cat <<E; }\n$(x)\nE\n;; esac\nfor i in 1; do echo $((i + 1)) `a`; done\n';
  survives(sample + more, (text) => compile(text));
});

test('header templates, whose scripts the shell must parse', { timeout: 120_000 }, () => {
  const sample = `/* Define to 1 if you have the \`fork' function. */\n#undef HAVE_FORK\n/* The size of \`void *', as computed by sizeof. */
# undef SIZEOF_VOID_P\n/* Define to \`int' if absent. */\n#undef pid_t\n#undef HAVE_SYS_A_H\n#undef HAVE_DECL_A\n#define V "@VERSION@"\n`;
  for (const flavour of [sample, sample.replace(/undef (\w+)/g, 'cmakedefine $1 ${$1}')]) {
    survives(flavour, (text) => {
      const script = compile('CONFIG_HEADER(a.h, a.in)', { reader: reading({ 'a.in': text }) });
      expect(spawnSync('sh', ['-n'], { input: script, encoding: 'utf8' }).stderr).toBe('');
    });
  }
});

test('project.conf', () => {
  const sample = `package=a\nconfig=h\nsubdirs=b\ntargets=liba,c,d\ncflags=-I x \`y\`\n[liba]\ntype=library\nsources=a.c,b.c\ninstall=$(LIBDIR)
[c]\ntype=script\nscript=./c.sh\n[d]\ntype=binary\nsources=d.c\n`;
  survives(sample, (text) =>
    filesOf(importDeforaOS('.', 'project.conf', reading({ 'project.conf': text }))),
  );
});

test('pmkfile', () => {
  const sample = `SWITCHES { a = TRUE }\nDEFINE { B = "\\\\$(C) $D" }\nIF(!a) { CHECK_HEADER(e) { NAME = "f.h" FUNCTION = ("g", "h") DEPEND = (a) } }
BUILD_LIB_NAME { NAME = "i" SHARED = "J" }
# A value of pmk's own, which the import has to provide.
CHECK_VARIABLE(system) { NAME = "OS_NAME" VALUE = "the name of some system" }\n`;
  survives(sample, (text) => filesOf(importPmk('.', 'pmkfile', reading({ pmkfile: text }))));
});

/** What an importer writes must itself compile. */
const compiled = (description) => {
  const script = filesOf(description).get('configure.in');
  expect(() => compile(script), script).not.toThrow();
};

test('config.mak', { timeout: 120_000 }, () => {
  const sample = `LIBNAME = a\nB = b.c \\\n c.cpp\nSRC := $(addprefix d/, $(B:.c=.cc)) # e\nifneq ($(findstring Win, $(TEC_SYSNAME)), )
  DEFINES += F=\\"g\\"\n  LIBS = h\nelse ifeq "$(TEC_SYSARCH)" "x64"\n  LIBNAME := $(LIBNAME)64\n  USE_X11 = Yes\nendif\ni.c: j\n\tk $@\n`;
  survives(sample, (text) =>
    compiled(importTecmake('.', 'config.mak', reading({ 'config.mak': text }))),
  );
});

test('vfnmake.conf', { timeout: 120_000 }, () => {
  const top = fileURLToPath(new URL('../../examples/hello', import.meta.url));
  const sample = `#version: 2.2.1\nname: a\nlibs: m\npkgs: b >= 1 c\nO: s\nstd: c11\ncflags: -DD="e f"\nlflags: -L g\nasm: 0\nqt: 1\n`;
  survives(sample, (text) =>
    compiled(importVfnmake(top, 'vfnmake.conf', reading({ [`${top}/vfnmake.conf`]: text }))),
  );
});

test('C sources', () => {
  survives(
    '#ifdef HAVE_A\n#include <a.h>\n#elif 0\n#else\n#include "b.h" /* c */\n#endif\nint main(void) { return "d"[0]; }\n',
    factsOf,
  );
});
