import { FileError } from '../../model/file-error.ts';
import { seededRandom } from '../random.ts';
import { pairwiseRows } from './pairwise.ts';
import { sizeOf, valueAt } from './parameters.ts';
import type { Script, Variation } from './script.ts';

export const VARIATORS = ['exhaustive', 'random', 'pairwise'] as const;
const MAX_VARIATIONS = 10_000;
const DEFAULT_SAMPLES = 10;

export interface VariatorOptions {
  readonly variator?: (typeof VARIATORS)[number];
  /** At most this many for each script. */
  readonly numVariations?: number;
  readonly sampleSeed?: number;
}

/** For each parameter, the position of a value. */
type Row = readonly number[];

const product = (sizes: readonly number[]): number => sizes.reduce((total, size) => total * size, 1);

/** The last parameter changes fastest. */
function firstRows(sizes: readonly number[], count: number): Row[] {
  const strides = sizes.map((_, column) => product(sizes.slice(column + 1)));
  return Array.from({ length: count }, (_, row) =>
    sizes.map((size, column) => Math.floor(row / (strides[column] ?? 1)) % size),
  );
}

function randomRows(sizes: readonly number[], count: number, seed: number): Row[] {
  const random = seededRandom(seed);
  const rows = new Map<string, Row>();
  while (rows.size < count) {
    const row = sizes.map((size) => Math.floor(random() * size));
    rows.set(row.join(), row);
  }
  return [...rows.values()];
}

function rowsFor(name: string, sizes: readonly number[], options: VariatorOptions): Row[] {
  const { variator = 'exhaustive', numVariations = Infinity, sampleSeed = 1 } = options;
  const checked = (count: number): number => {
    if (count <= MAX_VARIATIONS) return count;
    throw new FileError(
      `${name} has more than ${MAX_VARIATIONS} ${variator} variations; sample them with --variator random and --num-variations.`,
    );
  };
  if (variator === 'random') {
    return randomRows(sizes, checked(Math.min(product(sizes), options.numVariations ?? DEFAULT_SAMPLES)), sampleSeed);
  }
  if (variator === 'exhaustive' || sizes.length <= 2) {
    return firstRows(sizes, checked(Math.min(product(sizes), numVariations)));
  }
  checked(product(sizes.toSorted((a, b) => b - a).slice(0, 2)));
  return pairwiseRows(sizes).slice(0, numVariations);
}

/** The combinations to play. A script without parameters has one, which is empty. */
export function variationsOf({ name, parameters }: Script, options: VariatorOptions = {}): Variation[] {
  return rowsFor(name, parameters.map(sizeOf), options).map((row) =>
    Object.fromEntries(parameters.map((parameter, column) => [parameter.name, valueAt(parameter, row[column] ?? 0)])),
  );
}
