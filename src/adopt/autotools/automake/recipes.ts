// Writes the lines of a recipe so that every make runs them alike.

import type { Command, Condition, Rule } from './syntax.js';
import { switchFor, type Translation } from './translation.js';
import { isComputed, pathOf, wordsOf } from './words.js';

/** What must stay at the start of a line, as it may hold make's `@`. */
const LEAD = /^(?:[-@+\s]|\$\{(?:\w*_V_\w+|Q|QUIET\w*)\})*/;

/** A BSD make has `$<` only in a suffix rule. Nothing, if make alone can tell the file. */
export function firstPrerequisite(translation: Translation, rule: Rule): string | undefined {
  const { input, project, folder } = translation;
  const [word = ''] = wordsOf(rule.needs);
  const [file, another] = input.expand(word);
  if (file === undefined || another !== undefined || /%/.test(rule.targets + rule.needs))
    return undefined;
  const isMade =
    project.configured.written.includes(pathOf(folder, file)) ||
    input.rules.some(
      ({ targets, recipe }) => recipe.length > 0 && input.expand(targets).includes(file),
    );
  if (isComputed(file) || !project.hasFile(pathOf(folder, file))) return word;
  return isMade ? undefined : `$(srcdir)/${word}`;
}

function guarded(text: string, tests: readonly string[], isLast: boolean): string {
  const lead = LEAD.exec(text)?.[0] ?? '';
  const body = text.slice(lead.length).trimEnd();
  if (body.startsWith('#') || body === '') return text;
  // A comment at the end would hide what closes the command.
  const end = /\s#[^'"\n]*$/.test(body) ? body.replace(/\s+#[^'"\n]*$/, '') : body;
  if (tests.length > 0)
    return `${lead}if ${tests.join(' && ')}; then ${end}${/[;&]$/.test(end) ? '' : ';'} fi`;
  // Under -j, bmake gives all the lines to one shell.
  return !isLast && /^cd\s/.test(body) ? `${lead}(${end})` : text;
}

/** Mends the commands that count on what Automake leaves, or on the names in another Makefile. */
function adapted(text: string): string {
  // There is no .la file for a hook to remove.
  const forgiving = /\.la\b/.test(text) ? text.replace(/\brm (?!-\w*f)/g, 'rm -f ') : text;
  // make dist packs more than Automake's did, so the folder may be there already.
  const command = forgiving.replace(/\bmkdir (?="?\$[({](?:top_)?distdir)/g, 'mkdir -p ');
  if (!command.includes('install-man')) return command;
  // This is how translated manual pages are installed. Our one list stands for all of Automake's.
  return command
    .replace(/ ?\b(?:(?:no)?dist_)?man_MANS=(?:"")?(?=[\s;]|$)/g, '')
    .replace(/\b(?:(?:no)?dist_)?man_MANS=/g, 'MAN_PAGES=');
}

/** `conditions` are those that the rule's own line has seen to. */
export function recipeLines(
  translation: Translation,
  commands: readonly Command[],
  conditions: readonly Condition[],
  first: string | undefined,
): string[] {
  return commands.map((command, index) => {
    const own = command.conditions.filter(
      ({ name, holds }) => !conditions.some((seen) => seen.name === name && seen.holds === holds),
    );
    const tests = [
      ...(own.length > 0 ? [`[ -z "${switchFor(own)}" ]`] : []),
      ...command.comparisons.map(({ left, right, areEqual }) =>
        translation.text(`[ "${left}" ${areEqual ? '=' : '!='} "${right}" ]`),
      ),
    ];
    const text = command.text.replace(/\$\$|\$<|\$[({]<[)}]/g, (found) =>
      found === '$$' ? found : (first ?? found),
    );
    return `\t${guarded(translation.text(adapted(text)), tests, index === commands.length - 1)}`;
  });
}
