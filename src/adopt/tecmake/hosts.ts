// The hosts that a config.mak is read for, and the `case` that tells them apart in configure.

/** Stands in a value for what no triplet tells, such as the kernel's release in TEC_UNAME. */
export const UNKNOWN = '\u2026';

export interface Host {
  /** Each is a part of a triplet, and empty for any other system or processor. */
  readonly system: string;
  readonly processor: string;
  /** What Tecmake sets before it reads the file. */
  readonly variables: Readonly<Record<string, string>>;
}

const SYSTEMS = {
  linux: 'Linux',
  freebsd: 'FreeBSD',
  netbsd: 'NetBSD',
  openbsd: 'OpenBSD',
  darwin: 'MacOS',
  solaris: 'SunOS',
  aix: 'AIX',
  hpux: 'HP-UX',
  irix: 'IRIX',
  haiku: 'Haiku',
  cygwin: 'CYGWIN',
  mingw: 'Win32',
  '': UNKNOWN,
};

const PROCESSORS = {
  x86_64: 'x64',
  'i?86': 'x86',
  ia64: 'ia64',
  powerpc: 'ppc',
  'arm*': 'arm',
  aarch64: 'aarch64',
  mips: 'mips',
  'sparc*': 'sparc',
  '': UNKNOWN,
};

function variablesOf(name: string, arch: string): Record<string, string> {
  const is64 = arch === 'x64' && /^(?:Linux|FreeBSD|Win32)$/.test(name);
  const stem = `${name.replace('Win32', 'mingw4').replace('CYGWIN', 'cygw')}${UNKNOWN}`;
  const hasGtk = /^(?:Linux|FreeBSD|MacOS|CYGWIN)$/.test(name) || `${name} ${arch}` === 'SunOS x86';
  return {
    TEC_SYSNAME: name === 'Win32' && is64 ? 'Win64' : name,
    TEC_UNAME: is64 ? `${stem}_64` : stem,
    TEC_SYSARCH: arch,
    TEC_SYSVERSION: UNKNOWN,
    TEC_SYSMINOR: UNKNOWN,
    TEC_SYSRELEASE: UNKNOWN,
    TEC_BYTEORDER: UNKNOWN,
    TEC_WORDSIZE: UNKNOWN,
    BUILD_64: is64 ? 'Yes' : '',
    GTK_DEFAULT: hasGtk ? 'Yes' : '',
  };
}

/** The last is the host of which nothing is known. */
export const HOSTS: readonly Host[] = Object.entries(SYSTEMS).flatMap(([system, name]) =>
  Object.entries(PROCESSORS).map(([processor, arch]) => ({
    system,
    processor,
    variables: variablesOf(name, arch),
  })),
);

export const isWindows = ({ system }: Host): boolean => system === 'mingw';

const covers = (wide: Host, host: Host): boolean =>
  [host.system, ''].includes(wide.system) && [host.processor, ''].includes(wide.processor);
const precisionOf = ({ system, processor }: Host): number => (system ? 1 : 0) + (processor ? 2 : 0);
const patternOf = ({ system, processor }: Host): string =>
  `${processor && `${processor}-`}*${system && `-${system}*`}`;

/** The lines that run each host's command, which may be empty. There is one for each of `HOSTS`. */
export function caseOfHost(commands: readonly string[]): string[] {
  const wanted = HOSTS.map((host, index) => ({ host, command: commands[index] ?? '' })).sort(
    (a, b) => precisionOf(a.host) - precisionOf(b.host),
  );
  // From the widest pattern to the narrowest, a host gets an arm if those so far get it wrong.
  const chosen: typeof wanted = [];
  for (const { host, command } of wanted) {
    const present = chosen.findLast((arm) => covers(arm.host, host))?.command ?? '';
    if (present !== command) chosen.push({ host, command });
  }
  if (chosen.every(({ host }) => precisionOf(host) === 0)) return chosen.map((arm) => arm.command);

  const arms: { patterns: string[]; command: string }[] = [];
  for (const precision of [3, 2, 1, 0]) {
    // Patterns of one precision never overlap, so they may join each other's arms, and the last one before.
    const first = Math.max(arms.length - 1, 0);
    for (const { host, command } of chosen.filter((arm) => precisionOf(arm.host) === precision)) {
      const same = arms.slice(first).find((arm) => arm.command === command);
      if (!same?.patterns.push(patternOf(host)))
        arms.push({ patterns: [patternOf(host)], command });
    }
  }
  return ['case $host in', ...arms.map(armOf), 'esac'];
}

function armOf({ patterns, command }: { patterns: readonly string[]; command: string }): string {
  const label = `${patterns.join(' | ')})`;
  const isLong = command !== '' && (command.includes('\n') || label.length + command.length > 90);
  return isLong ? `${label}\n\t${command}\n\t;;` : `${`${label} ${command}`.trimEnd()} ;;`;
}
