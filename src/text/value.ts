/** Text that is final, or a shell expansion (`$x`, `${x}`, `$(cmd)`) as the author wrote it. */
export type Part = string | { readonly expansion: string };

/** A string that may not be known until the script runs. */
export type Value = readonly Part[];

export function concat(...pieces: (string | Value)[]): Value {
  return ([] as Part[]).concat(...pieces);
}

export function spaced(values: readonly Value[]): Value {
  return values.flatMap((value, index) => (index ? concat(' ', value) : value));
}

export function variable(name: string): Value {
  return [{ expansion: `\${${name}}` }];
}

/** The value's text, if nothing in it waits for the script to run. */
export function literalOf(value: Value): string | undefined {
  if (value.length === 1) return typeof value[0] === 'string' ? value[0] : undefined;
  return value.every((part) => typeof part === 'string') ? value.join('') : undefined;
}

export function expansionsOf(value: Value): string[] {
  return value.flatMap((part) => (typeof part === 'string' ? [] : [part.expansion]));
}

/** The name in `$name` or `${name}`; nothing for any other expansion. */
export function plainVariable(expansion: string): string | undefined {
  const match = /^\$(?:(\w+)|\{(\w+)\})$/.exec(expansion);
  return match?.[1] ?? match?.[2];
}

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

/** `HAVE_` and `sys/foo.h` give `HAVE_SYS_FOO_H`. The runtime's `mc_name_of` is its twin. */
export function derivedName(prefix: string, item: string): string {
  return (
    prefix +
    item
      .replaceAll('*', 'P')
      .replace(/[^A-Za-z0-9]/g, '_')
      .toUpperCase()
  );
}
