// Where m4's output goes: the top one of a stack of diversions.

export class Diversion {
  private readonly parts: string[] = [];
  /** Whether its last line holds only blanks so far. Each part of a bracket starts a line. */
  isAtLineStart = true;

  get text(): string {
    return this.parts.join('');
  }

  write(text: string): void {
    if (text === '') return;
    this.parts.push(text);
    const lineEnd = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\ue001'));
    this.isAtLineStart =
      (lineEnd >= 0 || this.isAtLineStart) && !/\S/.test(text.slice(lineEnd + 1));
  }

  /** Adds text that leaves the line as blank as it was. */
  annotate(text: string): void {
    this.parts.push(text);
  }
}

export class Output {
  /** It takes the text while no other diversion is pushed. */
  base = new Diversion();
  private readonly pushed: Diversion[] = [];

  get current(): Diversion {
    return this.pushed.at(-1) ?? this.base;
  }

  get isDiverted(): boolean {
    return this.pushed.length > 0;
  }

  push(diversion = new Diversion()): Diversion {
    this.pushed.push(diversion);
    return diversion;
  }

  /** Takes off that diversion, wherever it stands; by default the current one. */
  pop(diversion = this.current): void {
    const index = this.pushed.lastIndexOf(diversion);
    if (index >= 0) this.pushed.splice(index, 1);
  }
}
