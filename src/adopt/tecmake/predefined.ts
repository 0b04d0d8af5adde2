// The macros that Tecmake defines for every source. A project gets those that its code tests.

import type { Source } from '../../text/source.js';
import { noteAt, type Note } from '../description.js';
import { isWindows, UNKNOWN } from './hosts.js';
import type { Reading } from './reading.js';

/** Each gives a define in `TEC_DEFS`. */
const PROBES: readonly (readonly [names: readonly string[], lines: readonly string[]])[] = [
  [
    ['TEC_BIGENDIAN', 'TEC_LITTLEENDIAN'],
    [
      'CHECK_BYTE_ORDER(TEC_ORDER)',
      'if [ "$TEC_ORDER" = BE ]; then MAPPEND(TEC_DEFS, -DTEC_BIGENDIAN); else MAPPEND(TEC_DEFS, -DTEC_LITTLEENDIAN); fi',
    ],
  ],
  [
    ['TEC_32', 'TEC_64'],
    ['CHECK_SIZEOF(void *)', 'MAPPEND(TEC_DEFS, -DTEC_$((SIZEOF_VOID_P * 8)))'],
  ],
];

export class Predefined {
  private readonly tested: ReadonlySet<string>;

  constructor(private readonly code: readonly Source[]) {
    const conditions = code.flatMap(
      ({ text }) => text.match(/^[ \t]*#[ \t]*(?:el)?if.*(?:(?<=\\)\n.*)*/gm) ?? [],
    );
    this.tested = new Set(conditions.join(' ').match(/\w+/g));
  }

  /** The lines of configure.in, for what only the compiler can tell. */
  probes(): string[] {
    const lines = PROBES.flatMap(([names, probe]) =>
      names.some((name) => this.tested.has(name)) ? probe : [],
    );
    return lines.length > 0 ? ['MDEFINE(TEC_DEFS, "")', ...lines] : [];
  }

  flags({ host }: Reading): string[] {
    const system = isWindows(host) ? 'WIN32' : (host.variables.TEC_SYSNAME ?? UNKNOWN);
    return [
      ...(this.tested.has(system) ? [`-D${system}`] : []),
      ...(this.probes().length > 0 ? ['${TEC_DEFS}'] : []),
    ];
  }

  /** Those that the code uses, and that have no value here. */
  lost(): Note[] {
    return this.code.flatMap((source) => {
      const use = /\bTEC_(?:UNAME|SYSNAME)\b/.exec(source.text);
      return use
        ? noteAt({ source, offset: use.index }, `the macro ${use[0]} is no longer defined`)
        : [];
    });
  }
}
