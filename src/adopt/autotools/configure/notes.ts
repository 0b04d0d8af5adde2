// What the import has to tell of a configure.ac.

import { noteAt, type Note } from '../../description.js';
import type { Origin } from '../m4/input.js';

export const commented = (text: string): string => text.replace(/^/gm, '# ').replace(/ +$/gm, '');

export class Notes {
  private readonly told = new Map<string, Note>();

  get all(): Note[] {
    return [...this.told.values()];
  }

  /** Reports something once, and returns a comment that can stay in its place. */
  add(origin: Origin, text: string, changesBuild = true): string {
    const note = { ...noteAt(origin(), text.replace(/\s+/g, ' ')), changesBuild };
    const comment = `# ${note.where.replace(/\s/g, ' ')}: ${note.text}`;
    this.told.set(comment, note);
    return comment;
  }
}
