import { SqlLimit } from './errors.ts';

export const STATEMENT_CHARACTERS = 1_000_000;
const TEXT_CHARACTERS = 1_000_000;
export const RESULT_CELLS = 1_000_000;
export const RESULT_CHARACTERS = 32_000_000;
export const DATABASE_BYTES = 256 * 1024 * 1024;
export const MEMORY_BYTES = 768 * 1024 * 1024;
export const STATEMENT_MS = 3000;

/** Why a statement was stopped. */
export const STOPPED = {
  time: 'The SQL statement ran for too long.',
  memory: 'The SQL statement used too much memory.',
  statement: 'The SQL statement is too long or nested too deeply.',
  text: 'The SQL statement made too long a text.',
  result: "The SQL statement's result is too large.",
} as const;

/** Call this before making a text of this length. */
export function checkTextLength(length: number): void {
  if (length > TEXT_CHARACTERS) throw new SqlLimit(STOPPED.text);
}
