import { expect, test } from 'vitest';
import { makefileFindings } from '../../src/lint/variables.js';
import { lineOf } from '../../src/text/source.js';

const MODULES = '\ninclude ${TOP}/mk/build.prog.mk\ninclude ${TOP}/mk/build.lib.mk\n';

function findings(files, configured = []) {
  const texts = new Map(
    Object.entries(files).map(([path, text]) => [
      path,
      /Makefile$/.test(path) ? text + MODULES : text,
    ]),
  );
  const list = (folder) => {
    const lead = folder === '.' ? '' : `${folder}/`;
    const below = [...texts.keys()].filter((path) => path.startsWith(lead));
    return below.map((path) => path.slice(lead.length).split('/')[0]);
  };
  return makefileFindings('.', { read: (path) => texts.get(path), list }, new Set(configured)).map(
    ({ place, cause }) => `${place.source.path}:${lineOf(place)}: ${cause}`,
  );
}

test.each([
  ['LIB_INSTAL=Yes', 'nothing reads LIB_INSTAL; did you mean LIB_INSTALL?'],
  ['SRC${IF_X} += a.c', 'nothing reads SRC; did you mean SRCS?'],
  ['CFALGS+=-g', 'did you mean CFLAGS?'],
  ['lib_shared=Yes', 'did you mean LIB_SHARED?'],
  ['TEST_TIMOUT_app=3', 'did you mean TEST_TIMEOUT_app?'],
  ['LIB_EXPORTS_REGX=x', 'did you mean LIB_EXPORTS_REGEX?'],
  ['SRCS_ap=a.c', 'target ap, which this Makefile does not have; did you mean app?'],
  ['CFLAGS_x=-g', 'did you mean libx?'],
  ['TEST_ARGS_t/b=-v', 'is for the target t/b'],
  ['TEST_ARGS_a=-v', 'did you mean t/a?'],
])('%s is reported', (line, cause) => {
  const found = findings({
    Makefile: `PROGS=app \\\n\tb\nLIB=x\nTESTS=t/*.c\n${line}`,
    't/a.c': '',
  });
  expect(found).toEqual([expect.stringMatching(/^Makefile:5: /)]);
  expect(found[0]).toContain(cause);
});

test.each([
  'SRCS_common=a.c\nSRCS=${SRCS_common}',
  'CFLAGS_debug=-g\nCFLAGS+=${CFLAGS_${VARIANT}}',
  'NAMES=a b\nPROGS${IF_X}+=${NAMES}\nSRCS_b=b.c',
  'PROGS=$(wildcard x*)\nSRCS_b=b.c',
  'PROGS=${FROM_CONFIGURE}\nSRCS_b=b.c',
  'TESTS=t/*.c u.sh\nLIBS_t/a=-lm\nTEST_ARGS_u.sh=1\nTEST_TIMEOUT_u=1',
  'FILESETS=h\nFILES_h=a.h\nCFLAGS_sub/a.o=-O3',
  'ARFLAGS=rc\nLIB_GUID=1\nexport TEST=1',
  'all:\n\tLIB_INSTAL=1 true\n# LIB_INSTAL=1\ndefine X\nLIB_INSTAL=1\nendef',
  'A=${A}x ${A}y\nPROGS=${A}',
])('%j is not', (Makefile) => {
  expect(findings({ Makefile, 't/a.c': '' })).toEqual([]);
});

test('folders and included files are read, and a shared line needs one user', () => {
  const shared = 'TOP=../..\ninclude ${TOP}/common.mk\n';
  expect(
    findings({
      Makefile: 'SUBDIR=src/a src/b ${MORE}',
      'common.mk': 'LIBS_a=-lm\nLIBS_gone=-lm\n',
      'src/a/Makefile': `${shared}PROG=a`,
      'src/b/Makefile': `${shared}PROG=b`,
      'more/Makefile': 'PROGG=c',
      'other/Makefile': 'PROGG=c',
      'other/configure.in': '',
    }),
  ).toEqual([
    'common.mk:2: LIBS_gone is for the target gone, which this Makefile does not have',
    'more/Makefile:1: nothing reads PROGG; did you mean PROG?',
  ]);
});
