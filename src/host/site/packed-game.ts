import { Damage } from '../../formats/damage.ts';
import { mediaTypeOf } from '../../formats/media-type.ts';
import { baseName } from '../../formats/file-names.ts';
import { bytesValue, textValue } from '../../formats/tables/bytes-value.ts';
import { gameFromTables } from '../../formats/tables/game-from-tables.ts';
import { SCHEMA } from '../../formats/tables/schema.ts';
import { tablesOf } from '../../formats/tables/tables-of.ts';
import { isLong } from '../../formats/tables/values.ts';
import { DEFAULT_MEDIA_STYLE } from '../../model/defaults.ts';
import { FileError } from '../../model/file-error.ts';
import type { Container, Game } from '../../model/game.ts';
import type { Codecs } from '../../model/host.ts';
import { findNamed } from '../../model/names.ts';
import type { LongValue, Table, Value } from '../../model/tables.ts';
import { fromBase64, toBase64 } from '../../saves/base64.ts';

/**
 * How `serve` and `export` hand a game of any format to the page: its rows as JSON, which never hold the editor
 * password. Each media file is a part of its own, and only as much of it is here as tells its type. Damage travels
 * as its message, and strikes when it would have struck in the file. The page that reads this always ships with it.
 */
export interface PackedGame {
  readonly name: string;
  readonly container: Container;
  readonly mods: readonly string[];
  readonly tables: readonly PackedTable[];
  readonly unmodded?: PackedGame;
}

interface PackedTable {
  readonly name: string;
  readonly columns: readonly string[];
  readonly rows: Cell[][];
  damage?: string;
}

type Cell = Exclude<Value, LongValue> | { number: string } | { head: string } | { damage: string };

/** Nearly every file is recognised by the first of these. */
const HEAD_LENGTHS = [64, 4096] as const;

function headOf(data: LongValue): Uint8Array {
  const mimeOf = (head: Uint8Array): string =>
    mediaTypeOf({ name: '', group: '', layers: [], style: DEFAULT_MEDIA_STYLE, read: () => head }).mime;
  const long = data.bytes(HEAD_LENGTHS[1]);
  const short = long.subarray(0, HEAD_LENGTHS[0]);
  return mimeOf(short) === mimeOf(long) ? short : long;
}

/** The game with what only this machine knows left out: the folder that it is in. */
export function packGame(game: Game): PackedGame {
  const { name, container, mods, unmodded } = game.source;
  const messageOf = (error: unknown): string => {
    if (!(error instanceof FileError || error instanceof Damage)) throw error;
    return error instanceof Damage ? `${baseName(name)} is damaged.` : error.message.replaceAll(name, baseName(name));
  };
  const packCell = (value: Value): Cell => {
    if (typeof value === 'number' && !Number.isFinite(value)) return { number: String(value) };
    if (!isLong(value)) return value;
    try {
      return value.kind === 'text' ? value.text() : { head: toBase64(headOf(value)) };
    } catch (error) {
      return { damage: messageOf(error) };
    }
  };
  const tables = tablesOf(game);
  const packTable = ({ name: tableName, columns }: (typeof SCHEMA)[number]): PackedTable => {
    let packed: PackedTable = { name: tableName, columns: columns.map((column) => column.name), rows: [] };
    try {
      const table = tables.table(tableName);
      packed = { ...packed, columns: table?.columns ?? packed.columns };
      for (const row of table?.rows() ?? []) packed.rows.push(row.map(packCell));
    } catch (error) {
      packed.damage = messageOf(error);
    }
    return packed;
  };
  return {
    name: baseName(name),
    container,
    mods,
    tables: SCHEMA.map(packTable),
    unmodded: unmodded && packGame(unmodded),
  };
}

function unpackCell(cell: Cell): Value {
  if (typeof cell !== 'object' || cell === null || 'ms' in cell) return cell;
  if ('number' in cell) return Number(cell.number);
  if ('head' in cell) return bytesValue(() => fromBase64(cell.head));
  return textValue(() => {
    throw new FileError(cell.damage);
  });
}

function unpackTable({ columns, rows, damage }: PackedTable): Table {
  return {
    columns,
    *rows() {
      for (const row of rows) yield row.map(unpackCell);
      if (damage) throw new FileError(damage);
    },
  };
}

export function unpackGame({ name, container, mods, tables, unmodded }: PackedGame, codecs: Codecs): Game {
  const table = (wanted: string): Table | undefined => {
    const packed = findNamed(tables, wanted);
    return packed && unpackTable(packed);
  };
  const game = gameFromTables({ table }, { name, container, close: () => undefined }, codecs);
  return { ...game, source: { ...game.source, mods, unmodded: unmodded && unpackGame(unmodded, codecs) } };
}
