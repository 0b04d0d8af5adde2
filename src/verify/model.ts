// What mkify --verify compares, and what it finds.

/** One thing, as each of the two builds has it. */
export interface Pair<T> {
  readonly theirs: T;
  readonly ours: T;
}

export interface Difference {
  /** The sources, installed files or tests that it concerns. */
  readonly subjects: readonly string[];
  readonly text: string;
  readonly cause?: string;
}

export function mapPair<T, U>({ theirs, ours }: Pair<T>, map: (side: T) => U): Pair<U> {
  return { theirs: map(theirs), ours: map(ours) };
}

export const contrast = ({ theirs, ours }: Pair<string | undefined>): string =>
  `${theirs ?? 'none'} with the Autotools, ${ours ?? 'none'} with ours`;

/** What each side has that the other lacks. */
export function unshared({ theirs, ours }: Pair<readonly string[]>): Pair<string[]> {
  const without = (list: readonly string[], others: readonly string[]): string[] => {
    const known = new Set(others);
    return [...new Set(list)].filter((item) => !known.has(item));
  };
  return { theirs: without(theirs, ours), ours: without(ours, theirs) };
}

/** The first few, and how many more there are. */
export function someOf(items: readonly string[], most = 5): string {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Says what only one side has of two lists, or nothing if they hold the same. */
export function listDifference(lists: Pair<readonly string[]>): string | undefined {
  const { theirs, ours } = unshared(lists);
  const parts = [
    ...(theirs.length > 0 ? [`only the Autotools have ${someOf(theirs)}`] : []),
    ...(ours.length > 0 ? [`only ours has ${someOf(ours)}`] : []),
  ];
  return parts.length > 0 ? parts.join('; ') : undefined;
}

/** The first pair of lines that differ, each cut to the part around the difference. */
export function firstDifference({ theirs, ours }: Pair<readonly string[]>): string | undefined {
  const index = [...theirs, undefined].findIndex((line, at) => line !== ours[at]);
  if (index < 0) return undefined;
  const [one, other] = [theirs[index], ours[index]];
  let column = 0;
  while (one?.[column] !== undefined && one[column] === other?.[column]) column++;
  const start = Math.max(0, column - 30);
  return contrast(
    mapPair({ theirs: one, ours: other }, (line) => line && `"${line.slice(start, start + 80)}"`),
  );
}

/** Differences that say the same become one, with all their subjects. */
export function merged(differences: readonly Difference[]): Difference[] {
  const byText = new Map<string, Difference>();
  for (const difference of differences) {
    const key = `${difference.text}\n${difference.cause ?? ''}`;
    const subjects = new Set([...(byText.get(key)?.subjects ?? []), ...difference.subjects]);
    byText.set(key, { ...difference, subjects: [...subjects] });
  }
  return [...byText.values()];
}
