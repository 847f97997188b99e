import { formatBoolean } from '../dotnet/booleans.ts';
import { formatDate } from '../dotnet/format-date.ts';
import { formatDouble } from '../dotnet/numbers.ts';
import type { Cell, SqlType } from './types.ts';

/** A cell of a result, as .NET's `ToString` writes it. */
export function cellText(cell: Cell, { kind, scale }: SqlType): string {
  if (cell === null) return '';
  if (kind === 'bytes') return 'System.Byte[]';
  if (typeof cell === 'string') return cell;
  if (kind === 'bit') return formatBoolean(cell !== 0);
  if (kind === 'date') return formatDate({ ms: cell });
  if (kind === 'decimal') return cell.toFixed(scale);
  return kind === 'int' ? String(cell) : formatDouble(cell);
}
