import { SqlError } from '../errors.ts';
import { datePartNamed } from '../functions/dates.ts';
import { FUNCTIONS, isFunctionName } from '../functions/index.ts';
import type { SqlFunction } from '../functions/sql-function.ts';
import { quoteText } from '../types.ts';
import type { Typed } from './context.ts';
import { cast, coerce, commonType, integer, invoke, NULL, parseType } from './convert.ts';
import type { Cursor } from './cursor.ts';
import { compare, numeric } from './operators.ts';

const AGGREGATES = ['COUNT', 'SUM', 'AVG', 'MIN', 'MAX'];
const WITH_DATE_PART = ['DATEPART', 'DATENAME', 'DATEADD', 'DATEDIFF'];
/** These give the type of their first argument. */
const KEEP_TYPE = ['ABS', 'ROUND', 'POWER', 'CEILING', 'FLOOR', 'SIGN'];

/** Reads a call. Only the functions named here and in `FUNCTIONS` exist, so SQLite's own are out of reach. */
export function parseCall(tokens: Cursor, parseValue: () => Typed): Typed {
  const name = tokens.next().key;
  return tokens.inParentheses(() => {
    if (AGGREGATES.includes(name)) return parseAggregate(name, tokens, parseValue);
    if (name === 'CAST') {
      const value = parseValue();
      tokens.expect('AS');
      return cast(value, parseType(tokens));
    }
    if (name === 'CONVERT') {
      const type = parseType(tokens);
      tokens.expect(',');
      return cast(parseValue(), type, tokens.accept(',') ? parseValue() : undefined);
    }
    // RAND() gives one number for the whole statement, but another at each place where it is written.
    if (name === 'RAND' && tokens.at(')')) return invoke('randomAt', String(tokens.position));
    const args = WITH_DATE_PART.includes(name) ? [parseDatePart(tokens)] : [];
    return call(name, tokens.at(')') ? args : [...args, ...tokens.list(parseValue)]);
  });
}

function parseDatePart(tokens: Cursor): Typed {
  const part = datePartNamed(tokens.peek().value) ?? tokens.fail();
  tokens.next();
  tokens.expect(',');
  return { sql: quoteText(part), type: { kind: 'text' } };
}

function parseAggregate(name: string, tokens: Cursor, parseValue: () => Typed): Typed {
  if (name === 'COUNT' && tokens.accept('*')) return { sql: 'COUNT(*)', type: { kind: 'int' } };
  const quantifier = tokens.acceptOneOf(['DISTINCT', 'ALL']) ?? '';
  const value = name === 'SUM' || name === 'AVG' ? numeric(parseValue()) : parseValue();
  const sql = `${name}(${quantifier} ${value.sql} COLLATE NOCASE)`;
  if (name === 'COUNT') return { sql, type: { kind: 'int' } };
  if (name !== 'AVG') return { sql, type: value.type };
  return coerce({ sql, type: { kind: 'float' } }, value.type.kind === 'int' ? 'int' : 'float');
}

function call(name: string, args: readonly Typed[]): Typed {
  const [first = NULL, second] = args;
  if (second && (name === 'COALESCE' || (name === 'ISNULL' && args.length === 2))) {
    const type = commonType(name === 'ISNULL' && first.type.kind !== 'null' ? [first] : args);
    return { sql: `COALESCE(${args.map((value) => coerce(value, type.kind).sql).join(', ')})`, type };
  }
  if (second && name === 'NULLIF' && args.length === 2) {
    return { sql: `(CASE WHEN ${compare(first, '=', second).sql} THEN NULL ELSE ${first.sql} END)`, type: first.type };
  }
  if (!isFunctionName(name)) throw new SqlError(`The function is not recognized. [ Name of function = ${name} ]`);
  const { parameters, defaults = [] }: SqlFunction = FUNCTIONS[name];
  const missing = parameters.length - args.length;
  if (missing < 0 || missing > defaults.length) {
    throw new SqlError(`The number of arguments is not valid. [ Name of function = ${name} ]`);
  }
  const given = [...args, ...defaults.slice(defaults.length - missing).map(integer)];
  const result = invoke(name, ...parameters.map((kind, index) => coerce(given[index] ?? NULL, kind).sql));
  if (!KEEP_TYPE.includes(name)) return result;
  const { type } = numeric(first);
  const whole = type.kind === 'decimal' && (name === 'CEILING' || name === 'FLOOR');
  return { sql: coerce(result, type.kind).sql, type: whole ? { ...type, scale: 0 } : type };
}
