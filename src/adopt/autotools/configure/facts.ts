// What a translation learns of the project on its way.

import type { Source } from '../../../text/source.js';
import type { Origin } from '../m4/input.js';

export class Facts {
  source: Source = { path: 'configure.ac', text: '' };
  readonly makefiles: string[] = [];
  readonly exported = new Set<string>();
  /** The names of AC_DEFINE. */
  readonly defined = new Set<string>();
  readonly conditions = new Set<string>();
  readonly headers: string[] = [];
  readonly written: string[] = [];
  readonly nested: string[] = [];
  readonly fallbacks = new Set<string>();
  readonly automakeOptions: string[] = [];
  /** The variables of the options that are declared. */
  readonly options = new Set<string>();
  /** The languages of AC_LANG_PUSH, under the names of `lang=`. */
  readonly languages: string[] = ['c'];
  /** Text for the first header, above and below its definitions. */
  readonly headerTop: string[] = [];
  readonly headerBottom: string[] = [];
  readonly headerVerbatim = new Map<string, string>();
  /** What AH_TEMPLATE says of each name. */
  readonly comments = new Map<string, string>();
  /** Commands for the script's start, and for its end. */
  readonly openings = new Set<string>();
  readonly closings: string[] = [];
  /** The shell functions that have been made up. */
  readonly functions = new Set<string>();
  /** Files that m4_include named in vain. */
  readonly missingFiles = new Map<string, Origin>();
  /** What AC_INIT was told, by the ends of the names such as AC_PACKAGE_VERSION. */
  readonly identity = new Map<string, string>();
  fallbackFolder?: string;
  /** The text of AC_LANG_CONFTEST. */
  program?: string;
  /** Automake defines PACKAGE and VERSION, and Autoconf alone does not. */
  definesPackage = false;
  usesLibtool = false;
}
