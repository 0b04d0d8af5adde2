// Options and results that are set and never read, or read and never set.

import type { MacroStep } from '../directives/model.js';
import {
  featuresOf,
  macroOf,
  optionsBehind,
  registeredFeatures,
  type Program,
} from '../expand/program.js';
import { STANDARD_FEATURES } from '../expand/standard.js';
import { type Unit } from '../expand/unit.js';
import { suggestion } from '../text/errors.js';
import type { Place } from '../text/source.js';
import { expansionsOf, plainVariable } from '../text/value.js';
import { codeOf, type Finding } from './finding.js';

const flagOf = (name: string): string =>
  `--${name.replace(/^prefix/, 'with').replaceAll('_', '-')}`;
const matches = (pattern: string, name: string): boolean =>
  pattern.includes('*')
    ? new RegExp(`^${pattern.replaceAll('*', '\\w*')}$`).test(name)
    : pattern === name;

/** A CHECK with an option's prefix, whose result the script never looks at. */
function droppedOption(
  program: Program,
  { mode, name, args, option, place }: MacroStep,
  reads: ReadonlyMap<string, Place>,
): Finding[] {
  const prefix = plainVariable(expansionsOf(args[1] ?? [])[0] ?? '') ?? '';
  if (mode !== 'check' || option || !/^(?:prefix|with)_/.test(prefix)) return [];
  const { alias, outputs } = macroOf(program, name);
  const isTested = /^[^\n]*(?:\|\||; then)/.test(place.source.text.slice(place.offset));
  if (isTested || reads.has(alias) || outputs.some((output) => reads.has(output.name))) return [];
  const flag = flagOf(prefix);
  const cause = `${flag} is dropped without a word if ${name} is missing; use OPTION(${flag}, "...", check=${name})`;
  return [{ place, cause }];
}

export function nameFindings(
  program: Program,
  units: readonly Unit[],
  names: ReadonlySet<string>,
): Finding[] {
  const { headers, substituted, options } = program.settings;
  const reads = new Map<string, Place>();
  for (const unit of units) {
    for (const { 1: name = '', index } of codeOf(unit).matchAll(
      /(?<!\\)\$\{?#?((?:enable|with|prefix|HAVE)_\w+)/g,
    )) {
      if (!reads.has(name)) reads.set(name, { source: unit.source, offset: index });
    }
  }

  const macroSteps = units.flatMap(({ steps }) => steps).filter((step) => step.type === 'macro');
  const findings = macroSteps.flatMap((step) => droppedOption(program, step, reads));
  const registered = [...registeredFeatures(program), ...STANDARD_FEATURES];
  // A probe whose item is only known when the script runs may set any result.
  const hasOpenNames = units
    .flatMap(({ steps }) => steps)
    .some(
      (step) =>
        step.type === 'probe' &&
        step.outputs.length < step.questions.length &&
        !step.kind.inTurn &&
        !(step.options.output ?? step.options.messages) &&
        step.kind.name !== 'prog',
    );
  for (const [name, place] of reads) {
    if (name.startsWith('HAVE_')) {
      const { isAutoconf } = program.settings;
      const hint = isAutoconf
        ? "; in this dialect, read a check's cache variable, such as ac_cv_func_fork"
        : suggestion(name, names);
      if (!names.has(name) && (isAutoconf || !hasOpenNames))
        findings.push({ place, cause: `${name} is read, but nothing sets it${hint}` });
    } else if (
      !(program.settings.isAutoconf && names.has(name)) &&
      !optionsBehind(name).some((option) => registered.some((pattern) => matches(pattern, option)))
    ) {
      findings.push({
        place,
        cause: `${name} is read, but ${flagOf(name)} is not registered${suggestion(name, registered)}`,
      });
    }
  }

  const templated = [
    ...substituted,
    ...headers.flatMap(({ template }) => template?.mentions ?? []),
  ].map(({ name }) => name);
  const read = [
    ...reads.keys(),
    ...templated,
    ...options.flatMap(({ needs }) => needs),
    ...macroSteps.flatMap(({ option }) => option?.name ?? []),
    ...STANDARD_FEATURES,
  ].flatMap(optionsBehind);
  for (const node of units.flatMap(({ sites }) => [...sites.keys()])) {
    const [option] = node.args;
    const patterns =
      option && /^(?:REGISTER|OPTION)$/i.test(node.name) ? featuresOf(option.raw) : [];
    if (
      option &&
      patterns.length > 0 &&
      !patterns.some((pattern) => read.some((name) => matches(pattern, name)))
    ) {
      findings.push({
        place: option.place,
        cause: `this option is registered, but ${patterns[0] ?? ''} is never read`,
      });
    }
  }
  return findings;
}
