import { join } from 'node:path';
import type { Command } from 'commander';
import { exportFile } from '../../host/node/site/export-file.ts';
import { exportFolder } from '../../host/node/site/export-folder.ts';
import { piecesFor } from '../../host/node/site/export-pieces.ts';
import type { DialectVersion } from '../../model/dialect.ts';
import type { FileError } from '../../model/file-error.ts';
import { printableLine } from '../../model/printable.ts';
import { EXIT_FINDINGS } from '../exit-codes.ts';
import { GAME_HELP, openGameFile, withGameOptions, type GameOptions } from '../open.ts';
import { checkMayWrite } from '../overwrite.ts';
import { parseDialect } from '../play-options.ts';
import { withProgress } from '../progress.ts';

interface Flags extends GameOptions {
  readonly force?: boolean;
  readonly dialect?: DialectVersion;
}

async function exportGame(path: string, out: string, flags: Flags): Promise<void> {
  const { force = false, dialect } = flags;
  const game = await openGameFile(path, flags);
  const single = /\.html?$/i.test(out);
  const damage: FileError[] = [];
  try {
    if (single) checkMayWrite(out, force);
    await withProgress('Exporting', (onProgress) => {
      const pieces = piecesFor(game, { onProgress, onDamage: (error) => damage.push(error) });
      return single ? exportFile(out, { dialect }, pieces) : exportFolder(out, { dialect }, pieces, force);
    });
  } finally {
    game.source.close();
  }
  for (const { message } of damage) console.error(printableLine(`${message} It was left out.`));
  if (damage.length > 0) process.exitCode = EXIT_FINDINGS;
  console.log(printableLine(`Wrote ${out}. Open ${single ? 'it' : join(out, 'index.html')} in a browser to play.`));
}

export function define(command: Command): void {
  withGameOptions(command)
    .description('write a game as a web page, or as a site, that plays without Tatters')
    .argument('<game>', GAME_HELP)
    .argument('<out>', 'a name that ends in .html for a single file; any other for a folder')
    .option('--dialect <2|3>', "follow the rules of this RAGS, whatever the game's version", parseDialect)
    .option('--force', 'replace an earlier export')
    .action(exportGame);
}
