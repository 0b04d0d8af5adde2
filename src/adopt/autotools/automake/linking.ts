// A target's own command for its link or its archive: x_LINK, x_AR and x_RANLIB.

import { isLibrary, type Product } from './products.js';
import type { Assignment } from './syntax.js';
import { switchFor, type Translation } from './translation.js';
import { canonical, referencesIn, wordsOf } from './words.js';

const DRIVERS = new Map([
  ...['LINK', 'CCLD', 'CC'].map((name) => [name, 'C'] as const),
  ...['CXXLINK', 'CXXLD', 'CXX'].map((name) => [name, 'CXX'] as const),
  ...['FCLINK', 'F77LINK', 'FCLD', 'FC'].map((name) => [name, 'FC'] as const),
]);
/** What every link of ours has, or needs not. */
const USUAL_WORD =
  /^(?:-o|\$@|--(?:tag|mode)=\w+|--silent|--quiet|(?:\$[({](?:AM_V_\w+|LIBTOOL|\w*LIBTOOLFLAGS|\w*(?:C|CXX|F|FC)FLAGS|LDFLAGS)[)}])+)$/;

export function productCommanded({ products }: Translation, name: string): Product | undefined {
  const stem = /^(.+)_(?:LINK|AR|RANLIB)$/.exec(name)?.[1];
  return products.find(({ file }) => canonical(file) === stem);
}

/** The settings that give the same command. Nothing, if a library's is some other command. */
export function commandSettings(
  translation: Translation,
  { name, value, conditions }: Assignment,
): string[] | undefined {
  const product = productCommanded(translation, name);
  const [tool = '', ...flags] = wordsOf(value).filter((word) => !USUAL_WORD.test(word));
  const program = referencesIn(tool.replace(/^@(\w+)@$/, '$($1)')).at(-1) ?? '';
  if (!product) return undefined;
  if (!name.endsWith('_LINK')) return name.endsWith(`_${program}`) ? [] : undefined;

  const driver = DRIVERS.get(program);
  const own = `${canonical(product.file)}_LDFLAGS`;
  const isOwn = (word: string): boolean => referencesIn(word).includes(own);
  const ending = product.name + switchFor(conditions);
  if (driver === undefined || (translation.input.has(own) && !flags.some(isOwn))) {
    if (isLibrary(product)) return undefined;
    const command = wordsOf(value.replace(/(?<!\S)-o\s*\$@/, '')).join(' ');
    return [translation.text(`LINK_COMMAND_${ending}=\t${command}`)];
  }
  const more = [
    ...(program.endsWith('LINK') ? ['$(AM_LDFLAGS)'] : []),
    ...flags.filter((word) => !isOwn(word)),
  ];
  return [
    `PROG_LINKER_TYPE_${ending}=\t${driver}`,
    `AM_LDFLAGS_${ending}+=\t${more.join(' ')}`.trimEnd(),
  ].map((line) => translation.text(line));
}
