import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { adaptScript } from '../../src/script/adapt.ts';
import { scriptSyntaxError } from '../../src/script/syntax.ts';
import { run, textOf } from './support.ts';

const NO_VALUE = 'Null value returned from evaluate.';
const gives = async (code, text) => expect(await textOf(code)).toBe(text);

describe('the value of a script', () => {
  test.each([
    [' \r\n\t', '-1'],
    ['// nothing', NO_VALUE],
    ['function f() {} f();', NO_VALUE],
    ['5; undefined', NO_VALUE],
    ['var a = 2, b = a * 3;', '6'],
    ['var a = 2, b;', '2'],
    ['7; var a;', '7'],
    ['var a = 1\nvar b = a + 1 // two', '2'],
    ['var a=1;var b=2;a;b', '2'],
    ['if (false) var a = 1; else var a = 2;', '2'],
    ['var a = 3; if (a > 5) { 0; }', '3'],
    ['var a = 3; while (false) {} function f() { 9; var b = 8; }', '3'],
    ['var s = 0; for (var i = 0; i < 3; i++) s += i;', '3'],
    ['outer: for (;;) { 4; for (;;) break outer; }', '4'],
    ['switch (2) { case 1: "one"; case 2: var w = "two"; break; default: "lots" }', 'two'],
    ['try { throw 5 } catch (e) { e + 1 }', '6'],
    ['do 1; while (false)', '1'],
    ['with ({ a: 4 }) a', '4'],
    ['1, 2', '2'],
    ['"aScripting.FileSystemObjectb"', 'ab'],
  ])('%j gives %j', gives);
});

describe('JScript.NET', () => {
  test.each([
    ['var a : int = 2, b:System.String = "x"; b + a', 'x2'],
    ['var a : double[,][] = [1]; a', '1'],
    ['var a : int\n[5]', '5'],
    ['function add(a : int, b : int) : int { var c : int = a + b; return c; } add(1, 2)', '3'],
    ['var f = function (a : String[]) : void { }; typeof f', 'function'],
    ['var n = 0; for (var i : int = 0; i < 4; i++) n += i; for (var k : String in [1]) n += k; n', '60'],
    ['var sum : int, done : boolean, list : int[]; sum += 2; [sum, done, typeof list]', '2,false,undefined'],
    ['for (var i : int; i < 3; i++) { var n : double; n++; } n', '3'],
    ['const a : int = 4;', '4'],
    ['var o = { a : 1 }; o.a ? o.a : 2', '1'],
    ['var let = [1], yield = 2, await = 3, static = 4; let[0] + yield + await + static', '10'],
    ['function class(enum) { return { import: enum }; } var super = class(2).import;', '2'],
    ['total = 4; total + 1', '5'],
    ['"use strict"; function f() { "use strict"; loose = 010; return loose; } f()', '8'],
    ['eval("1 + 2")', '3'],
  ])('%j gives %j', gives);

  test.each(['1 +* 2', 'return 1', 'var a : = 1', '() => 1', 'throw "no"', 'null.a', 'missing + 1'])(
    '%j fails, and gives a stack trace',
    async (code) => {
      const value = { text: expect.stringMatching(/^ {3}at Microsoft\.JScript\./) };
      expect(await run(code)).toEqual({ outcome: 'failed', value, cost: expect.any(Number) });
    },
  );

  test('a syntax error is found without running anything', () => {
    expect(scriptSyntaxError('var a : int = 1;\n1 +* 2')).toBe('Unexpected token (2:3)');
    expect(scriptSyntaxError('while (true) {}')).toBeUndefined();
    expect(scriptSyntaxError('('.repeat(100_000))).toBeDefined();
  });
});

describe('results as text', () => {
  test.each([
    ['0.1 + 0.2', '0.3'],
    ['1e15', '1E+15'],
    ['0.00001', '1E-05'],
    ['-0', '0'],
    ['0 / 0', 'NaN'],
    ['-1 / 0', '-Infinity'],
    ['2 > 1', 'True'],
    ['null', ''],
    ['({})', '[object Object]'],
    ['"a\\0b\\ud800é" + "\ud801"', 'a\0b\ud800é\ud801'],
    ['String = JSON = Array.isArray = null; Object.prototype.toJSON = 1; [1, "a"]', '1,a'],
    ['({ toString: function () { throw 1; } })', '<failed>'],
  ])('%j gives %j', gives);

  test("an array's text is JavaScript's, and its elements' are .NET's", async () => {
    expect((await run('[true, [0.1 + 0.2], null, []]')).value).toEqual({
      text: 'true,0.30000000000000004,,',
      elements: [
        { text: 'True' },
        { text: '0.30000000000000004', elements: [{ text: '0.3' }] },
        { text: '' },
        { text: '', elements: [] },
      ],
    });
  });
});

describe('any script', () => {
  test('gives the value of its last statement that has one, however it is written', async () => {
    const statement = fc.record({
      form: fc.constantFrom(
        ['#', true],
        ['var @~ = #', true],
        ['var other~ = 0, @~ = #, unset~', true],
        ['if (true) var @~ = #; else 0', true],
        ['for (var i~ = 0; i < 1; i++) #', true],
        ['if (false) #', false],
        ['var @~', false],
        ['function f(@~)~ { var x~ = #; }', false],
      ),
      name: fc.constantFrom('a', 'let', 'class', 'yield'),
      annotation: fc.constantFrom('', ':int', ' : System.Double[]'),
      end: fc.constantFrom(';', '\n', '; // note\r\n', '/* note */;'),
      value: fc.nat(),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(statement, { minLength: 1 }), async (statements) => {
        const code = statements.map(
          ({ form: [text], name, annotation, end, value }) =>
            text.replace('#', value).replace('@', name).replaceAll('~', annotation) + end,
        );
        await gives(code.join(''), String(statements.findLast(({ form }) => form[1])?.value ?? NO_VALUE));
      }),
      { numRuns: 300 },
    );
  });

  test('is either refused or adapted to code that parses', () => {
    const words = 'var const a let : int = 1 ; , { } ( ) [ ] function if else \n "s" / .'.split(' ');
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...words), { maxLength: 7 }), (parts) => {
        const adapted = adaptScript(parts.join(' '));
        if ('source' in adapted) expect(scriptSyntaxError(adapted.source)).toBeUndefined();
        else expect(adapted.syntaxError).toMatch(/\(\d+:\d+\)$/);
      }),
      { numRuns: 5000 },
    );
  });
});
