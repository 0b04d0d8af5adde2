// What a translation learns of the project on its way.

import type { Node } from './nodes.js';

export class Facts {
  readonly makefiles = new Set<string>();
  readonly exported = new Set<string>();
  /** The names of AC_DEFINE. */
  readonly defined = new Set<string>();
  readonly conditions = new Set<string>();
  readonly headers = new Set<string>();
  readonly written = new Set<string>();
  readonly nested = new Set<string>();
  readonly fallbacks = new Set<string>();
  readonly automakeOptions = new Set<string>();
  /** The variables of the options that are declared. */
  readonly options = new Set<string>();
  /** Text for the first header, above and below its definitions. */
  readonly headerTop = new Set<string>();
  readonly headerBottom = new Set<string>();
  readonly headerVerbatim = new Map<string, string>();
  /** What AH_TEMPLATE says of each name. */
  readonly comments = new Map<string, string>();
  /** The items of AC_CHECK_FUNCS_ONCE and its kin, by the check and the language. */
  readonly lists = new Map<string, Set<string>>();
  /** The call that was the first to claim each key. */
  readonly claims = new Map<string, Node>();
  fallbackFolder?: string;
  /** Automake defines PACKAGE and VERSION, and Autoconf alone does not. */
  definesPackage = false;
  usesLibtool = false;

  /** The first header's, if the project has text of its own for it. */
  get headerTemplate(): { path: string; text: string } | undefined {
    const [header] = this.headers;
    const below = [...this.headerVerbatim.values(), ...this.headerBottom];
    if (header === undefined || this.headerTop.size + below.length === 0) return undefined;
    const text = `${[...this.headerTop, '#undef *', ...below].join('\n\n')}\n`;
    return { path: `${header}.template`, text };
  }
}
