import { SqlError } from '../errors.ts';
import { quoteText } from '../types.ts';
import { parseCall } from './call.ts';
import { findColumn, resultColumn, type Context, type Typed } from './context.ts';
import { coerce, commonType, invoke, MAX_SCALE, NULL } from './convert.ts';
import { arithmetic, compare, conditionSql, keyOf, keysOf, truth, unary } from './operators.ts';

const COMPARISONS = ['=', '<>', '!=', '<', '<=', '>', '>=', '!<', '!>'];
const SPELLINGS: Partial<Record<string, string>> = { '!<': '>=', '!>': '<=' };
/** Loosest first. */
const ARITHMETIC_LEVELS = [
  ['+', '-', '&', '|', '^'],
  ['*', '/', '%'],
];

export function parseCondition(context: Context): string {
  return conditionSql(parseLogic(context));
}

export function parseValue(context: Context): Typed {
  const value = parseArithmetic(context);
  return value.type.kind === 'truth' ? context.tokens.fail() : value;
}

/** A condition or a value: in parentheses, either may come. */
function parseLogic(context: Context, joiner = 'OR'): Typed {
  const operand = (): Typed => (joiner === 'OR' ? parseLogic(context, 'AND') : parseNegation(context));
  const first = operand();
  const parts = [first];
  while (context.tokens.accept(joiner)) parts.push(operand());
  return parts.length === 1 ? first : truth(parts.map(conditionSql).join(` ${joiner} `));
}

function parseNegation(context: Context): Typed {
  const { tokens } = context;
  if (tokens.accept('NOT')) return truth(`NOT ${conditionSql(parseNegation(context))}`);
  if (tokens.accept('EXISTS')) return truth(`EXISTS (${tokens.inParentheses(() => context.parseQuery(context)).sql})`);
  const left = parseArithmetic(context);
  const operator = tokens.acceptOneOf(COMPARISONS);
  if (operator) return parseComparison(context, left, SPELLINGS[operator] ?? operator);
  if (tokens.accept('IS', 'NULL')) return truth(`${left.sql} IS NULL`);
  if (tokens.accept('IS', 'NOT', 'NULL')) return truth(`${left.sql} IS NOT NULL`);
  if (!tokens.accept('NOT')) return parseMembership(context, left) ?? left;
  return truth(`NOT ${(parseMembership(context, left) ?? tokens.fail()).sql}`);
}

function parseComparison(context: Context, left: Typed, operator: string): Typed {
  const quantifier = context.tokens.acceptOneOf(['ANY', 'SOME', 'ALL']);
  if (!quantifier) return compare(left, operator, parseValue(context));
  const { from, column } = parseSubquery(context);
  const { sql } = compare(left, operator, column);
  return truth(
    quantifier === 'ALL'
      ? `NOT EXISTS (SELECT 1 ${from} WHERE ${sql} IS NOT 1)`
      : `EXISTS (SELECT 1 ${from} WHERE ${sql})`,
  );
}

/** LIKE, BETWEEN or IN, if one of them follows. */
function parseMembership(context: Context, left: Typed): Typed | undefined {
  const { tokens } = context;
  const text = (value: Typed): string => coerce(value, 'text').sql;
  if (tokens.accept('LIKE')) {
    const pattern = text(parseValue(context));
    return truth(invoke('like', text(left), pattern, tokens.accept('ESCAPE') ? text(parseValue(context)) : "''").sql);
  }
  if (tokens.accept('BETWEEN')) {
    const low = parseValue(context);
    tokens.expect('AND');
    const [value, ...bounds] = keysOf([left, low, parseValue(context)]);
    return truth(`${value} BETWEEN ${bounds.join(' AND ')}`);
  }
  if (!tokens.accept('IN')) return undefined;
  if (tokens.at('(', 'SELECT')) {
    const { from, column } = parseSubquery(context);
    const [value, member] = keysOf([left, column]);
    return truth(`${value} IN (SELECT ${member} ${from})`);
  }
  const [value, ...members] = keysOf([left, ...tokens.inParentheses(() => tokens.list(() => parseValue(context)))]);
  return truth(`${value} IN (${members.join(', ')})`);
}

/** A query of one column, in parentheses. */
function parseSubquery(context: Context): { sql: string; from: string; column: Typed } {
  const alias = `q${context.tokens.position}`;
  const { sql, columns } = context.tokens.inParentheses(() => context.parseQuery(context));
  const [first, second] = columns;
  if (!first || second) throw new SqlError('A subquery that is used as a value must have exactly one column.');
  return { sql, from: `FROM (${sql}) ${alias}`, column: { sql: `${alias}.${resultColumn(0)}`, type: first.type } };
}

function parseArithmetic(context: Context, level = 0): Typed {
  const operators = ARITHMETIC_LEVELS[level];
  if (!operators) {
    const sign = context.tokens.acceptOneOf(['-', '+', '~']);
    return sign ? unary(sign, parseArithmetic(context, level)) : parseOperand(context);
  }
  let left = parseArithmetic(context, level + 1);
  for (let operator; (operator = context.tokens.acceptOneOf(operators));) {
    left = arithmetic(left, operator, parseArithmetic(context, level + 1));
  }
  return left;
}

function parseOperand(context: Context): Typed {
  const { tokens } = context;
  const { kind, value } = tokens.peek();
  if (kind === 'text') return { sql: quoteText(value), type: { kind }, literal: tokens.next().value };
  if (kind === 'number') return numberLiteral(tokens.next().value);
  if (tokens.accept('NULL')) return NULL;
  if (tokens.accept('CURRENT_TIMESTAMP')) return invoke('GETDATE');
  if (tokens.accept('CASE')) return parseCase(context);
  if (tokens.at('(', 'SELECT')) {
    const { sql, column } = parseSubquery(context);
    return { sql: `(${sql})`, type: column.type };
  }
  if (tokens.at('(')) return tokens.inParentheses(() => parseLogic(context));
  if (kind === 'word' && tokens.peek(1).key === '(') return parseCall(tokens, () => parseValue(context));
  const name = tokens.name();
  return tokens.accept('.') ? findColumn(context, tokens.name(), name) : findColumn(context, name);
}

function numberLiteral(sql: string): Typed {
  if (/e/i.test(sql)) return { sql, type: { kind: 'float' } };
  const [, fraction] = sql.split('.');
  if (fraction === undefined) return { sql, type: { kind: 'int' } };
  return { sql, type: { kind: 'decimal', scale: Math.min(fraction.length, MAX_SCALE) } };
}

function parseCase(context: Context): Typed {
  const { tokens } = context;
  const subject = tokens.at('WHEN') ? undefined : parseValue(context);
  const tests: Typed[] = [];
  const results: Typed[] = [];
  do {
    tokens.expect('WHEN');
    tests.push(subject ? parseValue(context) : truth(parseCondition(context)));
    tokens.expect('THEN');
    results.push(parseValue(context));
  } while (tokens.at('WHEN'));
  const otherwise = tokens.accept('ELSE') ? parseValue(context) : NULL;
  tokens.expect('END');
  const type = commonType([...results, otherwise]);
  const [head, ...keys] = subject ? keysOf([subject, ...tests]) : ['', ...tests.map(keyOf)];
  const arms = results.map((result, index) => `WHEN ${keys[index]} THEN ${coerce(result, type.kind).sql}`);
  return { sql: `(CASE ${head} ${arms.join(' ')} ELSE ${coerce(otherwise, type.kind).sql} END)`, type };
}
