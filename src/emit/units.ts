// Writes the commands that take the place of a file's directives.

import { dirname, relative } from 'node:path';
import type { CallStep, MacroStep, ProbeStep, Step } from '../directives/model.js';
import { macroOf, unitsOf, type Program } from '../expand/program.js';
import type { Unit } from '../expand/unit.js';
import type { DirectiveNode } from '../parse/tree.js';
import type { Plan } from '../plan/plan.js';
import { shellWord } from '../text/quote.js';
import { lineOf } from '../text/source.js';
import { expansionsOf, plainVariable } from '../text/value.js';
import { command } from '../text/layout.js';
import { idOf } from './names.js';
import { ProbeWriter } from './probes.js';
import { indentAt, Splicer, type Lead } from './splice.js';

/** Where a directive stands. */
interface Site {
  /** Its line, or `-` in a macro, whose probes are logged at the caller's line. */
  readonly place: string;
  readonly indent: string;
  readonly shielded: boolean;
}

const inMacro = (): string => '-';

export class UnitWriter {
  readonly probes = new ProbeWriter();
  private readonly hasProbes: boolean;
  private readonly named = new Map<string, string>();
  private readonly stemCounts = new Map<string, number>();

  constructor(
    private readonly program: Program,
    private readonly plan: Plan,
  ) {
    const steps = unitsOf(program).flatMap((unit) => unit.steps);
    this.hasProbes = steps.some(({ type }) => type === 'probe' || type === 'macro');
  }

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

  macroBody(unit: Unit): string {
    return this.unit(unit, inMacro, false);
  }

  /** Notes what a macro's steps need of the script, where one runtime function takes them all. */
  imply(steps: readonly Step[]): void {
    for (const step of steps) {
      if (step.type === 'probe') this.probes.note(step);
      else if (step.type === 'macro' && !this.stemCounts.has(`need_${step.name}`))
        this.macroCall(step, { place: '-', indent: '', shielded: false });
    }
  }

  /** The one-line functions by which a step needs a compiler, or stops for want of a macro. */
  get shortForms(): string[] {
    return [...this.named].map(([code, name]) => `${name}() { ${code}; }`);
  }

  private shortForm(stem: string, code: string): string {
    const known = this.named.get(code);
    if (known !== undefined) return known;
    // The number comes first, where no macro's own name can end in it.
    const count = (this.stemCounts.get(stem) ?? 0) + 1;
    const name = count === 1 ? `mc_${stem}` : `mc_${count}_${stem}`;
    this.stemCounts.set(stem, count);
    this.named.set(code, name);
    return name;
  }

  private unit(unit: Unit, placeOf: (node: DirectiveNode) => string, shielded: boolean): string {
    const splicer = new Splicer(
      unit.source.text,
      unit.nodes,
      this.leads(unit, placeOf === inMacro, shielded),
    );
    unit.sites.forEach((steps, node) => {
      const site = {
        place: placeOf(node),
        indent: indentAt(unit.source.text, node.place.offset),
        shielded,
      };
      const commands = steps.flatMap((step) => {
        const included = unit.included.get(step);
        const isBuiltIn = step.type === 'include' && step.isBuiltIn === true;
        // The braces make one command of the file, even of an empty one.
        return included
          ? `{ :\n${this.unit(included, isBuiltIn ? () => site.place : placeOf, shielded)}${site.indent}}`
          : this.step(step, site);
      });
      splicer.replace(node, commands);
    });
    return splicer.text;
  }

  /** The guards and marks that go before statements. Each keeps `$?`, which set -e must not mind. */
  private leads(unit: Unit, isMacro: boolean, shielded: boolean): Lead[] {
    const { guarded, marks } = this.plan;
    const ending = shielded ? ' && :' : '';
    const spans = [...unit.lists.values()].flatMap((list) => list.spans);
    return spans.flatMap((span): Lead[] => {
      const { offset } = span;
      const mark = marks.get(span);
      if (!this.hasProbes || (!mark && !guarded.has(span))) return [];
      const variable = guarded.get(span);
      const guard = variable === undefined ? 'mc_may_write' : `mc_may_run "${variable}"`;
      if (!mark) return [{ offset, text: `${guard}${ending}; ` }];
      const call = `mc_mark ${mark.number}${isMacro ? ' "$1" "$2"' : ''}${ending}`;
      const blocks = mark.blocks.length > 0 ? ` # in ${mark.blocks.join(' ')}` : '';
      return [{ offset, text: `${call}${blocks}\n${indentAt(unit.source.text, offset)}` }];
    });
  }

  private step(step: Step, site: Site): string[] {
    return this.plan.met.has(step) ? [] : [this.action(step, site)];
  }

  private action(step: Step, site: Site): string {
    switch (step.type) {
      case 'call':
        return this.call(step, site);
      case 'probe':
        return this.probe(step, site);
      case 'macro':
        return this.macroCall(step, site);
      case 'include':
        throw new Error('an included file is written with its includer');
    }
  }

  private call({ words, condition }: CallStep, site: Site): string {
    return this.runtime([...words.map(shellWord), ...(condition ? [condition] : [])], site);
  }

  private probe(step: ProbeStep, site: Site): string {
    const words = this.probes.call(step, site.place);
    return this.runtime(words, site, step.required ? 'mc_missing' : undefined);
  }

  private macroCall(step: MacroStep, site: Site): string {
    const { mode, name, args, option } = step;
    if (mode === 'disable') return this.runtime(['mc_skip', idOf(name)], site);
    const verb = mode === 'check' || mode === 'require' ? 'mc_macro' : 'mc_need';
    const words = [verb, site.place, idOf(name), ...args.map(shellWord)];
    if (!option && (mode === 'check' || mode === 'need')) return this.runtime(words, site);

    const stop = this.shortForm(`lacks_${idOf(name)}`, this.complaint(step));
    if (option) {
      const decider = [option.name, option.flag, option.value, stop].map(shellWord);
      return this.runtime(['mc_optional_macro', ...decider, ...words.slice(1)], site);
    }
    const code = this.runtime(words, site, stop);
    return mode === 'compiler' && site.place === '-' ? this.shortForm(`need_${name}`, code) : code;
  }

  private complaint({ name, args, option: decider }: MacroStep): string {
    const { description = name, debian, url } = macroOf(this.program, name).about;
    const [, , option] =
      /^(prefix|with)_(\w+)$/.exec(plainVariable(expansionsOf(args[1] ?? [])[0] ?? '') ?? '') ?? [];
    const flag = decider?.flag ?? (option && `--with-${option.replaceAll('_', '-')}`);
    const advice = [
      decider && `${decider.flag} asks for it.`,
      flag && `If it has a prefix of its own, pass ${flag}=DIR.`,
      debian && `On Debian: apt install ${debian}`,
      url && `Home page: ${url}`,
    ].filter((line) => line !== undefined);
    return command(
      [`mc_lacking=${shellWord(description)}`, '&& mc_missing', ...advice.map(shellWord)],
      '',
    );
  }

  /** The script runs `stop`, if there is one, when the command fails. */
  private runtime(words: string[], { indent, shielded }: Site, stop?: string): string {
    this.probes.calls.add(words[0] ?? '');
    const shield = shielded ? ['mc_shield'] : [];
    // Under set -e, a command before && may fail.
    const ending = stop ? ['||', ...shield, stop] : shielded ? ['&&', ':'] : [];
    return command([...shield, ...words, ...ending], indent);
  }
}
