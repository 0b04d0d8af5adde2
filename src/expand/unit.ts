import { Call, type Context } from '../directives/directive.js';
import type { Step } from '../directives/model.js';
import { DIRECTIVES } from '../directives/table.js';
import { parse } from '../parse/parse.js';
import { walk, type DirectiveNode, type DirectiveSyntax, type Node } from '../parse/tree.js';
import { InputError, suggestion } from '../text/errors.js';
import type { Source } from '../text/source.js';

/** One file, with the steps of each directive in it. */
export interface Unit {
  readonly source: Source;
  readonly nodes: readonly Node[];
  /** In the order of the text. */
  readonly sites: ReadonlyMap<DirectiveNode, readonly Step[]>;
}

function syntaxOf(name: string): DirectiveSyntax | undefined {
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
  const cause = /^A[CMSX]_/.test(name)
    ? `${name} is Autoconf's: this looks like an Autoconf file, which mkconfigure does not read`
    : `unknown directive ${name}${suggestion(name, DIRECTIVES.keys())}`;
  throw new InputError(cause, place);
}

export function expandUnit(source: Source, context: Context): Unit {
  const nodes = parse(source, syntaxOf);
  const sites = new Map<DirectiveNode, readonly Step[]>();
  for (const node of walk(nodes)) {
    if (node.type !== 'directive') continue;
    const directive = DIRECTIVES.get(node.name.toUpperCase()) ?? unknown(node);
    sites.set(node, directive.expand(new Call(directive, node, context)));
  }
  return { source, nodes, sites };
}

export function stepsOf(unit: Unit): Step[] {
  return [...unit.sites.values()].flat();
}
