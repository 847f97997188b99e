import type { ByteReader } from './byte-reader.ts';
import { KIND } from './format.ts';
import { type Allowance, damaged, pastLimit } from './limits.ts';
import type { Layout } from './values.ts';

const MAX_MEMBERS = 1000;
const MAX_RANK = 32;
const FIRST_SHAPE_WITH_BOUNDS = 3;
const LAST_SHAPE = 5;

/** Reads the extra that follows a kind. Only a bare primitive's matters: every other value says what it is. */
function readExtra(input: ByteReader, kind: number): number | undefined {
  if (kind > KIND.primitiveArray) throw damaged(`a member has the unknown kind ${kind}`);
  if (kind === KIND.primitive) return input.byte();
  if (kind === KIND.primitiveArray) input.byte();
  if (kind === KIND.systemClass || kind === KIND.class) input.string();
  if (kind === KIND.class) input.int();
  return undefined;
}

export function readLayout(input: ByteReader, values: Allowance): Layout {
  const className = input.string();
  const count = input.count();
  input.expect(count);
  if (count > MAX_MEMBERS) throw pastLimit(MAX_MEMBERS, 'members in one object');
  values.spend(count);
  const positions = new Map<string, number>();
  for (let position = 0; position < count; position++) positions.set(input.string(), position);
  const primitives = Array.from(input.bytes(count), (kind) => readExtra(input, kind));
  return { className, positions, primitives };
}

/** The head of a general array, whose dimensions are flattened into one. */
export function readArrayShape(input: ByteReader): { length: number; primitive: number | undefined } {
  const shape = input.byte();
  const rank = input.count();
  if (shape > LAST_SHAPE || rank < 1 || rank > MAX_RANK) throw damaged('an array has an impossible shape');
  let length = 1;
  for (let dimension = 0; dimension < rank; dimension++) length *= input.count();
  if (shape >= FIRST_SHAPE_WITH_BOUNDS) input.take(4 * rank);
  return { length, primitive: readExtra(input, input.byte()) };
}
