import { SqlError } from '../errors.ts';
import { collationKey } from '../functions/collation.ts';
import { quoteText, type SqlType } from '../types.ts';
import type { Typed } from './context.ts';
import { coerce, commonType, invoke, MAX_SCALE } from './convert.ts';

export function truth(sql: string): Typed {
  return { sql: `(${sql})`, type: { kind: 'truth' } };
}

export function conditionSql({ sql, type }: Typed): string {
  if (type.kind !== 'truth') throw new SqlError('There was an error parsing the query. A condition was expected.');
  return sql;
}

/** What a value is compared, sorted and grouped by. */
export function keyOf({ sql, type, literal }: Typed): string {
  if (type.kind !== 'text') return sql;
  return literal === undefined ? invoke('collationKey', sql).sql : quoteText(collationKey(literal));
}

/** The keys of values that are compared with each other. */
export function keysOf(values: readonly Typed[]): string[] {
  const { kind } = commonType(values);
  return values.map((value) => keyOf(coerce(value, kind)));
}

export function compare(left: Typed, operator: string, right: Typed): Typed {
  // SQLite can index a join only on bare columns, and a join by keys would take the square of the time.
  const joins = operator === '=' && [left, right].every(({ name, type }) => name !== undefined && type.kind === 'text');
  if (joins) return truth(`${left.sql} = ${right.sql} COLLATE NOCASE`);
  return truth(keysOf([left, right]).join(` ${operator} `));
}

export function arithmetic(left: Typed, operator: string, right: Typed): Typed {
  const type = commonType([left, right]);
  const { kind } = type;
  if (kind === 'text' && operator === '+') return invoke('concat', coerce(left, kind).sql, coerce(right, kind).sql);
  if (kind === 'date' && (operator === '+' || operator === '-')) {
    return invoke('shiftDate', coerce(left, kind).sql, coerce(right, kind).sql, `${operator}1`);
  }
  if (kind === 'text' || kind === 'date' || kind === 'bytes') {
    throw new SqlError(`The data type is not valid for the operation. [ Data type = ${kind},Operator = ${operator} ]`);
  }
  if ('&|^'.includes(operator)) return bitwise(left, operator, right);
  const result: SqlType = kind === 'bit' || kind === 'null' ? { kind: 'int' } : type;
  const [a, b] = [coerce(left, result.kind).sql, coerce(right, result.kind).sql];
  if (operator === '/') return coerce(invoke('divide', a, b), kind === 'decimal' ? 'float' : result.kind);
  if (operator === '%') return { sql: coerce(invoke('remainder', a, b), result.kind).sql, type: result };
  const sql = `(${a} ${operator} ${b})`;
  if (operator !== '*' || kind !== 'decimal') return { sql, type: result };
  return { sql, type: { kind, scale: Math.min((left.type.scale ?? 0) + (right.type.scale ?? 0), MAX_SCALE) } };
}

function bitwise(left: Typed, operator: string, right: Typed): Typed {
  const kind = commonType([left, right]).kind === 'bit' ? 'bit' : 'int';
  const [a, b] = [coerce(left, kind).sql, coerce(right, kind).sql];
  return { sql: operator === '^' ? `((${a} | ${b}) - (${a} & ${b}))` : `(${a} ${operator} ${b})`, type: { kind } };
}

export function unary(operator: string, value: Typed): Typed {
  if (operator === '+') return value;
  if (operator === '~') {
    if (value.type.kind === 'bit') return { sql: `(1 - ${value.sql})`, type: value.type };
    return { sql: `(~ ${coerce(value, 'int').sql})`, type: { kind: 'int' } };
  }
  const { sql, type } = numeric(value);
  return { sql: `(- ${sql})`, type };
}

/** The value as a number, of its own type if it is one. */
export function numeric(value: Typed): Typed {
  const { kind } = value.type;
  if (kind === 'decimal' || kind === 'float') return value;
  return coerce(value, kind === 'text' ? 'float' : 'int');
}
