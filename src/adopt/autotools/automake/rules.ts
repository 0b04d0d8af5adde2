// Writes the author's own rules.

import { basename, dirname } from 'node:path';
import { Objects } from './objects.js';
import { reachedRules } from './reach.js';
import { firstPrerequisite, recipeLines } from './recipes.js';
import { installsOneList, isReplaceable, isUnseenStep, stepFor } from './steps.js';
import { asObject, suffixesOf, suffixLines } from './suffixes.js';
import type { Command, Condition, Rule } from './syntax.js';
import { commentedOut, switchFor, type Translation } from './translation.js';
import { mapWords, pathOf, tidied, withoutEnding, wordsOf } from './words.js';

const NEVER_RUN = /^(?:distcheck-hook|c?tags-local)$/;
/** Our own targets that do their work whatever recipe the author gives them. */
const ALSO_OURS = /^(?:depend|deinstall|cleandir)$/;
/** The install steps of the author's, which come after all the folder's files. */
const INSTALL_STEP = /^(?:un)?install-(?:(?:exec|data)-)?(?:local|hook)$/;
const PASSED_LIST =
  /(?<=\$\{MAKE\}[^;&|]*\s)(?:\w+_(?:PROGRAMS|(?:LT)?LIBRARIES|HEADERS|DATA|SCRIPTS|MANS)|SUBDIRS)(?==)/;
const HARMLESS_COMMAND =
  /^[-@\s]*(?:\$[({]\w*_V_\w+[)}]\s*)*(?:rm|\$[({]RM[)}]|echo)\s|\$[({](?:MAKE|LT(?:CXX)?COMPILE)[)}]|--mode=(?:compile|execute)/;
const REGENERATED = /^(?:Makefile(?:\.in)?|libtool|configure|config\.status|aclocal\.m4)$/;
const OWN_RULE = /^\.(?:c|cc|cpp|cxx)\.o$|^\.[yl][\w+]*\.c[\w+]*$|^[^.%][^%]*\.o$/;

interface Branch {
  readonly conditions: readonly Condition[];
  readonly commands: readonly Command[];
}

/** A recipe that is all in an `if` and its `else` makes two rules. */
function branchesOf({ recipe, conditions }: Rule): Branch[] {
  const inner = recipe.map((command) => command.conditions[conditions.length]);
  const name = inner[0]?.name;
  const isSplit =
    name !== undefined &&
    inner.every((condition) => condition?.name === name) &&
    new Set(inner.map((condition) => condition?.holds)).size === 2;
  if (!isSplit) return [{ conditions, commands: recipe }];
  return [true, false].map((holds) => ({
    conditions: [...conditions, { name, holds }],
    commands: recipe.filter((_, index) => inner[index]?.holds === holds),
  }));
}

export class RuleWriter {
  private readonly reached: ReadonlySet<Rule>;
  private readonly objects: Objects;
  /** The conditions of the recipes that each list of targets has had. */
  private readonly recipes = new Map<string, (readonly Condition[])[]>();
  private readonly written = new Set<string>();

  constructor(private readonly translation: Translation) {
    this.reached = reachedRules(translation);
    this.objects = new Objects(translation);
  }

  lines(rule: Rule): string[] {
    const { translation } = this;
    const reason = this.reasonToDrop(rule);
    if (reason !== undefined) {
      const text = [rule.text, ...rule.recipe.map(({ text }) => `\t${text}`)].join('\n');
      return [translation.note(rule, ...reason), ...commentedOut(text)];
    }
    const needs = mapWords(rule.needs, (word) => this.prerequisite(word, rule));
    if (rule.recipe.length === 0 && /^check(?:-am)?$/.test(rule.targets))
      return [
        `CHECK_FILES${switchFor(rule.conditions)}+=\t${tidied(translation.text(needs), '\t')}`,
      ];

    if (rule.targets === '.SUFFIXES') return suffixLines(translation.text(needs));
    const suffixes = wordsOf(rule.needs === '' ? rule.targets : '').flatMap(
      (target) => suffixesOf(target) ?? [],
    );
    const first = suffixes.length > 0 ? undefined : firstPrerequisite(translation, rule);
    return [
      ...this.doubts(rule, needs, suffixes.length === 0 && first === undefined),
      ...(rule.comment === '' ? [] : [rule.comment.replace(/\\+$/, '')]),
      ...(suffixes.length > 0 && rule.recipe.length > 0
        ? [`.SUFFIXES: ${suffixes.join(' ')}`]
        : []),
      ...branchesOf(rule).flatMap((branch) => [
        ...this.claims(rule, branch),
        `${this.targets(rule, branch)}${rule.colon} ${tidied(translation.text(needs), '    ')}`.trimEnd(),
        ...recipeLines(translation, branch.commands, branch.conditions, first),
      ]),
    ];
  }

