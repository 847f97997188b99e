import { FileError } from '../../model/file-error.ts';
import { fromBase64 } from '../../saves/base64.ts';
import { PART_RECEIVER, pieceElementId, pieceName, piecePath, type Piece } from '../site/layout.ts';

/** Newer browsers decode natively, many times faster. */
const decode = (Uint8Array as { fromBase64?: typeof fromBase64 }).fromBase64 ?? fromBase64;

const delivered = new WeakMap<Element, Piece>();

Object.assign(globalThis, {
  [PART_RECEIVER]: (piece: Piece) => document.currentScript && delivered.set(document.currentScript, piece),
});

function runScript(path: string): Promise<Piece> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.onload = script.onerror = () => {
      const piece = delivered.get(script);
      script.remove();
      if (piece) resolve(piece);
      else reject(new FileError(`${path} could not be loaded: the file is missing, or the server has stopped.`));
    };
    script.src = path;
    document.head.append(script);
  });
}

async function loadPiece(name: string): Promise<Piece> {
  const inline = document.getElementById(pieceElementId(name));
  return inline ? (JSON.parse(inline.textContent) as Piece) : runScript(piecePath(name));
}

/** The bytes of one of the site's parts, wherever the page was opened from. */
export async function loadPart(part: string, type = ''): Promise<Blob> {
  const pieces: Uint8Array[] = [];
  for (let count = 1; pieces.length < count;) {
    const piece = await loadPiece(pieceName(part, pieces.length));
    pieces.push(decode(piece.base64));
    count = piece.count;
  }
  return new Blob(pieces as BlobPart[], { type });
}
