import type { Command } from 'commander';
import { writeAtomically } from '../../host/node/atomic-write.ts';
import { nodeCodecs } from '../../host/node/codecs.ts';
import { openPlainFile } from '../../host/node/file-source.ts';
import { modFiles } from '../../host/node/mod-files.ts';
import { FileError } from '../../model/file-error.ts';
import { printableLine } from '../../model/printable.ts';
import { countBySeverity, isClean, type GameReport } from '../../tools/check/finding.ts';
import { htmlReport } from '../../tools/check/html-report.ts';
import { reportLines } from '../../tools/check/text-report.ts';
import { totalsOf } from '../../tools/check/wording.ts';
import { inShard, parseShard, type Shard } from '../../tools/shard.ts';
import { checkFile } from '../check-file.ts';
import { EXIT_FINDINGS, EXIT_MISUSE } from '../exit-codes.ts';
import { findGames } from '../find-games.ts';
import { withGameOptions, type GameOptions } from '../open.ts';
import { jsonText, printLines } from '../output.ts';
import { checkReportPath } from '../overwrite.ts';

interface CheckOptions extends GameOptions {
  readonly json?: boolean;
  readonly html?: string;
  readonly shard?: Shard;
}

function reportsAsJson(reports: readonly GameReport[]): string {
  const games = reports.map(({ findings, ...game }) => ({ ...game, clean: isClean({ ...game, findings }), findings }));
  return jsonText({ counts: countBySeverity(reports.flatMap(({ findings }) => findings)), games });
}

/** A mod that cannot be read is a mistake in the arguments, not a fault of every game. */
async function checkModFile(path: string): Promise<void> {
  const mod = openPlainFile(path);
  try {
    await (await import('../../formats/mods/apply-mods.ts')).checkIsMod(mod, nodeCodecs);
  } finally {
    mod.close();
  }
}

async function check(paths: string[], { json, html, shard, mod = [], pick }: CheckOptions): Promise<void> {
  if (html !== undefined) checkReportPath(html);
  const modPaths = mod.flatMap(modFiles);
  for (const path of modPaths) await checkModFile(path);
  const { candidates, failures } = findGames(paths);
  for (const { message } of failures) console.error(printableLine(message));
  const isOnlyFile = paths.length === 1 && candidates[0]?.path === paths[0];
  const reports: GameReport[] = [];
  for (const candidate of inShard(candidates, shard)) {
    const found = await checkFile(candidate, { modPaths, pick, isOnlyFile });
    if (!json) printLines(found.flatMap(reportLines));
    reports.push(...found);
  }
  if (failures.length > 0) process.exitCode = EXIT_MISUSE;
  else if (!reports.every(isClean)) process.exitCode = EXIT_FINDINGS;
  // A shard may fairly come out empty.
  if (reports.length === 0 && !(shard && candidates.length > 0)) {
    if (failures.length > 0) return;
    throw new FileError(`There is no game in ${paths.join(', ')}.`);
  }
  if (json) process.stdout.write(reportsAsJson(reports));
  else if (reports.length !== 1) printLines([totalsOf(reports)]);
  if (html === undefined) return;
  await writeAtomically(html, htmlReport(reports));
  if (!json) printLines([`Wrote ${html}.`]);
}

export function define(command: Command): void {
  withGameOptions(command)
    .description('find broken references, sure errors, unreachable rooms and quirks, without playing')
    .argument('<games...>', 'games, or folders to search for them')
    .option('--json', 'print JSON')
    .option('--html <file>', 'also write one report for a browser')
    .option('--shard <i/n>', 'check only part i of n, to spread an archive over machines', parseShard)
    .action(check);
}
