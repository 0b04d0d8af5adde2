// Lays out the translated script. Only blanks and marks outside quotes and here-documents change.

import { CONTINUES, NOTHING, REMARK } from './marks.js';

/** Follows quotes, substitutions and here-documents from line to line. */
class Lexer {
  private readonly open: string[] = [];
  private readonly delimiters: string[] = [];
  isContinued = false;

  get isInText(): boolean {
    return this.open.length > 0 || this.delimiters.length > 0;
  }

  /** The line's own words and operators, without what is quoted, substituted or a comment. */
  skeleton(line: string): string {
    if (this.open.length === 0 && this.delimiters.length > 0) {
      if (line.trim() === this.delimiters[0]) this.delimiters.shift();
      return '';
    }
    let skeleton = '';
    const tokens = /\\.?|\$[({]|<<-?\s*\\?["']?\w+["']?|[^]/g;
    this.isContinued = false;
    for (let found; (found = tokens.exec(line));) {
      const [token] = found;
      const inside = this.open.at(-1);
      const isCode = inside === undefined || inside === ')';
      if (inside === "'") {
        tokens.lastIndex = found.index + 1;
        if (token === "'") this.open.pop();
      } else if (token === '#' && isCode && /^[\s;(]?$/.test(line.charAt(found.index - 1))) {
        break;
      } else if (token === inside) {
        this.open.pop();
      } else if (inside !== '`' && this.opens(token, isCode, inside)) {
        skeleton += inside === undefined ? 'x' : '';
      } else if (inside === undefined) {
        if (token.startsWith('<<')) this.delimiters.push(token.replace(/\W/g, ''));
        this.isContinued = token === '\\';
        skeleton += token.length > 1 ? 'x' : token;
      }
    }
    return skeleton;
  }

  private opens(token: string, isCode: boolean, inside?: string): boolean {
    const closers: Record<string, string | false> = {
      '$(': ')',
      '${': '}',
      '`': '`',
      '"': '"',
      "'": isCode && "'",
      '(': inside === ')' && ')',
    };
    const closer = closers[token];
    if (closer) this.open.push(closer);
    return Boolean(closer);
  }
}

/** Counts the open blocks. */
class Blocks {
  private readonly open: ('block' | 'patterns' | 'arm')[] = [];

  get depth(): number {
    return this.open.length;
  }

  /** Returns the depth at which the line stands. */
  read(skeleton: string, isContinued: boolean): number {
    const tokens = skeleton.match(/;;|[;&|()]|[^\s;&|()]+/g) ?? [];
    const isOutdented =
      this.open.at(-1) === 'patterns' || /^(?:fi|done|esac|else|elif|\})$/.test(tokens[0] ?? '');
    const depth = Math.max(0, this.depth - Number(isOutdented && !isContinued));
    let isCommand = !isContinued;
    for (const token of tokens) {
      const top = this.open.at(-1);
      if (top === 'patterns' && token !== 'esac') {
        if (token === ')') this.open.splice(-1, 1, 'arm');
      } else if (token === ';;' && top === 'arm') {
        this.open.splice(-1, 1, 'patterns');
      } else if (isCommand || top === 'patterns') {
        if (/^(?:fi|done|esac|elif|\})$/.test(token)) this.open.pop();
        if (/^(?:then|do|\{|case)$/.test(token))
          this.open.push(token === 'case' ? 'patterns' : 'block');
      }
      isCommand =
        /^[;&|()]/.test(token) ||
        (isCommand && /^(?:if|elif|then|else|do|while|until|!|\{)$/.test(token));
    }
    return depth;
  }
}

const LEADS_COMMAND = /(?:^|[;&|(){!]|\b(?:if|elif|then|else|do|while|until))[ \t]*$/;
const OPENS_BLOCK = /(?:^|[\s;)])(?:then|else|do|\{)\s*$/;
const CLOSES_BLOCK = /^\s*(?:fi|else|elif|done|\})(?!\w)/;

/** Breaks the line wherever a statement would else run into its neighbour. */
function separated(text: string): string {
  const once = text
    .replace(/\ue004/g, `\ue002${NOTHING}\ue003`)
    .replace(/\ue003(?:[ \t]*\ue003)*/g, '\ue003')
    .replace(/\ue002(?:[ \t]*\ue002)*/g, '\ue002');
  return once
    .replace(/\ue003(?=[ \t]*(?:[\n;&|)<>#]|\d>|\\\n|$))/g, '')
    .replaceAll('\ue003', '\n')
    .split('\n')
    .map((line) =>
      line
        .split('\ue002')
        .reduce(
          (before, next) =>
            before +
            (LEADS_COMMAND.test(before.slice(before.lastIndexOf('\n') + 1)) ? '' : '\n') +
            next,
        ),
    )
    .join('\n');
}

export interface Layout {
  readonly text: string;
  /** Whether it closes all that it opens. */
  readonly isWhole: boolean;
}

export function layOut(marked: string): Layout {
  const [lexer, blocks] = [new Lexer(), new Blocks()];
  const written: string[] = [];
  let lastCode = '';
  let wantsBlank = false;
  for (const whole of separated(marked).split('\n')) {
    const { isInText, isContinued } = lexer;
    const isRemark = whole.trimStart().startsWith(REMARK);
    if (isRemark && (isInText || isContinued)) continue;
    const isIdle =
      whole.replace(/#.*/, '').trim() === NOTHING && !isContinued && !/[&|]\s*$/.test(lastCode);
    const line = whole
      .replaceAll(NOTHING, isIdle || isInText ? '' : ':')
      .replace(/[\ue005\ue006]/g, '');
    const skeleton = lexer.skeleton(line);
    const depth = blocks.read(skeleton, isInText || isContinued);
    if (isInText || (isContinued && !/^\s/.test(line))) {
      written.push(line);
    } else if (line.trim() === '') {
      if (isContinued) written.push('');
      wantsBlank ||= !isIdle;
    } else {
      const closes = CLOSES_BLOCK.test(skeleton);
      if (closes && written.at(-1)?.trim() === 'else') written.pop();
      else if (closes && OPENS_BLOCK.test(lastCode)) written.push(`${'\t'.repeat(depth + 1)}:`);
      const isEdge =
        closes || /^\s*(?:;;|esac)/.test(skeleton) || OPENS_BLOCK.test(written.at(-1) ?? '{');
      if (wantsBlank && !isEdge) written.push('');
      const indent = '\t'.repeat(depth + Number(isContinued || whole.startsWith(CONTINUES)));
      written.push(
        indent + (lexer.isInText || /\\\s+$/.test(line) ? line.trimStart() : line.trim()),
      );
      wantsBlank = false;
    }
    if (skeleton.trim() !== '') lastCode = skeleton;
  }
  return { text: `${written.join('\n')}\n`, isWhole: blocks.depth === 0 && !lexer.isInText };
}
