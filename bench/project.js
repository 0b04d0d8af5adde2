// The checks of a project as they really come: flags, searches that extend LIBS, packages, the
// project's own sources and programs that run, among the headers and functions.

import { compile } from '../dist/index.js';
import { inTurn, report, say, sh, tree } from './measure.js';

const words = (text) => text.trim().split(/\s+/);
const symbolOf = (item) => `HAVE_${item.replace(/\W/g, '_').toUpperCase()}`;
const define = (name) => `[AC_DEFINE([${name}], [1], [${name}])]`;

// Each returns the same checks in our language and in Autoconf's.
const list = (ours, theirs, items, separator = ' ') => [
  `${ours}(${items.join(', ')})`,
  `${theirs}([${items.join(separator)}])`,
];
const headers = (text) => list('CHECK_HEADER', 'AC_CHECK_HEADERS', words(text));
const functions = (text) => list('CHECK_FUNC', 'AC_CHECK_FUNCS', words(text));
const flags = (text) => [
  `CHECK_CFLAG(${words(text).join(', ')})`,
  `AX_APPEND_COMPILE_FLAGS([${words(text).join(' ')}], [CFLAGS], [-Werror])`,
];
const search = (name, libraries) => [
  `CHECK_FUNC_IN(${name}, ${words(libraries).join(', ')})`,
  `AC_SEARCH_LIBS([${name}], [${libraries}], ${define(symbolOf(name))})`,
];
const module = (name, modules) => [
  `CHECK_PKG(${name}, ${modules})`,
  `PKG_CHECK_MODULES([${name}], [${modules}], ${define(`HAVE_${name}`)}, [:])`,
];
const source = (verb, name, code) => [
  `CHECK_${verb}(${name}, code='${code}')`,
  `AC_${verb}_IFELSE([AC_LANG_SOURCE([[${code}]])], ${define(name)})`,
];
const main = (body, header = 'stddef.h') => `#include <${header}>\nint main(void) { ${body} }`;

const CHECKS = [
  ['C_DEFINE(_GNU_SOURCE)', 'CFLAGS="$CFLAGS -D_GNU_SOURCE"'],
  flags(`-Wall -Wextra -Wshadow -Wformat=2 -Wpointer-arith -Wstrict-prototypes -Wundef -Wvla
    -Wno-sign-compare -Wdocumentation -fno-common -fstack-protector-strong`),
  headers(`arpa/inet.h bitstring.h dirent.h dlfcn.h err.h errno.h fcntl.h grp.h langinfo.h
    libproc.h libutil.h limits.h locale.h ndir.h netdb.h netinet/in.h paths.h poll.h pty.h pwd.h
    signal.h sys/epoll.h sys/event.h sys/ioctl.h sys/mman.h sys/param.h sys/queue.h sys/random.h
    sys/socket.h sys/sysctl.h sys/time.h sys/tree.h sys/wait.h termios.h util.h windows.h`),
  search('socket', 'socket network'),
  search('inet_ntoa', 'nsl'),
  search('clock_gettime', 'rt'),
  search('fmod', 'm'),
  functions(`accept4 asprintf cfmakeraw closefrom daemon dirfd explicit_bzero fgetln flock fork
    freezero getdtablecount getline getpeereid getprogname getrandom kqueue memmem mkstemp mmap
    pipe2 pledge prctl reallocarray recallocarray round setenv setproctitle strcasestr strlcat`),
  list('CHECK_TYPE', 'AC_CHECK_TYPES', ['ssize_t', 'uintptr_t', 'long long', 'errno_t'], ', '),
  list('CHECK_DECL', 'AC_CHECK_DECLS', ['environ', 'optarg', 'optreset', 'strerror_r'], ', '),
  list(
    'CHECK_MEMBER',
    'AC_CHECK_MEMBERS',
    words('st_mtim st_mtimespec st_blksize st_flags').map((name) => `struct stat.${name}`),
    ', ',
  ),
  ...['int', 'long', 'size_t', 'off_t'].map((type) =>
    list('CHECK_SIZEOF', 'AC_CHECK_SIZEOF', [type]),
  ),
  module('ZLIB', 'zlib'),
  module('PNG', 'libpng'),
  module('ABSENT', 'no-such-module'),
  search('dlopen', 'dl'),
  search('pthread_create', 'pthread'),
  search('strtonum', 'no_such_library'),
  source('COMPILE', 'HAVE_UNUSED', 'static int x __attribute__((unused));'),
  source('COMPILE', 'HAVE_THREAD_LOCAL', '_Thread_local int x;'),
  source('COMPILE', 'HAVE_SO_PEERCRED', main('return SO_PEERCRED;', 'sys/socket.h')),
  source('LINK', 'HAVE_ATOMICS', main('int x = 0; return __atomic_add_fetch(&x, 1, 0);')),
  source('LINK', 'HAVE_PROGNAME', main('extern char *__progname; return !__progname;')),
  source('RUN', 'HAVE_MALLOC_0', main('return !malloc(0);', 'stdlib.h')),
  source('RUN', 'HAVE_C99_SNPRINTF', main('return snprintf(0, 0, "ab") != 2;', 'stdio.h')),
  functions(`strlcpy strndup strnlen strsep strtoll sysconf timegm timingsafe_bcmp unveil utimensat
    vasprintf vfork wcwidth sigaction setlocale posix_spawn openat localtime_r lstat inet_pton`),
];

const side = (index) => CHECKS.map((pair) => pair[index]).join('\n');
const ours = {
  name: 'mkconfigure',
  folder: tree('project-ours', {
    configure: compile(
      `REQUIRE(cc)\n${side(0)}\nCONFIG_HEADER(config.h)\nC_INCDIR_CONFIG()\necho "$CFLAGS:$LIBS" >flags`,
    ),
  }),
  before: 'rm -f config.* Makefile.config',
  command: 'sh configure',
};

function theirs(name, opening) {
  const folder = tree(`project-${name.replace(/\W/g, '')}`, {
    'Makefile.am': '',
    'configure.ac': `AC_INIT([bench], [1])\nAC_CONFIG_HEADERS([config.h])\n${opening}\n${side(1)}
echo "$CFLAGS:$LIBS" | sed 's/ $//; s/-g -O2/-O2 -g/' >flags\nAC_OUTPUT\n`,
  });
  sh(folder, 'autoreconf -i');
  return { name, folder, before: 'rm -f config.h', command: './configure' };
}

const contenders = [
  ours,
  theirs('Autoconf', 'AC_PROG_CC'),
  theirs(
    'With Automake and libtool',
    'AM_INIT_AUTOMAKE([foreign])\nAC_PROG_CC\nLT_INIT\nAC_CONFIG_FILES([Makefile])',
  ),
];
report('Configuring a project', inTurn(contenders));

const header = ({ folder }) => sh(folder, 'cat config.h');
const valueIn = (text, name) => new RegExp(`^#define ${name} (.*)`, 'm').exec(text)?.[1] ?? '0';
const [mine, other] = contenders.map(header);
const shared = mine.match(/\b(?:HAVE|SIZEOF)_\w+/g).filter((name) => other.includes(` ${name} `));
const differing = shared.filter((name) => valueIn(mine, name) !== valueIn(other, name));
if (differing.length > 0) throw new Error(`Autoconf disagrees on ${differing}`);
const [myFlags, otherFlags] = contenders.map(({ folder }) => sh(folder, 'cat flags'));
if (myFlags !== otherFlags) throw new Error(`the flags differ:\n${myFlags}${otherFlags}`);
say(`  Autoconf agrees on ${shared.length} definitions, and on the flags.`);
