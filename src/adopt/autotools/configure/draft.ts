// Joins the author's shell and the statements that stand for macros. In Autoconf each macro brings
// its own line breaks, so a statement gets one wherever it would run into its neighbour.

const LEADS_COMMAND = /(?:^|[;&|(){!`]|\b(?:if|elif|then|else|do|while|until))[ \t]*$/;
const FOLLOWS_COMMAND = /^[ \t]*(?:[\n;&|)<>#`]|\d>|\\\n)/;
const STARTS_WITH_OPERATOR = /^[ \t]*(?:;(?!;)|[&|<>])/;
const AWAITS_COMMAND = /(?:&&|\||!|\b(?:if|elif|while|until))\s*$/;

export class Draft {
  private readonly finished: string[] = [];
  private finishedLength = 0;
  private line = '';
  /** The last line that had a command on it. */
  private lastCode = '';
  private after: 'text' | 'statement' | 'nothing' = 'text';
  /** The comment lines just before, from this line on, and whether all that they headed is gone. */
  private heading?: { from: number; isOrphaned: boolean };

  get length(): number {
    return this.finishedLength + this.line.length;
  }

  text(text: string): void {
    if (/^[ \t]*$/.test(text)) {
      this.line += text;
      return;
    }
    const { after } = this;
    this.after = 'text';
    if (after === 'nothing' && STARTS_WITH_OPERATOR.test(text)) {
      this.statement(':');
      this.after = 'text';
    } else if (after === 'nothing' && this.line.trim() === '') {
      this.line = '';
      text = text.replace(/^[ \t]*\n/, '');
    } else if (after !== 'text' && !FOLLOWS_COMMAND.test(text)) {
      this.breakLine();
    } else if (after === 'statement' && text.startsWith('#') && /\S$/.test(this.line)) {
      this.line += ' ';
    }
    const [first = '', ...rest] = text.split('\n');
    this.line += first;
    for (const each of rest) {
      this.breakLine();
      this.line = each;
    }
  }

  /** Its last line may be a comment, or it may be nothing else. */
  statement(commands: string): void {
    if (commands === '') return this.nothing();
    if (this.after === 'statement' || !LEADS_COMMAND.test(this.line)) this.breakLine();
    this.after = 'text';
    this.heading = undefined;
    this.text(commands);
    this.after = 'statement';
    if (!this.line.trimStart().startsWith('#')) return;
    this.breakLine();
    this.after = 'text';
    this.nothing();
  }

  /** A macro that leaves no command. The shell may still need one there. */
  nothing(): void {
    if (AWAITS_COMMAND.test(this.line.trim() || this.lastCode)) return this.statement(':');
    if (this.heading) this.heading.isOrphaned = true;
    if (this.after !== 'statement') this.after = 'nothing';
  }

  /** A line for the shell to pass over. Its line break comes with the next text. */
  comment(text: string): void {
    if (this.heading?.isOrphaned) this.endHeading();
    const heading = this.heading ?? { from: this.finished.length, isOrphaned: false };
    if (this.line.trim() !== '') this.breakLine();
    this.after = 'text';
    this.line += text;
    this.heading = heading;
  }

  finish(): string {
    if (this.line.trim() === '') this.endHeading();
    return this.finished.join('') + this.line;
  }

  private breakLine(): void {
    const code = this.line.trim();
    if (code === '') this.endHeading();
    else if (!code.startsWith('#')) [this.lastCode, this.heading] = [code, undefined];
    this.finished.push(`${this.line}\n`);
    this.finishedLength += this.line.length + 1;
    this.line = '';
  }

  private endHeading(): void {
    if (this.heading?.isOrphaned)
      this.finishedLength -= this.finished.splice(this.heading.from).join('').length;
    this.heading = undefined;
  }
}
