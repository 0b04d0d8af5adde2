// The script and command targets of one project.conf, as rules.

import { dirname } from 'node:path';
import { SCRIPTED_TYPES, type Conf } from './conf.js';

/** Returns what `all` and `clean` must be told of. */
export function addScriptRules(conf: Conf): { built: string[]; cleaned: string[] } {
  const names = conf.targets(...SCRIPTED_TYPES).filter((name) => addRule(conf, name));
  return {
    built: names.filter((name) => conf.isEnabled(name)),
    cleaned: names.filter((name) => !isPhony(conf, name)),
  };
}

const isPhony = ({ ini }: Conf, name: string): boolean => ini.get(name, 'phony') === '1';

function addRule(conf: Conf, name: string): boolean {
  const { folder } = conf;
  const type = conf.typeOf(name);
  const tool = conf.text(name, type);
  if (tool === undefined || /[\s:;#=%"]/.test(name)) {
    const fault = tool === undefined ? `no ${type}=` : 'a name that make cannot handle';
    conf.note(name, 'type', `not carried over: the target ${name}, which has ${fault}`);
    return false;
  }
  const destination = conf.text(name, 'install');
  const prefix = conf.text(name, 'prefix') ?? '${PREFIX}';
  const script = (...flags: string[]): string =>
    [tool, ...flags, ...conf.flags(name, 'flags'), `-- "${name}"`].join(' ');
  const recipe = [
    ...(name.includes('/') ? [`@mkdir -p "${dirname(name)}"`] : []),
    type === 'script' ? script(`-P "${prefix}"`) : tool,
  ];
  folder.rule(name, conf.list(name, 'depends'), recipe, isPhony(conf, name));
  if (type === 'script') folder.on('clean', script('-c', `-P "${prefix}"`));
  if (destination === undefined) return true;

  if (type === 'command') {
    folder.install(name, destination || '${PREFIX}');
  } else {
    const staged = `-P "\${DESTDIR}${destination || prefix}"`;
    folder.on('install', script(staged, '-i'));
    folder.on('deinstall', script(staged, '-u'));
  }
  if (!conf.isEnabled(name)) folder.rule('install-local', [name]);
  return true;
}
