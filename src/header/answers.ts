// Plans the probes for the names in header templates that the project does not set itself.

import { basename } from 'node:path';
import type { Reader } from '../files.js';
import { lineOf } from '../text/source.js';
import { Dictionary } from './dictionary.js';
import { Inference } from './infer.js';
import type { Mention } from './template.js';

export interface Answers {
  /** In the configure.in language. */
  readonly text: string;
  /** For each of its lines, the template's file and line. */
  readonly places: readonly string[];
  readonly answered: ReadonlySet<string>;
}

/** What is known of the project: whether it sets a name, and the stems of its libraries. */
interface Project {
  readonly names: ReadonlySet<string>;
  readonly libraries: readonly string[];
}

type Entry = readonly [mention: Mention, lines: string];

export const placeName = ({ place }: Mention): string =>
  `${basename(place.source.path)}:${lineOf(place)}`;

/** Flags and libraries come first, as they change other answers; programs last, as they end a batch. */
function stageOf(lines: string): number {
  if (/mc_(?:extensions|libraries)=/.test(lines)) return 0;
  return /CHECK_RUN|\$\(/.test(lines) ? 2 : 1;
}

export function answersFor(
  mentions: readonly Mention[],
  project: Project,
  reader: Reader,
): Answers {
  const dictionary = new Dictionary(reader);
  const inference = new Inference(dictionary);
  const names = new Set(mentions.map(({ name }) => name));
  const extensions = dictionary
    .list('extensions')
    .filter((name) => names.has(name) && !project.names.has(name));

  function linesFor({ name, comment }: Mention): string | undefined {
    if (extensions.includes(name)) return `HDEFINE(${name}, 1)`;
    // Alone, these two are the project's own choice of a standard.
    const isForOldSystems =
      ['_POSIX_SOURCE', '_XOPEN_SOURCE'].includes(name) &&
      /if (?:need|necessary|you need)/.test(comment);
    if (isForOldSystems || dictionary.find('obsolete', name) === name) return `HUNDEF(${name})`;
    const [, word = ''] = /^HAVE_([A-Z0-9]+)(?:_\w+)?_H$/.exec(name) ?? [];
    if (dictionary.find('flagged', word) && project.libraries.length === 0) return undefined;
    const lines = inference.linesFor(name, comment);
    const needed = lines?.match(/(?<=\$\{?)(?:PACKAGE|VERSION)/g) ?? [];
    return needed.every((each) => project.names.has(each)) ? lines : undefined;
  }

  const entries = new Map<string, Entry>();
  for (const mention of mentions) {
    const lines =
      project.names.has(mention.name) || entries.has(mention.name) ? undefined : linesFor(mention);
    if (lines !== undefined) entries.set(mention.name, [mention, lines]);
  }
  const all = [...entries.values()];
  const stage = (number: number): Entry[] => all.filter(([, lines]) => stageOf(lines) === number);
  const [first] = all[0] ?? [];
  if (!first) return { text: '', places: [], answered: new Set() };

  const [standard, common] = ['standard', 'common'].map((list) => dictionary.list(list).join(' '));
  const opening = `mc_extensions='${extensions.map((name) => `-D${name}`).join(' ')}' mc_libraries=''
mc_standard='${standard ?? ''}'\nmc_system="$mc_standard ${common ?? ''}"`;
  const between = [
    all.some(([, lines]) => lines.includes('mc_libraries')) &&
      '[ -z "$mc_libraries" ] || MAPPEND(LIBS, ${mc_libraries% })',
    // If the headers do not compile together, every answer from them would be a wrong no.
    all.some(([, lines]) => lines.includes('SYSTEM,')) &&
      'CHECK_TYPE(int, SYSTEM, name=mc_usable) || { mc_system=$mc_standard; REQUIRE_TYPE(int, SYSTEM, name=mc_usable); }',
  ].filter((line) => line !== false);
  const ordered: Entry[] = [
    [first, opening],
    ...stage(0),
    ...between.map((line): Entry => [first, line]),
    ...stage(1),
    // A yes that -lm made true comes with it.
    ...(all.some(([, lines]) => lines.includes('mc_mathematics'))
      ? [
          [
            first,
            'case " $LIBS " in *" ${mc_mathematics:-$LIBS} "*) ;; *) MAPPEND(LIBS, $mc_mathematics) ;; esac',
          ] as const,
        ]
      : []),
    ...stage(2),
  ];

  const using = project.libraries.length > 0 ? `, using="${project.libraries.join(' ')}",` : ',';
  return {
    text: ordered
      .map(([, lines]) => `${lines}\n`)
      .join('')
      .replaceAll(', SYSTEM,', () => ', headers=$mc_system, cflags=$mc_extensions,')
      .replaceAll(', LIBRARIES,', using),
    places: ordered.flatMap(([mention, lines]) => lines.split('\n').map(() => placeName(mention))),
    answered: new Set(entries.keys()),
  };
}
