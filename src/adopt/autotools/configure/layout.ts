// Lays out the printed script by what the shell's parser finds in it. Quotes and here-documents stay as they are.

import { syntaxOf } from '../../../expand/unit.js';
import { parse, type Script } from '../../../parse/parse.js';
import { walk, type List } from '../../../parse/tree.js';
import { InputError } from '../../../text/errors.js';

export interface Edit {
  readonly offset: number;
  /** How many characters the text takes the place of. */
  readonly length: number;
  readonly text: string;
}

/** The text as a script, unless it is no whole one. A macro may have left a branch empty. */
export function outline(text: string): Script | undefined {
  try {
    return parse({ path: '', text: `${text}\n` }, syntaxOf, { allowsEmptyLists: true });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Edits at one offset keep their order. */
export function edited(text: string, edits: readonly Edit[]): string {
  let [result, done] = ['', 0];
  for (const { offset, length, text: put } of [...edits].sort((a, b) => a.offset - b.offset)) {
    result += text.slice(done, offset) + put;
    done = Math.max(done, offset + length);
  }
  return result + text.slice(done);
}

const isBody = ({ closer }: List): boolean => closer !== undefined && !/^(?:then|do)$/.test(closer);

/** The shell wants a command in every branch but an arm of case. An empty else can go. */
function withoutEmptyLists(text: string, { lists }: Script): string {
  const edits = [...lists.values()].flatMap(({ spans, start, end, closer }): Edit[] => {
    if (spans.length > 0 || closer === undefined || /^(?:;;|esac)$/.test(closer)) return [];
    if (text[start - 1] === '(' && text[start - 2] === '$') return [];
    if (text.slice(start - 4, end).trim() === 'else')
      return [{ offset: start - 4, length: end - start + 4, text: '' }];
    return [
      { offset: end, length: 0, text: text.slice(start, end).includes('\n') ? ':\n' : ':; ' },
    ];
  });
  return edited(text, edits);
}

/** Where the lines start that go on with a command: a directive's arguments, or the words after a backslash. */
function continuedLines(text: string, { nodes }: Script): number[] {
  const offsets = walk(nodes).flatMap((node) =>
    node.type === 'directive'
      ? node.args.map(({ place }) => place.offset)
      : node.type === 'command'
        ? (node.offsets?.slice(1) ?? [])
        : [],
  );
  return offsets.flatMap((offset) => {
    const start = text.lastIndexOf('\n', offset - 1) + 1;
    return /^[ \t]+$/.test(text.slice(start, offset)) ? start : [];
  });
}

function indented(text: string, script: Script): string {
  // Each body adds a level from its start to its closing word. A ;; stands with its arm.
  const steps = [...script.lists.values()]
    .filter(isBody)
    .flatMap(({ start, end, closer }) => [
      { offset: start, step: 1 },
      { offset: closer === ';;' ? end + 1 : end, step: -1 },
    ])
    .sort((a, b) => b.offset - a.offset);
  const commandLines = new Set(script.lineStarts);
  const continued = new Set(continuedLines(text, script));
  const written: string[] = [];
  let [offset, depth, wantsBlank] = [0, 0, false];
  for (const line of text.split('\n')) {
    const start = offset;
    offset += line.length + 1;
    const code = line.trimStart();
    const first = start + line.length - code.length;
    while ((steps.at(-1)?.offset ?? Infinity) <= first) depth += steps.pop()?.step ?? 0;
    const last = written.at(-1) ?? '{';
    if (!commandLines.has(start)) {
      written.push(continued.has(start) ? '\t'.repeat(depth + 1) + code : line);
    } else if (code === '') {
      if (last.endsWith('\\')) written.push('');
      wantsBlank = true;
    } else {
      const isEdge =
        /^(?:fi|else|elif|done|esac|\}|;;)(?!\w)/.test(code) ||
        /(?:^|[\s;)])(?:then|else|do|\{)$/.test(last);
      if (wantsBlank && !isEdge) written.push('');
      const goesOn = /^[^#]*(?:&&|\|)$/.test(last);
      const endsCommandLine = commandLines.has(offset) && !/\\\s+$/.test(code);
      written.push('\t'.repeat(depth + Number(goesOn)) + (endsCommandLine ? code.trimEnd() : code));
      wantsBlank = false;
    }
  }
  return `${written.join('\n')}\n`;
}

/** Nothing if the text is no whole script. */
export function layOut(text: string): string | undefined {
  const first = outline(text);
  if (!first) return undefined;
  const whole = withoutEmptyLists(text, first);
  return indented(whole, whole === text ? first : (outline(whole) ?? first));
}
