import { Option, type Command } from 'commander';
import { localNow } from '../../dotnet/date-time.ts';
import { settleMemory } from '../../host/node/memory.ts';
import { createNodeHost } from '../../host/node/node-host.ts';
import type { Game } from '../../model/game.ts';
import type { Host } from '../../model/host.ts';
import type { Play, PlayOptions } from '../../saves/play.ts';
import { startPlay } from '../../saves/start-play.ts';
import type { Setup } from '../../tools/playthrough/setup.ts';
import { playJson } from '../../ui/json/json-screen.ts';
import { GAME_HELP, openGameFile, withGameOptions, type GameOptions } from '../open.ts';
import { parseSeed, withPlayOptions } from '../play-options.ts';
import type { ScriptFile } from '../recording.ts';

interface Flags extends GameOptions, Pick<PlayOptions, 'seed' | 'now' | 'debug' | 'dialect' | 'trace'> {
  readonly json?: boolean;
  readonly load?: string;
  readonly watch?: boolean;
  readonly record?: string;
  readonly force?: boolean;
}

export function define(command: Command): void {
  withPlayOptions(withGameOptions(command))
    .description('play a game in the terminal')
    .argument('<game>', GAME_HELP)
    .option('--load <save>', 'open with a save: a slot, a .save file, or an .rsv of RAGS')
    .option('--seed <n>', 'make the random numbers repeatable', parseSeed)
    .option('--debug', "print the game's debug texts, as RAGS does when started with DEBUG")
    .option('--trace', 'show each action, check, command, change and quirk as it happens')
    .addOption(new Option('--watch', 'reload the game or its mods when edited, keeping the progress').conflicts('json'))
    .addOption(new Option('--record <file>', 'write a new game as a script for "tatters test"').conflicts('load'))
    .option('--force', 'let --record replace a file')
    .option('--json', 'let a program play: one JSON input a line in, one JSON update a line out')
    .action(run);
}

async function startFromFile(game: Game, host: Host, options: PlayOptions, name: string): Promise<Play> {
  return startPlay(game, host, { ...options, resume: { name, bytes: await host.files.read(name) } });
}

async function startRecording(
  file: string,
  { force }: Flags,
  setup: Setup,
  play: Play,
  host: Host,
): Promise<ScriptFile> {
  const [{ checkMayWrite }, { ScriptFile }] = await Promise.all([import('../overwrite.ts'), import('../recording.ts')]);
  checkMayWrite(file, force);
  const recording = new ScriptFile(file, host.files, setup, play.update);
  await recording.write();
  return recording;
}

async function run(path: string, flags: Flags): Promise<void> {
  const { seed, now, debug, dialect, trace, load, record } = flags;
  // A recording must be repeatable, so it settles what would be left to chance.
  const fixed = {
    seed: seed ?? Math.floor(Math.random() * 1e6),
    now: now ?? { ms: Math.floor(localNow().ms / 1000) * 1000 },
  };
  const options = { seed, now, debug, dialect, trace, ...(record !== undefined && fixed) };
  // With nobody reading there is no more to do, and the input might never end.
  process.stdout.on('error', () => process.exit());
  const host = createNodeHost();
  const open = (): Promise<Game> => openGameFile(path, flags);
  const game = await open();
  const play = await (flags.json && load !== undefined
    ? startFromFile(game, host, options, load)
    : startPlay(game, host, options));
  settleMemory();
  try {
    const setup = { ...fixed, game: path, mods: flags.mod ?? [], pick: flags.pick, dialect, debug };
    const recording = record === undefined ? undefined : await startRecording(record, flags, setup, play, host);
    if (flags.json) {
      await playJson(recording?.around(play) ?? play, process.stdin, process.stdout);
      return await recording?.write();
    }
    const { playTerminal } = await import('../../ui/terminal/play-terminal.ts');
    const watch = flags.watch ? { paths: [path, ...(flags.mod ?? [])], reopen: open } : undefined;
    await playTerminal({ play, host, load, watch, recording, start: (edition) => startPlay(edition, host, options) });
  } finally {
    play.close();
  }
}
