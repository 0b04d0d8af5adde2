// What the readings for all hosts made use of, and so what is left to report.

import type { Place, Source } from '../../text/source.js';
import { noteAt, type Note } from '../description.js';
import type { Statement } from './syntax.js';

/** Settings of Tecmake's own workings, whose loss changes no product. */
const NEEDLESS =
  /^(?:NO_(?:DEPEND|SCRIPTS|ECHO|OVERRIDE)|USE_(?:NODEPEND|PKGCONFIG|BIN2C_LUA)|DEPENDDIR|BUILD_DYLIB|CHECK_\w+)$/;

const flatten = (statements: readonly Statement[]): Statement[] =>
  statements.flatMap((each) =>
    each.type === 'conditional' ? [each, ...flatten([...each.then, ...each.otherwise])] : each,
  );

export class Ledger {
  readonly reached = new Set<Statement>();
  /** Variables, by name. */
  readonly used = new Set<string>();
  /** Those that were read while they had no value, and where. */
  readonly unset = new Map<string, Place>();
  private readonly remarks = new Map<string, { place: Place; text: string }>();

  constructor(private readonly source: Source) {}

  /** Many hosts may say the same; it is kept once. */
  note(place: Place = { source: this.source, offset: 0 }, text: string): void {
    this.remarks.set(`${place.offset} ${text}`, { place, text });
  }

  /** All the notes, in the file's order. */
  close(statements: readonly Statement[]): Note[] {
    const all = flatten(statements);
    for (const statement of all) if (this.reached.has(statement)) this.review(statement);
    const assigned = new Set(all.flatMap((each) => (each.type === 'assignment' ? each.name : [])));
    for (const [name, place] of this.unset)
      if (!assigned.has(name))
        this.note(place, `this file does not set ${name}, so it is taken as empty`);
    return [...this.remarks.values()]
      .sort((a, b) => a.place.offset - b.place.offset)
      .map(({ place, text }) => noteAt(place, text));
  }

  private review(statement: Statement): void {
    const { place, text } = statement;
    if (statement.type === 'conditional') {
      const isLost = ([first]: readonly Statement[]): boolean =>
        !!first && !this.reached.has(first);
      if (isLost(statement.then))
        this.note(place, `not carried over, as no host takes it: the branch of ${text}`);
      if (isLost(statement.otherwise))
        this.note(place, `not carried over, as no host takes it: the else of ${text}`);
    } else if (
      statement.type === 'foreign' ||
      !(this.used.has(statement.name) || NEEDLESS.test(statement.name))
    ) {
      this.note(place, `not carried over: ${text}`);
    }
  }
}
