// Reads a Makefile.am, and the files that it includes, into statements.

import { dirname, normalize, relative } from 'node:path';
import { InputError } from '../../../text/errors.js';
import type { Place, Source } from '../../../text/source.js';
import { canonical, indexOutsideReferences } from './words.js';

export interface Condition {
  readonly name: string;
  readonly holds: boolean;
}

/** GNU make's `ifeq` or `ifneq`, around a line of a recipe. */
export interface Comparison {
  readonly left: string;
  readonly right: string;
  readonly areEqual: boolean;
}

export interface Line {
  readonly place: Place;
  readonly conditions: readonly Condition[];
  /** With its continuations. */
  readonly text: string;
}

export interface Assignment extends Line {
  readonly kind: 'assignment';
  readonly name: string;
  readonly operator: string;
  readonly value: string;
  readonly comment: string;
}

export interface Command extends Line {
  readonly comparisons: readonly Comparison[];
}

export interface Rule extends Line {
  readonly kind: 'rule';
  readonly targets: string;
  readonly colon: string;
  readonly needs: string;
  readonly comment: string;
  readonly recipe: Command[];
}

/** A blank line is a comment with no text. `other` is what Automake leaves to make. */
export interface Plain extends Line {
  readonly kind: 'comment' | 'other' | 'missing-include';
}

export type Statement = Assignment | Rule | Plain;

