import type { ByteSource } from '../../model/host.ts';
import { decodeText } from '../decode-text.ts';

/** Room for a licence in a comment before the root. */
const HEAD_LENGTH = 1 << 16;

/** Tells a game or mod from other XML, without parsing it. */
export function mentionsGameRoot(source: ByteSource): boolean {
  return /<RAGSGAME[\s/>]/i.test(decodeText(source.read(0, HEAD_LENGTH)));
}
