// DIALECT(autoconf), and the definitions that go with it.

import { join } from 'node:path';
import { PACKAGE_ROOT } from '../files.js';
import { CACHES } from '../tables/caches.js';
import { suggestion } from '../text/errors.js';
import { literalOf, type Part, type Value } from '../text/value.js';
import { callStep, fail, textOf, type Call, type Directive } from './directive.js';
import { withArguments } from './includes.js';
import type { IncludeStep, ProbeOptions } from './model.js';
import type { Probe } from './probe.js';

/** Definitions that reach only the probes that name them. The runtime's `mc_define` has the same list. */
const ANSWER =
  /\b(?:(?:HAVE|SIZEOF|ALIGNOF|ENABLE|USE|WITH|PACKAGE|MAJOR_IN)_\w+|STDC_HEADERS|WORDS_BIGENDIAN|LT_OBJDIR|TIME_WITH_SYS_TIME)\b/g;

/** Stands among a step's outputs for the definitions that every later probe sees. */
export const PRELUDE = 'mc_prelude';

/** Whether what follows this part is the name of a system header. */
const isIncluded = (before: Part | undefined): boolean =>
  typeof before === 'string' && /#\s*include\s*<$/.test(before);

/** The option that gives a probe the definitions which its text may read. */
export function definitionsFor(call: Call, ...texts: (Value | undefined)[]): ProbeOptions {
  if (!call.isAutoconf) return {};
  const parts = texts.flatMap((text) => text ?? []);
  const text = parts.filter((part) => typeof part === 'string').join('\n');
  const isOpen =
    parts.some((part, index) => typeof part !== 'string' && !isIncluded(parts[index - 1])) ||
    /#\s*include\s*"/.test(text);
  const names = isOpen ? 'all' : [...new Set(text.match(ANSWER))].join(' ');
  return names === '' ? {} : { defines: [names] };
}

/** The options by which a probe follows Autoconf's rules. */
export function dialectOptions({ kind, questions, options = {} }: Probe): ProbeOptions {
  const names = questions.map(({ name }) => literalOf(name) ?? '');
  const isOfLibrary = kind.name === 'func' && (options.libs?.length ?? 0) > 0;
  const prefix = isOfLibrary ? undefined : CACHES.get(kind.name)?.prefix;
  const cache = names.length === 1 && names[0]?.includes('_cv_') ? '-' : prefix;
  const defines = !kind.name.endsWith('flag') && !names.every((name) => name.startsWith('mc_'));
  return {
    ...(cache !== undefined && { cache: [cache] }),
    ...(defines && { yes: ['1'] }),
    ...(kind.name === 'header' && { fallback: ['usual'] }),
  };
}

export function requireDialect({ settings, node }: Call): void {
  if (!settings.isAutoconf) fail(node, `${node.name} needs DIALECT(autoconf)`);
}

/** `like=autoconf`: a flag is judged, and its answer kept, as the Autoconf Archive's macros do it. */
export function archiveOptions(call: Call, variable: string): ProbeOptions {
  if (call.keyText('like') !== 'autoconf') fail(call.key('like') ?? call.node, 'like= is autoconf');
  requireDialect(call);
  const others = literalOf(call.key('cflags')?.value ?? []);
  const cache = `ax_cv_check_${variable.toLowerCase()}_${others ?? ''}_`.replace(/\W/g, '_');
  return { lenient: ['yes'], ...(others !== undefined && { cache: [cache] }) };
}

export const CHECKS = join(PACKAGE_ROOT, 'templates/autoconf/checks');