  private reasonToDrop(rule: Rule): [string, boolean] | undefined {
    const { project, folder, input } = this.translation;
    const targets = input.expand(rule.targets);
    const paths = targets.map((target) => pathOf(folder, target));
    const hasRecipe = rule.recipe.length > 0;
    const rerunsConfigure = rule.recipe.some(({ text }) => text.includes('config.status'));
    if (targets.length === 0) return undefined;
    if (paths.every((path) => REGENERATED.test(basename(path))))
      return ['Autotools needed this rule to make their own files', false];
    if (rerunsConfigure && paths.every((path) => project.configured.written.includes(path)))
      return ['only configure writes this file', false];
    if (hasRecipe && targets.some((target) => project.isLibrary(folder, target))) {
      const isOwn = targets.some((target) => dirname(project.relocated(folder, target)) === '.');
      return ['the make modules build this library', isOwn];
    }
    if (hasRecipe && targets.every((target) => asObject(target) === '.rc.o'))
      return ['the make modules compile resource scripts', false];
    const key = switchFor(rule.conditions) + targets.map(asObject).join(' ');
    if (!hasRecipe || !key.endsWith('.o')) return undefined;
    if (this.written.has(key)) return ['one object serves both kinds of library', false];
    this.written.add(key);
    return undefined;
  }

