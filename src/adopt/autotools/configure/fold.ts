// A project's own macro becomes one included file. Each call has been expanded in full, and gets the
// file only if that, with the call's arguments, gives exactly its text.

import { SPELLINGS, withArguments } from '../../../directives/includes.js';
import { layOut } from './layout.js';
import { CONTINUES, type Shelf } from './marks.js';
import { directive, literal, statement } from './shell.js';

const FOLDER = 'checks';
/** A macro with one call keeps a file from this many lines on. */
const LEAST_LINES = 6;
const PLAIN_ARGUMENT = /^(?:[^\n\ue000-\ue0ff]{0,80})$/;
/** Their paths would be taken from the included file's folder. */
const NAMES_FILES =
  /\b(?:SUBST_FILE|CONFIG_(?:HEADER|LINK|SUBDIR)|REPLACE_FUNC|COMPAT_SOURCE)\(|@[1-9](?::\w+)?@|\ue007/;

export interface Expansion {
  readonly macro: string;
  /** Where it is defined, and so where its licence is. */
  readonly file: string;
  readonly args: readonly string[];
  readonly text: string;
}

interface Candidate {
  readonly expansion: Expansion;
  readonly words: readonly string[];
  readonly text: string;
}

const escaped = (text: string): string => text.replace(/[^\w ]/g, '\\$&');

/** The text with a blank wherever an argument stands as a word. */
function templateOf({ words, text }: Candidate): string {
  const blanks = new Map<string, string>();
  words.forEach((word, index) => {
    for (const [spelling, spell] of SPELLINGS) {
      if (word !== '' && !blanks.has(spell(word)))
        blanks.set(spell(word), `@${index + 1}${spelling}@`);
    }
  });
  if (blanks.size === 0) return text;
  const longestFirst = [...blanks.keys()].sort((a, b) => b.length - a.length);
  const bounded = longestFirst.map(
    (word) =>
      `${/^[a-z\d]/i.test(word) ? '(?<![A-Za-z\\d])' : ''}${escaped(word)}${/[a-z\d]$/i.test(word) ? '(?![A-Za-z\\d])' : ''}`,
  );
  return text.replace(new RegExp(bounded.join('|'), 'g'), (word) => blanks.get(word) ?? word);
}

/** The template that serves the most of these calls, and those calls. */
function bestOf(calls: readonly Candidate[]): { template: string; served: Candidate[] } {
  const tried = [...new Set(calls.slice(0, 50).map(templateOf))].map((template) => ({
    template,
    served: calls.filter(({ words, text }) => withArguments(template, words) === text),
  }));
  return tried.reduce((best, next) => (next.served.length > best.served.length ? next : best));
}

function candidatesIn(script: string, expansions: Shelf<Expansion>): Map<string, Candidate[]> {
  const byMacro = new Map<string, Candidate[]>();
  const alone = new RegExp(
    `(?<=^[ \\t\\ue000-\\ue0ff]*)${expansions.pattern.source}(?=[ \\t]*(?:$|#|[\\ue000-\\ue0ff]))`,
    'gm',
  );
  for (const [word] of script.matchAll(alone)) {
    const expansion = expansions.get(word);
    const { text, isWhole } = layOut(expansion?.text ?? '');
    if (
      !expansion ||
      !isWhole ||
      NAMES_FILES.test(text) ||
      !/^[^#]*\b[A-Z]+_?[A-Z_]+\(/m.test(text)
    )
      continue;
    if (expansion.args.some((each) => /\b(?:break|continue|return)\b/.test(each))) continue;
    const words = expansion.args.slice(0, 9).map((each) => (PLAIN_ARGUMENT.test(each) ? each : ''));
    byMacro.set(expansion.macro, [
      ...(byMacro.get(expansion.macro) ?? []),
      { expansion, words, text },
    ]);
  }
  return byMacro;
}

/** Directives that take a list: the lead that neighbours must share, and what they become. */
const LISTS: readonly (readonly [lead: string, name: string])[] = [
  [String.raw`INCLUDE\(\S+, `, 'INCLUDE_EACH'],
  [String.raw`MEXPORT\(`, 'MEXPORT'],
  [String.raw`CHECK_HEADER\(`, 'CHECK_HEADER'],
];

/** Neighbours with one argument each become one directive. */
function joined(script: string): string {
  return LISTS.reduce((text, [lead, name]) => {
    const run = new RegExp(String.raw`^(\t*)(${lead})[\w.+/-]+\)(?:\n\1\2[\w.+/-]+\))+$`, 'gm');
    return text.replace(run, (all, indent: string, shared: string) => {
      const args = [
        ...(shared.match(/(?<=\()[^,]+/g) ?? []),
        ...(all.match(/[\w.+/-]+(?=\)$)/gm) ?? []),
      ];
      return indent + directive(name, args).replaceAll(CONTINUES, `${indent}\t`);
    });
  }, script);
}

/** Puts the expansions into the script, or an INCLUDE for each, and lays it out. */
export function fold(
  script: string,
  expansions: Shelf<Expansion>,
  files: Map<string, string>,
): string {
  const includes = new Map<Expansion, string>();
  for (const [macro, calls] of candidatesIn(script, expansions)) {
    for (let left = calls, count = 0; left.length > 0;) {
      const { template, served } = bestOf(left);
      const [first = left[0], ...others] = served;
      left = left.filter((call) => call !== first && !others.includes(call));
      const isShared = others.length > 0;
      const text = isShared ? template : (first?.text ?? '');
      if (!first || text.split('\n').length <= (isShared ? 1 : LEAST_LINES)) continue;
      const path = `${FOLDER}/${macro.toLowerCase()}${++count > 1 ? `-${count}` : ''}.in`;
      files.set(path, `# From ${macro}, in ${first.expansion.file}.\n${joined(text).trimEnd()}\n`);
      const arity = Math.max(
        0,
        ...(text.match(/(?<=@)[1-9](?=(?::name|:NAME)?@)/g) ?? []).map(Number),
      );
      for (const { expansion, words } of [first, ...others]) {
        const args = Array.from({ length: arity }, (_, index) => literal(words[index] ?? ''));
        includes.set(expansion, statement(directive('INCLUDE', [path, ...args])));
      }
    }
  }
  const whole = expansions.replace(script, (each) => includes.get(each) ?? each.text);
  return joined(layOut(whole).text);
}
