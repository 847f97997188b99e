import type { ByteSource } from '../../model/host.ts';
import { cutShort } from '../damage.ts';
import { PAGE_SIZE } from './layout.ts';

/** Pages that were read together. */
interface Run {
  readonly first: number;
  readonly count: number;
  readonly bytes: Uint8Array;
}

const KEPT_RUNS = 6;
const LONGEST_RUN = 128;
/** Reading still counts as sequential when it skips this many pages. */
const SMALL_GAP = 3;

/**
 * Fetches raw pages by position. Each read is slow in a browser, so reads grow while access is sequential; they stay
 * at one page while it is scattered, as it is among a gigabyte of media.
 */
export class ReadAhead {
  private readonly runs: Run[] = [];

  constructor(private readonly source: ByteSource) {}

  /** `expected` is how many pages the caller is about to ask for, this one included. */
  pageAt(position: number, expected = 1): Uint8Array {
    const run =
      this.runs.find(({ first, count }) => position >= first && position < first + count) ??
      this.fetch(position, expected);
    const start = (position - run.first) * PAGE_SIZE;
    return run.bytes.subarray(start, start + PAGE_SIZE);
  }

  private fetch(first: number, expected: number): Run {
    const index = this.runs.findIndex((run) => first > run.first && first <= run.first + run.count + SMALL_GAP);
    const [continued] = index < 0 ? [] : this.runs.splice(index, 1);
    const wanted = Math.min(LONGEST_RUN, Math.max(expected, (continued?.count ?? 0) * 2));
    const bytes = this.source.read(first * PAGE_SIZE, wanted * PAGE_SIZE);
    if (bytes.length < PAGE_SIZE) throw cutShort(this.source.name);
    const run = { first, count: Math.floor(bytes.length / PAGE_SIZE), bytes };
    if (this.runs.unshift(run) > KEPT_RUNS) this.runs.pop();
    return run;
  }
}
