/** How well typed words fit a name. */
export const Fit = { none: 0, prefixes: 1, words: 2, exact: 3 } as const;

/** Lower-case words without accents or punctuation. A name made only of signs is its own word. */
export function wordsOf(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f'’]/g, '')
    .toLowerCase();
  return plain.match(/[\p{L}\p{N}\p{M}]+/gu) ?? text.match(/\S+/g) ?? [];
}

function occurInOrder(typed: readonly string[], name: readonly string[], asPrefixes: boolean): boolean {
  let found = 0;
  for (const word of name) {
    const wanted = typed[found];
    if (wanted !== undefined && (asPrefixes ? word.startsWith(wanted) : word === wanted)) found++;
  }
  return found === typed.length;
}

export function fitOf(typed: readonly string[], name: readonly string[]): number {
  if (typed.length === 0 || !occurInOrder(typed, name, true)) return Fit.none;
  if (!occurInOrder(typed, name, false)) return Fit.prefixes;
  return typed.length === name.length ? Fit.exact : Fit.words;
}

/** Those with the highest score, unless that is 0. */
export function best<T>(candidates: readonly T[], scoreOf: (candidate: T) => number): T[] {
  const scores = candidates.map(scoreOf);
  const highest = scores.reduce((a, b) => Math.max(a, b), 0);
  return highest ? candidates.filter((_, index) => scores[index] === highest) : [];
}
