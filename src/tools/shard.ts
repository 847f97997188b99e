import { FileError } from '../model/file-error.ts';

/** One of `count` parts of a job. `index` counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Reads `i/n`. */
export function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = /^(\d{1,9})\/(\d{1,9})$/.exec(text.trim())?.map(Number) ?? [];
  if (index < 1 || index > count) {
    throw new FileError(`--shard takes i/n with i from 1 to n, such as 2/5, not "${text}".`);
  }
  return { index, count };
}

/** Deals a list out like cards and keeps one hand. Every machine must pass the list in the same order. */
export function inShard<Entry>(list: readonly Entry[], shard: Shard | undefined): Entry[] {
  return list.filter((_, position) => !shard || position % shard.count === shard.index - 1);
}
