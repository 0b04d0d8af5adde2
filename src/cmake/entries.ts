// Check_Name() and Disable_Name(), which the project calls.

import { idOf } from '../emit/names.js';
import type { Macro } from '../expand/macro.js';
import { unitsOf, type Program } from '../expand/program.js';
import { InputError } from '../text/errors.js';
import { derivedName, literalOf } from '../text/value.js';
import { COMPANIONS, FOUND_AS_PACKAGE, LENDERS, publicNames } from './bsdbuild.js';
import { definition, quoted, type Code } from './syntax.js';

export class EntryWriter {
  /** The versions that the checks of each macro ask for. One that is a variable is undefined. */
  private readonly versions = new Map<string, Set<string | undefined>>();
  private readonly owners = new Map<string, string>();

  constructor(private readonly program: Program) {
    for (const step of unitsOf(program).flatMap(({ steps }) => steps)) {
      if (step.type !== 'macro' || (step.mode !== 'check' && step.mode !== 'require')) continue;
      const version = literalOf(step.args[0] ?? []);
      const versions = this.versions.get(step.name) ?? new Set();
      this.versions.set(step.name, versions.add(version === '0' ? '' : version));
    }
  }

  functions(macro: Macro): string[] {
    const id = idOf(macro.name);
    const companions = (COMPANIONS.get(macro.name) ?? []).filter((name) =>
      this.program.macros.has(name),
    );
    const check = [
      `mc_enter(${id} ${this.versionOf(macro.name)} \${ARGC} "\${ARGV0}" "\${ARGV1}")`,
      ...companions.flatMap((name) => this.companion(name, id)),
    ];
    const disable = [macro.name, ...companions].map((name) => `mc_skip(${idOf(name)})`);
    return publicNames(macro.name).flatMap((name) => {
      this.claim(name, macro);
      return [
        definition(`Check_${name}`, [...check, 'mc_leave()']),
        definition(`Disable_${name}`, [...disable, 'mc_leave()']),
      ];
    });
  }

  private companion(name: string, leader: string): Code {
    const stems = LENDERS.get(name);
    const check = `mc_accompany(${leader} ${idOf(name)} ${this.versionOf(name)})`;
    if (leader === FOUND_AS_PACKAGE) return [check, `mc_name_libraries(${derivedName('', name)})`];
    return stems === undefined ? [check] : [check, `mc_lend_flags(${stems})`];
  }

  /** The version that configure.in asks for, if it asks for one only. */
  private versionOf(name: string): string {
    const [version = '', ...others] = this.versions.get(name) ?? [];
    return quoted(others.length === 0 ? version : '');
  }

  private claim(name: string, macro: Macro): void {
    const owner = this.owners.get(name.toLowerCase());
    if (owner !== undefined) {
      const cause = `the macros ${owner} and ${macro.name} would both be Check_${name} in CMake`;
      throw new InputError(`${cause}; rename one`, { source: macro.unit.source, offset: 0 });
    }
    this.owners.set(name.toLowerCase(), macro.name);
  }
}
