/**
 * SQLite has no types of its own for most of these, so the translator tracks them. A `bit` is held as 0 or 1, a `date`
 * as milliseconds, and `bytes` as an empty text. `truth` is the type of a condition, and `null` that of a bare NULL.
 */
export type Kind = 'null' | 'bytes' | 'text' | 'bit' | 'int' | 'decimal' | 'float' | 'date' | 'truth';

export interface SqlType {
  readonly kind: Kind;
  /** The most characters that a text holds. */
  readonly length?: number;
  /** The digits after a decimal's point. */
  readonly scale?: number;
}

/** What SQLite holds. */
export type Cell = string | number | null;

export interface Column {
  readonly name: string;
  readonly type: SqlType;
  readonly identity?: { readonly first: number; readonly step: number };
  /** Its default, in SQLite's dialect. */
  readonly initial?: string;
  /** NOT NULL, UNIQUE and their like, in SQLite's dialect. */
  readonly constraints?: string;
}

export interface TableShape {
  readonly name: string;
  readonly columns: readonly Column[];
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function quoteText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

function storageOf({ kind }: SqlType): string {
  if (kind === 'text' || kind === 'bytes') return 'TEXT COLLATE NOCASE';
  return kind === 'float' || kind === 'decimal' ? 'REAL' : 'INTEGER';
}

export function columnSql({ name, type, constraints = '' }: Column): string {
  return `${quoteName(name)} ${storageOf(type)} ${constraints}`;
}
