// Reads a makefile's assignments and includes, whichever way its conditions go. It runs nothing.

import type { Place, Source } from '../text/source.js';

export interface Assignment {
  /** Without the `${IF_X}` that may follow it. */
  readonly name: string;
  readonly value: string;
  readonly place: Place;
}

export interface MakefileText {
  readonly assignments: readonly Assignment[];
  readonly includes: readonly string[];
  /** All but the comments and the names that are assigned to. */
  readonly code: string;
}

const ASSIGNMENT = /^(\s*(?:override\s+)?)(export\s+)?([^\s=:+?!#]+)\s*([+?!]?|:{1,3})=(.*)/s;
const INCLUDE = /^(?:\s*[-s]?|\.\s*[-sd]?)include\s+(.*)/s;
const CONDITIONAL = /^\s*(?:ifn?(?:eq|def)|else|endif)\b|^\.\s*(?:if|el|end|for)/;
const SWITCH = /(?:\$[({](?:IF|UNLESS)_\w+[)}])+$/;

export const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

export function readMakefile(source: Source): MakefileText {
  const assignments: Assignment[] = [];
  const includes: string[] = [];
  const code: string[] = [];
  let isInRule = false;
  let isInDefine = false;
  let end = 0;
  for (const whole of source.text.split(/(?<!\\)\n/)) {
    const offset = end;
    end += whole.length + 1;
    const line = whole.replaceAll('\\\n', '  ').replace(/(?<!\\)#.*/s, '');
    const [, lead = '', exported = '', name, operator, value = ''] = ASSIGNMENT.exec(line) ?? [];
    if (isInDefine || (isInRule && whole.startsWith('\t'))) {
      isInDefine &&= !/^\s*endef\b/.test(line);
      code.push(whole);
    } else if (name !== undefined) {
      const place = { source, offset: offset + lead.length + exported.length };
      // What a command prints is as unknown as a call of $(shell).
      const text = operator === '!' ? `$(shell ${value})` : value;
      const plain = name.replace(SWITCH, '');
      assignments.push({ name: plain, value: text, place });
      code.push(value, exported ? plain : plain.replace(/^[^$]*/, ''));
      isInRule = false;
    } else if (line.trim() !== '') {
      const [, files] = INCLUDE.exec(line) ?? [];
      includes.push(...wordsOf(files?.replace(/["<>]/g, '') ?? ''));
      isInDefine = /^\s*(?:(?:override|export)\s+)*define\s/.test(line);
      if (!CONDITIONAL.test(line)) isInRule = files === undefined && line.includes(':');
      code.push(line);
    }
  }
  return { assignments, includes, code: code.join('\n') };
}
