// The checks of a large project, each of which may depend on the last: flags that are tried with
// those that passed, flags that are saved and put back, and libraries that join LIBS.

import { functions, headers, main, race, source, words } from './pairs.js';

const both = (shell) => [shell, shell];
const symbolFor = (text) => `HAVE_${text.replace(/\W+/g, '_').toUpperCase()}`;

const warning = (flag) => [
  `CHECK_CFLAG("$passed ${flag}", to=) && passed="$passed ${flag}"`,
  `AX_CHECK_COMPILE_FLAG([$passed ${flag}], [passed="$passed ${flag}"], [], [-Werror])`,
];

const extension = (flag, macro) => [
  both('old=$CFLAGS'),
  [
    `CHECK_CFLAG(${flag}, to=) && CFLAGS="$CFLAGS ${flag}"`,
    `AX_CHECK_COMPILE_FLAG([${flag}], [CFLAGS="$CFLAGS ${flag}"])`,
  ],
  source('LINK', symbolFor(macro), main(`return !${macro};`)),
  both('CFLAGS=$old'),
];

const library = (name, symbol) => [
  `CHECK_FUNC(${symbol}, libs=-l${name}, define=no) && LIBS="-l${name}\${LIBS:+ $LIBS}"`,
  `AC_CHECK_LIB([${name}], [${symbol}], [LIBS="-l${name}\${LIBS:+ $LIBS}"])`,
];

// One source, with each library in turn until it links.
const DECODE = main('return b64_ntop(0, 0, 0, 0);', 'resolv.h');
const firstThatLinks = (libraries) =>
  [
    `CHECK_LINK(libs=-l$name, code='${DECODE}') && LIBS="-l$name $LIBS" && break`,
    `LIBS="-l$name $old"\nAC_LINK_IFELSE([AC_LANG_SOURCE([[${DECODE}]])], [break])\nLIBS=$old`,
  ].map((probe) => `old=$LIBS\nfor name in ${libraries}; do\n${probe}\ndone`);

const CHECKS = [
  ...words(`all extra array-bounds bad-function-cast cast-qual div-by-zero duplicated-branches
    duplicated-cond float-equal format=2 logical-op missing-declarations missing-prototypes
    nested-externs null-dereference old-style-definition pointer-arith redundant-decls restrict
    shorten-64-to-32 sometimes-uninitialized strict-prototypes switch-enum undef variable-decl vla
    write-strings shadow init-self date-time trampolines double-promotion conditional-uninitialized
    missing-include-dirs packed alloca`).map((name) => warning(`-W${name}`)),
  ...words('mmx sse2 sse3 ssse3 avx avx2 aes pclmul rdrnd sha').flatMap((name) =>
    extension(`-m${name}`, `__${name.toUpperCase()}__`),
  ),
  headers(`acl/libacl.h copyfile.h direct.h dirent.h fcntl.h fnmatch.h grp.h io.h langinfo.h
    membership.h paths.h poll.h pthread.h pwd.h spawn.h sys/ea.h sys/extattr.h sys/ioctl.h
    sys/mkdev.h sys/mount.h sys/select.h sys/statfs.h sys/statvfs.h sys/xattr.h utime.h wctype.h`),
  library('z', 'inflate'),
  functions('deflate deflateBound gzopen gzdirect crc32 adler32 zlibVersion compress2 uncompress'),
  library('no_such', 'no_such'),
  library('m', 'cbrt'),
  functions(`acos asin atan2 ceil copysign erf exp2 expm1 fma fmax hypot lgamma log1p log2 lrint
    nearbyint`),
  firstThatLinks('network socket bind nsl no_such resolv'),
  functions(`arc4random_buf chflags chown chroot ctime_r fchdir fchflags fchmod fchown fcntl
    fdopendir fork fstatat fstatfs fstatvfs ftruncate futimens futimesat geteuid getgrgid_r
    getgrnam_r getpwnam_r getvfsbyname gmtime_r lchflags lchmod lchown link linkat lutimes mbrtowc
    mkfifo mknod nl_langinfo openat posix_spawnp readlinkat readpassphrase statvfs strncpy_s`),
  both('CFLAGS="$CFLAGS$passed"'),
];

race('Configuring a large project', CHECKS);
