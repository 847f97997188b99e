/** The edits that turn one text into the other, counting a swap of neighbours as one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let old = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (older[j - 2] ?? Infinity) + 1 : Infinity;
      const replaced = (old[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min((old[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, replaced, swapped));
    }
    [older, old] = [old, row];
  }
  return old[b.length] ?? 0;
}

const LONGEST_COMPARED = 80;

/** The few candidates that a mistyped name most resembles, best first. */
export function resembling(typed: string, candidates: readonly string[]): string[] {
  const wanted = typed.trim().toLowerCase();
  if (wanted === '' || wanted.length > LONGEST_COMPARED) return [];
  const allowed = wanted.length > 5 ? 2 : wanted.length > 2 ? 1 : 0;
  const score = (candidate: string): number => {
    const lower = candidate.trim().toLowerCase();
    const edits = Math.abs(lower.length - wanted.length) <= allowed ? distance(wanted, lower) : Infinity;
    if (edits <= allowed) return edits;
    return wanted.length > 2 && lower.includes(wanted) ? allowed + 1 : Infinity;
  };
  return [...new Set(candidates)]
    .map((candidate) => ({ candidate, score: score(candidate) }))
    .filter((entry) => entry.score < Infinity)
    .sort((a, b) => a.score - b.score)
    .filter((entry, _, [best]) => entry.score === best?.score)
    .slice(0, 3)
    .map((entry) => entry.candidate);
}

/** `a`, `a or b`, `a, b or c`. */
export function oneOf(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join('');
}

/** A question to end a message with, or nothing. */
export function didYouMean(suggestions: readonly string[]): string {
  return suggestions.length > 0 ? ` Did you mean ${oneOf(suggestions)}?` : '';
}
