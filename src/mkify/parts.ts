// Joins the small sources of mk/mkc into the few files that a tree gets.

import { join } from 'node:path';
import { diskReader, PACKAGE_ROOT, readPackageFile } from '../files.js';

export const SHARED_FOLDER = 'mkc';
const FOLDER = `templates/mk/${SHARED_FOLDER}`;

/** configure's own files, so that make removes files by the same rule. */
const FROM_RUNTIME = ['49-record.sh', '49-written.sh'];

/** The makefiles that get another part at their end. */
const ENDINGS = new Map([
  ['core.mk', 'described.mk'],
  ['gnu.mk', 'gnu-describe.mk'],
  ['bsd.mk', 'bsd-describe.mk'],
]);

const STAGES = ['read', 'model', 'write', 'tasks'];
const STEP = /^\t(\w+)\(\)\n/gm;

/** The files of a folder and of those below it. Among ours, only a folder's name has no dot. */
export function filesBelow(top: string, folder: string): string[] {
  return diskReader
    .list(join(top, folder))
    .flatMap((name) =>
      name.includes('.') ? `${folder}/${name}` : filesBelow(top, `${folder}/${name}`),
    );
}

export const allParts = (): string[] =>
  filesBelow(PACKAGE_ROOT, FOLDER).map((path) => path.slice(FOLDER.length + 1));

const textOf = (part: string): string => readPackageFile(diskReader, `${FOLDER}/${part}`);

const headed = (name: string, text: string): string => `# ---- ${name}\n${text}`;

/** The first part's comment speaks for the whole file, and each other gets its name. */
function joined([first = '', ...others]: readonly string[], borrowed: string[] = []): string {
  return [textOf(first), ...borrowed, ...others.map((part) => headed(part, textOf(part)))].join(
    '\n',
  );
}

/** The parts of a folder, led by `first` and ended by `last`. */
function partsOf(parts: readonly string[], folder: string, first: string, last?: string): string[] {
  const rank = (part: string): number => {
    const name = part.slice(folder.length + 1);
    if (name === first) return -2;
    return name === last ? STAGES.length : STAGES.indexOf(name.split('/')[0] ?? '');
  };
  return parts.filter((part) => part.startsWith(`${folder}/`)).sort((a, b) => rank(a) - rank(b));
}

/** awk cannot call a function that is not there, so main.awk loses the steps of absent modules. */
function generator(parts: readonly string[]): string {
  const text = joined(partsOf(parts, 'rules', 'main.awk'));
  const main = textOf('rules/main.awk');
  const present = (line: string, name: string): string =>
    text.includes(`\nfunction ${name}(`) ? line : '';
  return main.replace(STEP, present) + text.slice(main.length);
}

/** The files of mk/mkc that hold these parts, by name. */
export function joinParts(parts: readonly string[]): Map<string, string> {
  const runtime = FROM_RUNTIME.map((name) =>
    headed(`configure's ${name}`, readPackageFile(diskReader, `templates/runtime/${name}`)),
  );
  const endings = [...ENDINGS.values()];
  const whole = parts.filter((part) => !part.includes('/') && !endings.includes(part));
  return new Map([
    ...whole.map((part) => [part, textOf(part)] as const),
    ...[...ENDINGS].map((pair) => [pair[0], joined(pair)] as const),
    ['rules.awk', generator(parts)],
    ['step.sh', joined(partsOf(parts, 'step', 'main.sh'))],
    ['tools.sh', joined(partsOf(parts, 'tools', 'common.sh', 'main.sh'), runtime)],
  ]);
}
