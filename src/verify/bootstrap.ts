// The ways in which a project's own configure script may come to be.

import { basename, join } from 'node:path';
import { walk } from '../adopt/scan/tree.js';
import { isHandwritten } from '../mkify/handwritten.js';
import { textOf } from './copies.js';

export interface Bootstrap {
  readonly title: string;
  readonly words: readonly string[];
  readonly variables?: Readonly<Record<string, string>>;
}

export const BOOTSTRAP_SCRIPTS = [
  'autogen.sh',
  'autogen',
  'bootstrap',
  'bootstrap.sh',
  'buildconf',
  'buildconf.sh',
];

export const RUNS_AUTOTOOLS = /\bauto(?:re)?conf\b|\bbootstrap\.sh\b/i;

/** What such a script fetches, our build needs as well. So the author has to run it in the tree. */
const FETCHES =
  /^[^#\n]*(?:\b(?:wget|curl|rsync)\s|\bgit (?:clone|submodule|fetch|pull)|download_)/m;

/** Whether the project wrote a config header's template itself, which autoheader would replace. */
function hasOwnTemplate(copy: string): boolean {
  const script = textOf(copy, 'configure.ac') || textOf(copy, 'configure.in');
  const [, header, template = `${header ?? ''}.in`] =
    /^\s*A[CM]_CONFIG_HEADERS?\([[\s]*([\w./$-]+)(?::([\w./-]+))?/m.exec(script) ?? [];
  const text = textOf(copy, template);
  // autoheader cannot write a template whose name is in a variable.
  return template.includes('$') || (text !== '' && !text.includes('by autoheader'));
}

function autoreconf(copy: string): Bootstrap {
  // autopoint would put older macros in place of those that gnulib or a release has brought.
  const names = new Set(walk(copy).map((path) => basename(path)));
  const hasGettext = ['gettext.m4', 'config.rpath', 'Makefile.in.in'].every((name) =>
    names.has(name),
  );
  return {
    title: 'autoreconf',
    words: ['autoreconf', '-f', '-i'],
    variables: {
      ...(hasOwnTemplate(copy) && { AUTOHEADER: 'true' }),
      ...(hasGettext && { AUTOPOINT: 'true' }),
    },
  };
}

function ownScript(copy: string, name: string): Bootstrap {
  const [, interpreter = 'sh'] = /^#!\s*(.*\S)/.exec(textOf(copy, name)) ?? [];
  const words = [...interpreter.split(/\s+/), `./${name}`];
  return { title: name, words, variables: { NOCONFIGURE: '1' } };
}

const scriptsIn = (copy: string): string[] =>
  BOOTSTRAP_SCRIPTS.filter((name) => textOf(copy, name) !== '');

export const fetchingScriptIn = (copy: string): string | undefined =>
  scriptsIn(copy).find((name) => FETCHES.test(textOf(copy, name)));

/**
 * In the order in which they are tried. autoreconf comes before the project's script, which may
 * also want tools that only a maintainer has.
 */
export function bootstrapsFor(copy: string): Bootstrap[] {
  const asItIs = { title: 'configure --help', words: ['./configure', '--help'] };
  // A hand-written configure is a front for the real one, which it generates on its first run.
  if (isHandwritten(join(copy, 'configure'))) return [asItIs, autoreconf(copy)];
  const scripts = fetchingScriptIn(copy) === undefined ? scriptsIn(copy).slice(0, 1) : [];
  return [
    autoreconf(copy),
    ...scripts.map((name) => ownScript(copy, name)),
    // A release may have been made by a newer Autoconf than the one that is installed.
    ...(textOf(copy, 'configure') === '' ? [] : [asItIs]),
  ];
}
