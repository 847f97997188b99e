/** A row under construction: undefined where any value will do. */
type Row = (number | undefined)[];

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** For an earlier column and one of its values: the values of the new column that have not met it yet. */
type Unmet = Map<number, Set<number>[]>;

/** Gives an existing row the value that meets the most. */
function extend(row: Row, column: number, unmet: Unmet): void {
  const wants = [...unmet].map(([other, byValue]) => byValue[row[other] ?? -1] ?? new Set<number>());
  const votes = new Map<number, number>();
  let best: number | undefined;
  for (const value of wants.flatMap((values) => [...values])) {
    const count = (votes.get(value) ?? 0) + 1;
    if (count > (votes.get(best ?? -1) ?? 0)) best = value;
    votes.set(value, count);
  }
  row[column] = best;
  for (const values of wants) values.delete(best ?? -1);
}

/** Fits each pair that is left into a row with room for it, or into a new one. */
function coverRest(rows: Row[], column: number, unmet: Unmet): void {
  for (const [other, byValue] of unmet) {
    const roomy = rows.filter((row) => row[other] === undefined || row[column] === undefined);
    for (const [first, values] of byValue.entries()) {
      for (const second of values) {
        const row = roomy.find((each) => (each[other] ?? first) === first && (each[column] ?? second) === second) ?? [];
        if (row.length === 0) rows.push(row);
        [row[other], row[column]] = [first, second];
      }
    }
  }
}

/**
 * Rows of positions in which every value of each column meets every value of each other one. It adds a column at a
 * time, the largest first (the method is known as in-parameter-order).
 */
export function pairwiseRows(sizes: readonly number[]): number[][] {
  const columns = sizes.map((size, column) => ({ size, column })).sort((a, b) => b.size - a.size);
  const rows: Row[] = [];
  for (const [done, { size, column }] of columns.entries()) {
    const unmet: Unmet = new Map(
      columns.slice(0, done).map((other) => [other.column, upTo(other.size).map(() => new Set(upTo(size)))]),
    );
    for (const row of rows) extend(row, column, unmet);
    coverRest(rows, column, unmet);
  }
  return rows.map((row, index) => sizes.map((size, column) => row[column] ?? index % size));
}
