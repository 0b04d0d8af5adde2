// The reader of Makefile.am: what it says of mistakes and losses, and that mangled input is safe.

import { basename, dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { importMakefiles } from '../../src/adopt/autotools/automake/automake.js';
import { Description } from '../../src/adopt/description.js';
import { filesOf } from '../../src/adopt/writer.js';
import { survives } from '../support/fuzz.js';

function imported(text, others = {}, exported = []) {
  const files = { 'Makefile.am': text, ...others };
  const reader = {
    read: (path) => files[path],
    list: (folder) =>
      Object.keys(files)
        .filter((path) => dirname(path) === folder)
        .map((path) => basename(path)),
  };
  const configured = {
    makefiles: ['Makefile'],
    exported: new Set(['VERSION', ...exported]),
    conditions: new Set(['A', 'B']),
    headers: [],
    written: ['x.pc'],
    nested: [],
    fallbacks: [],
    automakeOptions: [],
  };
  const description = new Description();
  importMakefiles('.', configured, description, reader, () => Object.keys(files));
  const written = filesOf(description);
  return { written, makefile: written.get('Makefile'), notes: description.folders[0].placedNotes };
}

describe('a mistake has its place', () => {
  test.each([
    ['x = 1\nif A\n', '2:1: error: this if has no endif'],
    ['endif\n', '1:1: error: this endif has no if'],
    ['if A\n endif\nendif\n', '2:1: error: this endif has no if'],
    ['if A\nelse\nelse\nendif\n', '3:1: error: this if has had its else'],
    ['if A\nendif B\n', '2:1: error: this endif belongs to A, not B'],
    ['if A && B\nendif\n', '1:1: error: if takes the name of one conditional, or ! and that'],
    [': a\n', '1:1: error: this rule has no target'],
    ['x = a \\\n', '1:1: error: the file ends in a backslash'],
    ['define x\n', '1:1: error: this define has no endef'],
    ['include Makefile.am\n', '1:1: error: Makefile.am includes itself'],
    ['bin_PROGRAMS = $(a)\na = $(b)\nb = $(a)\n', '2:1: error: a refers to itself'],
  ])('%j', (text, message) => {
    expect(() => imported(text)).toThrow(`Makefile.am:${message}`);
  });

  test('includes that double at each level', () => {
    const levels = Array.from({ length: 30 }, (_, n) => [`${n}`, `include ${n + 1}\n`.repeat(2)]);
    expect(() => imported('include 0\n', Object.fromEntries(levels))).toThrow(/more than 2000/);
  });
});

describe('a loss is noted, and says whether the build could differ', () => {
  test.each([
    ['x:\n\t$(LIBTOOL) --mode=link cc\n', 'links only programs', false],
    ['all-local check-x:\n\ttrue\n', 'did not see all-local among several', true],
    ['x = 1\n\techo\n', 'belongs to no rule', false],
    ['all-local:\n\t$(MAKE) install bin_PROGRAMS=a\n', 'make is given bin_PROGRAMS', true],
    ['if A\nexport X\nendif\n', 'only GNU make reads this line', false],
    ['data_DATA = x\nx:\n\tcp libx.la $@\n', 'names a .la or .lo file', true],
    ['x.pc: x.pc.in\n\t./config.status $@\n', 'only configure writes this file', false],
    ['install-man1:\n\ttrue\n', "replaced Automake's install-man1", true],
    ['depend:\n\ttrue\n', 'make depend runs this after', false],
    ['include gone.am\n', 'there is no file gone.am', true],
    ['@CODE_COVERAGE_RULES@\n', 'configure puts no lines', false],
    ['if C\nx = 1\nendif\n', 'configure has no conditional C', true],
    ['noinst_LTLIBRARIES = liba.la\nliba_la_LINK = ld\n', 'liba_la_LINK is not carried over', true],
    ['bin_PROGRAMS = a\na_SOURCES = a.vala\n', 'a.vala is not compiled', true],
    ['x = $(wildcard *.c)\n', 'only GNU make has $(wildcard)', false],
  ])('%j', (text, cause, changesBuild) => {
    const { notes, makefile } = imported(text);
    expect(notes.map((note) => [note.text, note.changesBuild ?? false])).toEqual([
      [expect.stringContaining(cause), changesBuild],
    ]);
    expect(makefile).toContain(`# ${notes[0].where}: ${notes[0].text}\n`);
  });
});

describe('what a line becomes', () => {
  test.each([
    ['x:\n\tsed s@a@@VERSION@@ $$(b)\n', '\tsed s@a@${VERSION}@ $$(b)\n'],
    ['x:\nifeq ($(a),b)\n\t@one\n else\n\ttwo\n endif\n', '\tif [ "${a}" != "b" ]; then two; fi\n'],
    ['if A\nx:\n\ta\nendif\nif !B\nx:\n\tb\nendif\n', 'x${UNLESS_B:_off=_off2}:\n'],
    ['if A\n$(list) b:\n\ttrue\nendif\n', '${list:=${IF_A}} b${IF_A}:\n'],
    ['x:\n\t$(LIBTOOL) --mode=execute gdb a\n', '\t${EXECUTE} gdb a\n'],
    ['bin_PROGRAMS = a\na_SOURCES = a.rl\n.rl.c:\n\ttrue\n', 'SRCS_a=\ta.c\n'],
    ['bin_PROGRAMS = a\na_SOURCES = s/b.c\na-b.$(OBJEXT): c.h\n', '\ns/b.o: c.h\n'],
    ['bin_PROGRAMS = a b\nb_SOURCES = a.c\nb-a.o: c.h\n', '${OBJECT_b_a.o}: c.h\n'],
    ['fast = $(sources:.c=.lo)\n', 'fast=\t$(sources:.c=.o)\n'],
    ['dist-hook:\n\tmkdir $(distdir)/a\n', 'mkdir -p ${distdir}/a\n'],
    ['x:\n\t$(MAKE) dist_man_MANS=a.1 man_MANS= install-man\n', ' MAN_PAGES=a.1 install-man\n'],
    ['bin_PROGRAMS = a\na_SOURCES = a.c b.asm\n', 'SRCS_a=\ta.c\n'],
    ['bin_PROGRAMS = a\nif A\n\ta_CFLAGS = -g\nendif\n', 'a\nAM_CFLAGS_a${IF_A}=\t-g\n'],
    ['d/x.c: x.l d/.dirstamp\n\ttrue\n', 'd/x.c: x.l\n'],
    ['@A_FALSE@-include own.mk\n', '-include own.mk${UNLESS_A}\n'],
    ['SUFFIXES =\nSUFFIXES += $(more)\n', '.SUFFIXES: .o ${more}\n'],
    ['x: a @A_TRUE@ b\n\ttrue\n', 'x${IF_A}: b\nx: a\n\ttrue\n'],
    ['man_MANS = *.1\n*.1:\n\ttrue\n', 'all-local: *.1\n'],
    ['AUTOMAKE_OPTIONS = dist-xz no-dist-gzip\n', 'DIST_FORMATS=\txz\n'],
    ['include_HEADERS = a.h\nx:\n\tls $(HEADERS)\n', 'HEADERS=\t${FILES_include}\n'],
    ['noinst_LIBRARIES = a/libx.a b/libx.a\n', 'LIBRARIES=\tx b_libx_a\n'],
    ['bin_PROGRAMS = a\na_LDADD = -Wl,-a libx.a\n', 'LDADD_a=\t-Wl,-a libx.a\n'],
  ])('%j', (text, line) => {
    expect(imported(text).makefile).toContain(line);
  });

  test("a rule that runs ylwrap gets the project's copy", () => {
    const { makefile, notes } = imported('a.c:\n\t$(YLWRAP) a.y\n', { 'aux/ylwrap': '' });
    expect(notes).toEqual([]);
    expect(makefile).toContain('YLWRAP=\t${top_srcdir}/aux/ylwrap\n');
  });

  test("configure's own PLUGINS is not taken for ours", () => {
    expect(imported('x = @PLUGINS@\n', {}, ['PLUGINS']).makefile).toContain(
      'MY_PLUGINS:=\t${PLUGINS}\nPLUGINS=\n\nx=\t${MY_PLUGINS}\n',
    );
  });

  test("a script that calls Automake's test driver finds one", () => {
    const { written } = imported('LOG_DRIVER = $(srcdir)/wrap\n', {
      wrap: 'exec "$top"/aux/test-driver "$@"',
    });
    expect(written.get('aux/test-driver')).toContain('/../mk/mkc/driver.sh');
  });
});

const SAMPLE = `SUBDIRS = . doc
## A comment
lib_LTLIBRARIES = sub/libx.la $(more)
more = liby.la
sub_libx_la_SOURCES = x.c \\
\tparse.y
sub_libx_la_LDFLAGS = -version-info @VERSION@ # why
bin_PROGRAMS = app$(EXEEXT)
app_LDADD = $(more:.la=.a) $(LIBOBJS) -lm
if A
nobase_dist_data_DATA = a/b
else !A
include $(top_srcdir)/part.am
endif
gen.h: gen.in $(more) ; cp $< $@
install-data-hook:
if !B
\tcd $(DESTDIR) && \\
\t  ls
endif
`;
const BITS = [...':+%', '\\\n', '\nif A\n', '\nelse\n', '\nendif\n', '$(more)', '.la', '__proto__'];

test('mangled input gives a Makefile or a located error', { timeout: 120_000 }, () => {
  const parse = (text) => {
    const { makefile } = imported(text, { 'part.am': 'check_PROGRAMS = %D%/t\n' });
    expect(makefile).not.toMatch(/undefined|(?<!\\\n)^(?:if [AB]|endif)$/m);
  };
  survives(SAMPLE, parse, BITS);
});
