// Private characters that carry what is known of the translated text until it is laid out.

/** Around a statement. Each becomes a line break where the text beside it would join the statement. */
export const STARTS = '\ue002';
export const ENDS = '\ue003';
/** A macro that leaves nothing. It becomes `:` where the shell needs a command. */
export const NOTHING = '\ue004';
/** Leads a comment that m4 would have dropped, and that stays only where the shell sees a comment. */
export const REMARK = '\ue005';
/** Leads a line that continues a directive. */
export const CONTINUES = '\ue006';
/** Stands where AC_OUTPUT did. */
export const OUTPUT = '\ue007';
/** Stands for the template of the first header, which is known only at the end. */
export const TEMPLATE = '\ue008';

/** Stands where AC_INIT did. Autoconf drops all that comes before it. */
export const INIT = '\ue009';

export const ANY_MARK = /[\ue000-\ue0ff]/;

/** Numbered texts, each hidden behind one word that m4 cannot split or expand. */
export class Shelf<T> {
  readonly items: T[] = [];
  readonly pattern: RegExp;

  /** Ten characters from `digits` on spell a number, and the next one ends it. */
  constructor(private readonly digits: number) {
    const [zero, nine, end] = [0, 9, 10].map((step) => String.fromCharCode(digits + step));
    this.pattern = new RegExp(`[${zero ?? ''}-${nine ?? ''}]+${end ?? ''}`, 'g');
  }

  put(item: T): string {
    const steps = [...Array.from(String(this.items.push(item) - 1), Number), 10];
    return String.fromCharCode(...steps.map((step) => this.digits + step));
  }

  get(word: string): T | undefined {
    return this.items[
      Number(Array.from(word.slice(0, -1), (each) => each.charCodeAt(0) - this.digits).join(''))
    ];
  }

  replace(text: string, show: (item: T) => string): string {
    return text.replace(this.pattern, (word) => {
      const item = this.get(word);
      return item === undefined ? '' : show(item);
    });
  }
}

const QUADRIGRAPHS = new Map([
  ['@<:@', '['],
  ['@:>@', ']'],
  ['@S|@', '$'],
  ['@%:@', '#'],
  ['@{:@', '('],
  ['@:}@', ')'],
  ['@&t@', ''],
]);

/** Autoconf's spellings of the characters that m4 would take for its own. */
export const withoutQuadrigraphs = (text: string): string =>
  text.replace(/@(?:<:|:>|S\||%:|\{:|:\}|&t)@/g, (found) => QUADRIGRAPHS.get(found) ?? found);

/** The text as a value, and not as commands. */
export const unmarked = (text: string): string =>
  text.replace(/\ue005.*\n/g, '').replace(/[\ue002-\ue007]/g, '');
