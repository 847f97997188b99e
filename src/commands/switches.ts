import { GENDERS, type Gender } from '../model/enums.ts';
import type { Engine } from '../operands/engine.ts';
import { fail } from '../operands/errors.ts';

/** An operand that switches something on only if it is spelled just so, and off otherwise. */
export function isExactly(word: string, operand: string, engine: Engine): boolean {
  if (operand === word) return true;
  if (operand.trim().toLowerCase() === word.toLowerCase()) engine.quirk('misspelt-state-means-off');
  return false;
}

export function requireGender(operand: string): Gender {
  return GENDERS.find((gender) => gender === operand) ?? fail(`"${operand}" is not Male, Female or Other`);
}
