import type { DateTime } from '../../dotnet/date-time.ts';
import type { Value } from '../../model/tables.ts';
import { textOfUtf16 } from '../char-codes.ts';
import { bytesValue } from '../tables/bytes-value.ts';
import { int32, uint16, uint32 } from './layout.ts';

type ReadFixed = (bytes: Uint8Array, at: number, size: number) => Value;

export type ColumnType =
  | { readonly name: string; readonly area: 'fixed'; readonly size?: number; readonly read: ReadFixed }
  | { readonly name: 'bit'; readonly area: 'bit' }
  | { readonly name: 'nvarchar' | 'ntext' | 'varbinary' | 'image'; readonly area: 'variable' };

const DAY = 86_400_000;
const START_OF_1900 = Date.UTC(1900, 0, 1);

function viewOf(bytes: Uint8Array, at: number, size: number): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset + at, size);
}

function readDate(bytes: Uint8Array, at: number): DateTime {
  return { ms: START_OF_1900 + int32(bytes, at + 4) * DAY + Math.round((uint32(bytes, at) * 10) / 3) };
}

function readBigInt(bytes: Uint8Array, at: number): number | string {
  const value = viewOf(bytes, at, 8).getBigInt64(0, true);
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

function decimalText(value: bigint, scale: number): string {
  const digits = String(value < 0n ? -value : value).padStart(scale + 1, '0');
  return (value < 0n ? '-' : '') + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
}

function readNumeric(bytes: Uint8Array, at: number): string {
  const view = viewOf(bytes, at, 19);
  const magnitude = view.getBigUint64(3, true) + (view.getBigUint64(11, true) << 64n);
  return decimalText(view.getUint8(2) ? magnitude : -magnitude, view.getUint8(1));
}

function readGuid(bytes: Uint8Array, at: number): string {
  const groups = [[3, 2, 1, 0], [5, 4], [7, 6], [8, 9], [10, 11, 12, 13, 14, 15]]; // prettier-ignore
  const hex = (index: number): string => (bytes[at + index] ?? 0).toString(16).padStart(2, '0');
  return groups.map((group) => group.map(hex).join('')).join('-');
}

export function readBinary(bytes: Uint8Array, at: number, size: number): Value {
  return bytesValue((limit = size) => bytes.slice(at, at + Math.min(size, limit)));
}

function fixed(name: string, size: number | undefined, read: ReadFixed): ColumnType {
  return { name, area: 'fixed', size, read };
}

/** By type code. Numbers that a double would round are given as text. */
export const COLUMN_TYPES: readonly ColumnType[] = [
  fixed('tinyint', 1, (bytes, at) => bytes[at] ?? 0),
  fixed('smallint', 2, (bytes, at) => (uint16(bytes, at) << 16) >> 16),
  fixed('internal', 2, readBinary),
  fixed('int', 4, int32),
  fixed('internal', 4, readBinary),
  fixed('bigint', 8, readBigInt),
  fixed('internal', 8, readBinary),
  fixed('nchar', undefined, (bytes, at, size) => textOfUtf16(bytes, at, at + size)),
  { name: 'nvarchar', area: 'variable' },
  { name: 'ntext', area: 'variable' },
  fixed('binary', undefined, readBinary),
  { name: 'varbinary', area: 'variable' },
  { name: 'image', area: 'variable' },
  fixed('datetime', 8, readDate),
  fixed('uniqueidentifier', 16, readGuid),
  { name: 'bit', area: 'bit' },
  fixed('real', 4, (bytes, at) => viewOf(bytes, at, 4).getFloat32(0, true)),
  fixed('float', 8, (bytes, at) => viewOf(bytes, at, 8).getFloat64(0, true)),
  fixed('money', 8, (bytes, at) => decimalText(viewOf(bytes, at, 8).getBigInt64(0, true), 4)),
  fixed('numeric', 19, readNumeric),
  fixed('rowversion', 8, readBinary),
];
