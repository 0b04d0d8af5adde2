// A directive's steps as calls of the functions in templates/cmake.

import type { CallStep, MacroStep, ProbeStep } from '../directives/model.js';
import { idOf } from '../emit/names.js';
import { fill } from '../text/layout.js';
import { literalOf } from '../text/value.js';
import { branch, Untranslatable, type Code } from './syntax.js';
import { testOf } from './tests.js';
import { splitWords, type Expander } from './words.js';

/** What the calls that take a condition do if it holds, and if it does not. */
const CONDITIONAL = new Map<string, (name: string) => [Code, Code]>([
  ['mc_def_if', (name) => [[`mc_def(${name} yes)`], [`mc_undef(${name})`]]],
  ['mc_undef_if', (name) => [[`mc_undef(${name})`], []]],
  ['mc_decide_if', (name) => [[`mc_decide(yes ${name})`], [`mc_decide(no ${name})`]]],
]);

export interface Site {
  /** The directive's name, for messages. */
  readonly directive: string;
  readonly expander: Expander;
  /** The functions of templates/cmake, and `mc_q_KEY` for each option that they know. */
  readonly offered: ReadonlySet<string>;
}

function refuse({ directive, expander }: Site, detail = ''): never {
  throw new Untranslatable(`${directive}${detail}`, expander.place);
}

const command = (name: string, args: readonly string[]): string =>
  `${name}(${fill(args, '\n      ', 80)})`;

export function callCode({ words, condition }: CallStep, site: Site): Code {
  const { expander, offered } = site;
  const [name, ...rest] = words;
  if (typeof name !== 'string') refuse(site);
  const args = rest.map((word) =>
    typeof word === 'string' && /^\w+$/.test(word) ? word : expander.argument(word),
  );
  if (condition === undefined) return offered.has(name) ? [command(name, args)] : refuse(site);
  const outcomes = CONDITIONAL.get(name) ?? refuse(site);
  const holds = testOf(splitWords(condition, expander.place), expander);
  return branch(holds, ...outcomes(args.join(' ')));
}

export function probeCode({ kind, options, questions, required }: ProbeStep, site: Site): Code {
  const { expander, offered } = site;
  if (!offered.has(`mc_ask_${kind.name}`)) refuse(site);
  // CMake learns the byte order once, with the project's flags.
  if (kind.name === 'order' && options.cflags) refuse(site, ' with cflags=');
  const given = Object.entries(options)
    // `known` is the answer of configure's --byte-order.
    .filter(([key, value]) => key !== 'known' && literalOf(value) !== '')
    .map(([key, value]) =>
      offered.has(`mc_q_${key}`)
        ? `${key} ${expander.argument(value)}`
        : refuse(site, ` with ${key}=`),
    );
  const checks = questions.map(({ name, item }) => {
    const result = literalOf(name) ?? refuse(site, ' of a variable, with no name=');
    return command('mc_check', [`${kind.name} ${result}`, expander.argument(item), ...given]);
  });
  return [...checks, ...(required ? ['mc_require()'] : [])];
}

export function macroCode({ mode, name, args, option }: MacroStep, site: Site): Code {
  if (option) refuse(site);
  const id = idOf(name);
  if (mode === 'disable') return [`mc_skip(${id})`];
  const [version = [], prefix = []] = args;
  const call =
    mode === 'need' || mode === 'compiler'
      ? `mc_need(${id})`
      : `mc_macro(${id} ${site.expander.argument(version)} ${site.expander.argument(prefix)})`;
  return mode === 'require' || mode === 'compiler' ? [call, 'mc_require()'] : [call];
}
