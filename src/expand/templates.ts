// Checks the templates against the names that the project sets, and adds probes for the others.

import { fail, type Context } from '../directives/directive.js';
import { outputsOf, type ConfigHeader } from '../directives/model.js';
import { answersFor } from '../header/answers.js';
import { flagsFor } from '../header/flags.js';
import type { Mention } from '../header/template.js';
import { suggestion } from '../text/errors.js';
import { unitsOf, type Program } from './program.js';
import { SYNONYMS } from './standard.js';
import { expandUnit, type Unit } from './unit.js';

/** A template's name without the header's prefix. */
export function bareName({ prefix }: ConfigHeader, name: string): string {
  return name.startsWith(prefix) && name !== prefix ? name.slice(prefix.length) : name;
}

/** The stems of the `X_LIBS` that probes set. */
function librariesOf(program: Program): string[] {
  const probes = unitsOf(program)
    .flatMap(({ steps }) => steps)
    .filter(({ type }) => type === 'probe');
  return [
    ...new Set(
      probes.flatMap(outputsOf).flatMap(({ name }) => /^(\w+)_LIBS$/.exec(name)?.[1] ?? []),
    ),
  ];
}

export function answerTemplates(program: Program, context: Context): Unit | undefined {
  const { headers, aliases, flagged, substituted } = program.settings;
  if (headers.length + aliases.length + flagged.length + substituted.length === 0) return undefined;
  const { names } = program;
  const isSet = (name: string): boolean => names.has(name) || names.has(SYNONYMS.get(name) ?? '');
  for (const { name, place } of substituted) {
    if (!isSet(name))
      context.warn(
        place,
        `nothing sets ${name}, so @${name}@ stays as it is${suggestion(name, names)}`,
      );
  }
  if (aliases[0] && headers.length === 0)
    fail(aliases[0], 'there is no CONFIG_HEADER for this alias');

  const mentions = headers.flatMap((header) =>
    (header.template?.mentions ?? []).map((mention) => ({
      ...mention,
      name: bareName(header, mention.name),
    })),
  );
  const aliased = new Set(
    aliases.flatMap(({ name }) => [name, ...headers.map((header) => bareName(header, name))]),
  );
  const defs = flagged.map((each): Mention => ({ ...each, comment: '' }));
  const own = [...mentions.filter(({ name }) => !aliased.has(name)), ...defs];
  const targets = aliases.map(({ target, place }): Mention => ({
    name: target,
    place,
    comment: '',
  }));
  const project = { names, libraries: librariesOf(program) };
  const { text, places, answered } = answersFor([...own, ...targets], project, context.reader);

  for (const target of targets) {
    if (isSet(target.name) || answered.has(target.name)) continue;
    fail(
      target,
      `nothing sets ${target.name}, and its name does not say what to probe${suggestion(target.name, names)}`,
    );
  }
  const told = new Set<string>();
  for (const { name, place, hasDefault } of own) {
    if (hasDefault === true || isSet(name) || answered.has(name) || told.has(name)) continue;
    told.add(name);
    context.warn(
      place,
      `${name} is left undefined: nothing sets it, and its name does not say what to probe`,
    );
  }
  const flags = flagsFor(defs, (name) => isSet(name) || answered.has(name));
  const source = { path: 'the header templates', text: text + flags.text };
  if (source.text === '') return undefined;
  return {
    ...expandUnit(source, { ...context, isInternal: true }),
    places: [...places, ...flags.places],
  };
}
