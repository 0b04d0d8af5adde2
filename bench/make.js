// 1,000 sources in 20 folders, built by these modules, by CMake with Ninja, and by Automake; and how
// an idle make grows with the sources of one Makefile.

import { compile, mkify } from '../dist/index.js';
import { inTurn, report, sh, tree } from './measure.js';

const range = (count) => Array.from({ length: count }, (_, index) => index);
const folders = range(20).map((index) => `part${index}`);
const names = range(50).map((index) => `file${index}.c`);
const each = (write) =>
  Object.fromEntries(folders.flatMap((folder) => Object.entries(write(folder))));

const sources = {
  'main.c': 'int part0_0(const char *);\nint main(void) { return part0_0(""); }\n',
  ...each((folder) => ({
    [`${folder}/part.h`]: '#include <stdio.h>\n#include <string.h>\n',
    ...Object.fromEntries(
      names.map((name, index) => [
        `${folder}/${name}`,
        `#include "part.h"\nint ${folder}_${index}(const char *s) { return printf("%zu", strlen(s)); }\n`,
      ]),
    ),
  })),
};

const makefile = (top, module, lines) =>
  `TOP=${top}\ninclude \${TOP}/Makefile.config\n${lines}\ninclude \${TOP}/mk/build.${module}.mk\n`;
const ours = tree('ours', {
  ...sources,
  configure: compile('REQUIRE(cc)'),
  Makefile: makefile(
    '.',
    'prog',
    `SUBDIR=${folders.join(' ')}\nPROG=app\nSRCS=main.c\nLIBS=${folders.map((f) => `${f}/lib${f}.a`).join(' ')}`,
  ),
  ...each((folder) => ({
    [`${folder}/Makefile`]: makefile('..', 'lib', `LIB=${folder}\nSRCS=${names.join(' ')}`),
  })),
});
mkify(['prog', 'lib'], { folder: ours });
sh(ours, 'sh configure');

const ninja = tree('ninja', {
  ...sources,
  'CMakeLists.txt': `cmake_minimum_required(VERSION 3.20)\nproject(app C)
${folders.map((folder) => `add_library(${folder} ${names.map((name) => `${folder}/${name}`).join(' ')})`).join('\n')}
add_executable(app main.c)\ntarget_link_libraries(app ${folders.join(' ')})\n`,
});
sh(ninja, 'cmake -G Ninja -B out -DCMAKE_C_FLAGS="-O2 -g"');

const automake = tree('automake', {
  ...sources,
  'configure.ac': `AC_INIT([app], [1])\nAM_INIT_AUTOMAKE([foreign])\nAC_PROG_CC\nAC_PROG_RANLIB
AC_CONFIG_FILES([Makefile ${folders.map((folder) => `${folder}/Makefile`).join(' ')}])\nAC_OUTPUT\n`,
  'Makefile.am': `SUBDIRS=${folders.join(' ')}\nbin_PROGRAMS=app\napp_SOURCES=main.c\napp_LDADD=${folders.map((f) => `${f}/lib${f}.a`).join(' ')}\n`,
  ...each((folder) => ({
    [`${folder}/Makefile.am`]: `noinst_LIBRARIES=lib${folder}.a\nlib${folder}_a_SOURCES=${names.join(' ')}\n`,
  })),
});
sh(automake, 'autoreconf -i && ./configure && make -j2');

report(
  'Building 1,000 sources from clean, two at a time',
  inTurn([
    {
      name: 'CMake with Ninja',
      folder: ninja,
      before: 'ninja -C out clean',
      command: 'ninja -C out -j2',
    },
    { name: 'mkconfigure', folder: ours, before: 'make clean', command: 'make -j2' },
  ]),
);
report(
  'A make with nothing to do',
  inTurn(
    [
      { name: 'mkconfigure', folder: ours, command: 'make' },
      { name: 'Automake', folder: automake, command: 'make' },
    ],
    31,
  ),
);

/** One Makefile with that many sources, built. tcc only saves time: an idle make runs no compiler. */
function flat(count) {
  const files = range(count).map((index) => `file${index}.c`);
  const folder = tree(`flat${count}`, {
    ...Object.fromEntries(files.map((name, index) => [name, `#include "all.h"\nint v${index};\n`])),
    'all.h': '',
    configure: compile('REQUIRE(cc)'),
    Makefile: makefile('.', 'lib', `LIB=all\nSRCS=${files.join(' ')}`),
  });
  mkify(['lib'], { folder });
  sh(folder, 'sh configure CC=tcc && make -j2');
  return { name: `${count.toLocaleString('en')} sources`, folder, command: 'make' };
}
report('The same, with one Makefile', inTurn([flat(1000), flat(10000)], 9));
