// Directives that describe the project and its script.

import { shellWord } from '../text/quote.js';
import type { Value } from '../text/value.js';
import { callStep, fail, pathOf, type Call, type Directive } from './directive.js';
import { includeDirectives } from './includes.js';
import type { Step } from './model.js';
import { optionDirective } from './options.js';

/** Autoconf ran a version's command once, for good. So in its dialect, a tarball keeps the version. */
function keptVersion(call: Call): Step[] {
  const expansion = `$(mc_print_released_version || mc_lines ${shellWord(call.value(0))})`;
  call.settings.identity.set('VERSION', [{ expansion }]);
  return [callStep(['mc_keep_version', [{ expansion }]], { name: 'VERSION', role: 'variable' })];
}

const runsCommand = (value: Value): boolean =>
  value.some((part) => typeof part !== 'string' && /\$\(|`/.test(part.expansion));

const identity = (name: string, what: string): Directive => ({
  name,
  params: ['text'],
  help: `Define and export \`${name}\`, ${what}. \`--help\` and \`--version\` show it.`,
  expand(call) {
    if (name === 'VERSION' && call.isAutoconf && runsCommand(call.value(0)))
      return keptVersion(call);
    call.settings.identity.set(name, call.value(0));
    return [callStep(['mc_publish', name, call.value(0)], { name, role: 'variable' })];
  },
});

const versionFromGit: Directive = {
  name: 'VERSION_FROM_GIT',
  params: ['fallback'],
  help:
    'Like `VERSION`, from the nearest tag when configure runs: 3.4 at `v3.4`, and the same in its ' +
    '[tarball](releasing.md#the-version). With no tag or no git, it is the fallback.',
  expand(call) {
    const fallback = call.text(0);
    if (!/^\w[\w.+~-]*$/.test(fallback))
      fail(call.arg(0), 'the fallback is a version, such as 0.0 or 1.2-dev');
    call.settings.identity.set('VERSION', [
      { expansion: `$(mc_print_version ${shellWord(fallback)})` },
    ]);
    return [callStep(['mc_version_from_git', [fallback]], { name: 'VERSION', role: 'variable' })];
  },
};

/** A directive that only changes the settings. */
function setting(
  name: string,
  params: string[],
  help: string,
  apply: (call: Call) => unknown,
): Directive {
  return {
    name,
    params,
    help,
    global: true,
    expand(call) {
      apply(call);
      return [];
    },
  };
}

const literal = (directive: Directive): Directive => ({ ...directive, literal: true });

const withoutEffect = (name: string, params: string[]): Directive => ({
  name,
  params,
  help: 'Accepted for BSDBuild projects. It has no effect.',
  expand: () => [],
});

export const projectDirectives: readonly Directive[] = [
  identity('PACKAGE', "the project's name"),
  identity('VERSION', 'its version'),
  versionFromGit,
  identity('RELEASE', "the release's name"),
  literal(
    setting(
      'REGISTER',
      ['option', 'help'],
      'Add a line to `--help`. The option is free text, such as `--with-db[45][=PREFIX]`.',
      (call) => call.settings.help.push({ type: 'option', name: call.text(0), text: call.text(1) }),
    ),
  ),
  literal(
    setting('REGISTER_SECTION', ['title'], 'Add a heading to `--help`.', (call) =>
      call.settings.help.push({ type: 'section', title: call.text(0) }),
    ),
  ),
  literal(
    setting(
      'REGISTER_ENV_VAR',
      ['name', 'help'],
      'List a variable in `--help`, and have `config.status` replay it.',
      (call) =>
        call.settings.help.push({ type: 'variable', name: call.name(0), text: call.text(1) }),
    ),
  ),
  optionDirective,
  ...includeDirectives,
  setting('TEST_DIR', ['dir'], 'Look for `NAME.in` macros in this folder first.', (call) =>
    call.settings.macroFolders.push(pathOf(call.arg(0))),
  ),
  setting(
    'C_INCDIR_CONFIG',
    ['dir?'],
    'Where the one-symbol headers go: `config` by default, nowhere if empty.',
    (call) => (call.settings.headerFolder = call.value(0)),
  ),
  setting(
    'C_INCLUDE_CONFIG',
    ['file?'],
    'Also write all the definitions, in the same form, to one header.',
    (call) => (call.settings.singleHeader = call.value(0)),
  ),
  setting(
    'CONFIG_GUESS',
    ['path'],
    'Ask that script for the build triplet if it exists. None is needed.',
    (call) => (call.settings.tripletScript = call.value(0)),
  ),
  {
    name: 'SUCCESS_FN',
    params: ['function'],
    help: 'Call this shell function in place of the closing summary.',
    expand: (call) => [callStep(['mc_on_success', call.name(0)])],
  },
  {
    name: 'DESCRIBE',
    params: ['description'],
    keys: ['url', 'debian', 'result', 'provides'],
    literal: true,
    global: true,
    help:
      'In a macro: what it looks for, its home page, its Debian package, ' +
      'the result that tells whether it was found, and the headers by which `mkify --scan` knows it ' +
      '(by default, the last in its `CHECK_LIBRARY`).',
    expand(call) {
      const about = call.context.about ?? fail(call.node, 'DESCRIBE belongs in a macro');
      about.description = call.text(0);
      for (const key of ['url', 'debian', 'result', 'provides'] as const)
        about[key] = call.keyText(key);
      return [];
    },
  },
  withoutEffect('CONFIG_CACHE', ['value?']),
  withoutEffect('C_EXTRA_WARNINGS', []),
  withoutEffect('C_NO_SECURE_WARNINGS', []),
];
