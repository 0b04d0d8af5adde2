// What directives expand to: steps that the script takes, and settings for the script as a whole.

import type { Mention } from '../header/template.js';
import type { Place, Source } from '../text/source.js';
import type { Value } from '../text/value.js';

export type Step = CallStep | ProbeStep | MacroStep | IncludeStep;

/** A name that a step sets: a yes-or-no result, a make variable, or a C macro. */
export interface Output {
  readonly name: string;
  readonly role: 'result' | 'variable' | 'symbol';
}

/** A call of one runtime function. */
export interface CallStep {
  readonly type: 'call';
  readonly words: readonly (string | Value)[];
  readonly outputs: readonly Output[];
  readonly writesFiles?: boolean;
  /** The inside of `[ ]`, which follows the words as it was written. */
  readonly condition?: string;
}

/** How the planner may treat a kind of probe. The runtime has `mc_ask_NAME` and `mc_take_NAME`. */
export interface ProbeKind {
  readonly name: string;
  /** Kinds with the same batch share compiler runs, through `mc_batch_BATCH`. */
  readonly batch?: string;
  /** It must wait for its turn, as it changes the tools or may write a file. */
  readonly inTurn?: boolean;
}

export interface Question {
  /** The variable that takes the answer. It is an expansion if the item is one. */
  readonly name: Value;
  readonly item: Value;
}

export type ProbeOptions = Readonly<Record<string, Value>>;

export interface ProbeStep {
  readonly type: 'probe';
  readonly kind: ProbeKind;
  readonly options: ProbeOptions;
  readonly questions: readonly Question[];
  readonly outputs: readonly Output[];
  readonly required: boolean;
}

export interface MacroStep {
  readonly type: 'macro';
  /** `need` runs the macro unless it has run. `compiler` does too, and it must then be found. */
  readonly mode: 'check' | 'require' | 'disable' | 'need' | 'compiler';
  readonly name: string;
  readonly place: Place;
  /** The version and the prefix, as far as they are given. */
  readonly args: readonly Value[];
  /** The OPTION that decides whether it runs, and whether it must be found. */
  readonly option?: Option;
  /** The macro's text, if no file has it. */
  readonly source?: Source;
}

export interface IncludeStep {
  readonly type: 'include';
  readonly source: Source;
  /** It is one of the package's files, so its probes are logged at the line that includes it. */
  readonly isBuiltIn?: boolean;
  readonly place: Place;
}

export interface Option {
  /** Its variable, such as `enable_gui`. */
  readonly name: string;
  readonly flag: string;
  readonly help: string;
  /** The default. */
  readonly value: string;
  readonly choices: readonly string[];
  readonly isInteger: boolean;
  /** Variables that must not be `no`. */
  readonly needs: readonly string[];
  readonly place: Place;
}

export interface ConfigHeader {
  readonly path: Value;
  readonly prefix: string;
  readonly template?: {
    /** From the top of the tree. */
    readonly path: Value;
    readonly text: string;
    readonly mentions: readonly Mention[];
  };
}

export type HelpEntry =
  | { readonly type: 'section'; readonly title: string }
  | {
      readonly type: 'option' | 'variable';
      readonly name: string;
      readonly text: string;
      /** The variable of an OPTION. */
      readonly declares?: string;
    };

export interface Settings {
  readonly identity: Map<string, Value>;
  readonly help: HelpEntry[];
  readonly macroFolders: string[];
  readonly options: Option[];
  readonly headers: ConfigHeader[];
  readonly aliases: { readonly name: string; readonly target: string; readonly place: Place }[];
  /** The names of CONFIG_DEFS. */
  readonly flagged: { readonly name: string; readonly place: Place }[];
  /** Each `@NAME@` in the templates of SUBST_FILE. */
  readonly substituted: { readonly name: string; readonly place: Place }[];
  /** The names of MEXPORT, and those of CONDITION. */
  readonly makeTexts: Set<string>;
  readonly conditions: Set<string>;
  /** The folders of CONFIG_SUBDIR, as far as they are plain text. */
  readonly nested: Set<string>;
  /** How many probes have been given a name for want of one. */
  unnamed: number;
  isAutoconf?: boolean;
  headerFolder?: Value;
  singleHeader?: Value;
  tripletScript?: Value;
}

/** What a macro says of itself. */
export interface About {
  description?: string;
  url?: string;
  debian?: string;
  /** The result that tells whether it was found. */
  result?: string;
  /** Headers, and folders of them, that show a source to need it. */
  provides?: string;
}

export function outputsOf(step: Step): readonly Output[] {
  return step.type === 'macro' || step.type === 'include' ? [] : step.outputs;
}
