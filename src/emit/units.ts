// Writes a file's shell as it stands, with commands in place of its directives.

import { dirname, relative } from 'node:path';
import type { CallStep, MacroStep, Output, ProbeStep, Step } from '../directives/model.js';
import { macroOf, type Program } from '../expand/program.js';
import type { Macro } from '../expand/macro.js';
import type { Unit } from '../expand/unit.js';
import type { DirectiveNode } from '../parse/tree.js';
import type { Plan } from '../plan/plan.js';
import { shellWord } from '../text/quote.js';
import { lineAround, lineOf } from '../text/source.js';
import { expansionsOf, plainVariable } from '../text/value.js';
import { command } from '../text/layout.js';
import { idOf } from './names.js';
import { ProbeWriter } from './probes.js';

/** Where a directive stands. */
interface Site {
  /** Its line, or `-` in a macro, whose probes are logged at the caller's line. */
  readonly place: string;
  readonly indent: string;
  readonly shielded: boolean;
}

/** A line that is in a quote or a here-document, or may be, must not be indented. */
const mayIndent = (text: string): boolean =>
  text
    .split('\n')
    .every(
      (line) =>
        /^\s*#/.test(line) || !/['"`]|<</.test(line.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"/g, '')),
    );

export class UnitWriter {
  readonly probes = new ProbeWriter();
  private readonly compilers = new Map<string, string>();

  constructor(
    private readonly program: Program,
    private readonly plan: Plan,
  ) {}

  main(shielded: boolean): string {
    return this.unit(this.program.main, (node) => this.placeOf(node), shielded);
  }

  answers(shielded: boolean): string {
    const { answers } = this.program;
    return answers
      ? this.unit(
          answers,
          (node) => shellWord(answers.places?.[lineOf(node.place) - 1] ?? '-'),
          shielded,
        )
      : '';
  }

  private placeOf({ place }: DirectiveNode): string {
    const { source } = this.program.main;
    const file =
      place.source === source ? '' : `${relative(dirname(source.path), place.source.path)}:`;
    return shellWord(`${file}${lineOf(place)}`);
  }

  macro(macro: Macro): string {
    const { name, about, outputs, result, alias } = macro;
    const id = idOf(name);
    const named = (role: Output['role']): string[] =>
      outputs.filter((output) => output.role === role).map((output) => output.name);
    const results = named('result').sort((a, b) => Number(b === result) - Number(a === result));
    const lists = [results, named('variable'), named('symbol')].map((list) => list.join(' '));
    const given = [...lists, result === results[0] ? '' : result, alias === result ? '' : alias];
    while (given.at(-1) === '') given.pop();
    const sets = ['mkc_sets', ...[about.description ?? name, ...given].map(shellWord)];
    const opening = this.plan.closed.has(macro) ? ['&&', 'mkc_plan', "''"] : [];

    this.probes.features.add(`macro_${id}`);
    const body = this.unit(macro.unit, () => '-', false).trim();
    return [
      `mkc_macro_${id}() {`,
      `\t${command([...sets, ...opening, '|| return'], '\t')}`,
      mayIndent(body) ? body.replace(/^(?=.)/gm, '\t') : body,
      '}',
    ].join('\n');
  }

  /** The short forms by which macros find their compilers. */
  get compilerFunctions(): string[] {
    return [...this.compilers].map(([name, code]) => `${name}() { ${code}; }`);
  }

