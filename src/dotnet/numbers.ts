import { RagsError } from './rags-error.ts';

const SIGNIFICANT_DIGITS = 15;
const DOUBLE = /^[\t-\r ]*([+-]?(?:\d[\d,]*(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[\t-\r ]*\0*$/;
const INTEGER = /^[\t-\r ]*([+-]?\d+)[\t-\r ]*\0*$/;
const NOT_FINITE = new Set(['NaN', 'Infinity', '-Infinity']);
const BAD_FORMAT = 'Input string was not in a correct format.';

/** `double.ToString()`. */
export function formatDouble(value: number): string {
  if (!Number.isFinite(value) || (Number.isInteger(value) && Math.abs(value) < 1e15)) return String(value);
  const rounded = value.toExponential(SIGNIFICANT_DIGITS - 1);
  const split = rounded.indexOf('e');
  const exponent = Number(rounded.slice(split + 1));
  // Any 15 digits survive the trip through a double, and in this range JavaScript writes no exponent either.
  if (exponent >= -4 && exponent < SIGNIFICANT_DIGITS) return String(Number(rounded));
  const digits = rounded.slice(0, split).replace(/\.?0*$/, '');
  return `${digits}E${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

/** `double.TryParse`. Commas are group separators wherever they stand, so `1,5` is 15. */
export function parseDouble(text: string): number | undefined {
  // Most operands are small whole numbers, and a round trip is quicker than the pattern.
  const whole = Number(text) | 0;
  if (text === `${whole}`) return whole;
  const digits = DOUBLE.exec(text)?.[1];
  if (digits === undefined) return NOT_FINITE.has(text.trim()) ? Number(text) : undefined;
  const value = Number(digits.includes(',') ? digits.replaceAll(',', '') : digits);
  return Number.isFinite(value) ? value || 0 : undefined;
}

/** `int.TryParse`. */
export function parseInt32(text: string): number | undefined {
  const value = Number(INTEGER.exec(text)?.[1]);
  return value === (value | 0) ? value | 0 : undefined;
}

/** `Convert.ToDouble`. */
export function toDouble(text: string): number {
  const value = parseDouble(text);
  if (value !== undefined) return value;
  throw new RagsError(DOUBLE.test(text) ? 'Value was either too large or too small for a Double.' : BAD_FORMAT);
}

/** `Convert.ToInt32`. Text must be a whole number; a double is rounded, halves to even. */
export function toInt32(source: string | number): number {
  if (typeof source === 'string' && !INTEGER.test(source)) throw new RagsError(BAD_FORMAT);
  const value = typeof source === 'string' ? parseInt32(source) : roundHalfToEven(source);
  if (value !== undefined && value === (value | 0)) return value | 0;
  throw new RagsError('Value was either too large or too small for an Int32.');
}

function roundHalfToEven(value: number): number {
  const nearest = Math.round(value);
  return nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}
