import { InvalidArgumentError, type Command } from 'commander';
import { SiteServer } from '../../host/node/site/server.ts';
import { watchGameFiles } from '../../host/node/watch.ts';
import type { DialectVersion } from '../../model/dialect.ts';
import { FileError } from '../../model/file-error.ts';
import type { Game } from '../../model/game.ts';
import { printableLine } from '../../model/printable.ts';
import { GAME_HELP, openGameFile, withGameOptions, type GameOptions } from '../open.ts';
import { parseDialect } from '../play-options.ts';

interface Flags extends GameOptions {
  readonly port: number;
  readonly open: boolean;
  readonly watch?: boolean;
  readonly dialect?: DialectVersion;
}

/** Browsers keep saves by address, so this never changes. It is RAGS on a telephone's keys. */
const DEFAULT_PORT = 7247;

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}

/** An edit that does not open is reported, and the last good edition goes on being served. */
function serveEdits(server: SiteServer, path: string, flags: Flags, first: Game): void {
  let served = first;
  let reloading = Promise.resolve();
  const reload = async (): Promise<void> => {
    try {
      const edited = await openGameFile(path, flags);
      server.offer(edited);
      served.source.close();
      served = edited;
      server.announce({});
      console.log(printableLine(`Reloaded ${path}.`));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      server.announce({ problem: error.message });
      console.error(printableLine(error.message));
    }
  };
  watchGameFiles([path, ...(flags.mod ?? [])], () => (reloading = reloading.then(reload)));
}

async function openBrowser(address: string): Promise<void> {
  const complain = (): void => console.error('No browser could be opened: go to the address above.');
  try {
    const browser = await (await import('open')).default(address);
    browser.on('error', complain).on('exit', (code) => code && complain());
  } catch {
    complain();
  }
}

async function serve(path: string | undefined, flags: Flags): Promise<void> {
  const { dialect, watch, mod, pick } = flags;
  if (path === undefined && (dialect || watch || mod || pick)) {
    throw new FileError('--mod, --pick, --dialect and --watch need a game: tatters serve GAME.');
  }
  const game = path === undefined ? undefined : await openGameFile(path, flags);
  const server = new SiteServer(game && { dialect, watched: watch });
  if (game) server.offer(game);
  const address = await server.listen(flags.port);
  if (path !== undefined && game && watch) serveEdits(server, path, flags, game);
  console.log(printableLine(`${game?.settings.title.trim() || 'Tatters'} is at ${address} (Ctrl-C stops the server)`));
  if (flags.open) await openBrowser(address);
}

export function define(command: Command): void {
  withGameOptions(command)
    .description('play in a browser, from a server that only this machine can reach')
    .argument('[game]', `${GAME_HELP}; without one, the page asks for it`)
    .option(
      '--port <number>',
      'the browser keeps separate saves for each port; 0 takes any free one',
      parsePort,
      DEFAULT_PORT,
    )
    .option('--no-open', 'only print the address')
    .option('--dialect <2|3>', "follow the rules of this RAGS, whatever the game's version", parseDialect)
    .option('--watch', 'reload the game and its mods when they are edited, keeping the progress')
    .action(serve);
}
