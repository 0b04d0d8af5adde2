// Variables that a Makefile sets in vain: misspelt ones, and settings for a target that it lacks.

import { basename } from 'node:path';
import { distance } from 'fastest-levenshtein';
import type { Reader } from '../files.js';
import { availableModules } from '../mkify/modules.js';
import { suggestion } from '../text/errors.js';
import type { Finding } from './finding.js';
import { makeFolders, type MakeFolder } from './folders.js';
import { vocabularyOf, type Vocabulary } from './vocabulary.js';

const withoutSuffix = (name: string): string => name.replace(/\.[^./]+$/, '');
const lettersOf = (name: string): string => Array.from(name).sort().join('');

/** Stricter than `suggestion`, as a Makefile may set any name for some other tool. */
function isNearMiss(name: string, known: string): boolean {
  const [wrong, right] = [name.toUpperCase(), known.toUpperCase()];
  const edits = distance(wrong, right);
  if (edits <= 2 && lettersOf(wrong) === lettersOf(right)) return true;
  // ARFLAGS is no slip for ASFLAGS.
  const isOtherTool =
    wrong.length === right.length && [wrong, right].every((each) => each.endsWith('FLAGS'));
  return !isOtherTool && right.length > 3 && edits <= (right.length >= 10 ? 2 : 1);
}

class FolderCheck {
  private readonly targets: readonly string[];
  private readonly mentioned: ReadonlySet<string>;
  /** How the names begin that the Makefile puts together, as in `${CFLAGS_${MODE}}`. */
  private readonly computed: readonly string[];

  constructor(
    private readonly folder: MakeFolder,
    private readonly own: Vocabulary,
    private readonly all: Vocabulary,
  ) {
    const tests = folder.words('TESTS').flatMap((word) => folder.matches(word));
    this.targets = [
      ...all.targetLists.flatMap(({ list, prefix }) =>
        folder
          .words(list)
          // An imported list may have the names of libtool's files.
          .map((word) => (/\.l?a$/.test(word) ? withoutSuffix(basename(word)) : prefix + word)),
      ),
      ...tests.map(withoutSuffix),
      ...tests,
    ];
    this.mentioned = new Set([
      ...(folder.code.match(/\w+/g) ?? []),
      ...(folder.code.match(/(?<=\$[({])[^\s$:)}]+/g) ?? []),
    ]);
    this.computed = folder.code.match(/(?<=\$[({])\w+(?=\$)/g) ?? [];
  }

  private isRead(name: string): boolean {
    return (
      this.own.known.has(name) ||
      this.all.listed.has(name) ||
      this.mentioned.has(name) ||
      this.computed.some((lead) => name.startsWith(lead)) ||
      /^mk_|^CFLAGS_.*\.o$|\$/.test(name)
    );
  }

  private mayBeTarget(name: string): boolean {
    return (
      this.folder.hasUnreadInclude ||
      this.targets.some((target) => target === name || target.includes('$'))
    );
  }

  /** Why an assignment to this name has no effect, if that looks like a mistake. */
  mistakeIn(name: string): string | undefined {
    if (this.isRead(name)) return undefined;
    const settings = this.all.settings
      .filter((setting) => name.startsWith(`${setting}_`))
      .sort((a, b) => b.length - a.length);
    const targetAfter = (setting: string): string => name.slice(setting.length + 1);
    if (settings.some((setting) => this.mayBeTarget(targetAfter(setting)))) return undefined;

    const meant = this.nearestName(name);
    if (meant !== undefined) return `nothing reads ${name}; did you mean ${meant}?`;
    const [setting] = settings;
    if (setting === undefined) return undefined;
    const target = targetAfter(setting);
    const longer = this.targets.find(
      (each) => each === `lib${target}` || basename(each) === target,
    );
    const hint = longer ? `; did you mean ${longer}?` : suggestion(target, this.targets);
    return `${name} is for the target ${target}, which this Makefile does not have${hint}`;
  }

  /** The known name that this one is a slip for, with the same target if it has one. */
  private nearestName(name: string): string | undefined {
    const nearest = (wrong: string, names: Iterable<string>): string | undefined =>
      [...names]
        .filter((known) => isNearMiss(wrong, known))
        .sort((a, b) => distance(wrong, a) - distance(wrong, b))[0];
    for (const target of this.targets.filter((each) => name.endsWith(`_${each}`))) {
      const setting = nearest(name.slice(0, -target.length - 1), this.all.settings);
      if (setting !== undefined) return `${setting}_${target}`;
    }
    // A name in small letters is mostly the author's own, unless one of their modules has the like.
    return nearest(name, (name === name.toLowerCase() ? this.own : this.all).listed);
  }
}

/** `configured` are the names that configure may set. */
export function makefileFindings(
  top: string,
  reader: Reader,
  configured: ReadonlySet<string>,
): Finding[] {
  const vocabularies = new Map<string, Vocabulary>();
  const available = availableModules();
  function vocabulary(modules: readonly string[]): Vocabulary {
    const known = vocabularies.get(modules.join()) ?? vocabularyOf(modules);
    vocabularies.set(modules.join(), known);
    return known;
  }

  // Several Makefiles may include one file. A line of it is right if one of them has a use for it.
  const findings = new Map<string, Finding | undefined>();
  for (const folder of makeFolders(top, reader, configured)) {
    const own = vocabulary(available.filter((module) => folder.modules.has(module)));
    const check = new FolderCheck(folder, own, vocabulary(available));
    for (const { name, place } of folder.assignments) {
      const key = `${place.source.path}:${place.offset}`;
      const cause = check.mistakeIn(name);
      if (cause === undefined) findings.set(key, undefined);
      else if (!findings.has(key)) findings.set(key, { place, cause });
    }
  }
  return [...findings.values()].flatMap((finding) => finding ?? []);
}
