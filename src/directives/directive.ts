import { dirname, isAbsolute, join } from 'node:path';
import type { Reader } from '../files.js';
import type { Argument, DirectiveNode } from '../parse/tree.js';
import { normalize } from '../text/encoding.js';
import { InputError, suggestion } from '../text/errors.js';
import type { Budget } from '../text/limits.js';
import type { Place, Source } from '../text/source.js';
import { isIdentifier, literalOf, type Value } from '../text/value.js';
import type { About, CallStep, Output, Settings, Step } from './model.js';

/** One entry of the directive table. */
export interface Directive {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** `x?` may be left out, `x...` is one or more, and `x?...` is any number. */
  readonly params: readonly string[];
  /** The `key=value` arguments that it takes. */
  readonly keys?: readonly string[];
  /** Its arguments are text that is never expanded. */
  readonly literal?: boolean;
  /** It describes the whole script, wherever it stands. */
  readonly global?: boolean;
  readonly help: string;
  /** Returns the steps that the script takes here, if any. */
  expand(call: Call): readonly Step[];
}

export interface Context {
  readonly settings: Settings;
  readonly reader: Reader;
  /** The folder of the main file. */
  readonly top: string;
  readonly budget: Budget;
  readonly warn: (place: Place, cause: string) => void;
  /** Set inside a macro. */
  readonly about?: About;
  /** In a macro or a generated text, a result whose name begins with `mc_` is private. */
  readonly isInternal?: boolean;
}

export function signature({ name, params, keys = [] }: Directive): string {
  const list = params.map((param, index) => {
    const comma = index === 0 ? '' : ', ';
    const shown = comma + param.replace('?', '').replace('...', ', ...');
    return param.includes('?') ? `[${shown}]` : shown;
  });
  return `${name}(${list.join('')}${keys.map((key) => `, ${key}=`).join('')})`;
}

export function callStep(words: CallStep['words'], ...outputs: Output[]): CallStep {
  return { type: 'call', words, outputs };
}

export function fail(argument: { readonly place: Place }, cause: string): never {
  throw new InputError(cause, argument.place);
}

/** An argument that must be known when the script is written. */
export function textOf(argument: Argument): string {
  return literalOf(argument.value) ?? fail(argument, 'this must be plain text, with no expansion');
}

export function nameOf(argument: Argument): string {
  const name = textOf(argument);
  if (!isIdentifier(name)) {
    fail(argument, `"${name}" is no valid name: use letters, digits and _, with no digit first`);
  }
  if (/^mc_/.test(name)) fail(argument, 'names that begin with mc_ are reserved');
  return name;
}

/** A path that is relative to the folder of the file that names it. */
export function pathOf(argument: Argument): string {
  const path = textOf(argument);
  return isAbsolute(path) ? path : join(dirname(argument.place.source.path), path);
}

/** One use of a directive, with its arguments checked against the signature. */
export class Call {
  readonly args: readonly Argument[];
  private readonly keyed = new Map<string, Argument>();

  constructor(
    directive: Directive,
    readonly node: DirectiveNode,
    readonly context: Context,
  ) {
    this.args = node.args.filter(({ key }) => key === undefined);
    for (const argument of node.args) {
      const { key } = argument;
      if (key === undefined) {
        if (this.keyed.size > 0) fail(argument, 'key=value arguments come after the others');
      } else if (!directive.keys?.includes(key)) {
        const keys = (directive.keys ?? []).map((known) => `${known}=`);
        const hint = suggestion(`${key}=`, keys) || `; write ${signature(directive)}`;
        fail(argument, `${directive.name} takes no ${key}=${hint}`);
      } else if (this.keyed.has(key)) {
        fail(argument, `${key}= is given twice`);
      } else {
        this.keyed.set(key, argument);
      }
    }

    const { params } = directive;
    const extra = params.at(-1)?.endsWith('...') ? undefined : this.args[params.length];
    if (extra) fail(extra, `too many arguments; write ${signature(directive)}`);
    if (this.args.length < params.filter((param) => !param.includes('?')).length) {
      fail(node, `too few arguments; write ${signature(directive)}`);
    }
  }

  get settings(): Settings {
    return this.context.settings;
  }

  /** Whether Autoconf's rules hold here. They never do inside a macro. */
  get isAutoconf(): boolean {
    return this.settings.isAutoconf === true && !this.context.about;
  }

  /** A required argument. */
  arg(index: number): Argument {
    return this.args[index] ?? fail(this.node, 'an argument is missing');
  }

  /** An argument's value; empty if it was left out. */
  value(index: number): Value {
    return this.args[index]?.value ?? [];
  }

  text(index: number): string {
    return textOf(this.arg(index));
  }

  name(index: number): string {
    return nameOf(this.arg(index));
  }

  /** The name that an argument gives to a probe's answer. */
  result(argument: Argument): string {
    const name = textOf(argument);
    return this.context.isInternal && /^mc_\w+$/.test(name) ? name : nameOf(argument);
  }

  key(key: string): Argument | undefined {
    return this.keyed.get(key);
  }

  keyText(key: string): string | undefined {
    const argument = this.key(key);
    return argument && textOf(argument);
  }

  /** The values of those of `keys` that were given. */
  keys(keys: readonly string[]): Record<string, Value> {
    const given = [...this.keyed].filter(([key]) => keys.includes(key));
    return Object.fromEntries(given.map(([key, { value }]) => [key, value]));
  }

  /** The file that an argument names. */
  read(argument: Argument): Source {
    const path = pathOf(argument);
    const text = this.context.reader.read(path) ?? fail(argument, `there is no file ${path}`);
    const source = { path, text: normalize(text) };
    this.context.budget.spend(source, argument.place);
    return source;
  }
}
