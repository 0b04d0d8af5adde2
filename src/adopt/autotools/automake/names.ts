// What each variable of a Makefile.am is called in the Makefile.

import { basename } from 'node:path';
import { diskReader, readPackageFile } from '../../../files.js';
import { availableModules, moduleText } from '../../../mkify/modules.js';
import { MAKE_FLAGS } from '../../../tables/flags.js';
import type { Input } from './input.js';
import { isInstalled, listsLibraries, primaryOf, type Primary, type Product } from './products.js';
import { canonical } from './words.js';

const RENAMED = new Map([
  ['SUBDIRS', 'SUBDIR'],
  ['CLEANFILES', 'CLEANFILES'],
  ['info_TEXINFOS', 'TEXINFOS'],
  ['DISTCLEANFILES', 'CLEANDIRFILES'],
  ['AM_DISTCHECK_CONFIGURE_FLAGS', 'DISTCHECK_FLAGS'],
  ['DISTCHECK_CONFIGURE_FLAGS', 'DISTCHECK_FLAGS'],
  ['AM_CCASFLAGS', 'AM_ASFLAGS'],
  ['AM_FCFLAGS', 'AM_FFLAGS'],
]);

const OF_TARGET = new Map([
  ['SOURCES', 'SRCS'],
  ['OBJECTS', 'OBJECTS'],
  ['LDADD', 'LDADD'],
  ['LIBADD', 'LDADD'],
  ['DEPENDENCIES', 'DEPENDENCIES'],
  ['CCASFLAGS', 'AM_ASFLAGS'],
  ['FCFLAGS', 'AM_FFLAGS'],
  ...['CPP', 'C', 'CXX', 'OBJC', 'OBJCXX', 'F', 'LD', 'Y', 'L'].map(
    (kind) => [`${kind}FLAGS`, `AM_${kind}FLAGS`] as const,
  ),
]);
const TARGET_VARIABLE =
  /^(?:(?:no)?dist_)?(EXTRA_(?=.*_(?:DEPENDENCIES|SOURCES)$)|am_(?=.*_OBJECTS$))?(.+)_([A-Z]+)$/;

/** These steer Autotools themselves, or say what to pack, where `make dist` packs every file. */
const NEEDLESS =
  /^(?:DIST_SUBDIRS|ACLOCAL_AMFLAGS|AUTOMAKE_OPTIONS|AM_DEFAULT_SOURCE_EXT|SUFFIXES|(?:\w+_)?LIBTOOLFLAGS|\w+_SHORTNAME|(?:(?:no)?dist_)?EXTRA_\w+_(?:HEADERS|DATA|SCRIPTS|MANS)|EXTRA_(?:HEADERS|DATA|SCRIPTS|MANS))$/;

/** Automake means by these what we do. */
const SHARED =
  /^(?:[A-Z]*FLAGS|AM_\w+|LIBS|LDADD|TESTS|XFAIL_TESTS|(?:MOSTLY|MAINTAINER)?CLEANFILES|BUILT_SOURCES|EXTRA_DIST)$/;

export const isNeedless = (name: string): boolean => NEEDLESS.test(name);

/** The names that these makefiles add to one of the lists in `described.mk`. */
function listedIn(texts: readonly string[], list: string): string[] {
  const lines = texts.join('').replaceAll('\\\n', ' ');
  return [...lines.matchAll(new RegExp(`^${list}\\+?=(.*)`, 'gm'))].flatMap(
    ([, names = '']) => names.match(/\b[A-Z][A-Z\d_]*\b/g) ?? [],
  );
}

/** The variables that mean something to the make modules, and nothing to Automake. */
export class Reserved {
  private readonly native = [
    readPackageFile(diskReader, 'templates/mk/mkc/described.mk'),
    ...availableModules()
      .filter((name) => name !== 'automake')
      .map(moduleText),
  ];
  private readonly settings = [...MAKE_FLAGS, ...listedIn(this.native, 'mk_settings')];
  /** Configure must not set these. */
  readonly lists = [
    ...listedIn([...this.native, moduleText('automake')], 'mk_lists'),
    ...['SRCS', 'USES', 'LIB_RELEASE', 'LIB_EXPORTS', 'LIB_EXPORTS_REGEX', 'LIB_MODULE'],
  ].filter((name) => !SHARED.test(name));
  private readonly names = new Set([
    ...this.settings,
    ...this.lists,
    ...listedIn(this.native, 'mk_places'),
    ...['TOP', 'BUILD', 'HOST', 'VARIANT', 'SH', 'SUDO', 'DEPENDENCIES'],
  ]);

