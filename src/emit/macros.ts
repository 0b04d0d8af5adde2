// Writes each macro as a function. One that is a single probe, as most are, is a single command.

import type { Output, ProbeStep } from '../directives/model.js';
import type { Macro } from '../expand/macro.js';
import { mayWrite, writesWhenTaken } from '../plan/effects.js';
import { command } from '../text/layout.js';
import { shellWord } from '../text/quote.js';
import { literalOf } from '../text/value.js';
import { idOf } from './names.js';
import { searchOf, type ProbeWriter } from './probes.js';
import type { UnitWriter } from './units.js';

/** Whether no line is in a quote or a here-document, where nothing may be changed. */
const hasPlainLines = (text: string): boolean =>
  text
    .split('\n')
    .every(
      (line) =>
        /^\s*#/.test(line) || !/['"`]|<</.test(line.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"/g, '')),
    );

const COMMENT_LINE = /(?<!\\\n)^[ \t]*#(?! shellcheck ).*(?:\n|$)/gm;

const named = ({ outputs }: Macro, role: Output['role']): string[] =>
  outputs.filter((output) => output.role === role).map(({ name }) => name);

/** The arguments of `mc_owns`. */
function namesOf(macro: Macro): string[] {
  const { result, alias } = macro;
  const results = named(macro, 'result').sort(
    (a, b) => Number(b === result) - Number(a === result),
  );
  const words = [
    results.join(' '),
    named(macro, 'variable').join(' '),
    alias === result ? '' : alias,
    named(macro, 'symbol').join(' '),
    result === results[0] ? '' : result,
  ];
  while (words.at(-1) === '') words.pop();
  return words.map(shellWord);
}

/** The macro's probe, if it does no more than ask that one question of the C compiler. */
function onlyProbe(macro: Macro): ProbeStep | undefined {
  const { nodes, steps } = macro.unit;
  const [need, probe, ...more] = steps;
  if (need?.type !== 'macro' || need.mode !== 'compiler' || need.name !== 'cc') return undefined;
  if (probe?.type !== 'probe' || more.length > 0) return undefined;
  const isPlain =
    nodes.every((node) => node.type === 'directive' && node.standalone) &&
    !probe.required &&
    !mayWrite(probe) &&
    !writesWhenTaken(probe) &&
    probe.questions.length === 1 &&
    literalOf(probe.questions[0]?.name ?? []) === macro.result &&
    // Words are expanded before the macro has set anything.
    [
      ...Object.values(searchOf(probe)?.options ?? probe.options),
      probe.questions[0]?.item ?? [],
    ].every((value) => literalOf(value) !== undefined);
  return isPlain ? probe : undefined;
}

function shortCall(macro: Macro, probes: ProbeWriter): string[] | undefined {
  const probe = onlyProbe(macro);
  if (!probe) return undefined;
  const { result, alias, outputs } = macro;
  if (outputs.length === 1) {
    const name = alias === result ? result : `${result}:${alias}`;
    const item = shellWord(probe.questions[0]?.item ?? '');
    return ['mc_only', name, probe.kind.name, item, ...probes.optionWords(probe.options)];
  }
  const search = searchOf(probe);
  const isUsual =
    search &&
    alias === result &&
    !search.options.vars &&
    literalOf(search.options.pkg ?? ['-']) !== '';
  return isUsual ? ['mc_library "$@"', ...probes.searchWords(search)] : undefined;
}

export function macroFunction(macro: Macro, writer: UnitWriter): string {
  const id = idOf(macro.name);
  writer.probes.calls.add('mc_owns');
  const short = shortCall(macro, writer.probes);
  if (short) {
    writer.imply(macro.unit.steps);
    return `${command([`mc_macro_${id}() {`, ...short], '')}; }`;
  }

  const body = writer.macroBody(macro.unit).trim();
  return [
    `mc_macro_${id}() {`,
    `\t${command(['mc_owns', ...namesOf(macro), '|| return'], '\t')}`,
    hasPlainLines(body)
      ? body
          .replace(COMMENT_LINE, '')
          .trim()
          .replace(/^(?=.)/gm, '\t')
      : body,
    '}',
  ].join('\n');
}
