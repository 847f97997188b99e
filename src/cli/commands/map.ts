import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { writeAtomically } from '../../host/node/atomic-write.ts';
import { startingWorld } from '../../tools/inspect/starting-world.ts';
import { mapAsDot } from '../../tools/map/dot.ts';
import { mapOfGame } from '../../tools/map/game-map.ts';
import { mapAsSvg } from '../../tools/map/svg.ts';
import { GAME_HELP, openGameFile, withGameOptions, type GameOptions } from '../open.ts';
import { jsonText, printLines } from '../output.ts';
import { checkReportPath } from '../overwrite.ts';

const WRITERS = { svg: mapAsSvg, dot: mapAsDot, json: jsonText };

type Format = keyof typeof WRITERS;

const FORMAT_OF_EXTENSION: Readonly<Partial<Record<string, Format>>> = { '.dot': 'dot', '.gv': 'dot', '.json': 'json' };

interface MapOptions extends GameOptions {
  readonly out?: string;
  readonly format?: Format;
  readonly json?: boolean;
}

async function map(path: string, options: MapOptions): Promise<void> {
  const { out, json } = options;
  const format = json ? 'json' : (options.format ?? FORMAT_OF_EXTENSION[extname(out ?? '').toLowerCase()] ?? 'svg');
  if (out !== undefined) checkReportPath(out);
  const game = await openGameFile(path, options);
  try {
    const text = WRITERS[format](mapOfGame(startingWorld(game)));
    if (out === undefined) return void process.stdout.write(text);
    await writeAtomically(out, text);
    if (!json) printLines([`Wrote ${out}.`]);
  } finally {
    game.source.close();
  }
}

export function define(command: Command): void {
  withGameOptions(command)
    .description('draw the rooms, the exits and the scripted moves')
    .argument('<game>', GAME_HELP)
    .option('--out <file>', 'write to this file, not to standard output')
    .addOption(
      new Option('--format <format>', "the default is what the file's name ends in, or svg").choices(['svg', 'dot']),
    )
    .addOption(new Option('--json', 'give the layout as JSON').conflicts('format'))
    .action(map);
}
