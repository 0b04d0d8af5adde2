// The lists of names that the runtime needs to know of a project.

import { outputsOf, type Step } from '../directives/model.js';
import { unitsOf, type Program } from '../expand/expand.js';
import { stepsOf } from '../expand/unit.js';
import { walk } from '../parse/tree.js';
import { isToolchainVariable } from '../plan/effects.js';
import { literalOf } from '../text/value.js';

const words = (text: string): string[] => text.trim().split(/\s+/);
const unique = (names: Iterable<string>): string[] => [...new Set(names)];

/** A macro's name as a part of a shell name. Distinct macros keep distinct ones. */
export const idOf = (name: string): string => name.replaceAll('-', '_').replace(/\W/g, '__');

const STANDARD_FEATURES = words(`enable_shared enable_static enable_nls enable_silent_rules
  enable_dependency_tracking enable_maintainer_mode enable_option_checking enable_fast_install enable_rpath
  with_manpages with_manlinks with_docs with_ctags with_libtool with_bundles with_sysroot with_pic`);

const STANDARD_VARIABLES = words(`CC CXX CPPFLAGS CFLAGS CXXFLAGS LDFLAGS LIBS AR RANLIB WINDRES
  FC FFLAGS INSTALL PKG_CONFIG PKG_CONFIG_PATH PKG_CONFIG_LIBDIR PKG_CONFIG_SYSROOT_DIR CROSS_EMULATOR PERL`);

/** What every Makefile.config holds, beside the directories. */
export const ALWAYS_EXPORTED = words(`BUILD HOST CROSS_COMPILING CROSS_EMULATOR SRCDIR BLDDIR
  EXECSUFFIX ECHO_N SH PKGCONFIG PKGCONFIG_LIBDIR PATH_SEPARATOR CC CXX FC AR RANLIB WINDRES INSTALL
  PERL FFLAGS CPPFLAGS CFLAGS
  CXXFLAGS LDFLAGS LIBS PROG_PREFIX PROG_SUFFIX PROG_TRANSFORM NOMAN NOMANLINKS NODOC CTAGS`);

/** `OPTION:VARIABLE:DEFAULT` for each directory. A default may name any other. */
export function directories({ settings }: Program): string[] {
  const name = literalOf(settings.identity.get('PACKAGE') ?? [])?.replace(/[^\w.+-]+/g, '-');
  return words(`prefix:PREFIX:/usr/local exec_prefix:EXEC_PREFIX:$prefix
    bindir:BINDIR:$exec_prefix/bin sbindir:SBINDIR:$exec_prefix/sbin libdir:LIBDIR:$exec_prefix/lib
    moduledir:MODULEDIR:$libdir libexecdir:LIBEXECDIR:$exec_prefix/libexec
    datarootdir:DATAROOTDIR:$prefix/share datadir:DATADIR:$datarootdir
    sysconfdir:SYSCONFDIR:$prefix/etc statedir:STATEDIR:$prefix/var
    includedir:INCLDIR:$prefix/include mandir:MANDIR:$prefix/man localedir:LOCALEDIR:$datadir/locale
    runstatedir:RUNSTATEDIR:$statedir/run sharedstatedir:SHAREDSTATEDIR:$prefix/com
    oldincludedir:OLDINCLUDEDIR:/usr/include infodir:INFODIR:$datarootdir/info
    docdir:DOCDIR:$datarootdir/doc/${name ?? ''} htmldir:HTMLDIR:$docdir dvidir:DVIDIR:$docdir
    pdfdir:PDFDIR:$docdir psdir:PSDIR:$docdir`);
}

/** The variables that a registered option sets, as shell patterns: `--with-db[45]` has three. */
function registeredFeatures(option: string): string[] {
  return [
    ...option.matchAll(/--(enable|disable|with|without)-((?:[\w.+-]|<\w+>)+)(?:\[(\w+)\])?/g),
  ].flatMap(([, verb = '', name = '', endings = '']) => {
    const stem = `${verb.startsWith('with') ? 'with' : 'enable'}_${name}`;
    const pattern = stem.replace(/<\w+>/g, '*').replace(/[.+-]/g, '_');
    return ['', endings, ...Array.from(endings)].map((ending) => pattern + ending);
  });
}

