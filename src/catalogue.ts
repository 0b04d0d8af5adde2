import type { CompileOptions } from './compile.js';
import { newContext } from './expand/expand.js';
import { loadMacro, macroNames } from './expand/macro.js';
import { expandUnit, stepsOf } from './expand/unit.js';
import { diskReader } from './files.js';
import { normalize } from './text/encoding.js';

export interface MacroSummary {
  readonly name: string;
  readonly description: string;
  readonly url?: string;
  readonly debian?: string;
  readonly needs: readonly string[];
  /** Results and other C macros. */
  readonly symbols: readonly string[];
  /** Make variables, apart from the results. */
  readonly variables: readonly string[];
}

/** The built-in macros, and those that this `configure.in` adds with TEST_DIR. */
export function listMacros(text = '', options: CompileOptions = {}): MacroSummary[] {
  const { path = 'configure.in', reader = diskReader } = options;
  const source = { path, text: normalize(text) };
  const context = newContext(source, reader, () => undefined);
  expandUnit(source, context);
  return macroNames(reader, context.settings.macroFolders).map((name) => {
    const { about, outputs, unit } = loadMacro(name, context);
    const called = stepsOf(unit).flatMap((step) => (step.type === 'macro' ? step.name : []));
    return {
      name,
      description: about.description ?? '',
      url: about.url,
      debian: about.debian,
      needs: [...new Set(called)].filter((other) => other !== name),
      symbols: outputs.filter(({ role }) => role !== 'variable').map((output) => output.name),
      variables: outputs.filter(({ role }) => role === 'variable').map((output) => output.name),
    };
  });
}