  has(name: string, targets: readonly string[]): boolean {
    if (this.names.has(name)) return !SHARED.test(name);
    return this.settings.some(
      (setting) =>
        name.startsWith(`${setting}_`) && targets.includes(name.slice(setting.length + 1)),
    );
  }
}

export interface Meaning {
  /** The variable of ours that takes its words. */
  readonly name: string;
  readonly primary?: Primary;
  readonly product?: Product;
  readonly fileset?: string;
}

function listFor({ place, kind }: Primary): string | undefined {
  const lead = place === 'check' ? 'CHECK_' : place === 'noinst' ? 'NOINST_' : '';
  if (kind === 'PROGRAMS') return place === 'EXTRA' ? 'EXTRA_PROGS' : `${lead}PROGS`;
  if (kind.endsWith('LIBRARIES'))
    return /^(?:check|EXTRA)$/.test(place) ? `${place.toUpperCase()}_LIBRARIES` : 'LIBRARIES';
  if (/TEXINFOS|LISP|JAVA/.test(kind)) return undefined;
  if (lead) return `${lead}FILES`;
  const section = /^man([1-9]?)$/.exec(place)?.[1];
  return kind === 'MANS' && section !== undefined ? `MAN${section || '_PAGES'}` : undefined;
}

/** Whether a list has only libtool's modules, whose names need not begin with lib. */
const listsModules = (input: Input, primary: Primary): boolean =>
  listsLibraries(primary) &&
  isInstalled(primary) &&
  (input.assignments.get(primary.variable) ?? []).every(({ value }) =>
    /^(?:\s|\\\n|(?!lib)[\w.+-]+\.la\b)*$/.test(value),
  ) &&
  input.wordsIn(primary.variable).length > 0;

const manualNamed = (input: Input, stem: string): string | undefined =>
  input
    .wordsIn('info_TEXINFOS')
    .find((file) =>
      [file, basename(file)].some((name) => canonical(name.replace(/\.\w+$/, '')) === stem),
    );

export function meaningsOf(
  input: Input,
  products: readonly Product[],
  variables: Iterable<string>,
): Map<string, Meaning> {
  const byStem = new Map(products.map((product) => [canonical(product.file), product]));
  const taken = new Set(products.map(({ name }) => name));

  function ofPrimary(primary: Primary): Meaning | undefined {
    const list = listsModules(input, primary) ? 'PLUGINS' : listFor(primary);
    if (list !== undefined) return { name: list, primary };
    if (/TEXINFOS|LISP|JAVA/.test(primary.kind) || !isInstalled(primary)) return undefined;
    const names = [primary.place, primary.modifiers + primary.place, primary.variable];
    const fileset = names.find((name) => !taken.has(name)) ?? primary.variable;
    taken.add(fileset);
    return { name: `FILES_${fileset}`, primary, fileset };
  }

  function meaningOf(variable: string): Meaning | undefined {
    const renamed = RENAMED.get(variable);
    if (renamed !== undefined) return { name: renamed };
    const [, lead, stem = '', suffix = ''] = TARGET_VARIABLE.exec(variable) ?? [];
    const manual = suffix === 'TEXINFOS' ? manualNamed(input, stem) : undefined;
    if (manual !== undefined) return { name: `DEPENDENCIES_${manual}` };
    const product = byStem.get(stem);
    const setting = lead && suffix === 'SOURCES' ? 'EXTRA_SRCS' : OF_TARGET.get(suffix);
    if (product && setting !== undefined) return { name: `${setting}_${product.name}`, product };
    const primary = input.has(variable) && !isNeedless(variable) ? primaryOf(variable) : undefined;
    return primary && ofPrimary(primary);
  }

  const meanings = new Map<string, Meaning>();
  for (const variable of new Set(variables)) {
    const meaning = meaningOf(variable);
    if (meaning) meanings.set(variable, meaning);
  }
  return meanings;
}
