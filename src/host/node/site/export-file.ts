import { createHash } from 'node:crypto';
import { FileError } from '../../../model/file-error.ts';
import { pieceElementId, type BundledGame, type Piece } from '../../site/layout.ts';
import { writeAtomically } from '../atomic-write.ts';
import { pageFor, readAppFile } from './site.ts';

/** A browser holds all of a page in memory, several times over. */
const LARGEST_PAGE_MEGABYTES = 200;

const SCRIPT_TAG = '<script src="app.js"></script>';
const STYLE_TAG = '<link rel="stylesheet" href="app.css" />';

function hashSource(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

function* singlePage(path: string, bundled: BundledGame, pieces: Iterable<[string, Piece]>): Generator<string> {
  const [script, style] = [readAppFile('app.js'), readAppFile('app.css')];
  const [top = '', bottom = ''] = pageFor(bundled)
    .replace("script-src 'self'", `script-src ${hashSource(script)}`)
    .replace("style-src 'self'", `style-src ${hashSource(style)}`)
    .replace(STYLE_TAG, () => `<style>${style}</style>`)
    .split(SCRIPT_TAG);
  yield top;
  let size = top.length + script.length;
  for (const [name, piece] of pieces) {
    if ((size += piece.base64.length) > LARGEST_PAGE_MEGABYTES * 2 ** 20) {
      throw new FileError(
        `${path} would be larger than the ${LARGEST_PAGE_MEGABYTES} MB allowed for a single page; export to a folder instead, by giving a name without .html.`,
      );
    }
    yield `<script type="application/json" id="${pieceElementId(name)}">${JSON.stringify(piece)}</script>\n`;
  }
  yield `<script>${script}</script>${bottom}`;
}

/** Writes the app and a game as one page that plays from disk. */
export function exportFile(path: string, bundled: BundledGame, pieces: Iterable<[string, Piece]>): Promise<void> {
  return writeAtomically(path, singlePage(path, bundled, pieces));
}
