/** Why a stream cannot be used. The message finishes a sentence that starts with the file's name. */
export class StreamError extends Error {}

export function damaged(cause: string): StreamError {
  return new StreamError(`is damaged (${cause}); try another copy of it.`);
}

export function pastLimit(limit: number, what: string): StreamError {
  return new StreamError(
    `has more than ${limit.toLocaleString('en-US')} ${what}, the limit for the old RAGS format; ` +
      'try another copy of it, or one saved by a later RAGS.',
  );
}

/** A running total that may not pass a limit. */
export class Allowance {
  private readonly limit: number;
  private readonly what: string;
  private spent = 0;

  constructor(limit: number, what: string) {
    this.limit = limit;
    this.what = what;
  }

  spend(amount: number): void {
    this.spent += amount;
    if (this.spent > this.limit) throw pastLimit(this.limit, this.what);
  }
}

/** Objects, arrays and strings in a stream. */
export const MAX_OBJECTS = 4_000_000;
/** Members and array slots in a stream, nulls included. The bytes of byte arrays do not count. */
export const MAX_VALUES = 20_000_000;
/** Records written inside one another. */
export const MAX_NESTING = 10_000;
export const MAX_STRING_BYTES = 64_000_000;
