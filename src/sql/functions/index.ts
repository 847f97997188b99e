import { CONVERSIONS } from './conversions.ts';
import { DATE_FUNCTIONS } from './dates.ts';
import { NUMBER_FUNCTIONS } from './numbers.ts';
import { RANDOM_FUNCTIONS } from './random.ts';
import { TEXT_FUNCTIONS } from './texts.ts';

/** Those in capitals are Compact's. A statement's calls are put in capitals, so only the translator reaches the rest. */
export const FUNCTIONS = {
  ...CONVERSIONS,
  ...DATE_FUNCTIONS,
  ...NUMBER_FUNCTIONS,
  ...RANDOM_FUNCTIONS,
  ...TEXT_FUNCTIONS,
};

export type FunctionName = keyof typeof FUNCTIONS;

export function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(FUNCTIONS, name);
}
