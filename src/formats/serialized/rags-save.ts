import type { Cast } from '../../model/game.ts';
import type { Codecs } from '../../model/host.ts';
import { sourceOfBytes } from '../bytes-source.ts';
import { readCast } from './cast.ts';
import { isEncryptedStream, isRags3Save } from './envelope.ts';
import type { Members } from './members.ts';
import { readSerializedFile } from './read-file.ts';

interface RagsSave {
  readonly cast: Cast;
  /** The game's file name. The folders are dropped, since they often hold the player's real name. */
  readonly gameFile: string;
}

/** Judges by the first block, in which an old game looks like a save of RAGS 2; `readRagsSave` tells them apart. */
export function ragsSaveKind(bytes: Uint8Array, codecs: Codecs): 'rags2' | 'rags3' | undefined {
  if (isEncryptedStream(bytes)) return 'rags2';
  return isRags3Save(bytes, codecs) ? 'rags3' : undefined;
}

function interpret(save: Members): RagsSave {
  const path = save.text('originalfilename');
  const lastSeparator = Math.max(path.lastIndexOf('\\'), path.lastIndexOf('/'));
  return { cast: readCast(save, 'StatusBarList'), gameFile: path.slice(lastSeparator + 1) };
}

/** Reads a `.rsv` of RAGS 2. Anything else, a save of RAGS 3.0 included, gets a `FileError` that says what it is. */
export function readRagsSave(name: string, bytes: Uint8Array, codecs: Codecs): RagsSave {
  return readSerializedFile(sourceOfBytes(name, bytes), 'save', interpret, codecs);
}
