import { SqlError } from '../errors.ts';
import { FUNCTIONS, type FunctionName } from '../functions/index.ts';
import { sqliteName } from '../functions/sql-function.ts';
import type { Kind, SqlType } from '../types.ts';
import type { Typed } from './context.ts';
import type { Cursor } from './cursor.ts';

/** Where two types meet, the value of the earlier kind is converted to the later. */
const PRECEDENCE: readonly Kind[] = ['null', 'bytes', 'text', 'bit', 'int', 'decimal', 'float', 'date'];

const TYPE_NAMES: readonly (readonly [Kind, RegExp])[] = [
  ['text', /^(N?(VAR)?CHAR|N?TEXT|UNIQUEIDENTIFIER)$/],
  ['int', /^((BIG|SMALL|TINY)?INT|INTEGER)$/],
  ['bit', /^BIT$/],
  ['float', /^(FLOAT|REAL)$/],
  ['decimal', /^(NUMERIC|DEC|DECIMAL|MONEY)$/],
  ['date', /^DATETIME$/],
  ['bytes', /^(IMAGE|(VAR)?BINARY)$/],
];
const MONEY_SCALE = 4;
export const MAX_SCALE = 38;

export const NULL: Typed = { sql: 'NULL', type: { kind: 'null' } };

export function integer(value: number): Typed {
  return { sql: `(${value})`, type: { kind: 'int' } };
}

/** Reads a type such as `nvarchar(50)` or `numeric(9, 2)`. */
export function parseType(tokens: Cursor): SqlType {
  const name = tokens.peek().value.toUpperCase();
  const [kind] = TYPE_NAMES.find(([, pattern]) => pattern.test(name)) ?? tokens.fail();
  tokens.name();
  const [size, scale = name === 'MONEY' ? MONEY_SCALE : 0] = tokens.at('(')
    ? tokens.inParentheses(() => (tokens.accept('MAX') ? [] : tokens.list(() => Math.abs(tokens.integer()))))
    : [];
  if (kind === 'decimal') return { kind, scale: Math.min(scale, MAX_SCALE) };
  return kind === 'text' ? { kind, length: size } : { kind };
}

/** Calls one of our functions with arguments that already have the right types. */
export function invoke(name: FunctionName, ...args: string[]): Typed {
  const { result } = FUNCTIONS[name];
  const sql = `${sqliteName(name)}(${args.join(', ')})`;
  // Both drivers hand SQLite every JavaScript number as a float.
  const whole = result === 'int' || result === 'bit' || result === 'date';
  return { sql: whole ? `CAST(${sql} AS INTEGER)` : sql, type: { kind: result } };
}

export function commonType(values: readonly Typed[]): SqlType {
  const rank = values.reduce((most, { type }) => Math.max(most, PRECEDENCE.indexOf(type.kind)), 0);
  const kind = PRECEDENCE[rank] ?? 'null';
  if (kind !== 'decimal') return { kind };
  return { kind, scale: values.reduce((most, { type }) => Math.max(most, type.scale ?? 0), 0) };
}

/** Converts a value to another kind, as Compact does unasked. */
export function coerce(value: Typed, kind: Kind): Typed {
  const from = value.type.kind;
  if (from === kind) return value;
  if (from === 'null') return { sql: value.sql, type: { kind } };
  const sql = [from, kind].some((side) => side === 'truth' || side === 'bytes') ? undefined : conversion(value, kind);
  if (sql === undefined) throw new SqlError(`The conversion is not supported. [ From = ${from},To = ${kind} ]`);
  return { sql, type: { kind } };
}

function conversion(value: Typed, to: Kind): string | undefined {
  const { sql, type } = value;
  if (type.kind === 'date') {
    if (to === 'text') return invoke('dateToText', sql, '0').sql;
    return coerce(invoke('dateToDays', sql), to).sql;
  }
  const fromText = type.kind === 'text';
  switch (to) {
    case 'text':
      if (type.kind === 'decimal') return invoke('decimalToText', sql, String(type.scale ?? 0)).sql;
      return type.kind === 'float' ? invoke('floatToText', sql).sql : `CAST(${sql} AS TEXT)`;
    case 'bit':
      return fromText ? invoke('textToBit', sql).sql : `(${sql} <> 0)`;
    case 'int':
      return fromText ? invoke('textToInt', sql).sql : `CAST(${sql} AS INTEGER)`;
    case 'decimal':
    case 'float':
      return fromText ? invoke('textToFloat', sql).sql : `CAST(${sql} AS REAL)`;
    case 'date':
      return invoke(fromText ? 'textToDate' : 'daysToDate', sql).sql;
    default:
      return undefined;
  }
}

/** CAST and CONVERT, which cut a text that is too long. */
export function cast(value: Typed, type: SqlType, style?: Typed): Typed {
  const styled = style && value.type.kind === 'date' && type.kind === 'text';
  const { sql } = styled ? invoke('dateToText', value.sql, coerce(style, 'int').sql) : coerce(value, type.kind);
  if (type.length !== undefined) return { sql: invoke('LEFT', sql, String(type.length)).sql, type };
  return { sql: type.scale === undefined ? sql : invoke('ROUND', sql, String(type.scale), '0').sql, type };
}

/** A value on its way into a column, which refuses a text that is too long. */
export function stored(value: Typed, type: SqlType): string {
  if (type.length === undefined) return cast(value, type).sql;
  return invoke('fit', coerce(value, 'text').sql, String(type.length)).sql;
}
