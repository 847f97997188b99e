import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { FileError } from '../../../model/file-error.ts';
import type { Game } from '../../../model/game.ts';
import { CHANGES_PATH, GAME_PART, type BundledGame, type Change } from '../../site/layout.ts';
import { codeOf } from '../file-errors.ts';
import { APP_FILES, appParts, gameParts, pageFor, pieceOf, readAppFile, scriptOfPiece } from './site.ts';

const LOOPBACK = '127.0.0.1';
const OWN_NAMES = [LOOPBACK, 'localhost'];
const PIECE_PATH = /^parts\/([\w-]+)(?:\.(\d+))?\.js$/;

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
};

const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** Another site can reach this port too: by a name of its own that it points here, or by a request from its page. */
function isFromOwnPage({ headers, socket }: IncomingMessage): boolean {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  const ownHost = OWN_NAMES.some((name) => headers.host?.toLowerCase() === name + port);
  const ownOrigin = headers.origin === undefined || headers.origin === `http://${headers.host}`;
  const foreign = headers['sec-fetch-site']?.endsWith('-site') && headers['sec-fetch-dest'] !== 'document';
  return ownHost && ownOrigin && !foreign;
}

function reply(response: ServerResponse, status: number, body: string, extension = '.txt'): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': TYPES[extension] }).end(body);
}

/** Serves the app and one game to this machine. No path of a request ever becomes a path on the disk. */
export class SiteServer {
  private readonly server = createServer((request, response) => this.answer(request, response));
  private readonly watchers = new Set<ServerResponse>();
  private parts = new Map<string, () => Uint8Array>();

  constructor(private readonly bundled: BundledGame | undefined) {}

  /** Gives the site its game, or a new edition of it. */
  offer(game: Game): void {
    const parts = gameParts(game);
    // Now, while the file is still as it was opened.
    parts.get(GAME_PART)?.();
    this.parts = parts;
  }

  /** Tells the open pages that the game was edited. */
  announce(change: Change): void {
    for (const watcher of this.watchers) watcher.write(`data: ${JSON.stringify(change)}\n\n`);
  }

  /** Resolves to the site's address. Port 0 takes any that is free. */
  listen(port: number): Promise<string> {
    return new Promise((resolve, reject) => {
      this.server.once('error', (error) => {
        const cause =
          codeOf(error) === 'EADDRINUSE'
            ? 'is taken, perhaps by another "tatters serve"'
            : `cannot be used (${codeOf(error)})`;
        reject(new FileError(`Port ${port} ${cause}; choose another with --port.`));
      });
      this.server.listen(port, LOOPBACK, () =>
        resolve(`http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`),
      );
    });
  }

  private answer(request: IncomingMessage, response: ServerResponse): void {
    if (!isFromOwnPage(request)) return reply(response, 403, 'Tatters answers only its own page, on this machine.\n');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return reply(response.setHeader('Allow', 'GET, HEAD'), 405, 'Only GET is allowed.\n');
    }
    const path = (request.url ?? '').replace(/^\/|\?.*/gs, '') || 'index.html';
    if (path === CHANGES_PATH && this.bundled?.watched) return this.addWatcher(response);
    try {
      const content = this.contentOf(path);
      if (content === undefined) reply(response, 404, 'Not found.\n');
      else reply(response, 200, content, extname(path));
    } catch (error) {
      if (!(error instanceof FileError)) console.error(error);
      reply(response, 500, 'It could not be read.\n');
    }
  }

  private contentOf(path: string): string | undefined {
    if (path === 'index.html') return pageFor(this.bundled);
    if (APP_FILES.includes(path)) return readAppFile(path);
    const [, part = '', position = '0'] = PIECE_PATH.exec(path) ?? [];
    if (appParts().includes(part)) return readAppFile('parts', `${part}.js`);
    const bytes = this.parts.get(part)?.();
    const piece = bytes && pieceOf(bytes, Number(position));
    return piece && scriptOfPiece(piece);
  }

  private addWatcher(response: ServerResponse): void {
    response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/event-stream' }).flushHeaders();
    this.watchers.add(response.on('close', () => this.watchers.delete(response)));
  }
}
