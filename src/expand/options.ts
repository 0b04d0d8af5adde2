import { fail } from '../directives/directive.js';
import type { Option } from '../directives/model.js';
import { suggestion } from '../text/errors.js';
import { MAX_NESTING, TOO_DEEP } from '../text/limits.js';
import { registeredFeatures, type Program } from './program.js';
import { STANDARD_FEATURES } from './standard.js';

/** Puts each OPTION after those that it needs. */
export function orderOptions(program: Program): void {
  const { options } = program.settings;
  const known = new Set([...registeredFeatures(program), ...STANDARD_FEATURES]);
  const byName = new Map<string, Option>();
  for (const option of options) {
    if (byName.has(option.name)) fail(option, `${option.flag} is declared twice`);
    byName.set(option.name, option);
  }

  const ordered = new Set<Option>();
  function add(option: Option, waiting: readonly string[]): void {
    if (ordered.has(option)) return;
    const chain = [...waiting, option.name];
    if (waiting.includes(option.name))
      fail(option, `options need each other in a circle: ${chain.join(' -> ')}`);
    if (waiting.length > MAX_NESTING) fail(option, TOO_DEEP);
    for (const name of option.needs) {
      if (!known.has(name))
        fail(option, `it needs ${name}, which no option sets${suggestion(name, known)}`);
      const needed = byName.get(name);
      if (needed) add(needed, chain);
    }
    ordered.add(option);
  }
  for (const option of options) add(option, []);
  options.length = 0;
  for (const option of ordered) options.push(option);
}
