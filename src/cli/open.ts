import type { Command } from 'commander';
import { SeveralGamesError } from '../formats/zip/several-games.ts';
import { openGameAt } from '../host/node/open-game-at.ts';
import type { Game } from '../model/game.ts';
import { printableLine } from '../model/printable.ts';

export const GAME_HELP = 'a .rag, .zip, .xml or .sqlite file';

/** The options that `withGameOptions` adds. */
export interface GameOptions {
  readonly mod?: readonly string[];
  /** `openGameFile` fills it in if it has to ask, so that a reload or a recording takes the same game. */
  pick?: string;
}

/** Parses a flag that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Adds the options that every command with a GAME argument shares. The command declares the argument itself. */
export function withGameOptions(command: Command): Command {
  return command
    .option('--mod <path>', 'apply a mod: an XML file, or a folder or zip of them (repeatable)', collect)
    .option('--pick <name>', 'which game to open, in a zip that holds several');
}

/** Opens the game that a command names, and shows its warnings on standard error. */
export async function openGameFile(path: string, options: GameOptions = {}): Promise<Game> {
  const game = await openGameAt(path, options.mod, options.pick).catch(async (error: unknown) => {
    if (!(error instanceof SeveralGamesError && process.stdin.isTTY && process.stderr.isTTY)) throw error;
    options.pick = await (await import('./ask-which-game.ts')).askWhichGame(path, error);
    return openGameAt(path, options.mod, options.pick);
  });
  for (const warning of game.source.warnings) console.error(printableLine(warning));
  return game;
}
