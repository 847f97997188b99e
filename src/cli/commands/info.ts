import type { Command } from 'commander';
import { FileError } from '../../model/file-error.ts';
import type { Container, Game, HasActions } from '../../model/game.ts';
import { printableLine } from '../../model/printable.ts';
import { GAME_HELP, openGameFile, withGameOptions, type GameOptions } from '../open.ts';
import { jsonText } from '../output.ts';

interface Info {
  readonly title: string;
  readonly author: string;
  readonly gameVersion: string;
  readonly ragsVersion: string;
  readonly container: Container;
  readonly counts: Readonly<Record<keyof typeof COUNT_LABELS, number>>;
}

const CONTAINER_NAMES: Readonly<Record<Container, string>> = {
  sqlce: 'SQL Server Compact database',
  sqlite: 'SQLite database',
  serialized: 'serialized .NET objects (old RAGS)',
  xml: 'XML',
  zip: 'zip',
};

const COUNT_LABELS = {
  rooms: 'Rooms',
  items: 'Items',
  characters: 'Characters',
  variables: 'Variables',
  timers: 'Timers',
  statusItems: 'Status items',
  media: 'Media files',
  actions: 'Actions',
};

/** A damaged table of actions does not stop the game from opening, so it only gets a warning here. */
function countActions(owners: readonly HasActions[]): number {
  const problems: string[] = [];
  let count = 0;
  for (const owner of owners) {
    try {
      count += owner.actions().length;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      problems.push(error.message);
    }
  }
  if (problems[0]) console.error(printableLine(problems[0]));
  return count;
}

function infoOf(game: Game): Info {
  const { title, author, gameVersion, ragsVersion } = game.settings;
  const counts = {
    rooms: game.rooms.length,
    items: game.items.length,
    characters: game.characters.length,
    variables: game.variables.length,
    timers: game.timers.length,
    statusItems: game.statusItems.length,
    media: game.media.length,
    actions: countActions([game.player, ...game.rooms, ...game.items, ...game.characters, ...game.timers]),
  };
  return { title, author, gameVersion, ragsVersion, container: game.source.container, counts };
}

function textOf(info: Info): string {
  const rows = Object.entries({
    Title: info.title,
    Author: info.author,
    'Game version': info.gameVersion,
    'RAGS version': info.ragsVersion,
    Container: CONTAINER_NAMES[info.container],
  });
  for (const [key, label] of Object.entries(COUNT_LABELS)) {
    rows.push([label, String(info.counts[key as keyof typeof COUNT_LABELS])]);
  }
  return rows.map(([label, value]) => `${`${label}:`.padEnd(14)}${printableLine(value) || '(not given)'}`).join('\n');
}

async function info(path: string, options: GameOptions & { json?: boolean }): Promise<void> {
  const game = await openGameFile(path, options);
  const found = infoOf(game);
  game.source.close();
  process.stdout.write(options.json ? jsonText(found) : `${textOf(found)}\n`);
}

export function define(command: Command): void {
  withGameOptions(command)
    .description("show a game's title, author, versions, container and counts")
    .argument('<game>', GAME_HELP)
    .option('--json', 'print JSON')
    .action(info);
}