  private doubts(rule: Rule, needs: string, lacksFirst: boolean): string[] {
    const { translation } = this;
    const { input } = translation;
    const isReached = this.reached.has(rule);
    const notes: string[] = [];
    const doubt = (text: string, changesBuild: boolean): void => {
      notes.push(translation.note(rule, text, changesBuild));
    };
    for (const target of rule.recipe.length > 0 ? input.expand(rule.targets) : []) {
      if (NEVER_RUN.test(target)) doubt(`only make ${target} runs this rule`, false);
      else if (installsOneList(target) && stepFor(input, target) === undefined)
        doubt(
          `this replaced Automake's ${target}, and now nothing runs it`,
          /^install-man/.test(target),
        );
      else if (isUnseenStep(input, target))
        doubt(`Automake did not see ${target} among several targets, and now it runs`, true);
      else if (ALSO_OURS.test(target) && !this.isProgram(target))
        doubt(`make ${target} runs this after what it does by itself`, false);
    }
    const recipe = rule.recipe.map(({ text }) => text);
    const behind = [...input.variablesBehind(recipe.join(' '))].flatMap((name) =>
      (input.assignments.get(name) ?? []).map(({ value }) => value),
    );
    const internals = new Set(translation.internalsIn([needs, ...recipe, ...behind].join(' ')));
    if (internals.size > 0) doubt(`there is no ${[...internals].join(' and no ')}`, isReached);
    const [passed] =
      PASSED_LIST.exec(recipeLines(translation, rule.recipe, [], '').join('\n')) ?? [];
    if (passed) doubt(`make is given ${passed}, which has another name here`, isReached);
    const working = recipe.filter((text) => !HARMLESS_COMMAND.test(text));
    if (working.some((text) => /\w\.l[ao]\b/.test(text)))
      doubt('this rule names a .la or .lo file, and there are none', isReached);
    else if ([...working, ...behind].some((text) => text.includes('--mode=link')))
      doubt("libtool's stand-in links only programs, and knows few of its options", false);
    if (
      lacksFirst &&
      recipe.some((text) => /(?<!\$)\$[({]?</.test(text)) &&
      !rule.targets.includes('%')
    )
      doubt('only GNU make has $< in this kind of rule', false);
    return notes;
  }

  private isProgram(target: string): boolean {
    return this.translation.products.some(({ file }) => file === withoutEnding(target));
  }

  /** Whether the rule takes the place of what the modules would do for that target. */
  private replaces(target: string, hasRecipe: boolean): boolean {
    // Automake's check has a recipe only to make BUILT_SOURCES first, and a later recipe wins.
    if (target === 'check') return hasRecipe && this.translation.input.has('BUILT_SOURCES');
    if (isReplaceable(target)) return true;
    return (
      hasRecipe &&
      (OWN_RULE.test(target) ||
        /^(?:all|check)-am$|\.info$|(?:^|\/)vers[^/]*\.texi$/.test(target) ||
        this.isProgram(target))
    );
  }

  /** Tells the modules to leave out their own recipe, and when to run the author's. */
  private claims({ targets }: Rule, { conditions, commands }: Branch): string[] {
    const { translation } = this;
    const hasRecipe = commands.length > 0;
    const words = translation.input.expand(targets).map((word) => this.target(word, true));
    const claimed = words.filter((target) => this.replaces(target, hasRecipe));
    const ending = switchFor(conditions);
    return [
      ...(claimed.length > 0
        ? [`OWN_RULES${ending}+=\t${translation.text(claimed.join(' '))}`]
        : []),
      ...words.flatMap((target) => {
        const step = hasRecipe ? stepFor(translation.input, target) : undefined;
        return step === undefined ? [] : `${step}${ending}: ${target}`;
      }),
    ];
  }

  private target(word: string, hasRecipe: boolean): string {
    const { project, folder, input } = this.translation;
    if (project.isLibrary(folder, word))
      return project.relocated(folder, word).replace(/\.la$/, '');
    const renamed = (each: string): string =>
      hasRecipe ? this.objects.plain(each) : this.objects.all(each);
    // A variable stays, unless it lists an object that has another name here.
    const files = input.expand(word);
    if (files.every((file) => renamed(file) === asObject(file))) return asObject(word);
    return files.map(renamed).join(' ');
  }

  private targets(rule: Rule, { conditions, commands }: Branch): string {
    const hasRecipe = commands.length > 0;
    const isAll = !hasRecipe && /^all(?:-am)?$/.test(rule.targets);
    const targets = isAll
      ? 'all-local'
      : mapWords(rule.targets, (word) => this.target(word, hasRecipe));
    const earlier = commands.length > 0 ? (this.recipes.get(targets) ?? []) : [];
    if (commands.length > 0) this.recipes.set(targets, [...earlier, conditions]);
    // Two recipes that are both off must not have one name. An if and its else never are.
    const isElse =
      earlier.length === 1 &&
      conditions.length === 1 &&
      earlier[0]?.length === 1 &&
      earlier[0][0]?.name === conditions[0]?.name;
    const change = earlier.length === 0 || isElse ? '' : `:_off=_off${earlier.length + 1}`;
    const ending = switchFor(conditions, change);
    const ended = mapWords(this.translation.text(targets), (word) => {
      const list = /^\$\{((?:[^:${}]|\$\{\w+\})+)\}$/.exec(word)?.[1];
      return list === undefined || ending === '' ? word + ending : `\${${list}:=${ending}}`;
    });
    return tidied(ended, '    ');
  }

  private prerequisite(word: string, { targets }: Rule): string {
    const { project, folder, input } = this.translation;
    const isOwn = input.rules.some(({ targets, recipe }) => targets === word && recipe.length > 0);
    if (
      !isOwn &&
      (installsOneList(word) || /^(?:un)?install-(?:am|man|exec|data)(?:-am)?$/.test(word))
    ) {
      if (INSTALL_STEP.test(targets) || installsOneList(targets)) return '';
      if (installsOneList(word) || word.endsWith('-man')) return word.replace(/-.*/, '-am');
    }
    // Automake's stamp for an object's folder, which the modules make unasked.
    if (/am__dirstamp|\/\.dirstamp$/.test(word)) return '';
    if (/(?:^|\/)stamp-h\d*$/.test(word)) return '${TOP}/Makefile.config';
    if (project.configured.headers.includes(pathOf(folder, word).replace(/\.in$/, '')))
      return project.isAutotoolsFile(folder, word) ? '${TOP}/Makefile.config' : word;
    if (word === 'Makefile') return 'Makefile ${TOP}/Makefile.config';
    const files = input.expand(word);
    // SUBDIR's order sees to a library of another folder.
    const isElsewhere = (file: string): boolean =>
      file.endsWith('.la') && dirname(pathOf(folder, project.relocated(folder, file))) !== folder;
    if (files.length > 0 && files.every(isElsewhere)) return '';
    if (project.isLibrary(folder, word)) return basename(this.target(word, false));
    return this.target(word, false)
      .replace(/(^|\/)Makefile\.(?:am|in)$/, '$1Makefile')
      .replace(/(^|\/)configure\.ac$/, '$1configure.in');
  }
}
