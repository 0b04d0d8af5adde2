// Writes the CMake module: the files of templates/cmake, and then each macro in use.

import { basename, join } from 'node:path';
import type { Context } from '../directives/directive.js';
import { idOf, sharedNames } from '../emit/names.js';
import { render } from '../emit/templates.js';
import type { Macro } from '../expand/macro.js';
import type { Program } from '../expand/program.js';
import { stepsOf } from '../expand/unit.js';
import { PACKAGE_ROOT, readPackageFile, type Reader } from '../files.js';
import { USUAL_HEADERS } from '../tables/headers.js';
import { WARNING_RULES } from '../tables/warnings.js';
import { fill } from '../text/layout.js';
import { BodyWriter } from './body.js';
import { publicNames } from './bsdbuild.js';
import { EntryWriter } from './entries.js';
import { Inputs } from './inputs.js';
import { definition, quoted, Untranslatable, type Code } from './syntax.js';

const FOLDER = 'templates/cmake';
/** A function that it defines, or an option of a probe that it reads. */
const OFFER = /(?<=^function\()\w+|\bmc_q_\w+/gm;

function runtimeOf(reader: Reader): string[] {
  const files = reader.list(join(PACKAGE_ROOT, FOLDER)).filter((file) => file.endsWith('.cmake'));
  return files.map((file) => readPackageFile(reader, `${FOLDER}/${file}`).trimEnd());
}

/** CMake's regular expression for a shell pattern. */
const regexOf = (pattern: string): string =>
  pattern.replace(/[.+]/g, '[$&]').replaceAll('?', '.').replaceAll('*', '.*');

/** Sets all that the macro can set as if it were not found. */
function resetOf({ name, outputs, result, alias }: Macro, shared: ReadonlySet<string>): Code {
  const lists = (['result', 'variable', 'symbol'] as const).flatMap((role) => {
    const names = outputs.filter((output) => output.role === role).map(({ name }) => name);
    return names.length > 0 ? [`${role.toUpperCase()}S`, ...names] : [];
  });
  const others = [...new Set(lists.filter((output) => shared.has(output)))];
  const words = [
    idOf(name),
    result,
    alias,
    ...lists,
    ...(others.length ? ['SHARED'] : []),
    ...others,
  ];
  return [`mc_owns(${fill(words, '\n      ', 80)})`];
}

class Translator {
  /** The macros so far that stop CMake if they are called. */
  private readonly refused = new Set<string>();
  private readonly inputs: Inputs;

  constructor(
    program: Program,
    private readonly offered: ReadonlySet<string>,
    private readonly warn: Context['warn'],
  ) {
    this.inputs = new Inputs(program);
  }

  body(macro: Macro): Code {
    try {
      return this.translate(macro);
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      this.refused.add(macro.name);
      const cause = `the macro ${macro.name} has no CMake form, because of ${error.message}`;
      const [name = ''] = publicNames(macro.name);
      this.warn(error.place, `${cause}; Check_${name}() will be an error`);
      return [`message(FATAL_ERROR ${quoted(cause)})`];
    }
  }

  private translate({ unit }: Macro): Code {
    const writer = new BodyWriter(this.offered);
    const code = writer.file(unit);
    for (const step of stepsOf(unit)) {
      if (step.type === 'macro' && step.mode !== 'disable' && this.refused.has(step.name)) {
        throw new Untranslatable(`the macro ${step.name}`, step.place);
      }
    }
    return [...[...writer.reads].flatMap((read) => this.inputs.fetch(...read)), ...code];
  }
}

export function emitCmake(program: Program, reader: Reader, warn: Context['warn']): string {
  const runtime = runtimeOf(reader);
  const offered = new Set(runtime.flatMap((text) => text.match(OFFER) ?? []));
  const translator = new Translator(program, offered, warn);
  const entries = new EntryWriter(program);
  const shared = new Set(sharedNames(program));
  const macros = [...program.macros.values()].map((macro) => {
    const id = idOf(macro.name);
    return {
      name: macro.name,
      functions: [
        ...entries.functions(macro),
        definition(`mc_reset_${id}`, resetOf(macro, shared)),
        definition(`mc_macro_${id} mc_version mc_prefix`, translator.body(macro)),
      ],
    };
  });
  const input = basename(program.main.source.path).replace(/[^\w.+-]/g, '_');
  return render(reader, 'cmake/module.hbs', {
    input,
    runtime,
    macros,
    usualHeaders: USUAL_HEADERS,
    warningRules: WARNING_RULES.map(({ patterns, isWarning }) => ({
      regex: patterns.map(regexOf).join('|'),
      answer: isWarning ? 'TRUE' : 'FALSE',
    })),
  });
}
