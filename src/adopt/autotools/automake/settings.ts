// The lines that say where the things in a list go, which Automake tells from the list's name.

import { basename } from 'node:path';
import type { Input } from './input.js';
import type { Meaning } from './names.js';
import { isInstalled, isLibrary, primaryOf, type Primary, type Product } from './products.js';
import { hasOwnInstall, partOf } from './steps.js';
import type { Assignment } from './syntax.js';
import { switchFor, type Translation } from './translation.js';
import { assigning, canonical } from './words.js';

const folderOf = ({ place }: Primary): string => `\${${place}dir}`;

/** `usual` is the part of the install that such files are in, unless a setting says otherwise. */
function partSettings(input: Input, primary: Primary, usual: string): [string, string][] {
  const part = hasOwnInstall(input, primary) ? 'none' : partOf(primary);
  return part === usual ? [] : [['INSTALL_PART', part]];
}

function installSettings({ input }: Translation, product: Product): [string, string][] {
  const { primary, file, name } = product;
  if (!isInstalled(primary)) return [];
  const below = primary.modifiers.includes('nobase') ? file.slice(0, -basename(file).length) : '';
  const usual = isLibrary(product) ? 'lib' : 'bin';
  const isUsual =
    primary.place === usual &&
    !input.has(`${usual}dir`) &&
    below === '' &&
    (!isLibrary(product) || name.startsWith('lib'));
  const settings: [string, string][] = [];
  if (!isUsual) settings.push(['DEST', `${folderOf(primary)}/${below}`.replace(/\/$/, '')]);
  else if (isLibrary(product)) settings.push(['LIB_INSTALL', 'Yes']);
  if (primary.kind === 'LIBRARIES') settings.push(['LIB_SHARED', 'No']);
  settings.push(...partSettings(input, primary, 'exec'));
  return settings;
}

function sourceSettings(translation: Translation, product: Product): [string, string][] {
  const { input, meanings } = translation;
  const stem = canonical(product.file);
  const settings: [string, string][] = [];
  const extras = ['', 'dist_', 'nodist_'].flatMap((lead) =>
    input.wordsIn(`${lead}EXTRA_${stem}_SOURCES`),
  );
  if (extras.some((file) => /\.(?:cc|cpp|cxx|c\+\+|C)$/.test(file)))
    settings.push(['PROG_LINKER_TYPE', 'CXX']);
  const macros = translation.project.picMacros(input, product);
  if (macros.length > 0) settings.push(['PIC_MACROS', macros.join(' ')]);
  if ([...meanings.values()].some(({ name }) => name === `SRCS_${product.name}`)) return settings;
  const suffix = input.wordsIn('AM_DEFAULT_SOURCE_EXT')[0] ?? '.c';
  const source = product.file.replace(/\.[^./]*$/, '') + suffix;
  if (source !== `${product.name}.c`) settings.push(['SRCS', source]);
  return settings;
}

function filesetSettings(input: Input, fileset: string, primary: Primary): string[] {
  return [
    `DEST_${fileset}=\t${folderOf(primary)}`,
    ...(primary.kind === 'SCRIPTS' ? [`MODE_${fileset}=\t755`] : []),
    ...(primary.modifiers.includes('nobase') ? [`BASE_${fileset}=\t.`] : []),
    ...(primary.kind === 'PYTHON' ? [`BYTE_COMPILE_${fileset}=\tYes`] : []),
    ...partSettings(input, primary, 'data').map(([name, part]) => `${name}_${fileset}=\t${part}`),
  ];
}

const linesOf = (translation: Translation, name: string, settings: [string, string][]): string[] =>
  settings.map(([setting, value]) =>
    translation.text(`${assigning(`${setting}_${name}`, '=')}\t${value}`),
  );

export function productSettings(translation: Translation, product: Product): string[] {
  return linesOf(translation, product.name, [
    ...(product.wanders ? [] : installSettings(translation, product)),
    ...sourceSettings(translation, product),
  ]);
}

/** For a product that is in several lists: where this assignment puts it. */
export function conditionalSettings(
  translation: Translation,
  product: Product,
  { name, conditions }: Assignment,
): string[] {
  const primary = primaryOf(name);
  if (!primary || !product.wanders) return [];
  const settings = installSettings(translation, { ...product, primary });
  return linesOf(translation, product.name + switchFor(conditions), settings);
}

/** What stands before and after the first assignment to a list. */
export function settingsAround(input: Input, { primary, fileset }: Meaning): [string[], string[]] {
  if (!primary || fileset === undefined) return [[], []];
  return [[`FILESETS+=\t${fileset}`], filesetSettings(input, fileset, primary)];
}
