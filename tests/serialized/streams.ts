import { createCipheriv } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { sourceOfBytes } from '../../src/formats/bytes-source.ts';
import { ByteWriter } from '../../src/formats/nrbf/byte-writer.ts';
import { readSerializedGame } from '../../src/formats/serialized/serialized-game.ts';
import { nodeCodecs as codecs } from '../../src/host/node/codecs.ts';

const KEY = Buffer.from('B4BDC259B1104A6531F8109C851BCF9AD09BDD208851C9CBAB782AEC356CC1E3', 'hex');
const IV = Buffer.from('31F8109C851BCF9A203D6C71A7BD1487', 'hex');

export { codecs };

export const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));
export const hex = (text) => Buffer.from(text.replace(/\s/g, ''), 'hex');
export const HEADER = '00 01000000 FFFFFFFF 01000000 00000000';

export const decrypted = (bytes) => codecs.decryptAes(KEY, IV, bytes);

export function encrypted(bytes) {
  const cipher = createCipheriv('aes-256-cbc', KEY, IV);
  return Buffer.concat([cipher.update(bytes), cipher.final()]);
}

/**
 * A stream of any graph, sharing and cycles included. An object's `$` is its class. Unlike .NET it writes depth first,
 * each object inside the first that mentions it.
 */
export function streamOf(root) {
  const output = new ByteWriter().bytes(hex(HEADER));
  const ids = new Map();
  const write = (value) => {
    if (value === null) return output.byte(10);
    if (typeof value === 'boolean') return output.bytes([8, 1, Number(value)]);
    if (typeof value === 'number') return output.bytes([8, 6]).double(value);
    if (value.ms !== undefined) return output.bytes([8, 13]).date(value);
    if (ids.has(value)) return output.byte(9).int(ids.get(value));
    const id = ids.size + 1;
    ids.set(value, id);
    if (typeof value === 'string') return output.byte(6).int(id).string(value);
    if (value instanceof Uint8Array) return output.byte(15).int(id).int(value.length).byte(2).bytes(value);
    if (Array.isArray(value)) {
      output.byte(16).int(id).int(value.length);
      return value.forEach(write);
    }
    const { $ = 'Rags.Thing', ...members } = value;
    const names = Object.keys(members);
    output.byte(4).int(id).string($).int(names.length);
    for (const name of names) output.string(name);
    output.bytes(names.map(() => 2));
    return Object.values(members).forEach(write);
  };
  write(root);
  return output.byte(11).finish();
}

export const open = (bytes, name = 'old.rag') => readSerializedGame(sourceOfBytes(name, bytes), codecs);
export const gameOf = (members) => open(encrypted(streamOf({ $: 'Rags.Game', ThePlayer: {}, ...members })));
export const actionOf = (action) => gameOf({ ThePlayer: { Actions: [action] } }).player.actions()[0];
export const command = (members) => ({ $: 'Rags.Command', cmdtype: 'CT_DISPLAYTEXT', ...members });
export const condition = (members) => ({ $: 'Rags.Condition', ...members });
