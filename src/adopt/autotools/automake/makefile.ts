// Puts one Makefile together, in the order of its Makefile.am.

import { join } from 'node:path';
import type { Folder } from '../../description.js';
import { AssignmentWriter } from './assignments.js';
import { isLibrary } from './products.js';
import { formatLines } from './release.js';
import { RuleWriter } from './rules.js';
import type { Condition, Line, Plain, Rule, Statement } from './syntax.js';
import { commentedOut, switchFor, textsOf, type Translation } from './translation.js';
import { isComputed } from './words.js';

const FOR_AUTOMAKE = /process this (?:file )?with automake/i;
/** What the Autoconf Archive's macros add to a Makefile.am. No standard target runs their rules. */
const FOR_MAINTAINERS =
  /^@(?:SET_MAKE|\w*(?:CODE_COVERAGE|VALGRIND_CHECK|DX)_RULES|INC_AMINCLUDE)@$|aminclude(?:_static)?\.am$/;
const GNU_CONDITIONAL = /^\s*(ifn?(?:eq|def)|endif)\b/;
const GNU_BRANCH = /^(?:ifn?(?:eq|def)|else|endif)\b/;
const GNU_FUNCTION =
  /(?<!\$)\$[({](shell|wildcard|patsubst|subst|foreach|filter|filter-out|addprefix|addsuffix|notdir|dir|basename|if|call|eval|sort|strip|firstword|word|abspath|realpath|findstring)\s/;

function otherLines(translation: Translation, statement: Plain): string[] {
  const text = statement.text.trim();
  const lost = (cause: string, changesBuild: boolean): string[] => [
    translation.note(statement, cause, changesBuild),
    ...commentedOut(statement.kind === 'other' ? statement.text : `include ${text}`),
  ];
  if (statement.kind === 'missing-include')
    return lost(`there is no file ${text}`, !FOR_MAINTAINERS.test(text));
  // Automake puts it after a rule of its own that nothing runs.
  if (statement.text.startsWith('\t') && !GNU_BRANCH.test(text))
    return lost('this line begins with a tab, but belongs to no rule', false);
  if (/^@\w+@/.test(text))
    return lost('configure puts no lines into a Makefile', !FOR_MAINTAINERS.test(text));
  if (/^-?include\s.*\bgit\.mk$/.test(text))
    return lost("git.mk writes .gitignore from Automake's variables", false);
  if (/^-?include\s.*DEPDIR/.test(text)) return lost('the make modules track headers', false);
  // If the condition fails, the name is that of no file.
  if (/^-include\s+\S+$/.test(text)) {
    const name = text + switchFor(statement.conditions);
    return gnuLines(translation, { ...statement, text: name, conditions: [] });
  }
  if (!GNU_BRANCH.test(text))
    return underGnuCondition(statement.conditions, gnuLines(translation, statement));
  if (statement.conditions.length > 0 && FOR_MAINTAINERS.test(statement.place.source.path))
    return lost('without this line, any make can read the rules for maintainers', false);
  // The lines inside have their own conditions.
  return text.startsWith('if') ? gnuLines(translation, statement) : [text];
}

const underGnuCondition = (conditions: readonly Condition[], lines: string[]): string[] =>
  conditions.length === 0
    ? lines
    : [`ifeq (${switchFor(conditions)},)`, ...lines, 'endif # condition'];

function gnuLines(translation: Translation, statement: Plain): string[] {
  const text = statement.text.trim();
  // In `export X=@X@`, the value must not refer to the variable that it sets.
  const [, name = ''] = /^export\s+(\w+)\s*=.*@\1@/.exec(text) ?? [];
  if (translation.project.configured.exported.has(name)) {
    translation.saved.add(name);
    return [translation.text(text.replaceAll(`@${name}@`, `\${configured_${name}}`))];
  }
  const note =
    /^(?:-?include|sinclude)\s/.test(text) && statement.conditions.length === 0
      ? translation.note(statement, 'make reads this file as it is', false)
      : translation.note(statement, 'only GNU make reads this line', false);
  return [note, translation.text(text)];
}

function portability(translation: Translation, statement: Statement): string[] {
  if (statement.kind !== 'assignment' && statement.kind !== 'rule') return [];
  const name = GNU_FUNCTION.exec(textsOf(statement).join(' '))?.[1];
  const isPattern = statement.kind === 'rule' && /%(?![^({]*[)}])/.test(statement.targets);
  const hasAll = textsOf(statement).some((text) => /(?<!\$)\$[({]?\^/.test(text));
  if (name === undefined && !isPattern && !hasAll) return [];
  const what = isPattern ? 'pattern rules' : name === undefined ? '$^' : `$(${name})`;
  return [translation.note(statement, `only GNU make has ${what}`, false)];
}

/** Automake puts all the variables first, and make expands a rule's names as it reads them. */
function readsLaterVariable({ input }: Translation, rule: Rule, index: number): boolean {
  const names = input.variablesBehind(`${rule.targets} ${rule.needs}`);
  return input.statements.some(
    (later, at) => at > index && later.kind === 'assignment' && names.has(later.name),
  );
}

/** A conditional that configure does not have is false. */
function missingConditions(translation: Translation): string[] {
  const known = new Set(translation.project.configured.conditions);
  const lines: Line[] = translation.input.statements.flatMap((statement): Line[] =>
    statement.kind === 'rule' ? [statement, ...statement.recipe] : [statement],
  );
  return lines.flatMap((line) =>
    line.conditions.flatMap(({ name }) => {
      if (known.has(name)) return [];
      known.add(name);
      if (name === 'TRUE') return 'UNLESS_TRUE=\t_off';
      const note = `configure has no conditional ${name}, so it is taken to be false`;
      return [
        ...(name === 'FALSE' ? [] : [translation.note(line, note, true)]),
        `IF_${name}=\t_off`,
      ];
    }),
  );
}

function foreignFolders(translation: Translation): string[] {
  const { input, project, folder } = translation;
  const { makefiles, nested, written } = project.configured;
  const [first] = input.assignments.get('SUBDIRS') ?? [];
  if (!first) return [];
  return input.wordsIn('SUBDIRS').flatMap((word) => {
    const path = join(folder, word);
    const isOurs = makefiles.some((makefile) => join(makefile, '..') === path);
    if (isComputed(word) || isOurs || nested.includes(path)) return [];
    // make gives a Makefile of the author's own the goals that Automake gave it.
    if (project.hasFile(join(path, 'Makefile')) || written.includes(join(path, 'Makefile')))
      return [];
    return ['Makefile.in', 'Makefile.am'].some((name) => project.hasFile(join(path, name)))
      ? translation.note(first, `${word} is not imported, and needs the standard targets`, true)
      : translation.note(first, `${word} has no Makefile`, false);
  });
}

function optionLines({ input, project }: Translation): string[] {
  const options = [...project.configured.automakeOptions, ...input.wordsIn('AUTOMAKE_OPTIONS')];
  const isSerial = options.findLast((option) => option.endsWith('l-tests')) === 'serial-tests';
  const hasAny = (pattern: RegExp): boolean =>
    [...input.assignments.keys()].some((name) => pattern.test(name));
  return [
    ...(isSerial && input.has('TESTS') ? ['SERIAL_TESTS=\tYes'] : []),
    ...(options.includes('nostdinc') ? ['DEFAULT_INCLUDES='] : []),
    ...(options.includes('no-installman') && hasAny(/_MANS$/) ? ['NOMAN=\tYes'] : []),
    ...(options.includes('no-installinfo') && hasAny(/_TEXINFOS$/) ? ['NOINFO=\tYes'] : []),
    ...(input.folder === '.' ? formatLines(options) : []),
  ];
}

function modulesFor({ products, meanings }: Translation): string[] {
  const lists = [...meanings.values()].filter(({ primary }) => primary).map(({ name }) => name);
  const has = (pattern: RegExp): boolean => lists.some((name) => pattern.test(name));
  return [
    ...(has(/^(?:[A-Z]+_)?PROGS$/) ? ['prog'] : []),
    ...(products.some(isLibrary) ? ['lib'] : []),
    ...(has(/^MAN/) ? ['man'] : []),
  ];
}

function libtoolLines({ folder, project }: Translation): string[] {
  if (folder !== '.' || !project.callsLibtool()) return [];
  return ['# A stand-in, for the scripts that call libtool.', 'BUILT_SOURCES+=\tlibtool'];
}

const isAutomakeAssignment = (statement: Statement): boolean =>
  statement.kind === 'assignment' && /^[+:]?=$/.test(statement.operator);

function bodyOf(translation: Translation): string[] {
  const assignments = new AssignmentWriter(translation);
  const rules = new RuleWriter(translation);
  const lines: string[] = [];
  const lateRules: string[] = [];
  let gnuDepth = 0;
  for (const [index, statement] of translation.input.statements.entries()) {
    const notes = portability(translation, statement);
    const keyword = statement.kind === 'other' ? GNU_CONDITIONAL.exec(statement.text)?.[1] : '';
    if (keyword?.startsWith('if')) gnuDepth++;
    // Automake moves the assignments that it knows out of make's own conditionals.
    const place = gnuDepth > 0 && !isAutomakeAssignment(statement) ? lateRules : lines;
    if (keyword === 'endif') gnuDepth--;
    if (statement.kind === 'assignment') place.push(...notes, ...assignments.lines(statement));
    else if (statement.kind === 'rule' && readsLaterVariable(translation, statement, index))
      lateRules.push('', ...notes, ...rules.lines(statement));
    else if (statement.kind === 'rule') place.push(...notes, ...rules.lines(statement));
    else if (statement.kind !== 'comment') place.push(...otherLines(translation, statement));
    else if (!FOR_AUTOMAKE.test(statement.text)) place.push(statement.text);
  }
  return [...lines, '', ...assignments.closingLines(), ...libtoolLines(translation), ...lateRules];
}

export function writeMakefile(translation: Translation, folder: Folder): void {
  const notes = [...missingConditions(translation), ...foreignFolders(translation)];
  const body = bodyOf(translation);
  folder.firstModule = 'automake';
  folder.lines.push(
    ...[...translation.saved].map((name) => `configured_${name}:=\t\${${name}}`),
    ...translation.hijacked.flatMap((name) => [`MY_${name}:=\t\${${name}}`, `${name}=`]),
    ...notes,
    ...optionLines(translation),
    '',
    ...body,
  );
  for (const module of modulesFor(translation)) folder.modules.add(module);
  folder.placedNotes.push(...translation.notes);
}
