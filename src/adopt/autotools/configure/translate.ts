// configure.ac to configure.in.

import type { Reader } from '../../../files.js';
import { InputError } from '../../../text/errors.js';
import type { Place } from '../../../text/source.js';
import type { Note } from '../../description.js';
import { macroTable } from '../macros/table.js';
import { withoutBashisms } from './bashisms.js';
import type { Facts } from './facts.js';
import { fold } from './fold.js';
import { layOut } from './layout.js';
import { INIT, OUTPUT, TEMPLATE, unmarked, withoutQuadrigraphs } from './marks.js';
import { reviewed } from './review.js';
import { Session } from './session.js';
import { directive, isEmpty, lines, wordsOf } from './shell.js';
import type { Tree } from './tree.js';

export interface Translation {
  readonly script: string;
  /** The files that it includes, and the header's template. */
  readonly files: ReadonlyMap<string, string>;
  readonly facts: Facts;
  readonly notes: readonly Note[];
}

/** Where aclocal would look. */
function macroFolders(tree: Tree, text: string): string[] {
  const named = Array.from(
    text.matchAll(/^[^#\n]*AC_CONFIG_MACRO_DIRS?\(\[?([^\])]*)/gm),
    ([, list = '']) => wordsOf(list),
  );
  const flags = /^ACLOCAL_AMFLAGS\b.*/m.exec(tree.text('Makefile.am') ?? '')?.[0] ?? '';
  return [...new Set([...named.flat(), ...(flags.match(/(?<=-I\s*)[\w./-]+/g) ?? []), 'm4', '.'])];
}

/** What follows AC_OUTPUT goes into a function, unless that stands inside a block. */
function withEnding(script: string, { closings }: Facts): string {
  const at = script.lastIndexOf(OUTPUT);
  const [before, after] = at < 0 ? [script, ''] : [script.slice(0, at), script.slice(at + 1)];
  const isApart = !isEmpty(unmarked(after).replace(/^\s*#.*/gm, '')) && layOut(before).isWhole;
  const ending = isApart
    ? `\nafter_configure() {\n${after.trim()}\n}\nAFTER_OUTPUT(after_configure)`
    : after;
  return lines(before, ...closings, ending).replaceAll(OUTPUT, '');
}

const commentsIn = (text: string): string =>
  text
    .replace(/^(?![ \t\ue000-\ue0ff]*#).+\n?/gm, '')
    .replace(/^.*(?:Process this file with autoconf|-\*- *Autoconf *-\*-).*\n?/gim, '');

function headerTemplate({ headerTop, headerVerbatim, headerBottom }: Facts): string | undefined {
  const own = [...headerTop, ...headerVerbatim.values(), ...headerBottom];
  return own.length === 0
    ? undefined
    : `${[...headerTop, '#undef *', ...headerVerbatim.values(), ...headerBottom].join('\n\n')}\n`;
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
  const session = new Session(tree, macroTable(reader));
  const { facts } = session;
  facts.source = source;
  session.macroFiles = tree.macroFiles(macroFolders(tree, source.text));
  session.installedFiles = tree.macroFiles(installedFolders);
  if (!/generated automatically/.test(tree.text('aclocal.m4') ?? '')) session.load('aclocal.m4');
  session.load('acinclude.m4');

  const body = session.open(session.m4.expandSource(source));
  const [opening = '', ...rest] = body.split(INIT);
  if (rest.length === 0)
    throw new InputError('this is no Autoconf file: it has no AC_INIT', { source, offset: 0 });
  const unasked = ['PACKAGE', 'VERSION'].filter((name) => !facts.defined.has(name));
  if (!facts.definesPackage && unasked.length > 0)
    facts.closings.push(directive('HUNDEF', unasked));
  const start = lines(commentsIn(opening), 'DIALECT(autoconf)', ...facts.openings);
  const whole = withEnding(start + rest.join(''), facts);

  const files = new Map<string, string>();
  const template = headerTemplate(facts);
  const templatePath = `${facts.headers[0] ?? ''}.template`;
  const folded = fold(whole, session.expansions, files);
  const notes: string[] = [];
  const resolved = (text: string): string =>
    session.commands
      .replace(withoutQuadrigraphs(text), ({ text: command, origin }) => {
        notes.push(
          session.note(
            origin,
            `configure runs this, where Autoconf ran it once: ${command}`,
            false,
          ),
        );
        return `$(cd "$SRC" && { ${command}${command.includes('\n') ? '\n' : '; '}})`;
      })
      .replaceAll(TEMPLATE, template === undefined ? '' : `, ${templatePath}`)
      // Here an option that is not given is empty, and not unset.
      .replace(/\$\{((?:enable|with)_\w+)([-+=])/g, '${$1:$2');
  const finished = (marked: string): string => {
    const { text, left } = withoutBashisms(resolved(marked));
    for (const words of left) {
      const origin = (): Place => tree.placeOf(words) ?? { source, offset: 0 };
      notes.push(session.note(origin, `${words} needs bash; write it for a POSIX shell`, true));
    }
    return text;
  };
  for (const [path, text] of files) files.set(path, finished(text));
  if (template !== undefined && folded.includes(TEMPLATE)) files.set(templatePath, template);
  const script = reviewed(finished(folded), [...files.values()], notes, session);
  return { script, files, facts, notes: session.notes };
}
