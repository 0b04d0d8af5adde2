import { basename, resolve } from 'node:path';
import { Call, type Context } from '../directives/directive.js';
import type { IncludeStep, Step } from '../directives/model.js';
import { DIRECTIVES } from '../directives/table.js';
import { parse, type Script } from '../parse/parse.js';
import { walk, type DirectiveNode, type DirectiveSyntax, type Node } from '../parse/tree.js';
import { InputError, suggestion } from '../text/errors.js';
import { MAX_NESTING, TOO_DEEP } from '../text/limits.js';
import type { Source } from '../text/source.js';

/** One file, with the steps of each directive in it. */
export interface Unit extends Script {
  readonly source: Source;
  /** In the order of the text. */
  readonly sites: ReadonlyMap<DirectiveNode, readonly Step[]>;
  /** Those of all its sites, without what they include. */
  readonly steps: readonly Step[];
  /** The file that each INCLUDE reads. */
  readonly included: ReadonlyMap<Step, Unit>;
  /** For a text that stands for another file: the file and line of each of its lines. */
  readonly places?: readonly string[];
}

export function syntaxOf(name: string): DirectiveSyntax | undefined {
  const directive = DIRECTIVES.get(name.toUpperCase());
  return (
    directive && {
      literal: directive.literal ?? false,
      takesKeys: directive.keys !== undefined,
      mayBeEmpty: directive.params.every((param) => param.endsWith('?')),
    }
  );
}

function unknown({ name, place }: DirectiveNode): never {
  throw new InputError(`unknown directive ${name}${suggestion(name, DIRECTIVES.keys())}`, place);
}

/** m4 is no shell, so parsing it would stop at some line that says nothing of the real mistake. */
function parseOwn(source: Source): Script {
  const autoconf = /^[ \t]*(A[CMSX]_[A-Z_]+)(?=[(\n])/m.exec(source.text);
  try {
    const script = parse(source, syntaxOf);
    const isTheirs = (node: Node): boolean =>
      node.type === 'directive'
        ? /^A[CMSX]_/.test(node.name)
        : node.type === 'command' && /^AC_(?:INIT|OUTPUT)$/.test(node.words[0] ?? '');
    if (!autoconf || !walk(script.nodes).some(isTheirs)) return script;
  } catch (error) {
    if (!autoconf) throw error;
  }
  throw new InputError(
    `${autoconf[1] ?? ''} is Autoconf's: this looks like an Autoconf file, which mkify --import ${basename(source.path)} converts`,
    { source, offset: autoconf.index + autoconf[0].search(/\S/) },
  );
}

export function expandUnit(
  source: Source,
  context: Context,
  includers: readonly Source[] = [],
): Unit {
  const script = parseOwn(source);
  const sites = new Map<DirectiveNode, readonly Step[]>();
  const included = new Map<Step, Unit>();
  for (const node of walk(script.nodes)) {
    if (node.type !== 'directive') continue;
    const directive = DIRECTIVES.get(node.name.toUpperCase()) ?? unknown(node);
    const steps = directive.expand(new Call(directive, node, context));
    sites.set(node, steps);
    for (const step of steps) {
      if (step.type === 'include')
        included.set(step, include(step, context, [...includers, source]));
    }
  }
  return { ...script, source, sites, steps: [...sites.values()].flat(), included };
}

function include(
  { source, place }: IncludeStep,
  context: Context,
  includers: readonly Source[],
): Unit {
  const start = includers.findIndex(({ path }) => resolve(path) === resolve(source.path));
  if (start >= 0) {
    const cycle = [...includers.slice(start), source].map(({ path }) => path).join(' -> ');
    throw new InputError(`files include each other in a circle: ${cycle}`, place);
  }
  if (includers.length > MAX_NESTING) throw new InputError(TOO_DEEP, place);
  return expandUnit(source, context, includers);
}

export function withIncluded(unit: Unit): Unit[] {
  return [unit, ...[...unit.included.values()].flatMap(withIncluded)];
}

/** The steps of a file, and of those that it includes. */
export function stepsOf(unit: Unit): Step[] {
  return withIncluded(unit).flatMap(({ steps }) => steps);
}
