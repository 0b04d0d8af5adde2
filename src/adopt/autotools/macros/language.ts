// Defining macros, reading files, and the rest of what Autoconf adds to m4.

import { InputError } from '../../../text/errors.js';
import { mapping, type Mapping, type Use } from '../configure/mapping.js';

const m4 = (names: string, translate: Mapping['translate']): Mapping =>
  mapping(names, '', translate, { gives: 'm4' });

const quiet = (names: string, act: (use: Use) => unknown): Mapping =>
  m4(names, (use) => {
    act(use);
    return '';
  });

function include(use: Use): string {
  const { session, call } = use;
  const path = use.raw(1).trim();
  const source = session.tree.source(path, call.origin());
  if (source && !call.isOutermost) {
    call.input.pushSource(source);
    return '';
  }
  if (source) {
    // Most hold only definitions, and their comments are about those.
    const text = session.open(session.m4.expandSource(source));
    return /^\s*[^\s#]/m.test(session.plain(text)) ? session.seal(text) : '';
  }
  if (call.name.endsWith('sinclude')) return '';
  session.facts.missingFiles.set(path, call.origin);
  return '';
}

function require(use: Use): void {
  const { session, call } = use;
  const name = use.raw(1).trim();
  if (!/^\w+(?:\(.*\))?$/.test(name))
    throw new InputError(`${call.name} needs a macro's name`, call.origin());
  session.require(name, call.origin, use.has(2) ? () => use.m4(2) : undefined);
}

/** Autoconf reads the builder's arguments after these commands, and configure has read them by now. */
const asDefaults = (commands: string): string =>
  commands.replace(
    /^\s*((?:enable|with)_\w+)=([\w./+-]*|"[^"\n]*"|'[^'\n]*')$/gm,
    'test -n "$$$1" || $1=$2',
  );

export const language: readonly Mapping[] = [
  quiet('AC_DEFUN AU_DEFUN m4_defun', ({ session, call }) => {
    session.defineOwn(session.plain(call.args[0] ?? '').trim(), call.args[1] ?? '', call.origin);
  }),
  quiet('AC_DEFUN_ONCE m4_defun_once', (use) => {
    use.session.defineOwn(use.raw(1).trim(), use.m4(2), use.call.origin, true);
  }),
  quiet('AU_ALIAS', (use) => {
    const { m4: expander } = use.session;
    const name = use.raw(1).trim();
    if (!expander.definition(name))
      expander.define(name, expander.textual(`${use.raw(2)}($@)`, use.call.origin));
  }),
  quiet('AC_REQUIRE m4_require', require),
  quiet('AC_PROVIDE m4_provide', (use) => use.session.provided.add(use.raw(1))),
  m4('AC_PROVIDE_IFELSE m4_provide_if', (use) =>
    use.m4(use.session.provided.has(use.raw(1)) ? 2 : 3),
  ),
  m4('m4_include m4_sinclude sinclude', include),
  // Its output is not known before configure runs, so that is where the command goes.
  m4('esyscmd m4_esyscmd m4_esyscmd_s', (use) =>
    use.session.commands.put({ text: use.raw(1).trim(), origin: use.call.origin }),
  ),
  m4('syscmd m4_syscmd', (use) => use.session.seal(use.drop('the import runs no command'))),
  quiet('m4_divert_text m4_divert_once', (use) => {
    if (!/^(?:HELP|KILL|VERSION|HEADER|NOTICE)/.test(use.value(1)))
      use.facts.openings.add(
        use.value(1) === 'DEFAULTS' ? asDefaults(use.action(2)) : use.action(2),
      );
  }),
  m4(
    '_AC_LANG_DISPATCH',
    ({
      session: { m4: expander },
      call: {
        args: [name, language, ...rest],
      },
    }) =>
      `m4_indir(${[`${name ?? ''}(${language ?? ''})`, ...rest].map((each) => expander.quote(each)).join(',')})`,
  ),
  m4('m4_newline', (use) => `\n${use.m4(1)}`),
  quiet(
    `m4_pattern_allow m4_pattern_forbid m4_warn m4_errprint m4_errprintn errprint m4_assert m4_ignore
    AC_BEFORE AC_DIAGNOSE AC_WARNING AC_OBSOLETE AX_REQUIRE_DEFINED`,
    () => undefined,
  ),
];
