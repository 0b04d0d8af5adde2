// The headers that a probe includes when it is told of no others.

/** What `headers=usual` includes after stddef.h, each if the system has it. */
export const USUAL_HEADERS: readonly string[] = [
  'stdio.h',
  'stdlib.h',
  'string.h',
  'stdint.h',
  'inttypes.h',
  'strings.h',
  'sys/types.h',
  'sys/stat.h',
  'unistd.h',
];
