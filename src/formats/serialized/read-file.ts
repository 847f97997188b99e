import { FileError, NotAGameError } from '../../model/file-error.ts';
import type { ByteSource, Codecs } from '../../model/host.ts';
import { HEADER } from '../nrbf/format.ts';
import { pastLimit, StreamError } from '../nrbf/limits.ts';
import { readStream } from '../nrbf/read-stream.ts';
import { StoredObject } from '../nrbf/values.ts';
import { decrypt, isEncryptedStream, isPlainStream, isRags3Save, isRags3Variable } from './envelope.ts';
import { Members } from './members.ts';

/** These files are read whole. */
const MAX_FILE_BYTES = 1_000_000_000;

const CONTENTS = {
  game: { className: 'Rags.Game', noun: 'a RAGS game', advice: 'open it as a game instead' },
  save: { className: 'Rags.SaveData', noun: 'a RAGS save', advice: 'open the game it belongs to, then load it there' },
  variable: {
    className: 'Rags.GameVariable',
    noun: 'a variable exported from a RAGS game',
    advice: 'choose it when a game asks for a variable to import',
  },
} as const;

type Content = keyof typeof CONTENTS;

const WANTED: Readonly<Record<Content, { noun: string; advice: string }>> = {
  game: { noun: 'a game', advice: 'choose a .rag file' },
  save: { noun: 'a save', advice: 'choose a .rsv file' },
  variable: { noun: 'an exported variable', advice: 'choose a .rxp file' },
};

class WrongContent extends StreamError {}

function wrongContent(found: string, wanted: Content, advice = WANTED[wanted].advice): StreamError {
  return new WrongContent(`is ${found}, not ${WANTED[wanted].noun}; ${advice}.`);
}

function unsupported(found: 'save' | 'variable', wanted: Content): StreamError {
  const noun = found === 'save' ? 'a RAGS 3.0 save' : 'a variable exported by RAGS 3.0';
  if (found !== wanted) return wrongContent(noun, wanted);
  const advice = found === 'save' ? 'start the game afresh, or load a save from RAGS 2' : 'export it again in Tatters';
  return new StreamError(`is ${noun}, which is not supported; ${advice}.`);
}

/** Without codecs, an encrypted file is refused unread. */
function streamOf(source: ByteSource, wanted: Content, codecs?: Codecs): Uint8Array {
  const head = source.read(0, HEADER.length);
  if (isRags3Variable(head)) throw unsupported('variable', wanted);
  if (codecs && isRags3Save(head, codecs)) throw unsupported('save', wanted);
  if (!isPlainStream(head) && !isEncryptedStream(head)) {
    throw new WrongContent(`is not ${CONTENTS[wanted].noun}; ${WANTED[wanted].advice}.`);
  }
  if (source.size > MAX_FILE_BYTES) throw pastLimit(MAX_FILE_BYTES, 'bytes');
  if (isPlainStream(head)) return source.read(0, source.size);
  if (!codecs) throw wrongContent('a RAGS game or save', wanted);
  return decrypt(source, codecs);
}

function rootOf(stream: Uint8Array, wanted: Content): Members {
  const root = readStream(stream);
  const className = root instanceof StoredObject ? root.layout.className : undefined;
  if (root instanceof StoredObject && className === CONTENTS[wanted].className) return new Members(root);
  const found = Object.values(CONTENTS).find((content) => content.className === className);
  throw wrongContent(found?.noun ?? 'some other data saved by a .NET program', wanted, found?.advice);
}

/** Opens a file that should hold the wanted content, and interprets it. Every refusal is a `FileError`. */
export function readSerializedFile<Result>(
  source: ByteSource,
  wanted: Content,
  interpret: (root: Members) => Result,
  codecs?: Codecs,
): Result {
  try {
    return interpret(rootOf(streamOf(source, wanted, codecs), wanted));
  } catch (error) {
    if (!(error instanceof StreamError)) throw error;
    const Refusal = wanted === 'game' && error instanceof WrongContent ? NotAGameError : FileError;
    throw new Refusal(`${source.name} ${error.message}`);
  }
}
