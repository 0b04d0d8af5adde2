// Joins the small sources of mk/mkc into the few files that a tree gets.

import { join } from 'node:path';
import { diskReader, PACKAGE_ROOT, readPackageFile } from '../files.js';
import { TABLE_PARTS, tablePart } from './tables.js';

export const SHARED_FOLDER = 'mkc';
const FOLDER = `templates/mk/${SHARED_FOLDER}`;

/** configure's own files, so that make removes files by the same rule. */
const FROM_RUNTIME = new Map([
  ['tools/checksums.sh', 'templates/runtime/49-record.sh'],
  ['tools/configured.sh', 'templates/runtime/49-written.sh'],
]);

/** The makefiles that get other parts at their end. */
const ENDINGS = new Map([
  ['core.mk', ['tables.mk', 'described.mk']],
  ['gnu.mk', ['gnu-describe.mk']],
  ['bsd.mk', ['bsd-describe.mk']],
]);

const RULES_ORDER = 'main.awk tables.awk * read model write tasks';
/** What an idle make runs comes first, as a shell reads no further than it must. */
const TOOLS_ORDER =
  'common.sh subdirs.sh journal.sh relink.sh freshness.sh answers.sh describe.sh questions.sh plan.sh * main.sh';
const STEP = /^\t(\w+)\(\)\n/gm;

/** The files of a folder and of those below it. Among ours, only a folder's name has no dot. */
export function filesBelow(top: string, folder: string): string[] {
  return diskReader
    .list(join(top, folder))
    .flatMap((name) =>
      name.includes('.') ? `${folder}/${name}` : filesBelow(top, `${folder}/${name}`),
    );
}

export const allParts = (): string[] => [
  ...filesBelow(PACKAGE_ROOT, FOLDER).map((path) => path.slice(FOLDER.length + 1)),
  ...TABLE_PARTS.keys(),
];

function textOf(part: string): string {
  const template = TABLE_PARTS.get(part);
  if (template) return tablePart(template);
  return readPackageFile(diskReader, FROM_RUNTIME.get(part) ?? `${FOLDER}/${part}`);
}

/** The first part's comment speaks for the whole file, and each other gets its name. */
function joined([first = '', ...others]: readonly string[]): string {
  return [textOf(first), ...others.map((part) => `# ---- ${part}\n${textOf(part)}`)].join('\n');
}

/** The parts of a folder. `order` has names of files and of folders, and `*` for all others. */
function partsOf(parts: readonly string[], folder: string, order: string): string[] {
  const names = order.split(' ');
  const rank = (part: string): number => {
    const name = part.split('/')[1] ?? '';
    return names.indexOf(names.includes(name) ? name : '*');
  };
  return parts.filter((part) => part.startsWith(`${folder}/`)).sort((a, b) => rank(a) - rank(b));
}

/** awk cannot call a function that is not there, so main.awk loses the steps of absent modules. */
function generator(parts: readonly string[]): string {
  const text = joined(partsOf(parts, 'rules', RULES_ORDER));
  const main = textOf('rules/main.awk');
  const present = (line: string, name: string): string =>
    text.includes(`\nfunction ${name}(`) ? line : '';
  return main.replace(STEP, present) + text.slice(main.length);
}

/** The files of mk/mkc that hold these parts, by name. */
export function joinParts(parts: readonly string[]): Map<string, string> {
  const endings = [...ENDINGS.values()].flat();
  const whole = parts.filter((part) => !part.includes('/') && !endings.includes(part));
  return new Map([
    ...whole.map((part) => [part, textOf(part)] as const),
    ...[...ENDINGS].map(([name, ending]) => [name, joined([name, ...ending])] as const),
    ['rules.awk', generator(parts)],
    ['step.sh', joined(partsOf(parts, 'step', 'main.sh *'))],
    ['tools.sh', joined(partsOf([...parts, ...FROM_RUNTIME.keys()], 'tools', TOOLS_ORDER))],
  ]);
}
