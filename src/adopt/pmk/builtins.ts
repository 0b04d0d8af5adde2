// The variables that pmk reads from its own pmk.conf, as lines that give them the host's values.

type Arm = readonly [pattern: string, value: string];

const choice = (name: string, subject: string, arms: readonly Arm[]): string[] => [
  `case ${subject} in`,
  ...arms.map(([pattern, value]) => `${pattern}) ${name}=${value} ;;`),
  'esac',
];

/** pmk asks uname, which knows only the build machine. */
const fromUname = (name: string, option: string, fromTriplet: readonly string[]): string[] => [
  'if [ "$CROSS_COMPILING" = no ]; then',
  `\t${name}=$(uname ${option})`,
  'else',
  ...fromTriplet.map((line) => `\t${line}`),
  'fi',
];

const SYSTEMS: readonly Arm[] = [
  ['*-linux*', 'Linux'],
  ['*-freebsd*', 'FreeBSD'],
  ['*-netbsd*', 'NetBSD'],
  ['*-openbsd*', 'OpenBSD'],
  ['*-dragonfly*', 'DragonFly'],
  ['*-darwin*', 'Darwin'],
  ['*-solaris*', 'SunOS'],
  ['*-aix*', 'AIX'],
  ['*-hpux*', 'HP-UX'],
  ['*-haiku*', 'Haiku'],
  ['*-cygwin*', 'CYGWIN_NT'],
  ['*-mingw*', 'MINGW32_NT'],
  ['*', '${host##*-}'],
];

/** A triplet may end in the release; Solaris 2.11 is SunOS 5.11. */
const RELEASES: readonly Arm[] = [
  ['*-mingw*', "''"],
  ['*-solaris2.*', '5.${host##*.}'],
  ['*', '${host##*[!0-9.]}'],
];

const PROCESSORS: readonly Arm[] = [
  ['i?86', 'x86_32'],
  ['sparc64 | sparcv9', 'sparc64'],
  ['arm*', 'arm'],
  ['hppa*', 'parisc'],
  ['*', '$host_machine'],
];

const VARIABLES = new Map<string, readonly string[]>(
  Object.entries({
    OS_NAME: fromUname('OS_NAME', '-s', choice('OS_NAME', '$host', SYSTEMS)),
    OS_VERSION: fromUname('OS_VERSION', '-r', choice('OS_VERSION', '$host', RELEASES)),
    OS_ARCH: fromUname('OS_ARCH', '-m', ['OS_ARCH=$host_machine']),
    HW_CPU_ARCH: choice('HW_CPU_ARCH', '$host_machine', PROCESSORS),
    HW_BYTEORDER: [
      'CHECK_BYTE_ORDER(HW_BYTEORDER)',
      ...choice('HW_BYTEORDER', '$HW_BYTEORDER', [
        ['LE', 'LITTLE_ENDIAN'],
        ['BE', 'BIG_ENDIAN'],
      ]),
    ],
    BIN_CC: ['BIN_CC=$CC'],
    BIN_CPP: ['BIN_CPP="$CC -E"'],
    BIN_CXX: ['BIN_CXX=$CXX'],
    BIN_PKGCONFIG: ['BIN_PKGCONFIG=$PKGCONFIG'],
    BIN_LEX: ['CHECK_PROG(BIN_LEX, lex, flex)'],
    BIN_YACC: ['CHECK_PROG(BIN_YACC, yacc, byacc)'],
  }),
);

/** A cross build has its own of these. */
const HOST_TOOL = /^BIN_(AR|RANLIB|STRIP)$/;
const PLAIN_TOOL = /^BIN_(AS|AWK|C89|C99|CAT|ECHO|E?GREP|ID|INSTALL|LN|SH|SUDO|TAR)$/;

export function builtIn(name: string): readonly string[] | undefined {
  const program = name.slice('BIN_'.length).toLowerCase();
  if (HOST_TOOL.test(name)) return [`CHECK_PROG(${name}, $host-${program}, ${program})`];
  return PLAIN_TOOL.test(name) ? [`CHECK_PROG(${name}, ${program})`] : VARIABLES.get(name);
}
