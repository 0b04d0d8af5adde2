// A hand-written makefile stays the project's own. Only its rules that run the Autotools go: they
// would fail for want of configure.ac, or have autoconf write over our configure.

import { basename, join } from 'node:path';
import { diskReader } from '../files.js';
import { exists } from '../mkify/changes.js';
import type { Note } from './description.js';
import { filesIn } from './scan/tree.js';

/** Begins the comment at each place that is changed. */
export const IMPORT_REMARK = '# mkify took out';

const MAKEFILE =
  /^(?:(?:GNU|BSD)?[Mm]akefile(?:\.\w+)?|.+\.(?:mk|make?))\.in$|^(?:GNU)?[Mm]akefile$/;
const GENERATED =
  /^# \S+ generated (?:automatically )?by automake|Generated from \S+ by configure/m;

/** What the Autotools read. */
const INPUT = /(?:^|[/)}])(?:configure\.(?:ac|in)|acconfig\.h)$|\.m4\)?$/;
/** What they write. */
const PRODUCT = /(?:^|[/)}])(?:configure|aclocal\.m4)$/;
const RUNS_AUTOTOOLS =
  /(?:^[\s@+-]*|[;&|(]\s*|[)}]\s*|=\S*\s+)(?:\S*\/)?(?:auto(?:conf|reconf|header|gen\.sh)|aclocal)(?![\w./])|[({@](?:AUTO(?:CONF|RECONF|HEADER)|ACLOCAL)[)}@]/m;

/** Targets, a colon and prerequisites, over lines that end in a backslash; and then the recipe. */
const RULE =
  /^(?![\t#])((?:\\\n|[^:=#\n])+)(::?)(?![:=])((?:\\\n|[^;#\n])*)((?:\\\n|.)*(?:\n(?:(?:#.*)?\n)*\t(?:\\\n|.)*)*)/gm;

const wordsOf = (text: string): string[] => text.match(/(?:\$\([^)]*\)|[^\s\\])+/g) ?? [];

export function isOwnMakefile(top: string, path: string): boolean {
  if (!MAKEFILE.test(basename(path))) return false;
  const stem = join(top, path.replace(/\.in$/, ''));
  if (exists(`${stem}.am`) || (!path.endsWith('.in') && exists(`${stem}.in`))) return false;
  return !GENERATED.test(diskReader.read(join(top, path)) ?? '');
}

interface Rule {
  readonly targets: readonly string[];
  readonly needs: readonly string[];
  readonly runsAutotools: boolean;
}

const ruleOf = (targets = '', needs = '', recipe = ''): Rule => ({
  targets: wordsOf(targets),
  needs: wordsOf(needs),
  runsAutotools: RUNS_AUTOTOOLS.test(recipe),
});

/** A rule such as `dist`, which runs the Autotools among much else, is not one of these. */
const regenerates = ({ targets, needs, runsAutotools }: Rule): boolean =>
  runsAutotools &&
  (targets.some((target) => PRODUCT.test(target)) || needs.some((need) => INPUT.test(need)));

const fileOf = (word: string): string => word.replace(/.*[/)}]/, '');

/** The text without those rules, and with no other rule waiting for their files. */
function withoutAutotools(path: string, text: string, notes: Note[]): string {
  const rules = Array.from(text.matchAll(RULE), ([, targets, , needs, recipe]) =>
    ruleOf(targets, needs, recipe),
  );
  const products = new Set(rules.filter(regenerates).flatMap(({ targets }) => targets.map(fileOf)));
  products.delete('configure');
  products.delete('');
  const isGone = (word: string): boolean =>
    products.has(fileOf(word)) ||
    /(?:^|[/)}])(?:configure\.ac|ac(?:local|include)\.m4)$/.test(word);

  const edit = (
    whole: string,
    targets: string,
    colon: string,
    needs: string,
    recipe: string,
    offset: number,
  ): string => {
    const rule = ruleOf(targets, needs, recipe);
    const names = rule.targets.join(' ');
    if (regenerates(rule))
      return `${IMPORT_REMARK} the rule for ${names}, which ran the Autotools.`;
    const warn = (remark: string): void => {
      const where = `${path}:${text.slice(0, offset).split('\n').length}`;
      notes.push({ where, text: `make ${names} ${remark}` });
    };
    const used = wordsOf(recipe).filter((word) => isGone(word) && rule.needs.includes(word));
    if (rule.runsAutotools) warn('runs the Autotools; have it run mkconfigure');
    else if (used.length > 0) warn(`uses ${used.join(' and ')}, which only the Autotools need`);
    if (!rule.needs.some(isGone) || names === '.PHONY' || needs.includes('=')) return whole;
    const kept = rule.needs.filter((need) => !isGone(need)).map((need) => ` ${need}`);
    return `${IMPORT_REMARK} the Autotools' files from this rule.\n${targets}${colon}${kept.join('')}${recipe}`;
  };
  return text.replace(RULE, edit);
}

/** The new text of each hand-written makefile that needs one, by its path. */
export function mendOwnMakefiles(top: string, notes: Note[]): Map<string, string> {
  const files = filesIn(top);
  const otherProjects = files
    .filter((path) => /\/configure\.(?:ac|in)$/.test(path))
    .map((path) => path.replace(/[^/]*$/, ''));
  const mended = new Map<string, string>();
  for (const path of files) {
    if (otherProjects.some((folder) => path.startsWith(folder)) || !isOwnMakefile(top, path))
      continue;
    const text = diskReader.read(join(top, path)) ?? '';
    if (text.includes(IMPORT_REMARK)) continue;
    const edited = withoutAutotools(path, text, notes);
    if (edited !== text) mended.set(path, edited);
  }
  return mended;
}
