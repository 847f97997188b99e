import { extname } from 'node:path';
import type { Command } from 'commander';
import { writeAtomically } from '../../host/node/atomic-write.ts';
import { FileError } from '../../model/file-error.ts';
import type { Game, HasActions } from '../../model/game.ts';
import { printableLine } from '../../model/printable.ts';
import { GAME_HELP, openGameFile, withGameOptions, type GameOptions } from '../open.ts';
import { checkMayWrite } from '../overwrite.ts';
import { withProgress, type OnProgress } from '../progress.ts';
import { sqliteLosses } from '../sqlite-losses.ts';

type Writer = (game: Game, path: string, report: OnProgress) => Promise<void>;

/** The same game, which reports progress as its actions and media are read, once each. */
function reporting(game: Game, report: OnProgress): Game {
  let total = 0;
  let done = 0;
  function counted<Result>(read: () => Result): () => Result {
    total++;
    return () => {
      report(++done, total);
      return read();
    };
  }
  const owner = <Owner extends HasActions>(each: Owner): Owner => ({ ...each, actions: counted(each.actions) });
  return {
    ...game,
    rooms: game.rooms.map(owner),
    items: game.items.map(owner),
    characters: game.characters.map(owner),
    timers: game.timers.map(owner),
    media: game.media.map((media) => ({ ...media, read: counted(media.read) })),
  };
}

const WRITERS: Readonly<Partial<Record<string, Writer>>> = {
  async '.sqlite'(game, path, report) {
    const { writeSqlite } = await import('../../host/node/sqlite-writer.ts');
    const losses = game.source.tables ? [] : sqliteLosses(game);
    await writeSqlite(game, path, report);
    for (const part of losses) {
      console.error(printableLine(`${path}: RAGS's tables cannot hold ${part} exactly; .zip and .xml can.`));
    }
  },
  async '.xml'(game, path, report) {
    const { xmlFileBytes } = await import('../../formats/xml/xml-file.ts');
    await writeAtomically(path, xmlFileBytes(path, reporting(game, report)));
  },
  async '.zip'(game, path, report) {
    const { writeZip } = await import('../../host/node/zip-writer.ts');
    await writeZip(reporting(game, report), path);
  },
};

async function convert(gamePath: string, out: string, options: GameOptions & { force?: boolean }): Promise<void> {
  const write = WRITERS[extname(out).toLowerCase()];
  if (!write) throw new FileError(`${out} must end in .sqlite, .xml or .zip, which says what format to write.`);
  const game = await openGameFile(gamePath, options);
  try {
    checkMayWrite(out, options.force);
    await withProgress('Converting', (report) => write(game, out, report));
  } finally {
    game.source.close();
  }
  console.log(printableLine(`Wrote ${out}.`));
}

export function define(command: Command): void {
  withGameOptions(command)
    .description('write a game in an open format, with any mods baked in')
    .argument('<game>', GAME_HELP)
    .argument('<out>', 'the file to write: .sqlite, .xml (media inline) or .zip (XML plus media files)')
    .option('--force', 'replace the file if it exists')
    .action(convert);
}
