// DIALECT(autoconf), and the definitions that go with it.

import { CACHES } from '../tables/caches.js';
import { literalOf, type Part, type Value } from '../text/value.js';
import { callStep, fail, type Call, type Directive } from './directive.js';
import type { ProbeOptions } from './model.js';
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
