import type { Command } from 'commander';
import { FileError } from '../../model/file-error.ts';
import type { Container, Game, HasActions } from '../../model/game.ts';
import { printableLine } from '../../model/printable.ts';
import { type GameOptions, openGameFile, withGameOptions } from '../open.ts';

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

/** JSON leaves these control characters as they are, and a terminal would obey them. */
function jsonOf(info: Info): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(info, null, 2).replace(/[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g, escape);
}

export function define(command: Command): void {
  command
    .description("show a game's title, author, versions, container and counts")
    .argument('<game>', 'the game file')
    .option('--json', 'print one JSON object');
  withGameOptions(command).action(async (path: string, options: GameOptions & { json?: boolean }) => {
    const game = await openGameFile(path, options);
    const info = infoOf(game);
    game.source.close();
    console.log(options.json ? jsonOf(info) : textOf(info));
  });
}
