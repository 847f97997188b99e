import { define, type Moment } from './sql-function.ts';

const WORD_VALUES = 2 ** 32;

/** The `index`th random word of a seed: a Weyl sequence through MurmurHash3's finaliser. */
function randomWord(seed: number, index: number): number {
  let bits = (seed + Math.imul(index, 0x9e3779b9)) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

function newId(moment: Moment): string {
  const draw = (): string => randomWord(moment.seed, ++moment.draws).toString(16).padStart(8, '0');
  return (draw() + draw() + draw() + draw()).replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-');
}

export const RANDOM_FUNCTIONS = {
  randomAt: define(['int'], 'float', ([place], { seed }) => randomWord(seed, -place) / WORD_VALUES),
  NEWID: define([], 'text', (_, moment) => newId(moment)),
  RAND: define(['int'], 'float', ([seed]) => randomWord(seed, 1) / WORD_VALUES),
};
