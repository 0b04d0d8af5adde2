// Where the variables that a macro reads come from, when no configure script is around it.

import { outputsOf } from '../directives/model.js';
import { printedBy, type Program } from '../expand/program.js';
import { stepsOf, withIncluded, type Unit } from '../expand/unit.js';
import { walk } from '../parse/tree.js';
import { PROBE_FLAGS } from '../tables/flags.js';
import type { Place } from '../text/source.js';
import { Untranslatable, type Code } from './syntax.js';

/** Those that templates/cmake sets by itself. */
const FROM_CMAKE = [
  ...`host host_machine CROSS_COMPILING EXECSUFFIX SRC SRCDIR BLD BLDDIR PREFIX PERL PKG_CONFIG
  PKGCONFIG MK_VERSION_OK CC_PASSED CXX_PASSED OBJC_PASSED`.split(/\s+/),
  ...PROBE_FLAGS,
];

function assignedIn(unit: Unit): string[] {
  return withIncluded(unit)
    .flatMap(({ nodes }) => walk(nodes))
    .flatMap((node) => (node.type === 'command' ? node.assigns : []));
}

function answeredIn(unit: Unit): string[] {
  return stepsOf(unit).flatMap((step) => [
    ...outputsOf(step).map(({ name }) => name),
    ...printedBy(step),
  ]);
}

export class Inputs {
  private readonly known: ReadonlySet<string>;

  constructor(private readonly program: Program) {
    const inScript = new Set(assignedIn(program.main));
    const inMacros = [...program.macros.values()].flatMap(({ unit, alias }) => [
      alias,
      ...answeredIn(unit),
      ...assignedIn(unit).filter((name) => !inScript.has(name)),
    ]);
    this.known = new Set([...FROM_CMAKE, ...inMacros]);
  }

  /** The commands that fetch a variable before the macro starts; none if the module has it. */
  fetch(name: string, place: Place): Code {
    if (this.known.has(name)) return [];
    const [, builders] = /^mc_given_(\w+)$/.exec(name) ?? [];
    if (builders !== undefined) return [`mc_input(${name} ${builders})`];
    if (name.startsWith('mc_')) throw new Untranslatable(`configure's own $${name}`, place);
    const isScripts = this.program.names.has(name) || /^(?:enable|with|prefix)_/.test(name);
    return [isScripts ? `mc_required_input(${name})` : `mc_input(${name} ${name})`];
  }
}
