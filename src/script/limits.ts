/** Units of fuel (see `meter.ts`) that one script may burn. */
export const FUEL_LIMIT = 120_000_000;
/** The fuel that takes about as long as one of the engine's steps. */
export const FUEL_PER_STEP = 30;
/** The engine's steps for a trip to the worker and a fresh scope. */
export const STEPS_PER_CALL = 800;

export const MEMORY_BYTES = 64 * 1024 * 1024;
export const STACK_BYTES = 512 * 1024;
export const CODE_CHARACTERS = 1_000_000;
export const RESULT_CHARACTERS = 4_000_000;
export const RESULT_ELEMENTS = 250_000;
export const RESULT_DEPTH = 64;

/** Why a script was stopped. */
export const STOPPED = {
  steps: 'The script ran for too long.',
  memory: 'The script used too much memory.',
  stack: 'The script nested too deeply.',
  crash: 'The script crashed the evaluator.',
  code: 'The script is too long.',
  result: "The script's result is too large.",
} as const;
