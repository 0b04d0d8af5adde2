// The copyright notice of a macro. It goes with the macro's text, as its own file will be deleted.

const COMMENT_BLOCK = /(?:^[ \t]*(?:#|dnl\b).*\n)+/gm;
const CLAIM = /\bCopyright\b|\bSPDX-/;
const TERMS = /copyright|SPDX-|licen[cs]e|permi(?:ssion|tted)|warrant|free software|public domain/i;

/** The last notice before the macro's definition in that text, as the shell's comment lines. */
export function noticeFor(macro: string, text: string): string {
  const definition = text.search(new RegExp(`(?:DEFUN\\w*|defun|define)\\(\\s*\\[*${macro}\\b`));
  const blocks = text.slice(0, Math.max(definition, 0)).match(COMMENT_BLOCK) ?? [];
  const paragraphs = (blocks.findLast((block) => CLAIM.test(block)) ?? '')
    .replace(/^[ \t]*(?:#+|dnl\b)[ \t]*/gm, '')
    .split(/\n\n+/)
    // The Autoconf Archive heads its notices with one word.
    .filter((paragraph) => TERMS.test(paragraph) && /\s/.test(paragraph.trim()));
  return paragraphs.map((paragraph) => `${paragraph.trim().replace(/^/gm, '# ')}\n`).join('#\n');
}