/** AUTOCONF: a file of templates/autoconf/checks, with its blanks `@1@` and `@lang@` filled. */
function standardCheck(call: Call): IncludeStep {
  const { reader } = call.context;
  const name = call.text(0);
  const names = reader.list(CHECKS).map((file) => file.replace(/\.in$/, ''));
  const path = join(CHECKS, `${name}.in`);
  const text =
    (names.includes(name) ? reader.read(path) : undefined) ??
    fail(call.arg(0), `there is no check ${name} in this dialect${suggestion(name, names)}`);

  const words = call.args
    .slice(1)
    .map((argument) =>
      /^[\w.+-]+$/.test(textOf(argument))
        ? textOf(argument)
        : fail(argument, 'this must be one plain word'),
    );
  const wanted = new Set(text.match(/(?<=@)[1-9](?=[@:])/g)).size;
  if (words.length !== wanted)
    fail(call.node, `${name} takes ${wanted} argument${wanted === 1 ? '' : 's'} after its name`);
  const language = call.keyText('lang') ?? 'c';
  if (!['c', 'c++'].includes(language)) fail(call.key('lang') ?? call.node, 'lang= is c or c++');
  const filled = withArguments(text, words).replaceAll('@lang@', language);
  return {
    type: 'include',
    source: { path, text: filled },
    place: call.node.place,
    isBuiltIn: true,
  };
}

export const dialectDirectives: readonly Directive[] = [
  {
    name: 'DIALECT',
    params: ['autoconf'],
    global: true,
    help: "Give the script Autoconf's variables, and [its rules](from-autoconf.md#the-dialect) for definitions, headers and templates.",
    expand(call) {
      if (call.text(0) !== 'autoconf') fail(call.arg(0), 'the only dialect is autoconf');
      if (
        !/^(?:\s*#.*\n)*\s*$/.test(call.node.place.source.text.slice(0, call.node.place.offset)) ||
        call.context.about
      ) {
        fail(call.node, 'DIALECT comes first in configure.in');
      }
      call.settings.isAutoconf = true;
      call.settings.headerFolder = [];
      return [];
    },
  },
  {
    name: 'PACKAGE_INFO',
    params: ['name'],
    keys: ['bugs', 'url'],
    help: 'In that dialect, after `PACKAGE` and `VERSION`: define and export `PACKAGE_NAME`, `PACKAGE_VERSION` and their kin.',
    expand(call) {
      requireDialect(call);
      return [
        callStep([
          'mc_package_info',
          call.value(0),
          call.key('bugs')?.value ?? '',
          call.key('url')?.value ?? '',
        ]),
      ];
    },
  },
  {
    name: 'AUTOCONF',
    params: ['check', 'word?...'],
    keys: ['lang'],
    help: "In that dialect: make one of [Autoconf's particular checks](from-autoconf.md#the-macros), with its definitions and variables. `AUTOCONF(func_malloc)` stands for `AC_FUNC_MALLOC`.",
    expand(call) {
      requireDialect(call);
      return [standardCheck(call)];
    },
  },
  {
    name: 'USE_EXTENSIONS',
    params: [],
    help: "In that dialect: define `_GNU_SOURCE` and its kin, which turn on each system's extensions.",
    expand(call) {
      requireDialect(call);
      return [callStep(['mc_use_extensions'], { name: PRELUDE, role: 'variable' })];
    },
  },
  {
    name: 'CONFIG_DEFINE',
    params: ['name', 'tokens?', 'comment?'],
    help: 'In that dialect: define as 1, or as these tokens. The shell variable stays as it is.',
    expand(call) {
      requireDialect(call);
      const written = literalOf(call.value(0));
      const name = written?.replace(/\([\w, .]*\)$/, '');
      if (name !== undefined && !/^(?!mc_)[A-Za-z_]\w*$/.test(name)) {
        fail(call.arg(0), `"${written ?? ''}" is no name for a definition`);
      }
      const words = [
        'mc_define',
        call.value(0),
        call.args[1]?.value ?? '1',
        ...call.args.slice(2).map(({ value }) => value),
      ];
      const reachesProbes = name !== undefined && name.replace(ANSWER, '') !== '';
      return [
        callStep(words, ...(reachesProbes ? [{ name: PRELUDE, role: 'variable' } as const] : [])),
      ];
    },
  },
];
