// The variables that the make modules read, taken from the modules themselves.

import { moduleFiles } from '../mkify/modules.js';
import { readMakefile, wordsOf } from './makefile.js';

/** A list such as LIBRARIES, and what makes a target's name of each of its words. */
export interface TargetList {
  readonly list: string;
  readonly prefix: string;
}

export interface Vocabulary {
  /** Those in the modules' own lists: `mk_lists`, `mk_settings` and so on. */
  readonly listed: ReadonlySet<string>;
  /** Those, and all others that the modules set or refer to. */
  readonly known: ReadonlySet<string>;
  /** Those that have a form NAME_target. */
  readonly settings: readonly string[];
  readonly targetLists: readonly TargetList[];
}

const isPublic = (name: string): boolean => /^(?!mk_)[A-Za-z]\w*$/.test(name);

export function vocabularyOf(modules: readonly string[]): Vocabulary {
  const files = [...moduleFiles(modules)].filter(([path]) => !path.endsWith('.sh'));
  const assignments = files
    .filter(([path]) => path.endsWith('.mk'))
    .flatMap(([path, text]) => readMakefile({ path, text }).assignments);

  /** The words of a private list, and of the private lists that it names. */
  const wordsIn = (list: string): string[] =>
    assignments
      .filter(({ name }) => name === list)
      .flatMap(({ value }) => wordsOf(value))
      .flatMap((word) => {
        const inner = /^\$\{(mk_\w+)\}$/.exec(word)?.[1];
        return inner === undefined || inner === list ? word : wordsIn(inner);
      });

  const listed = new Set(wordsIn('mk_described').filter(isPublic));
  const referred = files.flatMap(([, text]) => text.match(/(?<=\$\{)[A-Za-z]\w*/g) ?? []);
  return {
    listed,
    known: new Set([...listed, ...referred, ...assignments.map(({ name }) => name)]),
    settings: ['mk_flag_kinds', 'mk_settings'].flatMap(wordsIn).filter(isPublic),
    targetLists: wordsIn('mk_targets').flatMap((word) => {
      const [, list, prefix = ''] = /^\$\{([A-Z]\w*)(?::%=(\w*)%)?/.exec(word) ?? [];
      return list === undefined ? [] : { list, prefix };
    }),
  };
}
