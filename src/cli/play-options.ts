import type { Command } from 'commander';
import { DIALECT, NOW, SEED } from '../tools/play-settings.ts';
import { parserOf } from './flag-values.ts';

export const parseSeed = parserOf(SEED);
export const parseDialect = parserOf(DIALECT);

/** Adds the options that the commands which play a game share. */
export function withPlayOptions(command: Command): Command {
  return command
    .option('--now <time>', "stop the game's clock at a time such as 2020-03-04T05:06:07", parserOf(NOW))
    .option('--dialect <2|3>', "follow the rules of this RAGS, whatever the game's version", parseDialect);
}
