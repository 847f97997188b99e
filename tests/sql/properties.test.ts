import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SqlError } from '../../src/sql/errors.ts';
import { like } from '../../src/sql/functions/like.ts';
import { translate } from '../../src/sql/translate/translate.ts';
import { DRIVERS, openDatabase } from './support.ts';

const [native, wasm] = await Promise.all(DRIVERS.map(([, openDriver]) => openDatabase(openDriver)));
const awkwardText = fc.string({ unit: fc.constantFrom(...`'"[]-/*;\\%\n é😀a`), minLength: 1 });

test('any text and any name come through as they are', () => {
  fc.assert(
    fc.property(awkwardText, awkwardText, (text, name) => {
      const table = `[${name.replaceAll(']', ']]')}]`;
      for (const sql of [native, wasm]) {
        sql(`CREATE TABLE ${table} (${table} ntext)`);
        sql(`INSERT INTO ${table} VALUES (N'${text.replaceAll("'", "''")}')`);
        expect(sql(`SELECT ${table}.${table} FROM ${table}`)).toBe(text);
        expect(sql(`DROP TABLE ${table}`)).toBe('');
      }
    }),
  );
});

test('any string of tokens is translated or refused with an SqlError', () => {
  const words = `SELECT TOP FROM WHERE ORDER BY UNION CASE WHEN IN NOT AS LEN t c ( ) , . * + = ; 1 'a' ' [ /* --`;
  const catalog = new Map([['t', { name: 't', columns: [{ name: 'c', type: { kind: 'text' } }] }]]);
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 8 }), (parts) => {
      let outcome;
      try {
        outcome = translate(`SELECT ${parts.join(' ')}`, catalog).kind;
      } catch (error) {
        outcome = error instanceof SqlError ? 'refused' : error;
      }
      expect(['query', 'refused']).toContain(outcome);
    }),
    { numRuns: 5000 },
  );
});

test('any expression gives the same on both builds of SQLite, and never an error of theirs', () => {
  const leaves = ['Name', 'Weight', 'Carryable', 'NULL', '2', '-1', '0.5', `'3'`, `''`, 'GETDATE()', 'RAND()'];
  const forms = [
    ...['+', '-', '*', '/', '%', '&'].map((operator) => `(# ${operator} #)`),
    ...['int', 'bit', 'nvarchar(9)', 'float', 'datetime', 'money'].map((type) => `CAST(# AS ${type})`),
    ...['=', '<', 'LIKE'].map((operator) => `CASE WHEN # ${operator} # THEN 1 END`),
    'CASE WHEN # IN (SELECT TOP 2 # FROM Items) THEN 1 END',
    'CASE # WHEN 2 THEN # END',
    '(SELECT TOP 1 # FROM Items ORDER BY Weight)',
    '(SELECT TOP 1 1 FROM Items GROUP BY # ORDER BY (#))',
    'COALESCE(#, #)',
    'LEN(#)',
    'ROUND(#, #)',
    'DATEADD(day, #, #)',
    '- #',
  ];
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      fc
        .tuple(fc.constantFrom(...forms), tie('expression'), tie('expression'))
        .map(([form, first, second]) => form.replace('#', first).replace('#', second)),
    ),
  }));
  fc.assert(
    fc.property(expression, (value) => {
      const query = `SELECT ${value} FROM Items`;
      expect(wasm(query)).toBe(native(query));
      expect(native(query)).not.toMatch(/^(stopped|failed: [a-z])/);
    }),
    { numRuns: 1500 },
  );
});

test('LIKE agrees with a regular expression', () => {
  const parts = { a: 'a', B: 'b', '%': '.*', _: '.', '[a-b]': '[a-b]', '[^a]': '[^a]', '[%]': '%' };
  const text = fc.string({ unit: fc.constantFrom(...'aAbc%'), maxLength: 6 });
  fc.assert(
    fc.property(text, fc.array(fc.constantFrom(...Object.keys(parts)), { maxLength: 5 }), (text, pattern) => {
      const expected = new RegExp(`^${pattern.map((part) => parts[part]).join('')}$`, 'i').test(text);
      expect(like(text, pattern.join(''), '')).toBe(expected);
    }),
    { numRuns: 2000 },
  );
});
