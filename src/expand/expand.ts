import type { Context } from '../directives/directive.js';
import type { Settings } from '../directives/model.js';
import type { Reader } from '../files.js';
import { InputError } from '../text/errors.js';
import type { Source } from '../text/source.js';
import { loadMacro, type Macro } from './macro.js';
import { expandUnit, stepsOf, type Unit } from './unit.js';

/** A `configure.in` with all that it uses. */
export interface Program {
  readonly main: Unit;
  /** Each macro comes after those that it calls. */
  readonly macros: ReadonlyMap<string, Macro>;
  readonly settings: Settings;
}

export function newContext(reader: Reader): Context {
  return { settings: { identity: new Map(), help: [], macroFolders: [] }, reader };
}

export function expand(source: Source, reader: Reader): Program {
  const context = newContext(reader);
  const main = expandUnit(source, context);
  const macros = new Map<string, Macro>();

  function loadCalled(unit: Unit, callers: readonly string[]): void {
    for (const step of stepsOf(unit)) {
      if (step.type !== 'macro' || macros.has(step.name)) continue;
      if (callers.includes(step.name)) {
        // A compiler's macro probes with the compiler that it has just found.
        if (step.mode === 'compiler') continue;
        const cycle = [...callers.slice(callers.indexOf(step.name)), step.name].join(' -> ');
        throw new InputError(`macros call each other in a circle: ${cycle}`, step.place);
      }
      const macro = loadMacro(step.name, context, step.place);
      loadCalled(macro.unit, [...callers, step.name]);
      macros.set(step.name, macro);
    }
  }

  loadCalled(main, []);
  return { main, macros, settings: context.settings };
}

export function unitsOf({ main, macros }: Program): Unit[] {
  return [main, ...[...macros.values()].map(({ unit }) => unit)];
}

export function macroOf({ macros }: Program, name: string): Macro {
  const macro = macros.get(name);
  if (!macro) throw new Error(`macro ${name} was not loaded`);
  return macro;
}
