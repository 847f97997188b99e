import type { Command } from 'commander';
import type { DateTime } from '../../dotnet/date-time.ts';
import { prepareGame } from '../../engine/prepare.ts';
import { DIALECTS, dialectVersionOf, type DialectVersion } from '../../model/dialect.ts';
import { World } from '../../model/world/world.ts';
import { coverageOf, isFull } from '../../tools/explore/coverage.ts';
import type { Harvest } from '../../tools/explore/expedition.ts';
import { explore, type Exploration } from '../../tools/explore/explore.ts';
import { isFault } from '../../tools/explore/findings.ts';
import { reportLines, type ReportedFinding } from '../../tools/explore/report.ts';
import type { Reproduction } from '../../tools/explore/reproduce.ts';
import { DEFAULT_NOW, DEFAULT_SEED } from '../../tools/playthrough/setup.ts';
import { EXIT_BUG, EXIT_FINDINGS } from '../exit-codes.ts';
import type { ExploreJob } from '../explore/explore.worker.ts';
import { ScriptFolder } from '../explore/script-folder.ts';
import { parseCount } from '../flag-values.ts';
import { GAME_HELP, openGameFile, withGameOptions, type GameOptions } from '../open.ts';
import { jsonText, printLines } from '../output.ts';
import { parseSeed, withPlayOptions } from '../play-options.ts';
import { WorkerPool } from '../pool/worker-pool.ts';
import { withProgress } from '../progress.ts';

interface ExploreOptions extends GameOptions {
  readonly seed: number;
  readonly turns?: number;
  readonly out?: string;
  readonly now?: DateTime;
  readonly dialect?: DialectVersion;
  readonly jobs?: number;
  readonly json?: boolean;
}

const DEFAULT_TURNS = 20_000;
const MAX_SCRIPTS = 500;

type Send = <Result extends Harvest | Reproduction>(orders: ExploreJob['orders']) => Promise<Result>;

async function writeScripts(
  { findings, known: { hung } }: Exploration,
  folder: ScriptFolder,
  { path, mod = [], pick }: Omit<ExploreJob, 'orders'>,
  send: Send,
): Promise<ReportedFinding[]> {
  const files = { game: folder.nameFile(path), mods: mod.map((each) => folder.nameFile(each)), pick };
  const chosen = findings.slice(0, MAX_SCRIPTS);
  let done = 0;
  const reproductions = await withProgress('Shortening', (report) =>
    Promise.all(
      chosen.map((finding) =>
        send<Reproduction>({ finding, hung, files }).finally(() => report(++done, chosen.length)),
      ),
    ),
  );
  const paths = await folder.write(reproductions);
  return findings.map((finding, at) => {
    const { kind, text, inputs } = reproductions[at] ?? { ...finding, inputs: null };
    return { kind, text, script: paths[at] ?? null, inputs };
  });
}

async function exploreGame(path: string, options: ExploreOptions): Promise<void> {
  const game = await openGameFile(path, options);
  const { seed, turns = DEFAULT_TURNS, mod, pick, now = DEFAULT_NOW, dialect } = options;
  const folder = new ScriptFolder(path, options.out);
  const pool = new WorkerPool<ExploreJob, Harvest | Reproduction>('explore', options.jobs);
  const place = { path, mod, pick, now, dialect };
  const send = ((orders) => pool.run({ ...place, orders })) as Send;
  const world = new World(game, prepareGame(game, DIALECTS[dialect ?? dialectVersionOf(game)]));
  const isEnough = (reached: ReadonlySet<string>): boolean =>
    options.turns === undefined && isFull(coverageOf(world, reached));
  try {
    const exploration = await withProgress('Exploring', (onProgress) =>
      explore({ seed, turns, send, isEnough, onProgress }),
    );
    const findings = await writeScripts(exploration, folder, place, send);
    const coverage = coverageOf(world, exploration.known.reached);
    const report = { game: path, title: game.settings.title, seed, turns: exploration.turns, findings, coverage };
    if (options.json) process.stdout.write(jsonText(report));
    else printLines(reportLines(report));
    if (findings.some(({ kind }) => kind === 'crash')) process.exitCode = EXIT_BUG;
    else if (findings.some(({ kind }) => isFault(kind))) process.exitCode = EXIT_FINDINGS;
  } finally {
    pool.close();
    folder.close();
    game.source.close();
  }
}

export function define(command: Command): void {
  withPlayOptions(withGameOptions(command))
    .description('play a game unattended, and report errors, hangs, dead ends, endings, quirks and coverage')
    .argument('<game>', GAME_HELP)
    .option('--seed <n>', 'the same seed explores in the same way', parseSeed, DEFAULT_SEED)
    .option('--turns <n>', `play this many inputs (default: ${DEFAULT_TURNS}, or until all is covered)`, parseCount)
    .option('--out <folder>', 'where to write a script for each finding (default: GAME-explored)')
    .option('--jobs <n>', 'how many threads to use (default: one for each core)', parseCount)
    .option('--json', 'print JSON')
    .action(exploreGame);
}
