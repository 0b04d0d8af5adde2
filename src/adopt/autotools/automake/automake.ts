// Turns each Makefile.am into a Makefile.

import { dirname } from 'node:path';
import type { Reader } from '../../../files.js';
import type { Source } from '../../../text/source.js';
import { argument, type Description } from '../../description.js';
import { readInput } from '../../input.js';
import { filesIn } from '../../scan/tree.js';
import type { Configured } from '../configured.js';
import { missingDrivers } from './drivers.js';
import { writeTranslations } from './gettext.js';
import { Input } from './input.js';
import { writeMakefile } from './makefile.js';
import { Reserved } from './names.js';
import { Project } from './project.js';
import { parse } from './syntax.js';
import { pathsFor, withTotals } from './totals.js';
import { Translation } from './translation.js';

function linesForConfigure({ headers }: Configured, copies: ReadonlySet<string>): string[] {
  const folders = [...new Set(headers.map((header) => dirname(header)))];
  const paragraph = (comment: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', `# ${comment}`, ...lines] : [];
  return [
    ...paragraph(
      'Every source looks in these folders for the headers that configure writes.',
      folders.length > 0 ? [`MDEFINE(CONFIG_HEADER_DIRS, ${argument(folders.join(' '))})`] : [],
    ),
    ...paragraph(
      'A Makefile sets each of these, and also reads the value from here.',
      [...copies].map((name) => `MDEFINE(configured_${name}, "$${name}")`),
    ),
  ];
}

/** Adds the Makefiles to the description. */
export function importMakefiles(
  top: string,
  configured: Configured,
  description: Description,
  reader: Reader,
  files = (): readonly string[] => filesIn(top),
): void {
  const read = (path: string): Source | undefined => readInput(top, path, reader);
  const allFiles = files();
  const inputs: Input[] = [];
  const translated: string[] = [];
  for (const makefile of new Set(configured.makefiles)) {
    const source = read(`${makefile}.am`);
    const folder = dirname(makefile);
    const paths = pathsFor(folder, allFiles);
    if (source) inputs.push(new Input(folder, withTotals(parse(source, read), paths)));
    else if (makefile.endsWith('.in')) translated.push(dirname(makefile));
    else
      description.notes.push({
        where: makefile,
        text: 'it has no Makefile.am',
        changesBuild: true,
      });
  }

  const project = new Project(top, configured, reader, inputs, () => allFiles);
  const copies = new Set<string>();
  const reserved = new Reserved();
  for (const input of inputs) {
    const translation = new Translation(project, input, reserved);
    writeMakefile(translation, description.folder(input.folder));
    for (const name of translation.copied) copies.add(name);
    for (const [path, text] of missingDrivers(project, input)) description.files.set(path, text);
  }
  for (const folder of translated) writeTranslations(project, description.folder(folder));

  const script = description.files.get('configure.in');
  const more = inputs.length > 0 ? linesForConfigure(configured, copies) : [];
  if (script !== undefined && more.length > 0)
    description.files.set('configure.in', `${script}${more.join('\n')}\n`);
}