const IF = /^if\s+(!?)\s*([A-Za-z]\w*)\s*(?:#.*)?$/;
const ELSE_OR_ENDIF = /^(else|endif)(?:\s+(!?)\s*([A-Za-z]\w*))?\s*(?:#.*)?$/;
const INCLUDE = /^include\s+(?:\$[({](top_)?srcdir[)}]\/)?([^\s$@]+)\s*(?:#.*)?$/;
const COMPARISON = /^ *if(n?)eq\s*\(([^,]*),(.*)\)\s*$/;
const ASSIGNMENT = /^\s*([^\s=:+?!#]+)[ \t]*(\+=|\?=|:{1,2}=|!=|=)/;
const OLD_CONDITION = /^@(\w+?)_(TRUE|FALSE)@/;
const CONDITION_IN_LINE = /@(?:(\w+?)_(TRUE|FALSE)|MAINT)@/;

const conditionOf = ([, name = 'MAINTAINER_MODE', truth]: RegExpExecArray): Condition => ({
  name,
  holds: truth !== 'FALSE',
});
const MOST_INCLUDES = 2000;

/** A line with its continuations. Automake drops a line with two hashes from among those. */
function* logicalLines(source: Source): Generator<{ text: string; place: Place }> {
  let offset = 0;
  let start = 0;
  let pending: string[] = [];
  for (const line of source.text.replace(/\n$/, '').split('\n')) {
    if (pending.length === 0) start = offset;
    offset += line.length + 1;
    const isAutomakeComment = /^\s*##(?!#)/.test(line);
    if (isAutomakeComment && pending.length > 0) continue;
    const text = /\\[ \t]+$/.test(line) ? line.trimEnd() : line;
    pending.push(isAutomakeComment ? text.trimStart().replace(/\\+$/, '') : text);
    if (text.endsWith('\\') && !isAutomakeComment) continue;
    yield { text: pending.join('\n'), place: { source, offset: start } };
    pending = [];
  }
  if (pending.length > 0)
    throw new InputError('the file ends in a backslash', { source, offset: start });
}

function withoutComment(text: string): [string, string] {
  const at = text.search(/(?<!\\)#/);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at).replace(/\\\n\s*/g, ' ')];
}

class Parser {
  readonly statements: Statement[] = [];
  private readonly open: { condition: Condition; place: Place; hasElse: boolean }[] = [];
  private comparisons: Comparison[] = [];
  private rule: Rule | undefined;
  private definition: Line | undefined;
  private includes = 0;
  /** How many of GNU make's own conditionals are open, outside recipes. */
  private gnuDepth = 0;

  constructor(
    private readonly folder: string,
    private readonly read: (path: string) => Source | undefined,
  ) {}

  parse(source: Source, chain: readonly string[]): void {
    const depth = this.open.length;
    const lines = [...logicalLines(source)];
    for (const [index, { text, place }] of lines.entries()) {
      const line = this.lineAt(this.withOwnFolder(text, source), place);
      if (this.continuesDefinition(line) || this.readCondition(line, depth)) continue;
      if (this.readComparison(line, lines[index + 1]?.text ?? '')) continue;
      if (!this.readInclude(line, [...chain, source.path])) this.readStatement(line);
    }
    const unclosed = this.open[depth];
    if (unclosed) throw new InputError('this if has no endif', unclosed.place);
    if (this.definition) throw new InputError('this define has no endef', this.definition.place);
  }

  private withOwnFolder(text: string, source: Source): string {
    const folder = relative(this.folder, dirname(source.path)) || '.';
    const isHere = folder === '.';
    return text
      .replace(/%(?:reldir|D)%(\/?)/g, (_, slash: string) =>
        isHere && slash ? '' : folder + slash,
      )
      .replace(/%(?:canon_reldir|C)%(_?)/g, (_, joint: string) =>
        isHere && joint ? '' : canonical(folder) + joint,
      );
  }

  private lineAt(whole: string, place: Place): Line {
    const conditions = this.open.map(({ condition }) => condition);
    let text = whole;
    for (let old; (old = OLD_CONDITION.exec(text)); text = text.slice(old[0].length))
      conditions.push({ name: old[1] ?? '', holds: old[2] === 'TRUE' });
    return { text, place, conditions };
  }

  private continuesDefinition(line: Line): boolean {
    if (!this.definition && !/^ *define\s+[^\s=:+]/.test(line.text)) return false;
    const { definition } = this;
    this.definition = definition
      ? { ...definition, text: `${definition.text}\n${line.text}` }
      : line;
    if (/^\s*endef\b/.test(line.text)) {
      this.statements.push({ ...this.definition, kind: 'other' });
      this.definition = this.rule = undefined;
    }
    return true;
  }

  private readCondition({ text, place }: Line, depth: number): boolean {
    const [, negation, name] = IF.exec(text) ?? [];
    if (name !== undefined) {
      this.open.push({ condition: { name, holds: !negation }, place, hasElse: false });
      return true;
    }
    if (/^if(?:\s+[^\s:=+]|\s*$)/.test(text))
      throw new InputError('if takes the name of one conditional, or ! and that', place);
    const [, keyword, , reminder] = ELSE_OR_ENDIF.exec(text) ?? [];
    if (keyword === undefined) return false;
    const last = this.open.length > depth ? this.open.pop() : undefined;
    if (!last) throw new InputError(`this ${keyword} has no if`, place);
    const { condition } = last;
    if (reminder !== undefined && reminder !== condition.name)
      throw new InputError(`this ${keyword} belongs to ${condition.name}, not ${reminder}`, place);
    if (keyword === 'endif') return true;
    if (last.hasElse) throw new InputError('this if has had its else', place);
    this.open.push({
      ...last,
      condition: { ...condition, holds: !condition.holds },
      hasElse: true,
    });
    return true;
  }

  /** Automake passes over an `else` or `endif` that is indented. */
  private readComparison({ text }: Line, next: string): boolean {
    const [, negation, left, right] = COMPARISON.exec(text) ?? [];
    if (left !== undefined && right !== undefined && this.rule && next.startsWith('\t')) {
      const comparison = { left: left.trim(), right: right.trim(), areEqual: !negation };
      this.comparisons = [...this.comparisons, comparison];
      return true;
    }
    const last = this.comparisons.at(-1);
    const keyword = /^ +(else|endif)\s*(?:#.*)?$/.exec(text)?.[1];
    if (!last || !keyword) return false;
    this.comparisons = this.comparisons.slice(0, -1);
    if (keyword === 'else') this.comparisons.push({ ...last, areEqual: !last.areEqual });
    return true;
  }

  private readInclude(line: Line, chain: readonly string[]): boolean {
    const [, fromTop, name] = INCLUDE.exec(line.text) ?? [];
    if (name === undefined || name.startsWith('/')) return false;
    const path = normalize(fromTop ? name : `${this.folder}/${name}`);
    if (chain.includes(path)) throw new InputError(`${path} includes itself`, line.place);
    if (++this.includes > MOST_INCLUDES)
      throw new InputError(`this makes more than ${MOST_INCLUDES} includes`, line.place);
    const source = this.read(path);
    if (!source) {
      this.statements.push({ ...line, kind: 'missing-include', text: path });
      return true;
    }
    this.statements.push({ ...line, kind: 'comment', text: `# From ${path}` });
    this.parse(source, chain);
    return true;
  }

  private readStatement(line: Line): void {
    const { text } = line;
    const mark = CONDITION_IN_LINE.exec(text);
    if (mark?.index === 0) {
      const conditions = [...line.conditions, conditionOf(mark)];
      this.readStatement({ ...line, conditions, text: text.slice(mark[0].length) });
      return;
    }
    const [code, comment] = withoutComment(text);
    const assignment = ASSIGNMENT.exec(code);
    const followsRule = this.statements.findLast(({ kind }) => kind !== 'comment') === this.rule;
    if (text.trim() === '') {
      this.statements.push({ ...line, kind: 'comment', text: '' });
    } else if (text.startsWith('\t') && this.rule && (followsRule || !assignment)) {
      this.rule.recipe.push({ ...line, text: text.slice(1), comparisons: this.comparisons });
    } else if (code.trim() === '') {
      this.statements.push({ ...line, kind: 'comment', text: text.trim() });
    } else if (assignment) {
      const [lead, name = '', operator = ''] = assignment;
      const value = code.slice(lead.length).replace(/(?:\s|\\\n)+$/, '');
      this.statements.push({ ...line, kind: 'assignment', name, operator, value, comment });
    } else if (text.startsWith('\t')) {
      this.statements.push({ ...line, kind: 'other' });
    } else {
      this.readRule(line);
    }
  }

  private followGnuConditional({ text, place }: Line): void {
    const keyword = /^\s*(ifn?(?:eq|def)|else|endif)\b/.exec(text)?.[1];
    if (keyword === undefined) return;
    if (keyword.startsWith('if')) this.gnuDepth++;
    else if (this.gnuDepth === 0) throw new InputError(`this ${keyword} has no if`, place);
    else if (keyword === 'endif') this.gnuDepth--;
  }

  /** configure made a comment of what follows `@NAME_TRUE@`, so that part gets a rule of its own. */
  private unconditionalNeeds(rule: Rule): string {
    const found = CONDITION_IN_LINE.exec(rule.needs);
    if (!found) return rule.needs;
    this.statements.push({
      ...rule,
      conditions: [...rule.conditions, conditionOf(found)],
      needs: rule.needs.slice(found.index + found[0].length).trim(),
    });
    return rule.needs.slice(0, found.index);
  }

  private readRule(line: Line): void {
    const { text } = line;
    const at = indexOutsideReferences(text, /[:=#]/);
    if (text[at] !== ':' || text[at + 1] === '=') {
      this.followGnuConditional(line);
      this.statements.push({ ...line, kind: 'other' });
      this.rule = undefined;
      return;
    }
    const targets = text.slice(0, at).trim();
    if (targets === '') throw new InputError('this rule has no target', line.place);
    const colon = text[at + 1] === ':' ? '::' : ':';
    const rest = text.slice(at + colon.length);
    const end = indexOutsideReferences(rest, /[;#]/);
    const hasCommand = rest[end] === ';';
    const [all, comment] = withoutComment(hasCommand ? rest.slice(0, end) : rest);
    const needs = this.unconditionalNeeds({
      ...line,
      kind: 'rule',
      targets,
      colon,
      needs: all,
      comment: '',
      recipe: [],
    });
    const command = { ...line, text: rest.slice(end + 1).trim() || '@:', comparisons: [] };
    const recipe = hasCommand ? [command] : [];
    this.rule = { ...line, kind: 'rule', targets, colon, needs: needs.trim(), comment, recipe };
    this.statements.push(this.rule);
  }
}

/** `read` takes a path from the top of the project. */
export function parse(source: Source, read: (path: string) => Source | undefined): Statement[] {
  const parser = new Parser(dirname(source.path), read);
  parser.parse(source, []);
  return parser.statements;
}
