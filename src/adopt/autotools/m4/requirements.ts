// AC_DEFUN and AC_REQUIRE: a macro that is required is expanded once, and its text goes before that
// of the outermost macro in progress. Inside an unquoted argument there is no output to divert, so
// there it stays where it was asked for, as it does under Autoconf.

import { endless, MAX_DEPTH, type Call, type Expander } from './expander.js';
import type { Diversion } from './output.js';

export class Requirements {
  /** The macros that have been expanded. */
  readonly provided = new Set<string>();
  /** The macros in progress, each with what ends it. */
  private readonly open: { name: string; isInline: boolean; end: () => void }[] = [];
  /** The diversion in which the outermost of them was called. */
  private outer?: Diversion;

  constructor(private readonly m4: Expander) {
    const expand = (): string => {
      this.open.pop()?.end();
      return '';
    };
    m4.push('_m4_leave', { expand });
  }

  /** Whether what is read now was required inside an argument, and stays there. */
  get isInline(): boolean {
    return this.open.some(({ isInline }) => isInline);
  }

  /** The expansion of a macro from AC_DEFUN. `end` is called once m4 has read it. */
  within(call: Call, text: () => string, end?: () => void): string {
    const { output } = this.m4;
    const outer = this.open.length === 0 ? output.current : undefined;
    const own = outer && output.push();
    if (own) [this.outer, own.isAtLineStart] = [outer, outer.isAtLineStart];
    return this.entered(call, false, text, () => {
      end?.();
      this.provided.add(call.name);
      if (!own) return;
      output.pop(own);
      output.current.write(own.text);
    });
  }

  /** The text to read for AC_REQUIRE. `body` is by default a call of the macro. */
  require(call: Call, name: string, body = `m4_indir(${this.m4.quote(name)})`): string {
    if (this.provided.has(name) || this.open.some((each) => each.name === name)) return '';
    const { output, isCollecting } = this.m4;
    if (this.open.length === 0) this.outer = output.current;
    const own = output.push();
    const text = (): string => (isCollecting ? `${body}${this.m4.quote('')}\n` : body);
    return this.entered({ ...call, name }, isCollecting, text, () => {
      this.provided.add(name);
      output.pop(own);
      this.outer?.write(own.isAtLineStart ? own.text : `${own.text}\n`);
    });
  }

  /** A macro from AC_DEFUN_ONCE requires its own body. */
  once(call: Call, name: string, body: () => string): string {
    const key = `the body of ${name}`;
    if (this.provided.has(key)) return '';
    return this.open.length > 0
      ? this.require(call, key, body())
      : this.within({ ...call, name: key }, body);
  }

  private entered(call: Call, isInline: boolean, text: () => string, end: () => void): string {
    if (this.open.push({ name: call.name, isInline, end }) > MAX_DEPTH) throw endless(call);
    return `${text()}${this.m4.quote('')}_m4_leave()`;
  }
}
