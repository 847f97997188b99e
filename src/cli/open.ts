import type { Command } from 'commander';
import { openGame } from '../formats/open-game.ts';
import { openFileSource } from '../host/node/file-source.ts';
import { createNodeHost } from '../host/node/node-host.ts';
import type { Game } from '../model/game.ts';
import { printableLine } from '../model/printable.ts';

/** The options that `withGameOptions` adds. */
export interface GameOptions {
  readonly mod?: readonly string[];
  readonly pick?: string;
}

/** Adds the options that every command with a GAME argument shares. The command declares the argument itself. */
export function withGameOptions(command: Command): Command {
  return command;
}

/** Opens the game that a command names, and shows its warnings on standard error. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- mods and zips will use the options
export async function openGameFile(path: string, _options: GameOptions = {}): Promise<Game> {
  const game = await openGame(openFileSource(path), createNodeHost());
  for (const warning of game.source.warnings) console.error(printableLine(warning));
  return game;
}
