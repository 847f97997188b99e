import type { DateTime } from '../dotnet/date-time.ts';
import type { Tables } from './tables.ts';

/** Random access to a file. Reads block, so a browser does them in a worker. */
export interface ByteSource {
  /** The file, as the user named it. */
  readonly name: string;
  readonly size: number;
  /** Fewer bytes come back only at the end of the file. */
  read(offset: number, length: number): Uint8Array;
  /** A file in the same folder or below it, where the host can reach one. */
  beside?(relativePath: string): ByteSource | undefined;
  close(): void;
}

export interface Codecs {
  sha1(data: Uint8Array): Uint8Array;
  /** CBC without padding; the key's length picks AES-128 or AES-256. */
  decryptAes(key: Uint8Array, iv: Uint8Array, data: Uint8Array): Uint8Array;
  /** CBC without padding. Absent in browsers. */
  decryptTripleDes?(key: Uint8Array, iv: Uint8Array, data: Uint8Array): Uint8Array;
  /** Throws on damage, or when the result would pass `maxLength`. */
  gunzip(data: Uint8Array, maxLength: number): Uint8Array;
}

/** Files that the player names: saves and exported variables. Both methods reject with a `FileError`. */
export interface Files {
  read(path: string): Promise<Uint8Array>;
  /** Writes atomically, and never over a game. */
  write(path: string, data: Uint8Array): Promise<void>;
}

/** What makes a script or an SQL statement repeatable. */
export interface Chance {
  /** 32 bits that seed its random numbers. */
  readonly seed: number;
  readonly now: DateTime;
}

/** A script's value, as text by .NET's rules. An array also gives its elements, each converted the same way. */
export interface ScriptValue {
  readonly text: string;
  readonly elements?: readonly ScriptValue[];
}

export type ScriptResult =
  | {
      /** `failed`: the script has a syntax error or threw, and the value is the text that RAGS gets in its place. */
      readonly outcome: 'value' | 'failed';
      readonly value: ScriptValue;
      /** The work done, in the engine's budget steps. */
      readonly cost: number;
    }
  | { readonly outcome: 'stopped'; readonly reason: string };

export interface ScriptRunner {
  run(code: string, chance: Chance): Promise<ScriptResult>;
}

export interface SqlStatement extends Chance {
  /** In SQL Server Compact's dialect. */
  readonly text: string;
}

export type SqlResult =
  | { readonly outcome: 'rows'; readonly rows: readonly (readonly string[])[]; readonly wrote: boolean }
  | { readonly outcome: 'failed' | 'stopped'; readonly reason: string };

/** A private copy of a game's tables. */
export interface SqlRunner {
  /** Runs a statement on the tables as they are after `writes`, the earlier statements that wrote. */
  run(statement: SqlStatement, writes: readonly SqlStatement[]): Promise<SqlResult>;
  close(): void;
}

export interface SqliteFile extends Tables {
  close(): void;
}

/** Everything that differs between Node and a browser. */
export interface Host {
  readonly codecs: Codecs;
  readonly files: Files;
  readonly scripts: ScriptRunner;
  /** Rejects with a `FileError` where SQLite is not available. */
  openSqlite(source: ByteSource): Promise<SqliteFile>;
  openSql(tables: Tables): Promise<SqlRunner>;
}
