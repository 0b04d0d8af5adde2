// The Makefile for a folder of translations, from gettext's Makevars and LINGUAS.

import { join } from 'node:path';
import type { Source } from '../../../text/source.js';
import type { Folder } from '../../description.js';
import { readInput } from '../../input.js';
import { Input } from './input.js';
import type { Project } from './project.js';
import { parse } from './syntax.js';

const XGETTEXT_OPTIONS = [
  ['COPYRIGHT_HOLDER', '--copyright-holder'],
  ['MSGID_BUGS_ADDRESS', '--msgid-bugs-address'],
] as const;

export function writeTranslations(project: Project, folder: Folder): void {
  const read = (name: string): Source | undefined =>
    readInput(project.top, join(folder.path, name), project.reader);
  const makevars = read('Makevars');
  const settings = new Input(folder.path, makevars ? parse(makevars, () => undefined) : []);
  const valueOf = (name: string): string =>
    settings.assignments.get(name)?.at(-1)?.value.trim() ?? '';

  const present = project.reader
    .list(join(project.top, folder.path))
    .filter((name) => name.endsWith('.po'));
  const linguas = read('LINGUAS');
  const listed = linguas?.text
    .replace(/#.*/g, '')
    .match(/\S+/g)
    ?.map((name) => `${name}.po`);
  const wanted = linguas ? (listed ?? []) : present;
  // The po module can make these two.
  const made = wanted.filter(
    (name) => /^en@(?:bold)?quot\.po$/.test(name) && !present.includes(name),
  );
  const available = [...present, ...made];
  for (const name of wanted.filter((each) => !available.includes(each))) {
    const where = join(folder.path, 'LINGUAS');
    folder.notes.push({ where, text: `there is no ${name} to install`, changesBuild: true });
  }

  folder.modules.add('po');
  if (!/^(?:\$[({]PACKAGE[)}])?$/.test(valueOf('DOMAIN')))
    folder.set('DOMAIN', [valueOf('DOMAIN')]);
  folder.set(
    'POS',
    wanted.filter((name) => available.includes(name)),
  );
  folder.set('CLEANDIRFILES', made);
  if (read('POTFILES.in')) folder.set('POTFILES', ['POTFILES.in']);
  folder.set('XGETTEXT_FLAGS', [
    ...settings.wordsIn('XGETTEXT_OPTIONS'),
    ...XGETTEXT_OPTIONS.filter(([name]) => valueOf(name) !== '').map(
      ([name, option]) => `${option}='${valueOf(name).replaceAll("'", "'\\''")}'`,
    ),
  ]);
  folder.set('MSGMERGE_FLAGS', settings.wordsIn('MSGMERGE_OPTIONS'));
}
