/** RAGS's six comparisons. Text is compared by passing its order and 0. */
export const COMPARISONS: ReadonlyMap<string, (left: number, right: number) => boolean> = new Map([
  ['Equals', (left: number, right: number) => left === right],
  ['Not Equals', (left, right) => left !== right],
  ['Greater Than', (left, right) => left > right],
  ['Greater Than or Equals', (left, right) => left >= right],
  ['Less Than', (left, right) => left < right],
  ['Less Than or Equals', (left, right) => left <= right],
]);

export function containsIgnoreCase(text: string, part: string): boolean {
  return text.toLowerCase().includes(part.toLowerCase());
}

export function isEquality(comparison: string): boolean {
  return comparison === 'Equals' || comparison === 'Not Equals';
}
