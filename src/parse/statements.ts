// A script's exact control flow, for a stage that must say it again in another language.

import type { Place } from '../text/source.js';
import type { DirectiveNode } from './tree.js';

export type Statement =
  DirectiveNode | Simple | Negation | Junction | Group | If | Case | For | Opaque;

/** Words and patterns are as written, with their quotes. */
export interface Simple {
  readonly type: 'simple';
  readonly place: Place;
  readonly assignments: readonly string[];
  readonly words: readonly string[];
}

export interface Negation {
  readonly type: 'not';
  readonly place: Place;
  readonly operand: Statement;
}

export interface Junction {
  readonly type: 'and' | 'or';
  readonly place: Place;
  readonly left: Statement;
  readonly right: Statement;
}

export interface Group {
  readonly type: 'group';
  readonly place: Place;
  readonly body: readonly Statement[];
}

export interface IfArm {
  readonly condition: readonly Statement[];
  readonly body: readonly Statement[];
}

export interface If {
  readonly type: 'if';
  readonly place: Place;
  readonly arms: readonly IfArm[];
  readonly otherwise: readonly Statement[];
}

export interface CaseArm {
  readonly patterns: readonly string[];
  readonly body: readonly Statement[];
}

export interface Case {
  readonly type: 'case';
  readonly place: Place;
  readonly word: string;
  readonly arms: readonly CaseArm[];
}

export interface For {
  readonly type: 'for';
  readonly place: Place;
  readonly name: string;
  readonly words: readonly string[];
  readonly body: readonly Statement[];
}

/** Shell whose inside is not kept. */
export interface Opaque {
  readonly type: 'opaque';
  readonly place: Place;
  /** Such as "a pipeline". */
  readonly what: string;
}
