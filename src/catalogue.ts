import type { CompileOptions } from './compile.js';
import type { ProbeStep, Step } from './directives/model.js';
import { newContext } from './expand/expand.js';
import { loadMacro, macroNames } from './expand/macro.js';
import { expandUnit, stepsOf } from './expand/unit.js';
import { diskReader } from './files.js';
import { normalize } from './text/encoding.js';
import { literalOf } from './text/value.js';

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
  /** Headers, and folders that end in `/`, that show a source to need it. */
  readonly provides: readonly string[];
  /** The `X` of its `X_CFLAGS` and `X_LIBS`, if it is a library. */
  readonly stem?: string;
}

function libraryOf(steps: readonly Step[], result: string): ProbeStep | undefined {
  return steps.find(
    (step): step is ProbeStep =>
      step.type === 'probe' && step.kind.name === 'library' && step.outputs[0]?.name === result,
  );
}

/** The built-in macros, and those that this `configure.in` adds with TEST_DIR. */
export function listMacros(text = '', options: CompileOptions = {}): MacroSummary[] {
  const { path = 'configure.in', reader = diskReader } = options;
  const source = { path, text: normalize(text) };
  const context = newContext(source, reader, () => undefined);
  expandUnit(source, context);
  return macroNames(reader, context.settings.macroFolders).map((name) => {
    const { about, outputs, unit, result } = loadMacro(name, context);
    const library = libraryOf(stepsOf(unit), result);
    const header =
      literalOf(library?.options.headers ?? [])
        ?.split(' ')
        .at(-1) ?? '';
    const called = stepsOf(unit).flatMap((step) => (step.type === 'macro' ? step.name : []));
    return {
      name,
      description: about.description ?? '',
      url: about.url,
      debian: about.debian,
      provides: (about.provides ?? header).match(/[^\s|]+/g) ?? [],
      stem: library?.outputs[1]?.name.replace(/_CFLAGS$/, ''),
      needs: [...new Set(called)].filter((other) => other !== name),
      symbols: outputs.filter(({ role }) => role !== 'variable').map((output) => output.name),
      variables: outputs.filter(({ role }) => role === 'variable').map((output) => output.name),
    };
  });
}
