// Reads a header template of any flavour into text and the places to fill.

import type { Place, Source } from '../text/source.js';

export interface Mention {
  readonly name: string;
  readonly place: Place;
  /** The comment above it, on one line; empty if there is none. */
  readonly comment: string;
  /** The template gives a value for the case that nothing else does. */
  readonly hasDefault?: boolean;
}

/** `@NAME@`. Inside a C string, its value is escaped. */
interface Reference extends Mention {
  readonly type: 'reference';
  readonly inString: boolean;
}

/** A line that becomes a `#define` or a commented `#undef`. */
interface Definition extends Mention {
  readonly type: 'definition';
  /**
   * `value` takes the answer, and `bit` takes 0 or 1. `text` takes the rest of the line if the answer
   * is true; `default` takes it if there is no answer.
   */
  readonly form: 'value' | 'text' | 'bit' | 'default';
  /** The `#` with the blanks around it. */
  readonly lead: string;
  readonly rest: readonly (string | Reference)[];
}

export type Piece = string | Reference | Definition;

const FLAVOURS = {
  cmake: {
    line: /^([ \t]*#[ \t]*)(cmakedefine(?:01)?)[ \t]+([A-Za-z_]\w*)(.*)/,
    reference: /@([A-Za-z_]\w*)@|\$\{([A-Za-z_]\w*)\}/g,
  },
  meson: {
    line: /^([ \t]*#[ \t]*)(mesondefine)[ \t]+([A-Za-z_]\w*)()/,
    reference: /@([A-Za-z_]\w*)@/g,
  },
  autoconf: {
    line: /^([ \t]*#[ \t]*)(undef)[ \t]+([A-Za-z_]\w*)()(?=[ \t]*(?:$|\/[/*]))/,
    // Between two letters, it is a part of a mail address.
    reference: /(?<![A-Za-z\d](?=@\w+@[A-Za-z\d]))@([A-Za-z_]\w*)@/g,
  },
};
/** Autoconf also fills in a `#define` that stands for an answer. */
const PRESET_ANSWER =
  /^([ \t]*#[ \t]*)(define)[ \t]+((?:HAVE|SIZEOF)_\w+)((?:[ \t]+\d+)?)(?=[ \t]*(?:$|\/[/*]))/;
const FORMS = new Map<string, Definition['form']>([
  ['cmakedefine', 'text'],
  ['cmakedefine01', 'bit'],
  ['define', 'default'],
]);

/** Projects name their templates in many ways, so the lines count before the file's name does. */
function flavourOf({ path, text }: Source): keyof typeof FLAVOURS {
  const said =
    /^[ \t]*#[ \t]*(cmake|meson)define/m.exec(text) ?? /\.(cmake|meson)(?:\.in)?$/.exec(path);
  return (said?.[1] ?? 'autoconf') as keyof typeof FLAVOURS;
}

export function readHeaderTemplate(source: Source): Piece[] {
  const flavour = FLAVOURS[flavourOf(source)];
  const pieces: Piece[] = [];
  let comment = '';
  let inComment = false;

  function withReferences(text: string, offset: number): (string | Reference)[] {
    const parts: (string | Reference)[] = [];
    let done = 0;
    let inString = false;
    for (const { 0: whole, 1: plain, 2: braced, index } of text.matchAll(flavour.reference)) {
      const before = text.slice(done, index);
      if (before.replace(/\\.|[^"]/g, '').length % 2 === 1) inString = !inString;
      const place = { source, offset: offset + index };
      parts.push(before, {
        type: 'reference',
        name: plain ?? braced ?? '',
        place,
        comment,
        inString,
      });
      done = index + whole.length;
    }
    const unescape = (part: string | Reference): string | Reference =>
      flavour === FLAVOURS.meson && typeof part === 'string'
        ? part.replace(/\\@(\w+)\\@/g, '@$1@')
        : part;
    return [...parts, text.slice(done)].map(unescape);
  }

  let offset = 0;
  for (const line of source.text.split('\n').slice(0, -1)) {
    const preset = flavour === FLAVOURS.autoconf ? PRESET_ANSWER.exec(line) : null;
    const match = inComment ? null : (flavour.line.exec(line) ?? preset);
    const [whole = '', lead = '', keyword = '', name = '', rest = ''] = match ?? [];
    if (match) {
      const restAt = offset + whole.length - rest.length;
      const place = { source, offset: restAt - name.length };
      const form = FORMS.get(keyword) ?? 'value';
      const parts = form === 'text' || form === 'default' ? withReferences(rest, restAt) : [];
      pieces.push({
        type: 'definition',
        name,
        place,
        comment,
        form,
        lead,
        rest: parts,
        hasDefault: form === 'default',
      });
      // What follows the name may open a comment.
      pieces.push(`${line.slice(whole.length)}\n`);
    } else {
      pieces.push(...withReferences(`${line}\n`, offset));
    }

    if (inComment) comment += ` ${line.trim()}`;
    else if (/^\s*\/[/*]/.test(line)) comment = line.trim();
    else if (!/^\s*#\s*if/.test(line)) comment = '';
    const [opens, closes] = [line.lastIndexOf('/*'), line.lastIndexOf('*/')];
    if (closes > opens) inComment = false;
    else if (opens >= 0 && !line.slice(0, opens).includes('"')) inComment = true;
    offset += line.length + 1;
  }
  return pieces;
}

export function mentionsOf(pieces: readonly Piece[]): Mention[] {
  return pieces.flatMap((piece): Mention[] => {
    if (typeof piece === 'string') return [];
    return piece.type === 'definition' ? [piece, ...mentionsOf(piece.rest)] : [piece];
  });
}
