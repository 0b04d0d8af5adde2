import { join } from 'node:path';
import type { Context } from '../directives/directive.js';
import { outputsOf, type About, type Output } from '../directives/model.js';
import { derivedName } from '../text/value.js';
import { PACKAGE_ROOT, type Reader } from '../files.js';
import { normalize } from '../text/encoding.js';
import { InputError, suggestion } from '../text/errors.js';
import type { Place, Source } from '../text/source.js';
import { expandUnit, stepsOf, type Unit } from './unit.js';

export interface Macro {
  readonly name: string;
  readonly unit: Unit;
  readonly about: About;
  /** All that its own directives set, each name once. */
  readonly outputs: readonly Output[];
  /** The result that tells whether it was found. */
  readonly result: string;
  /** `HAVE_NAME`, which is set even where the result has another name. */
  readonly alias: string;
}

const BUILT_IN = join(PACKAGE_ROOT, 'macros');
const MACRO_NAME = /^\w[\w.+-]*$/;

/** Macros that BSDBuild had for products that no longer exist. They are no typing mistakes. */
const RETIRED =
  `agar-core.types agar-network agar-opengl agar-rg agar-sc agar-threads agar.types csoft-cgi
  csoftadm freesg freesg-rg freesg_m libqnet openmgi tritonsg`.split(/\s+/);

function foldersOf(projectFolders: readonly string[]): string[] {
  return [...projectFolders, BUILT_IN];
}

export function macroNames(reader: Reader, projectFolders: readonly string[]): string[] {
  const files = foldersOf(projectFolders).flatMap((folder) => reader.list(folder));
  const names = files.filter((file) => file.endsWith('.in')).map((file) => file.slice(0, -3));
  return [...new Set(names)].sort();
}

function findSource(name: string, { reader, settings }: Context): Source | undefined {
  if (!MACRO_NAME.test(name)) return undefined;
  for (const folder of foldersOf(settings.macroFolders)) {
    const path = join(folder, `${name}.in`);
    const text = reader.read(path);
    if (text !== undefined) return { path, text: normalize(text) };
  }
  return undefined;
}

function adviceFor(name: string, known: readonly string[]): string {
  const own = `write macros/${name}.in, with a CHECK_LIBRARY in it, and add TEST_DIR(macros); see docs/language.md`;
  if (RETIRED.includes(name)) return `; BSDBuild has dropped it too. To keep it, ${own}`;
  const listed = '; mkconfigure --list shows them all';
  return (
    suggestion(name, known) ||
    (MACRO_NAME.test(name) ? `${listed}. For one of your own, ${own}` : listed)
  );
}

export function loadMacro(name: string, context: Context, place?: Place, given?: Source): Macro {
  const source = given ?? findSource(name, context);
  if (!source) {
    const known = macroNames(context.reader, context.settings.macroFolders);
    throw new InputError(`unknown macro ${name}${adviceFor(name, known)}`, place);
  }

  context.budget.spend(source, place);
  const about: About = {};
  const unit = expandUnit(source, { ...context, about, isInternal: true });
  const named = stepsOf(unit)
    .flatMap(outputsOf)
    .filter((output) => !output.name.startsWith('mc_'));
  const results = new Set(named.filter(({ role }) => role === 'result').map(({ name }) => name));
  const kept = named.filter((output) => output.role === 'result' || !results.has(output.name));
  const outputs = [...new Map(kept.map((output) => [output.role + output.name, output])).values()];

  const alias = derivedName('HAVE_', name);
  // A macro that only calls HDEFINE(HAVE_NAME, yes) has its answer there too.
  const setsAlias = named.some((output) => output.name === alias);
  const result = about.result ?? (setsAlias ? alias : [...results][0]);
  if (result === undefined) {
    throw new InputError(`this macro sets no result, such as ${alias}`, { source, offset: 0 });
  }
  return { name, unit, about, outputs, result, alias };
}
