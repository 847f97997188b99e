import { SeveralGamesError } from '../formats/zip/several-games.ts';
import { openGameAt } from '../host/node/open-game-at.ts';
import { FileError, NotAGameError } from '../model/file-error.ts';
import { checkGame } from '../tools/check/check-game.ts';
import { WHOLE_GAME, type GameReport } from '../tools/check/finding.ts';
import type { Candidate } from './find-games.ts';

interface CheckFileOptions {
  readonly modPaths: readonly string[];
  readonly pick?: string;
  /** Nothing else was asked for, so a file that is no game is a mistake in the arguments. */
  readonly isOnlyFile: boolean;
}

/** Unlike `openGameFile`, this never stops to ask, and leaves the game's warnings to the report. */
async function openAndCheck(path: string, file: string, { modPaths, pick }: CheckFileOptions): Promise<GameReport> {
  const game = await openGameAt(path, modPaths, pick);
  try {
    return { file, title: game.settings.title, findings: checkGame(game) };
  } finally {
    game.source.close();
  }
}

/** A report for each game in a file: several for some zips, and none for a stranger that was found in a folder. */
export async function checkFile(
  candidate: Candidate,
  options: CheckFileOptions,
  file = candidate.path,
): Promise<GameReport[]> {
  try {
    return [await openAndCheck(candidate.path, file, options)];
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    if (error instanceof SeveralGamesError && file === candidate.path) {
      const reports: GameReport[] = [];
      for (const pick of error.candidates) {
        reports.push(...(await checkFile(candidate, { ...options, pick, isOnlyFile: false }, `${file}:${pick}`)));
      }
      return reports;
    }
    if (error instanceof NotAGameError && options.isOnlyFile) throw error;
    if (error instanceof NotAGameError && !candidate.expected) return [];
    return [
      {
        file,
        title: null,
        findings: [{ severity: 'error', rule: 'unreadable', message: error.message, ...WHOLE_GAME }],
      },
    ];
  }
}
