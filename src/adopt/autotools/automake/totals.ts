// What Automake works out for one folder and an author's rule may read: sums such as HEADERS, and paths.

import { primaryOf } from './products.js';
import type { Assignment, Statement } from './syntax.js';
import { textsOf } from './translation.js';
import { referencesIn } from './words.js';

const TOTALS = ['HEADERS', 'DATA', 'SCRIPTS', 'PROGRAMS', 'MANS', 'SOURCES'];

function belongsTo(total: string, variable: string): boolean {
  if (total === 'SOURCES') return variable.endsWith('_SOURCES') && variable !== 'BUILT_SOURCES';
  const primary = primaryOf(variable);
  return primary?.kind === total && primary.place !== 'check' && primary.place !== 'EXTRA';
}

/** Automake's wrapper for yacc is named only if the project has a copy. */
export function pathsFor(folder: string, files: readonly string[]): Map<string, string> {
  const wrapper = files.find((path) => /(?:^|\/)ylwrap$/.test(path));
  const paths = new Map([['subdir', folder]]);
  return wrapper ? paths.set('YLWRAP', `$(top_srcdir)/${wrapper}`) : paths;
}

/** Puts first an assignment for each that is read, and not set. */
export function withTotals(
  statements: readonly Statement[],
  paths: ReadonlyMap<string, string>,
): Statement[] {
  const names = [
    ...new Set(statements.flatMap((each) => (each.kind === 'assignment' ? each.name : []))),
  ];
  const unset = [...TOTALS, ...paths.keys()].filter((name) => !names.includes(name));
  const totals = unset.flatMap((name): Assignment[] => {
    const reader = statements.find((each) => referencesIn(textsOf(each).join(' ')).includes(name));
    if (!reader) return [];
    const parts = names.filter((variable) => belongsTo(name, variable));
    const value = paths.get(name) ?? parts.map((part) => `$(${part})`).join(' ');
    const line = { place: reader.place, conditions: [], text: `${name} = ${value}` };
    return [{ ...line, kind: 'assignment', name, operator: '=', value, comment: '' }];
  });
  return [...totals, ...statements];
}
