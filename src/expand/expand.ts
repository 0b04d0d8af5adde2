import { dirname } from 'node:path';
import type { Context } from '../directives/directive.js';
import type { Reader } from '../files.js';
import { InputError } from '../text/errors.js';
import { Budget, MAX_NESTING, TOO_DEEP } from '../text/limits.js';
import type { Source } from '../text/source.js';
import { loadMacro, type Macro } from './macro.js';
import { orderOptions } from './options.js';
import { programOf, type Program } from './program.js';
import { answerTemplates } from './templates.js';
import { expandUnit, stepsOf, type Unit } from './unit.js';

export function newContext(source: Source, reader: Reader, warn: Context['warn']): Context {
  const budget = new Budget();
  budget.spend(source);
  return {
    settings: {
      identity: new Map(),
      help: [],
      macroFolders: [],
      options: [],
      headers: [],
      aliases: [],
      flagged: [],
      substituted: [],
      makeTexts: new Set(),
      conditions: new Set(),
      nested: new Set(),
      unnamed: 0,
    },
    top: dirname(source.path),
    reader,
    budget,
    warn,
  };
}

export function expand(source: Source, reader: Reader, warn: Context['warn']): Program {
  const context = newContext(source, reader, warn);
  const main = expandUnit(source, context);
  const macros = new Map<string, Macro>();

  function loadCalled(unit: Unit, callers: readonly string[]): void {
    for (const step of stepsOf(unit)) {
      if (step.type !== 'macro') continue;
      if (step.source && macros.has(step.name))
        throw new InputError(`another option or macro sets HAVE_${step.name}`, step.place);
      if (macros.has(step.name)) continue;
      if (callers.includes(step.name)) {
        // A compiler's macro probes with the compiler that it has just found.
        if (step.mode === 'compiler') continue;
        const cycle = [...callers.slice(callers.indexOf(step.name)), step.name].join(' -> ');
        throw new InputError(`macros call each other in a circle: ${cycle}`, step.place);
      }
      if (callers.length >= MAX_NESTING) throw new InputError(TOO_DEEP, step.place);
      const macro = loadMacro(step.name, context, step.place, step.source);
      loadCalled(macro.unit, [...callers, step.name]);
      macros.set(step.name, macro);
    }
  }

  loadCalled(main, []);
  const program = programOf({ main, macros, settings: context.settings });
  orderOptions(program);
  const answers = answerTemplates(program, context);
  if (!answers) return program;
  loadCalled(answers, []);
  return programOf({ ...program, answers });
}
