// Likely mistakes in a configure.in that compiles, and in the Makefiles beside it.

import { dirname } from 'node:path';
import type { CompileOptions } from '../compile.js';
import { expand } from '../expand/expand.js';
import { unitsOf } from '../expand/program.js';
import { diskReader, isPackageFile } from '../files.js';
import { normalize } from '../text/encoding.js';
import { formatAt } from '../text/errors.js';
import type { Finding } from './finding.js';
import { nameFindings } from './names.js';
import { riskyFlags } from './security.js';
import { shellFindings } from './shellcheck.js';
import { makefileFindings } from './variables.js';

export interface LintOptions extends Omit<CompileOptions, 'onWarning'> {
  /** Also report risky compiler and linker flags. */
  readonly security?: boolean;
}

export interface LintReport {
  /** Ready to print, in the order of the files and their lines. */
  readonly findings: readonly string[];
  readonly usedShellCheck: boolean;
}

/** A mistake that stops `compile` throws here too. */
export function lint(text: string, options: LintOptions = {}): LintReport {
  const { path = 'configure.in', reader = diskReader, security = false } = options;
  const warnings: Finding[] = [];
  const program = expand({ path, text: normalize(text) }, reader, (place, cause) =>
    warnings.push({ place, cause }),
  );
  const own = unitsOf(program).filter(
    (unit) => unit !== program.answers && !isPackageFile(unit.source.path),
  );
  const units = [...new Map(own.map((unit) => [unit.source.path, unit])).values()];
  const { names } = program;
  const shell = units.map((unit) => shellFindings(unit, program));

  const findings = [
    ...warnings,
    ...shell.flatMap((found) => found ?? []),
    ...nameFindings(program, units, names),
    ...(security ? units.flatMap(riskyFlags) : []),
    ...makefileFindings(dirname(path), reader, names),
  ];
  const files = [
    ...new Set([
      ...units.map(({ source }) => source.path),
      ...findings.map(({ place }) => place.source.path),
    ]),
  ];
  const rank = ({ place }: Finding): number => files.indexOf(place.source.path);
  findings.sort((a, b) => rank(a) - rank(b) || a.place.offset - b.place.offset);
  return {
    findings: findings.map(({ place, cause }) => formatAt(place, 'warning', cause)),
    usedShellCheck: !shell.includes(undefined),
  };
}
