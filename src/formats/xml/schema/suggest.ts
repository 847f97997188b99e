/** The number of letters to add, drop or change to make one word of the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const letter of from) {
    const above = row;
    row = [(above[0] ?? 0) + 1];
    for (let index = 0; index < to.length; index++) {
      const change = (above[index] ?? 0) + (letter === to[index] ? 0 : 1);
      row.push(Math.min(change, (above[index + 1] ?? 0) + 1, (row[index] ?? 0) + 1));
    }
  }
  return row.at(-1) ?? 0;
}

/** A question to add to a message, if one of the known words is close to the misspelt one. */
export function didYouMean(word: string, known: readonly string[]): string {
  const lower = word.slice(0, 60).toLowerCase();
  const [nearest] = known
    .map((each) => ({ each, away: distance(lower, each.toLowerCase()) }))
    .sort((one, other) => one.away - other.away);
  return nearest && nearest.away <= Math.max(2, lower.length / 3) ? ` Did you mean ${nearest.each}?` : '';
}
