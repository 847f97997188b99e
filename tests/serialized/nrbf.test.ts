import { describe, expect, it } from 'vitest';
import { readStream } from '../../src/formats/nrbf/read-stream.ts';
import { HEADER, hex } from './streams.ts';

const read = (records) => readStream(hex(`${HEADER} ${records} 0B`));
const arrayOfOne = (record) => read(`10 01000000 01000000 ${record}`)[0];
const DATE = { ms: Date.UTC(2001, 1, 3, 4, 5, 6) };

describe('records', () => {
  it('reads boxed values and a long run of nulls, as Mono writes them', () => {
    const values = read('10 01000000 2E010000  08 06 0000000000000440  08 0D 00052CA0AD5BC208  0E 2C010000');
    expect(values).toEqual([2.5, DATE, ...Array(300).fill(null)]);
  });

  it.each([
    ['01 01', true],
    ['02 FF', 255],
    ['0A FF', -1],
    ['07 FEFF', -2],
    ['0E FEFF', 65534],
    ['08 FDFFFFFF', -3],
    ['0F FDFFFFFF', 4294967293],
    ['09 FCFFFFFFFFFFFFFF', -4],
    ['10 0000000001000000', 2 ** 32],
    ['0C 0A00000000000000', 10],
    ['0B 00002040', 2.5],
    ['05 04 312E3235', 1.25],
    ['03 41', 'A'],
    ['03 E282AC', '€'],
    ['0D 00052CA0AD5BC288', DATE],
    ['0D 00052CA0AD5BC248', DATE],
  ])('reads the primitive %s', (bytes, value) => {
    expect(arrayOfOne(`08 ${bytes}`)).toEqual(value);
  });

  it('takes a short run of nulls as unsigned', () => {
    expect(read('10 01000000 C8000000 0D C8')).toHaveLength(200);
  });

  it('keeps a byte-order mark in a text', () => {
    expect(arrayOfOne('06 02000000 04 EFBBBF41')).toBe('\ufeffA');
  });

  it('skips a library wherever it turns up', () => {
    expect(arrayOfOne('0C 05000000 01 4C  06 02000000 01 41')).toBe('A');
  });

  it('reads general arrays, with and without lower bounds', () => {
    expect(read('07 01000000 02 02000000 02000000 02000000 00 07 0100 0200 0300 0400')).toEqual([1, 2, 3, 4]);
    expect(read('07 01000000 03 01000000 02000000 05000000 04 01 43 02000000 0A 06 02000000 00')).toEqual([null, '']);
  });

  it('resolves references forwards, backwards and in cycles', () => {
    const root = read('10 01000000 02000000 09 02000000 09 01000000  11 02000000 01000000 09 01000000');
    expect(root[1]).toBe(root);
    expect(root[0][0]).toBe(root);
  });

  it('keeps layouts by id, negative ones too, since one class may have several', () => {
    const [bare, boxed, again] = read(`10 01000000 03000000
      04 FEFFFFFF 01 43 01000000 01 6D 00 02  07
      04 03000000 01 43 01000000 01 6D 02     0A
      01 04000000 FEFFFFFF                    09`);
    expect([bare, boxed, again].map((object) => object.get('m'))).toEqual([7, null, 9]);
  });
});

describe('refusals', () => {
  it.each([
    ['a layout without types', '03 01000000', /record of type 3/],
    ['a remote call', '15 01000000', /record of type 21/],
    ['a negative length', '10 01000000 FFFFFFFF', /negative/],
    ['a huge run of nulls', '10 01000000 FFFFFF7F 0E FFFFFF7F', /more than 20,000,000 stored values/],
    ['a run of nulls past its array', '10 01000000 02000000 0D 03', /run of nulls/],
    ['a run of nulls in an object', '04 01000000 01 43 01000000 01 6D 02 0D 01', /run of nulls/],
    ['bytes past the end', '0F 01000000 FFFFFF7F 02', /cut short/],
    ['numbers past the end', '0F 01000000 FFFFFF7F 06', /cut short/],
    ['a text past the end', '06 01000000 FFFFFFFF07', /cut short/],
    ['an endless text length', '06 01000000 FFFFFFFFFF', /never ends/],
    ['members past the end', '04 01000000 01 43 FFFFFF7F', /cut short/],
    ['a huge rank', '07 01000000 02 FFFFFF7F', /impossible shape/],
    ['dimensions that multiply up', '07 01000000 02 02000000 00000100 00000100 02', /stored values/],
    ['a dangling reference', '10 01000000 01000000 09 07000000', /does not hold/],
    ['no root', '06 02000000 00', /does not hold/],
    ['a repeated id', '06 01000000 00 06 01000000 00', /same id/],
    ['a text as a layout', '06 02000000 00 01 01000000 02000000', /no layout/],
    ['an unknown primitive', '10 01000000 01000000 08 04', /unknown type 4/],
    ['an impossible date', '10 01000000 01000000 08 0D FFFFFFFFFFFFFF3F', /9999/],
  ])('refuses %s', (_, records, message) => {
    expect(() => read(records)).toThrow(message);
  });

  it('allows nesting to the limit and no further', () => {
    const id = (number) => Buffer.from(Int32Array.of(number).buffer).toString('hex');
    const nested = (depth) => `${Array.from({ length: depth }, (_, n) => `10 ${id(n + 1)} 01000000`).join('')} 0A`;
    expect(read(nested(10_000)).length).toBe(1);
    expect(() => read(nested(10_001))).toThrow(/10,000 levels of nesting/);
  });
});