/** Each `enable_x`, `with_x` and `prefix_x` that the project's text names. */
function optionVariables(program: Program): string[] {
  const texts = unitsOf(program).map(({ source }) => source.text);
  return texts.flatMap((text) => text.match(/(?<=\$\{?)(?:enable|with|prefix)_\w+/g) ?? []);
}

/** The `--enable` and `--with` options that draw no warning. */
export function features(program: Program): string[] {
  const registered = program.settings.help.flatMap((entry) =>
    entry.type === 'option' ? registeredFeatures(entry.name) : [],
  );
  const read = optionVariables(program).flatMap((name) =>
    name.startsWith('prefix_')
      ? ['with', 'enable'].map((verb) => name.replace('prefix', verb))
      : name,
  );
  return unique([...registered, ...read, ...STANDARD_FEATURES]);
}

function builderVariables(step: Step): string[] {
  if (step.type !== 'probe') return [];
  const names = step.outputs.filter(({ role }) => role === 'variable').map(({ name }) => name);
  if (step.kind.name === 'prog') return names;
  if (step.kind.name === 'compiler')
    return names.slice(0, 1).flatMap((name) => (name === 'OBJC' ? [name, 'OBJCFLAGS'] : name));
  return step.kind.name === 'lib' ? [] : names.filter((name) => /_(?:CFLAGS|LIBS)$/.test(name));
}

/** The builder's variables, which `config.status` replays. */
export function precious(program: Program): string[] {
  const registered = program.settings.help.flatMap((entry) =>
    entry.type === 'variable' ? entry.name : [],
  );
  const probed = unitsOf(program).flatMap(stepsOf).flatMap(builderVariables);
  return unique([...STANDARD_VARIABLES, ...registered, ...probed]);
}

/** Names that a macro must not clear, because something else sets them too. */
export function sharedNames(program: Program): string[] {
  const ownProbes = stepsOf(program.main).filter(({ type }) => type === 'probe');
  const owned = new Set([
    ...ALWAYS_EXPORTED,
    ...ownProbes
      .flatMap(outputsOf)
      .filter(({ role }) => role === 'result')
      .map(({ name }) => name),
  ]);
  const shared = new Set<string>();
  for (const { outputs } of program.macros.values()) {
    for (const name of unique(outputs.map((output) => output.name))) {
      if (owned.has(name) || isToolchainVariable(name)) shared.add(name);
      owned.add(name);
    }
  }
  return [...shared];
}

/** Text such as `\${TOP}`, which the author wrote for make to expand. */
export function makeReferences(program: Program): string[] {
  const reference = /\$(?:\{(?:[^{}\n]|\{[^{}\n]*\})*\}|\((?:[^()\n]|\([^()\n]*\))*\))/g;
  const texts = unitsOf(program).flatMap((unit) => [
    ...stepsOf(unit).flatMap((step) =>
      step.type === 'call' && step.outputs.some(({ name }) => name === step.words[1])
        ? step.words.map((word) =>
            typeof word === 'string'
              ? ''
              : word.map((part) => (typeof part === 'string' ? part : '\n')).join(''),
          )
        : [],
    ),
    // A plain assignment, such as flags='-I${TOP}', may be exported later.
    ...(unit.source.text.match(/(?<=\w)='[^'\n]*'|(?<=\w)="[^"\n]*/g) ?? []).flatMap(
      (text) => text.match(text[1] === '"' ? /(?<=\\)\$\{\w+\}/g : /\$\{\w+\}/g) ?? [],
    ),
  ]);
  return unique(texts.flatMap((text) => text.match(reference) ?? [])).sort(
    (a, b) => b.length - a.length,
  );
}

/** Whether the author's shell changes how any shell code behaves, the runtime's included. */
export function changesShell(program: Program): boolean {
  return [...walk(program.main.nodes)].some(
    (node) =>
      node.type === 'command' &&
      ((node.words[0] === 'set' && /^-(?!-)/.test(node.words[1] ?? '')) ||
        (node.words.length === 0 && node.assigns.includes('IFS'))),
  );
}
