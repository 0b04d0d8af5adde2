// Finds the names in a header template of any flavour. The script fills the template when it runs,
// and templates/runtime/55-header-template.sh reads it by the same rules.

import type { Place, Source } from '../text/source.js';

export interface Mention {
  readonly name: string;
  readonly place: Place;
  /** The comment above it, on one line; empty if there is none. */
  readonly comment: string;
  /** The template gives a value for the case that nothing else does. */
  readonly hasDefault?: boolean;
}

const FLAVOURS = {
  cmake: {
    line: /^[ \t]*#[ \t]*(cmakedefine(?:01)?)[ \t]+([A-Za-z_]\w*)(.*)/,
    reference: /@([A-Za-z_]\w*)@|\$\{([A-Za-z_]\w*)\}/g,
  },
  meson: {
    line: /^[ \t]*#[ \t]*(mesondefine)[ \t]+([A-Za-z_]\w*)()/,
    reference: /@([A-Za-z_]\w*)@/g,
  },
  autoconf: {
    line: /^[ \t]*#[ \t]*(undef)[ \t]+([A-Za-z_]\w*)()(?=[ \t]*(?:$|\/[/*]))/,
    // Between two letters, it is a part of a mail address.
    reference: /(?<![A-Za-z\d](?=@\w+@[A-Za-z\d]))@([A-Za-z_]\w*)@/g,
  },
};
/** Autoconf also fills in a `#define` that stands for an answer. */
const PRESET_ANSWER =
  /^[ \t]*#[ \t]*(define)[ \t]+((?:HAVE|SIZEOF)_\w+)((?:[ \t]+\d+)?)(?=[ \t]*(?:$|\/[/*]))/;

/** Projects name their templates in many ways, so the lines count before the file's name does. */
function flavourOf({ path, text }: Source): keyof typeof FLAVOURS {
  const said =
    /^[ \t]*#[ \t]*(cmake|meson)define/m.exec(text) ?? /\.(cmake|meson)(?:\.in)?$/.exec(path);
  return (said?.[1] ?? 'autoconf') as keyof typeof FLAVOURS;
}

export function mentionsIn(source: Source): Mention[] {
  const flavour = FLAVOURS[flavourOf(source)];
  const mentions: Mention[] = [];
  let comment = '';
  let inComment = false;

  function addReferences(text: string, offset: number): void {
    for (const { 1: plain, 2: braced, index } of text.matchAll(flavour.reference)) {
      const place = { source, offset: offset + index };
      mentions.push({ name: plain ?? braced ?? '', place, comment });
    }
  }

  let offset = 0;
  for (const line of source.text.split('\n').slice(0, -1)) {
    const preset = flavour === FLAVOURS.autoconf ? PRESET_ANSWER.exec(line) : null;
    const match = inComment ? null : (flavour.line.exec(line) ?? preset);
    const [whole = '', keyword = '', name = '', rest = ''] = match ?? [];
    if (match) {
      const restAt = offset + whole.length - rest.length;
      const place = { source, offset: restAt - name.length };
      mentions.push({ name, place, comment, hasDefault: keyword === 'define' });
      if (keyword === 'cmakedefine') addReferences(rest, restAt);
    } else {
      addReferences(line, offset);
    }

    if (inComment) comment += ` ${line.trim()}`;
    else if (/^\s*\/[/*]/.test(line)) comment = line.trim();
    else if (!/^\s*#\s*if/.test(line)) comment = '';
    const [opens, closes] = [line.lastIndexOf('/*'), line.lastIndexOf('*/')];
    if (closes > opens) inComment = false;
    else if (opens >= 0 && !line.slice(0, opens).includes('"')) inComment = true;
    offset += line.length + 1;
  }
  return mentions;
}
