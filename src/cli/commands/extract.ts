import { lstatSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { mediaFileNames } from '../../formats/file-names.ts';
import { writeAtomically } from '../../host/node/atomic-write.ts';
import { fileFailure } from '../../host/node/file-errors.ts';
import { FileError } from '../../model/file-error.ts';
import type { Media } from '../../model/game.ts';
import { printableLine } from '../../model/printable.ts';
import { EXIT_FINDINGS } from '../exit-codes.ts';
import { GAME_HELP, openGameFile, withGameOptions, type GameOptions } from '../open.ts';
import { checkMayWrite } from '../overwrite.ts';
import { withProgress, type OnProgress } from '../progress.ts';

interface Job {
  readonly media: Media;
  readonly path: string;
}

function makeFolder(folder: string): void {
  try {
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new FileError(`${folder} is a file; name a folder for the media.`);
    }
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileFailure(error, folder, 'written');
  }
}

function bytesOrDamage(media: Media): Uint8Array | FileError {
  try {
    return media.read();
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}

/** The game chose the name, so a link of that name must not carry the bytes out of the folder. */
function removeLink(path: string): void {
  try {
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(path);
  } catch (error) {
    throw fileFailure(error, path, 'written');
  }
}

/** Returns why the files that it skipped could not be read. */
async function writeAll(jobs: readonly Job[], report: OnProgress): Promise<FileError[]> {
  const skipped: FileError[] = [];
  for (const [index, { media, path }] of jobs.entries()) {
    const bytes = bytesOrDamage(media);
    if (bytes instanceof FileError) skipped.push(bytes);
    else {
      removeLink(path);
      await writeAtomically(path, bytes);
    }
    report(index + 1, jobs.length);
  }
  return skipped;
}

async function extract(gamePath: string, folder: string, options: GameOptions & { force?: boolean }): Promise<void> {
  const game = await openGameFile(gamePath, options);
  try {
    const names = mediaFileNames(game.media);
    const jobs = game.media.map((media, index) => ({ media, path: join(folder, names[index] ?? '') }));
    makeFolder(folder);
    for (const { path } of jobs) checkMayWrite(path, options.force);
    const skipped = await withProgress('Extracting', (report) => writeAll(jobs, report));
    for (const { message } of skipped) console.error(printableLine(message));
    const written = jobs.length - skipped.length;
    const rest = skipped.length > 0 ? `, and skipped ${skipped.length} that could not be read` : '';
    console.log(printableLine(`Wrote ${written} media ${written === 1 ? 'file' : 'files'} to ${folder}${rest}.`));
    if (skipped.length > 0) process.exitCode = EXIT_FINDINGS;
  } finally {
    game.source.close();
  }
}

export function define(command: Command): void {
  withGameOptions(command)
    .description("write a game's pictures, sounds and videos to a folder")
    .argument('<game>', GAME_HELP)
    .argument('<folder>', 'made if it does not exist')
    .option('--force', 'replace files that exist')
    .action(extract);
}
