// The files that one project.conf installs as they are.

import { basename } from 'node:path';
import { shellWord } from '../../text/quote.js';
import type { Conf } from './conf.js';

export function addFilesets(conf: Conf): void {
  const sets = new Map<string, { destination: string; mode: string; files: string[] }>();
  const add = (file: string, destination?: string): void => {
    if (!destination) return;
    const mode = (conf.ini.get(file, 'mode') ?? '644').replace(/^0(?=\d{3})/, '');
    const key = `${mode} ${destination}`;
    if (!sets.get(key)?.files.push(file)) sets.set(key, { destination, mode, files: [file] });
  };
  for (const file of conf.ini.list('', 'includes'))
    add(file, conf.text(file, 'install') ?? '${INCLDIR}');
  // make dist packs every file, so the list matters only for what it installs.
  for (const file of conf.ini.list('', 'dist')) add(file, conf.text(file, 'install'));

  const names: string[] = [];
  for (const { destination } of sets.values()) {
    const wish = basename(destination).toLowerCase().replace(/\W+/g, '') || 'files';
    names.push(names.includes(wish) ? `${wish}_${names.length + 1}` : wish);
  }
  const { folder } = conf;
  folder.set('FILESETS', names);
  for (const [index, { destination, mode, files }] of [...sets.values()].entries()) {
    const name = names[index] ?? '';
    folder.set(
      `FILES_${name}`,
      files.map((file) => (file.includes('$') ? file : shellWord(file))),
    );
    folder.set(`DEST_${name}`, [destination]);
    if (mode !== '644') folder.set(`MODE_${name}`, [mode]);
    if (files.some((file) => file.includes('/')) && !files.some((file) => file.startsWith('..')))
      folder.set(`BASE_${name}`, ['.']);
  }
}
