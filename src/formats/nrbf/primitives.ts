import { type DateTime, MIN_DATE } from '../../dotnet/date-time.ts';
import type { ByteReader } from './byte-reader.ts';
import { PRIMITIVE, TICKS_PER_MILLISECOND } from './format.ts';
import { damaged } from './limits.ts';
import type { Primitive } from './values.ts';

const LAST_TICK = 3_155_378_975_999_999_999n;

function readDate(input: ByteReader): DateTime {
  // The top two bits say "local" or "UTC"; RAGS takes the clock reading as it stands.
  const ticks = BigInt.asUintN(62, input.view.getBigUint64(input.take(8), true));
  if (ticks > LAST_TICK) throw damaged('a date is after the year 9999');
  return { ms: MIN_DATE.ms + Number(ticks / TICKS_PER_MILLISECOND) };
}

const readInt64 = (input: ByteReader): number => Number(input.view.getBigInt64(input.take(8), true));

/** RAGS keeps nothing in 64-bit integers or decimals that a double would round. */
const READERS: Readonly<Partial<Record<number, (input: ByteReader) => Primitive>>> = {
  [PRIMITIVE.boolean]: (input) => input.byte() !== 0,
  [PRIMITIVE.byte]: (input) => input.byte(),
  [PRIMITIVE.char]: (input) => input.char(),
  [PRIMITIVE.decimal]: (input) => Number(input.string()),
  [PRIMITIVE.double]: (input) => input.view.getFloat64(input.take(8), true),
  [PRIMITIVE.int16]: (input) => input.view.getInt16(input.take(2), true),
  [PRIMITIVE.int32]: (input) => input.int(),
  [PRIMITIVE.int64]: readInt64,
  [PRIMITIVE.signedByte]: (input) => input.view.getInt8(input.take(1)),
  [PRIMITIVE.single]: (input) => input.view.getFloat32(input.take(4), true),
  [PRIMITIVE.timeSpan]: readInt64,
  [PRIMITIVE.dateTime]: readDate,
  [PRIMITIVE.uint16]: (input) => input.view.getUint16(input.take(2), true),
  [PRIMITIVE.uint32]: (input) => input.view.getUint32(input.take(4), true),
  [PRIMITIVE.uint64]: (input) => Number(input.view.getBigUint64(input.take(8), true)),
};

export function readPrimitive(input: ByteReader, code: number): Primitive {
  const read = READERS[code];
  if (!read) throw damaged(`a value has the unknown type ${code}`);
  return read(input);
}
