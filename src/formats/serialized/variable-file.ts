import type { Variable } from '../../model/game.ts';
import { sourceOfBytes } from '../bytes-source.ts';
import { writeStream } from '../nrbf/write-stream.ts';
import { readSerializedFile } from './read-file.ts';
import { readVariable, storedVariable } from './variable.ts';

const LIBRARY = 'RagsLib, Version=2.4.16.0, Culture=neutral, PublicKeyToken=null';

/** Reads a `.rxp` of RAGS 2. Anything else gets a `FileError` that says what it is. */
export function readVariableFile(name: string, bytes: Uint8Array): Variable {
  return readSerializedFile(sourceOfBytes(name, bytes), 'variable', readVariable);
}

/** A `.rxp` as RAGS 2 writes it. */
export function writeVariableFile(variable: Variable): Uint8Array {
  return writeStream(storedVariable(variable), LIBRARY);
}
