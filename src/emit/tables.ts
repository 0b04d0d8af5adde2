// The script's copies of the tables in src/tables.

import type { Settings } from '../directives/model.js';
import { CACHES } from '../tables/caches.js';
import { ancestorsOf, DIRECTORIES, directoryFor } from '../tables/directories.js';
import { C_FLAGS, FLAG_VARIABLES, PROBE_FLAGS } from '../tables/flags.js';
import { USUAL_HEADERS } from '../tables/headers.js';
import { WARNING_RULES } from '../tables/warnings.js';
import { literalOf } from '../text/value.js';

const COMMON = DIRECTORIES.filter(({ isCommon }) => isCommon);

/** `OPTION:VARIABLE:DEFAULT` for each directory. */
function directories(project: string): string[] {
  const folder = project.replace(/[^\w.+-]+/g, '-');
  return DIRECTORIES.map(
    ({ option, variable, path }) => `${option}:${variable}:${path.replace('$project', folder)}`,
  );
}

/** The same by Autoconf's names. make reads these defaults too, so their references have braces. */
function gnuDirectories(): string[] {
  return DIRECTORIES.flatMap(({ variable, gnu }) =>
    gnu ? `${gnu.name}:${variable}:${gnu.path.replace(/\$(\w+)/g, '$${$1}')}` : [],
  );
}

/** For templates/configure.hbs. */
export function scriptTables({ identity, isAutoconf }: Settings): object {
  return {
    directories: directories(literalOf(identity.get('PACKAGE') ?? []) ?? ''),
    definedDirectories: COMMON.map(({ variable }) => variable),
    gnuDirectories: isAutoconf ? gnuDirectories() : [],
    flagNames: FLAG_VARIABLES,
    probeSettings: ['CC', 'CXX', 'OBJC', ...PROBE_FLAGS, 'mc_prelude'],
    cachePrefixes: [...CACHES.values()].flatMap(({ prefix, result }) =>
      result ? `${prefix}:${result}` : [],
    ),
    usualHeaders: USUAL_HEADERS,
    warningRules: WARNING_RULES.map(({ patterns, isWarning }) => ({
      pattern: patterns.join(' | '),
      isWarning,
    })),
  };
}

/** For templates/standard-help.hbs. */
export function helpTables(): object {
  const optionsBelow = (isExecutable: boolean): string =>
    COMMON.filter(
      (each) => each.parent && ancestorsOf(each).includes('exec_prefix') === isExecutable,
    )
      .map(({ option }) => `--${option}`)
      .join(' ');
  return {
    prefix: directoryFor('prefix')?.path,
    belowExecPrefix: optionsBelow(true),
    belowPrefix: optionsBelow(false),
    flagNames: C_FLAGS.join(' '),
  };
}
