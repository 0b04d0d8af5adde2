// The variables that hold flags.

/** How widely a variable is known. Each level includes those before it. */
const LEVELS = ['make', 'configure', 'probes', 'everywhere'] as const;
type Level = (typeof LEVELS)[number];

const TABLE: Readonly<Record<string, Level>> = {
  CPPFLAGS: 'everywhere',
  CFLAGS: 'everywhere',
  CXXFLAGS: 'everywhere',
  OBJCFLAGS: 'probes',
  FFLAGS: 'configure',
  ASFLAGS: 'make',
  ASMFLAGS: 'make',
  ADAFLAGS: 'configure',
  LDFLAGS: 'everywhere',
  LIBS: 'everywhere',
};

const knownTo = (least: Level): readonly string[] =>
  Object.entries(TABLE)
    .filter(([, level]) => LEVELS.indexOf(level) >= LEVELS.indexOf(least))
    .map(([name]) => name);

/** A Makefile may set each for its folder, and as `NAME_target` for one target. */
export const MAKE_FLAGS = knownTo('make');

/** configure tells make which part of each the builder gave, and which the project added. */
export const FLAG_VARIABLES = knownTo('configure');

/** Those that reach a probe's command, in the script and in the CMake module. */
export const PROBE_FLAGS = knownTo('probes');

/** Those of C and C++. Every Makefile.config has them, and their `_FOR_BUILD` twins. */
export const C_FLAGS = knownTo('everywhere');

export const forBuild = (name: string): string => `${name}_FOR_BUILD`;
