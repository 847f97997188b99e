import { Option, type Command } from 'commander';
import { createNodeHost } from '../../host/node/node-host.ts';
import { FileError } from '../../model/file-error.ts';
import type { Game } from '../../model/game.ts';
import type { Host } from '../../model/host.ts';
import type { Play, PlayOptions } from '../../saves/play.ts';
import { startPlay } from '../../saves/start-play.ts';
import { playJson } from '../../ui/json/json-screen.ts';
import { openGameFile, withGameOptions, type GameOptions } from '../open.ts';
import { parseDialect, parseNow, parseSeed } from '../play-options.ts';

interface Flags extends GameOptions, Pick<PlayOptions, 'seed' | 'now' | 'debug' | 'dialect' | 'trace'> {
  readonly json?: boolean;
  readonly load?: string;
  readonly watch?: boolean;
}

export function define(command: Command): void {
  withGameOptions(command)
    .description('play a game in the terminal')
    .argument('<game>', 'the game file')
    .option('--load <save>', 'open with a save: a slot, a .save file, or an .rsv of RAGS')
    .option('--seed <number>', 'make the random numbers repeatable', parseSeed)
    .option('--now <time>', "stop the game's clock at a time such as 2020-03-04T05:06:07", parseNow)
    .option('--dialect <2|3>', "follow the rules of this RAGS, whatever the game's version", parseDialect)
    .option('--debug', "print the game's debug texts, as RAGS does when started with DEBUG")
    .option('--trace', 'show each action, check, command, change and quirk as it happens')
    .addOption(new Option('--watch', 'reload the game or its mods when edited, keeping the progress').conflicts('json'))
    .option('--json', 'let a program play: one JSON input a line in, one JSON update a line out')
    .action(run);
}

async function startFromFile(game: Game, host: Host, options: PlayOptions, name: string): Promise<Play> {
  const file = { name, bytes: await host.files.read(name) };
  const play = await startPlay(game, host, options);
  const { events } = await play.load(file);
  for (const event of events) if (event.type === 'refused') throw new FileError(event.text);
  return play;
}

async function run(path: string, flags: Flags): Promise<void> {
  const { seed, now, debug, dialect, trace, load } = flags;
  const options = { seed, now, debug, dialect, trace };
  const host = createNodeHost();
  const open = (): Promise<Game> => openGameFile(path, flags);
  const game = await open();
  const play = await (flags.json && load ? startFromFile(game, host, options, load) : startPlay(game, host, options));
  try {
    if (flags.json) return await playJson(play, process.stdin, process.stdout);
    const { playTerminal } = await import('../../ui/terminal/play-terminal.ts');
    const watch = flags.watch ? { paths: [path, ...(flags.mod ?? [])], reopen: open } : undefined;
    await playTerminal({ play, host, load, watch, start: (edition) => startPlay(edition, host, options) });
  } finally {
    play.close();
  }
}
