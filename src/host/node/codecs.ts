import type { Codecs } from '../../model/host.ts';
import { lazy } from '../../model/lazy.ts';

// Loaded at first use. An `import` would also set up every export, Web Crypto included, which slows each start.
const crypto = lazy(() => process.getBuiltinModule('node:crypto'));
const zlib = lazy(() => process.getBuiltinModule('node:zlib'));

function decrypt(algorithm: string, key: Uint8Array, iv: Uint8Array, data: Uint8Array): Uint8Array {
  // Without padding, `update` returns every whole block.
  return crypto().createDecipheriv(algorithm, key, iv).setAutoPadding(false).update(data);
}

export const nodeCodecs: Codecs = {
  sha1: (data) => crypto().hash('sha1', data, 'buffer'),
  decryptAes: (key, iv, data) => decrypt(`aes-${key.length * 8}-cbc`, key, iv, data),
  decryptTripleDes: (key, iv, data) => decrypt('des-ede3-cbc', key, iv, data),
  gunzip: (data, maxLength) => zlib().gunzipSync(data, { maxOutputLength: maxLength }),
};
