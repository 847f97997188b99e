import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { openGame } from '../formats/open-game.ts';
import { SeveralGamesError } from '../formats/zip/several-games.ts';
import { openFileSource } from '../host/node/file-source.ts';
import { modFiles } from '../host/node/mod-files.ts';
import { createNodeHost } from '../host/node/node-host.ts';
import { FileError } from '../model/file-error.ts';
import type { Game } from '../model/game.ts';
import type { ByteSource } from '../model/host.ts';
import { printableLine } from '../model/printable.ts';

/** The options that `withGameOptions` adds. */
export interface GameOptions {
  readonly mod?: readonly string[];
  /** `openGameFile` fills it in if it has to ask, so that a reload or a recording takes the same game. */
  pick?: string;
}

/** Adds the options that every command with a GAME argument shares. The command declares the argument itself. */
export function withGameOptions(command: Command): Command {
  const collect = (path: string, earlier: readonly string[] = []): string[] => [...earlier, path];
  return command
    .option('--mod <path>', 'apply a mod: an XML file, or a folder or zip of them (repeatable)', collect)
    .option('--pick <name>', 'which game to open, in a zip that holds several');
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false; // Opening it will say why.
  }
}

/** Opens all of the files, or none. */
function openAll(paths: readonly string[]): ByteSource[] {
  const sources: ByteSource[] = [];
  try {
    for (const path of paths) sources.push(openFileSource(path));
    return sources;
  } catch (error) {
    for (const source of sources) source.close();
    throw error;
  }
}

async function openWithMods(path: string, { mod = [], pick }: GameOptions): Promise<Game> {
  if (isFolder(path)) throw new FileError(`${path} is a folder; name the .rag, .zip, .xml or .sqlite file in it.`);
  const [source, ...mods] = openAll([path, ...mod.flatMap(modFiles)]) as [ByteSource, ...ByteSource[]];
  return openGame(source, createNodeHost(), { pick, mods });
}

/** Opens the game that a command names, and shows its warnings on standard error. */
export async function openGameFile(path: string, options: GameOptions = {}): Promise<Game> {
  const game = await openWithMods(path, options).catch(async (error: unknown) => {
    if (!(error instanceof SeveralGamesError && process.stdin.isTTY && process.stderr.isTTY)) throw error;
    options.pick = await (await import('./ask-which-game.ts')).askWhichGame(path, error);
    return openWithMods(path, options);
  });
  for (const warning of game.source.warnings) console.error(printableLine(warning));
  return game;
}
