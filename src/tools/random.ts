/** Gives a number from 0 up to, but not including, 1. */
export type Random = () => number;

/** A repeatable stream for the tools' own choices, apart from any game's. It is sfc32. */
export function seededRandom(seed: number, stream = 0): Random {
  let [a, b, c, counter] = [stream | 0, seed | 0, Math.floor(seed / 2 ** 32) | 0, 1];
  const next = (): number => {
    const result = (a + b + counter++) | 0;
    [a, b, c] = [b ^ (b >>> 9), (c + (c << 3)) | 0, (((c << 21) | (c >>> 11)) + result) | 0];
    return result >>> 0;
  };
  // Seeds that are close start alike.
  for (let round = 0; round < 16; round++) next();
  return () => (next() * 2 ** 21 + (next() >>> 11)) / 2 ** 53;
}

/** Undefined only if the list is empty. */
export function pickWeighted<Entry>(
  list: readonly Entry[],
  weightOf: (entry: Entry) => number,
  random: Random,
): Entry | undefined {
  const weights = list.map(weightOf);
  let left = random() * weights.reduce((sum, weight) => sum + weight, 0);
  return list.find((_, at) => (left -= weights[at] ?? 0) < 0) ?? list.at(-1);
}
