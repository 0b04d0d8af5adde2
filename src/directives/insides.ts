// Autoconf's own files and commands, for an imported script that reaches for them.

import { requireDialect } from './dialect.js';
import { callStep, fail, type Call, type Directive } from './directive.js';

function choiceOf(call: Call, choices: readonly string[]): string {
  requireDialect(call);
  if (!choices.includes(call.text(0))) fail(call.arg(0), `this is one of ${choices.join(', ')}`);
  return call.text(0);
}

export const insideDirectives: readonly Directive[] = [
  {
    name: 'CONFTEST_LANG',
    params: ['language'],
    help: 'In that dialect: set `ac_ext`, `ac_cpp`, `ac_compile` and `ac_link` for `c`, `c++` or `objc`. The first call provides [the other insides](from-autoconf.md#the-insides-of-autoconf) too.',
    expand: (call) => [callStep(['mc_conftest_language', choiceOf(call, ['c', 'c++', 'objc'])])],
  },
  {
    name: 'CONFTEST',
    params: ['action'],
    keys: ['code'],
    help: 'After that: `write` the definitions and `code=` to `conftest.$ac_ext`; or do so and `cpp`, `compile`, `link` or `run` it with those commands. The files stay.',
    expand(call) {
      const action = choiceOf(call, ['write', 'cpp', 'compile', 'link', 'run']);
      const code = call.key('code')?.value;
      return [{ ...callStep(['mc_conftest', action, ...(code ? [code] : [])]), writesFiles: true }];
    },
  },
  {
    name: 'CONFDEFS',
    params: ['action'],
    help: 'After that: `write` the definitions so far to `confdefs.h`, or `read` them back from it.',
    expand: (call) => [
      { ...callStep([`mc_${choiceOf(call, ['write', 'read'])}_confdefs`]), writesFiles: true },
    ],
  },
];
