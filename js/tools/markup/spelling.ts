/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1]!, [i]];
    for (let j = 1; j <= b.length; j++) {
      const swap =
        a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] && i > 1 && j > 1
          ? rows[i - 2]![j - 2]! + 1
          : Infinity;
      row.push(
        Math.min(
          above[j]! + 1,
          row[j - 1]! + 1,
          above[j - 1]! + Number(a[i - 1] !== b[j - 1]),
          swap,
        ),
      );
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

const stem = (name: string): string => name.replace(/^(data-|--pw-|--)/, "");

/** The known word that this one is a slip for. A longer word may be further off. */
export function misspelt(word: string, known: Iterable<string>): string | undefined {
  const written = stem(word);
  const near = [...known].flatMap((candidate) => {
    const { length } = stem(candidate);
    const limit = length < 3 ? 0 : length < 8 ? 1 : 2;
    const distance =
      Math.abs(length - written.length) > limit ? Infinity : editDistance(written, stem(candidate));
    return distance > limit ? [] : { candidate, distance };
  });
  return near.toSorted((a, b) => a.distance - b.distance)[0]?.candidate;
}

/** Finds what to write in place of a word from another library. */
export function guessed(
  word: string,
  guesses: Record<string, string>,
  isUsable: (ours: string) => boolean = () => true,
): string | undefined {
  return Object.keys(guesses).find(
    (ours) => guesses[ours]!.split(" ").includes(word) && isUsable(ours),
  );
}
