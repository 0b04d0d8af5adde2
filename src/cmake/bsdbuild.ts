// What a CMakeLists.txt that was written for BSDBuild expects of the functions.

/** CMake ignores case in a command's name, so only the names that differ by more are here. */
const NAMES = new Map([
  ['byte_order', 'ByteOrder'],
  ['sockopts', 'Setsockopts'],
  ['sys_stat', 'Sys_Stat_h'],
  ['sys_types', 'Sys_Types_h'],
]);

/** BSDBuild has no function for these: that of the first macro answers for them too. */
export const COMPANIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ['agar', ['agar-au', 'agar-map', 'agar-math', 'agar-net', 'agar-sg', 'agar-sk', 'agar-vg']],
  ['cc', ['cc_classic']],
  ['opengl', ['glu', 'glx', 'wgl']],
  ['x11', ['xinerama']],
]);

/** A companion whose flags it adds to those of the first macro: its stem, and theirs. */
export const LENDERS: ReadonlyMap<string, string> = new Map([['glu', 'GLU OPENGL']]);

/** The macro whose companions also leave their libraries in `X_LIBRARIES`, as `find_package` did. */
export const FOUND_AS_PACKAGE = 'agar';

/** What follows `Check_` and `Disable_`: the macro's own name, and BSDBuild's if that is another. */
export function publicNames(macro: string): string[] {
  const own = macro.replace(/\W/g, '_').replace(/^./, (first) => first.toUpperCase());
  const theirs = NAMES.get(macro);
  return theirs === undefined ? [own] : [own, theirs];
}