  private unit(unit: Unit, placeOf: (node: DirectiveNode) => string, shielded: boolean): string {
    const { text } = unit.source;
    const topLevel = new Set(unit.nodes);
    const pieces: string[] = [];
    let done = 0;
    for (const [node, steps] of unit.sites) {
      const [before] = lineAround(node.place);
      const indent = /^[ \t]*/.exec(before)?.[0] ?? '';
      const site = { place: placeOf(node), indent, shielded };
      const commands = steps.flatMap((step) => {
        const included = unit.included.get(step);
        // The braces make one command of the file, even of an empty one.
        return included
          ? `{ :\n${this.unit(included, placeOf, shielded)}${indent}}`
          : this.step(step, site);
      });
      const ownsLine = node.standalone && before === indent;
      pieces.push(text.slice(done, node.place.offset));
      done = node.end;
      if (commands.length === 0 && ownsLine && topLevel.has(node) && text[done] === '\n') done++;
      else if (commands.length === 0) pieces.push(':');
      else if (node.standalone) pieces.push(commands.join(ownsLine ? `\n${indent}` : '; '));
      else pieces.push(`{ ${commands.join('; ')}; }`);
      // A comment that touches the ) would become a part of the last word.
      if (text[node.end] === '#') pieces.push(' ');
    }
    return pieces.join('') + text.slice(done);
  }

  private step(step: Step, site: Site): string[] {
    if (this.plan.met.has(step)) return [];
    const entry = this.plan.entries.get(step);
    const entering = entry && [
      entry.isFirst ? 'mkc_plan' : 'mkc_join',
      String(this.probes.numberOf(entry.group)),
    ];
    return [...(entering ? [this.runtime(entering, site)] : []), this.action(step, site)];
  }

  private action(step: Step, site: Site): string {
    switch (step.type) {
      case 'call':
        return this.call(step, site);
      case 'choice': {
        const otherwise = step.otherwise ? ` else ${this.call(step.otherwise, site)};` : '';
        return `if [ ${step.condition} ]; then ${this.call(step.then, site)};${otherwise} fi`;
      }
      case 'probe':
        return this.probe(step, site);
      case 'macro':
        return this.macroCall(step, site);
      case 'include':
        throw new Error('an included file is written with its includer');
    }
  }

  private call({ words }: CallStep, site: Site): string {
    return this.runtime(words.map(shellWord), site);
  }

  private probe(step: ProbeStep, site: Site): string {
    const questions = step.questions.map((question) => ({ ...question, kind: step.kind }));
    this.probes.count(step);
    const verb = this.plan.alone.has(step) ? 'mkc_alone' : 'mkc_check';
    const words = [verb, site.place, ...this.probes.words(step.options, questions)];
    return this.runtime(words, site, step.required ? [] : undefined);
  }

  private macroCall({ mode, name, args }: MacroStep, site: Site): string {
    if (mode === 'disable') return this.runtime(['mkc_disable', idOf(name)], site);
    const verb = mode === 'check' || mode === 'require' ? 'mkc_macro' : 'mkc_need';
    const words = [verb, site.place, idOf(name), ...args.map(shellWord)];
    for (const key of ['version', 'prefix'].slice(0, args.length)) this.probes.features.add(key);
    if (mode === 'check' || mode === 'need') return this.runtime(words, site);

    const { debian, url } = macroOf(this.program, name).about;
    const [, , option] =
      /^(prefix|with)_(\w+)$/.exec(plainVariable(expansionsOf(args[1] ?? [])[0] ?? '') ?? '') ?? [];
    const advice = [
      option && `If it has a prefix of its own, pass --with-${option.replaceAll('_', '-')}=DIR.`,
      debian && `On Debian: apt install ${debian}`,
      url && `Home page: ${url}`,
    ];
    const code = this.runtime(
      words,
      site,
      advice.filter((line) => line !== undefined),
    );
    if (mode !== 'compiler' || site.place !== '-') return code;
    this.compilers.set(`mkc_need_${name}`, code);
    return `mkc_need_${name}`;
  }

  /** With advice, the script stops if the command fails. */
  private runtime(words: string[], { indent, shielded }: Site, advice?: string[]): string {
    const shield = shielded ? ['mkc_shield'] : [];
    // Under set -e, a command before && may fail.
    const ending = advice
      ? ['||', ...shield, 'mkc_missing', ...advice.map(shellWord)]
      : shielded
        ? ['&&', ':']
        : [];
    return command([...shield, ...words, ...ending], indent);
  }
}
