// The checks of a project as they really come: flags, searches that extend LIBS, packages, the
// project's own sources and programs that run, among the headers and functions.

import {
  flags,
  functions,
  headers,
  list,
  main,
  module,
  race,
  search,
  source,
  words,
} from './pairs.js';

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

race('Configuring a project', CHECKS);
