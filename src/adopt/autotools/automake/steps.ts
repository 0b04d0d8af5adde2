// Automake's own targets, as a rule of the author's may name them.

import { isInstalled, primaryOf, type Primary } from './products.js';
import type { Input } from './input.js';
import { wordsOf } from './words.js';

/** The modules have these too, and leave out their own steps for a name in `OWN_RULES`. */
const REPLACEABLE = new RegExp(
  `^(?:${[
    '(?:un)?install(?:-am)?',
    'install-(?:exec|data|info|html|dvi|ps|pdf)(?:-am)?',
    'install-(?:strip|man)',
    '(?:installcheck|installdirs|info|html|dvi|ps|pdf|mostlyclean|clean|distclean)(?:-am)?',
    '(?:mostlyclean|clean|distclean|maintainer-clean)-generic',
    'maintainer-clean|recheck|check-TESTS|distdir|distcheck',
    'dist(?:-(?:all|gzip|bzip2|xz|lzip|zstd|zip))?',
    // Automake has none of these, so its users have taken the names.
    'test|regress|run|help|lint|manlinks',
  ].join('|')})$`,
);
const FOR_LIST = /^(un)?install-(\w+?)(PROGRAMS|(?:LT)?LIBRARIES|HEADERS|DATA|SCRIPTS|PYTHON)$/;
const EXEC_PLACE = /^(?:s?bin|sysconf|localstate|(?:pkg)?lib)$|exec/;

/** Even with no recipe, such a rule keeps Automake from writing its own. */
export const isReplaceable = (target: string): boolean => REPLACEABLE.test(target);

/** Such as `install-binPROGRAMS`, for which we have no target. */
export const installsOneList = (target: string): boolean =>
  FOR_LIST.test(target) || /^(?:un)?install-man\d$/.test(target);

/** Automake runs a step of the author's only if some rule has it as its one target. */
export const isUnseenStep = ({ rules }: Input, target: string): boolean =>
  /^(?:all|check|install(?:-exec|-data)?)-(?:local|hook)$/.test(target) &&
  !rules.some(({ targets }) => targets.trim() === target);

/** Automake goes by the name of the folder's variable. */
export const partOf = ({ place }: Primary): string => (EXEC_PLACE.test(place) ? 'exec' : 'data');

export const hasOwnInstall = (input: Input, { modifiers, place, kind }: Primary): boolean =>
  input.rules.some(
    ({ targets, recipe }) =>
      recipe.length > 0 && wordsOf(targets).includes(`install-${modifiers}${place}${kind}`),
  );

const isListed = (input: Input, word: string): boolean =>
  [...input.assignments.keys()].some(
    (name) => primaryOf(name) && input.wordsIn(name).includes(word),
  );

/** The step that has to run the author's recipe for a target that we do not ask for. */
export function stepFor(input: Input, target: string): string | undefined {
  if (target === 'all-am') return 'all-local';
  if (target === 'check-am') return 'check-local';
  if (target === 'install-man') return 'install-data-local';
  if (target === 'uninstall-am' || target === 'uninstall-man') return 'uninstall-local';
  // The modules match a pattern as they install, and do not ask make for it.
  if (/[*?[]/.test(target) && isListed(input, target)) return 'all-local';
  const [, removes, lead = '', kind = ''] = FOR_LIST.exec(target) ?? [];
  const primary = primaryOf(`${lead}_${kind}`);
  if (!primary || !isInstalled(primary) || !input.has(primary.variable)) return undefined;
  return removes ? 'uninstall-local' : `install-${partOf(primary)}-local`;
}
