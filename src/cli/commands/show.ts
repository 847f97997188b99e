import type { Command } from 'commander';
import { describeGame, describeTarget } from '../../tools/inspect/describe.ts';
import { resolveReference } from '../../tools/inspect/resolve.ts';
import { startingWorld } from '../../tools/inspect/starting-world.ts';
import { gameJson, targetJson } from '../../tools/inspect/to-json.ts';
import { GAME_HELP, openGameFile, withGameOptions, type GameOptions } from '../open.ts';
import { jsonText, printLines } from '../output.ts';

const EXAMPLES = `
Examples (quote a reference, because shells read parentheses):
  tatters show game.rag '(item)'
  tatters show game.rag '(item)Lamp.locked'
  tatters show game.rag '(item)Lamp.actions.Light'
  tatters show game.rag '(room)[(player).room].name'`;

async function show(
  path: string,
  reference: string | undefined,
  options: GameOptions & { json?: boolean },
): Promise<void> {
  const game = await openGameFile(path, options);
  try {
    const world = startingWorld(game);
    const target = reference === undefined ? undefined : resolveReference(world, reference);
    if (options.json) process.stdout.write(jsonText(target ? targetJson(world, target) : gameJson(world)));
    else printLines(target ? describeTarget(world, target) : describeGame(world));
  } finally {
    game.source.close();
  }
}

export function define(command: Command): void {
  withGameOptions(command)
    .description('print what a game has, one thing in it, or an action as pseudo-code')
    .argument('<game>', GAME_HELP)
    .argument('[reference]', 'what to print, such as (item)Lamp.locked; without it, an overview')
    .option('--json', 'print JSON')
    .addHelpText('after', EXAMPLES)
    .action(show);
}
