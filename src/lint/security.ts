// Flags that weaken a program's defences.

import type { Unit } from '../expand/unit.js';
import { codeOf, type Finding } from './finding.js';

const RISKS: readonly (readonly [pattern: string, effect: string])[] = [
  ['-fno-stack-protector|-fno-stack-clash-protection', 'leaves stack overflows undetected'],
  [
    '-U_FORTIFY_SOURCE(?!.*-D_FORTIFY_SOURCE=[1-9])|-D_FORTIFY_SOURCE=0',
    "turns off the C library's bounds checks",
  ],
  ['-z[, ]?execstack|-Wa,--execstack', 'makes the stack executable'],
  ['-z[, ]?(?:norelro|lazy)', 'leaves the relocation tables writable'],
  ['-no-pie|-fno-(?:pie|PIE)', 'gives the program a fixed address'],
  ['-fcf-protection=none|-mbranch-protection=none', 'turns off control-flow protection'],
  ['-Wno-(?:error=)?format(?:-security)?', 'hides format strings that an attacker may control'],
  ['-fpermissive', 'accepts ill-formed code'],
  [
    String.raw`-rpath[,= ](?:-Wl,)?(?:\.|[A-Za-z]|/tmp|\$\{?(?:BLD|SRC|PWD))[^\s"')]*`,
    'loads libraries from a folder that others may control',
  ],
];

export function riskyFlags(unit: Unit): Finding[] {
  // C_DEFINE(x) is -Dx. Both are as long, so offsets stay.
  const code = codeOf(unit).replace(/(?<=\b(?:C|CXX)_DEFIN)E\("?(?=_)/gi, (match) =>
    '-D'.padStart(match.length),
  );
  return RISKS.flatMap(([pattern, effect]) =>
    [...code.matchAll(new RegExp(`(?:${pattern})(?![\\w-])`, 'g'))].map(({ 0: flag, index }) => ({
      place: { source: unit.source, offset: index },
      cause: `${flag} ${effect}`,
    })),
  );
}
