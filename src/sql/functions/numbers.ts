import { SqlError } from '../errors.ts';
import { define, type SqlFunction } from './sql-function.ts';

function finite(number: number): number {
  if (!Number.isFinite(number)) throw new SqlError('An invalid floating point operation occurred.');
  return number;
}

function divisor(number: number): number {
  if (number === 0) throw new SqlError('Expression evaluation caused a division by zero.');
  return number;
}

function ofOne(compute: (number: number) => number): SqlFunction {
  return define(['float'], 'float', ([number]) => finite(compute(number)));
}

/** Halves go away from zero. Fifteen digits hide the binary error that makes 1.005 a little less. */
function rounded(number: number, digits: number, truncate: boolean): number {
  const scale = 10 ** Math.abs(digits);
  const scaled = Math.abs(digits < 0 ? number / scale : number * scale);
  if (!(scaled < 1e15)) return number;
  const whole = Math.sign(number) * Math.floor(Number(scaled.toPrecision(15)) + (truncate ? 0 : 0.5));
  return whole && (digits < 0 ? whole * scale : whole / scale);
}

export const NUMBER_FUNCTIONS = {
  divide: define(['float', 'float'], 'float', ([left, right]) => finite(left / divisor(right))),
  remainder: define(['float', 'float'], 'float', ([left, right]) => finite(left % divisor(right))),
  rowCount: define(['int'], 'int', ([count]) => {
    if (count < 0) throw new SqlError('A number of rows cannot be negative.');
    return count;
  }),
  ABS: ofOne(Math.abs),
  ACOS: ofOne(Math.acos),
  ASIN: ofOne(Math.asin),
  ATAN: ofOne(Math.atan),
  ATN2: define(['float', 'float'], 'float', ([y, x]) => Math.atan2(y, x)),
  CEILING: ofOne(Math.ceil),
  COS: ofOne(Math.cos),
  COT: ofOne((angle) => 1 / Math.tan(angle)),
  DEGREES: ofOne((radians) => (radians * 180) / Math.PI),
  EXP: ofOne(Math.exp),
  FLOOR: ofOne(Math.floor),
  LOG: ofOne(Math.log),
  LOG10: ofOne(Math.log10),
  PI: define([], 'float', () => Math.PI),
  POWER: define(['float', 'float'], 'float', ([base, exponent]) => finite(base ** exponent)),
  RADIANS: ofOne((degrees) => (degrees * Math.PI) / 180),
  ROUND: define(['float', 'int', 'int'], 'float', ([number, digits, mode]) => rounded(number, digits, mode !== 0), [0]),
  SIGN: ofOne(Math.sign),
  SIN: ofOne(Math.sin),
  SQRT: ofOne(Math.sqrt),
  TAN: ofOne(Math.tan),
};
