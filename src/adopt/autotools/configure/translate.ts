// configure.ac to configure.in.

import type { Reader } from '../../../files.js';
import { InputError } from '../../../text/errors.js';
import type { Note } from '../../description.js';
import { macroTable } from '../macros/table.js';
import { MacroFiles } from './aclocal.js';
import { withoutBashisms } from './bashisms.js';
import { Facts } from './facts.js';
import { Folder } from './fold.js';
import { layOut, outline } from './layout.js';
import { isA, type Node } from './nodes.js';
import { Notes } from './notes.js';
import {
  afterPasses,
  withConfdefs,
  withEmptyOptions,
  withLists,
  withNeighbours,
} from './passes.js';
import { Printer, type Project } from './printer.js';
import { Reading } from './reading.js';
import { Review } from './review.js';
import { directive, isEmpty, lines } from './shell.js';
import { exportsIn, standardChecksIn } from './standard-checks.js';
import { Survey } from './survey.js';
import type { Tree } from './tree.js';
import { usesInsides } from '../macros/insides.js';

export interface Translation {
  readonly script: string;
  /** The files that it includes, and the header's template. */
  readonly files: ReadonlyMap<string, string>;
  readonly facts: Facts;
  readonly notes: readonly Note[];
}

/** The nodes of a script, in the order in which they run. */
interface Sections {
  /** The comments before AC_INIT, such as a licence. */
  readonly preamble: readonly Node[];
  /** The diversion that Autoconf runs before it reads the builder's arguments, and its other early ones. */
  readonly defaults: readonly Node[];
  readonly openings: readonly Node[];
  readonly body: readonly Node[];
  /** What follows AC_OUTPUT. */
  readonly ending: readonly Node[];
}

function sectionsOf(reading: Reading): Sections {
  const diverted = (names: RegExp): Node[] =>
    [...reading.diversions].flatMap(([name, { text }]) =>
      names.test(name) ? reading.nodesIn(text) : [],
    );
  const all = diverted(/^BODY$/);
  const outputs = all.flatMap((node, index) =>
    isA(node, 'row') && node.about.call.name === 'AC_OUTPUT' ? index + 1 : [],
  );
  const end = outputs.at(-1) ?? all.length;
  return {
    preamble: reading
      .nodesIn(reading.preamble.text)
      .map((node) => (typeof node === 'string' ? node.replace(/[^\n]/g, '') : node))
      .filter(
        (node) => typeof node === 'string' || isA(node, 'comment') || isA(node, 'definitions'),
      ),
    defaults: diverted(/^DEFAULTS$/),
    openings: diverted(/^(?!BODY|DEFAULTS|HELP|KILL|VERSION|HEADER|NOTICE|-1)/),
    body: all.slice(0, end),
    ending: all.slice(end),
  };
}

/** configure has read the builder's arguments by now, so a default must give way to them. */
const asDefaults = (commands: string): string =>
  commands.replace(
    /^\s*((?:enable|with)_\w+)=([\w./+-]*|"[^"\n]*"|'[^'\n]*')$/gm,
    'test -n "$$$1" || $1=$2',
  );

/** What follows AC_OUTPUT goes into a function, unless that stands inside a block. */
function mainOf({ body, ending }: Sections, printer: Printer): string {
  const before = printer.commands(body, true);
  if (!outline(before)) return printer.commands([...body, ...ending], true);
  const after = printer.commands(ending).trim();
  const { defined, definesPackage } = printer.facts;
  const unasked = definesPackage ? [] : ['PACKAGE', 'VERSION'].filter((name) => !defined.has(name));
  return lines(
    before.trimEnd(),
    unasked.length > 0 && directive('HUNDEF', unasked),
    !isEmpty(after.replace(/^\s*#.*/gm, '')) &&
      `\nafter_configure() {\n${after}\n}\nAFTER_OUTPUT(after_configure)`,
  );
}

function bodyOf(sections: Sections, printer: Printer): string {
  return lines(
    usesInsides((name) => printer.survey.reads(name)) && directive('CONFTEST_LANG', ['c']),
    asDefaults(printer.commands(sections.defaults).trim()),
    printer.commands(sections.openings).trim(),
    mainOf(sections, printer),
  );
}

/** `installedFolders` hold the macros that aclocal would find outside the tree. */
export function translate(
  tree: Tree,
  file: string,
  reader: Reader,
  installedFolders: readonly string[] = [],
): Translation {
  const source = tree.source(file);
  if (!source) throw new InputError(`there is no file ${file}`);
  const [notes, facts] = [new Notes(), new Facts()];
  const macroFiles = new MacroFiles(tree, source.text, installedFolders);
  const reading = new Reading(tree, notes, macroFiles, macroTable(reader));
  reading.read(source);
  if (reading.m4.output.base === reading.preamble)
    throw new InputError('this is no Autoconf file: it has no AC_INIT', { source, offset: 0 });
  if (reading.m4.output.isDiverted) {
    const place = tree.placeOf('divert') ?? { source, offset: 0 };
    throw new InputError('a diversion is never ended, so the text after it would be lost', place);
  }

  const sections = sectionsOf(reading);
  const nodes = [sections.defaults, sections.openings, sections.body, sections.ending].flat();
  const survey = new Survey(nodes);
  const project: Project = { tree, facts, notes, survey, nodesIn: (text) => reading.nodesIn(text) };
  const surveyor = new Printer(project);
  surveyor.commands(sections.preamble);
  survey.learnWords(bodyOf(sections, surveyor));

  const printer: Printer = new Printer(project, (node) => folder.includeFor(node));
  const review = new Review(source, reading, facts, reader);
  const inPosix = withoutBashisms((words) => review.needsBash(words));
  // Once commands have become an argument of INCLUDE, no pass would see them.
  const folder = new Folder(nodes, tree, (node) =>
    survey.isAlone(node) ? afterPasses(printer.expansionOf(node), [inPosix]) : undefined,
  );
  const passes = [inPosix, withConfdefs, withEmptyOptions, withLists];
  const body = afterPasses(bodyOf(sections, printer), passes);
  const files = new Map(
    Array.from(folder.files, ([path, text]) => {
      const passed = afterPasses(text, [...passes, withNeighbours]);
      return [path, layOut(passed) ?? passed];
    }),
  );

  const all = [body, ...files.values()].join('\n');
  const checks = standardChecksIn(all, reader);
  const added = review.of(all, checks, printer.reservedWords);
  for (const name of exportsIn(checks)) facts.exported.add(name);
  const whole = lines(
    printer.commands(sections.preamble).trimEnd(),
    'DIALECT(autoconf)',
    added,
    body,
  );
  const template = facts.headerTemplate;
  if (template && body.includes(template.path)) files.set(template.path, template.text);
  return { script: layOut(whole) ?? `${whole}\n`, files, facts, notes: notes.all };
}
