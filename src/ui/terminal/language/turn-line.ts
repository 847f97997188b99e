import type { View } from '../../../model/port.ts';
import { commandIntent, menuIntent, unclear, type Intent } from '../intent.ts';
import { COMMAND_NAMES, parseCommand } from './command-names.ts';
import { directionNamed, exitHintedAt, goIntent, noWay } from './directions.ts';
import { readingsOf, targetMentioned, type Reading } from './readings.ts';
import { labelOf } from './targets.ts';
import { wordsOf } from './words.ts';

function settle(readings: readonly Reading[]): Intent | undefined {
  return readings.length > 1 ? menuIntent('Which do you mean?', readings) : readings[0]?.intent;
}

/** A command of ours by its first letters. Three are needed, so that a slip of the finger does nothing. */
function commandBegun(line: string): Intent | undefined {
  const [name, rival] = COMMAND_NAMES.filter((each) => line.length >= 3 && each.startsWith(line.toLowerCase()));
  return name && !rival ? commandIntent(name) : undefined;
}

function advice(words: readonly string[], view: View): Intent {
  if (words[0] === 'go') return noWay(view);
  const target = targetMentioned(words, view);
  if (!target) return unclear('Nothing here answers to that. Type "look" for what you can do, or "help".');
  const actions = target.menu.map(labelOf).join(', ');
  return unclear(actions ? `${target.label} offers only: ${actions}.` : `${target.label}: no actions just now.`);
}

/** Understands a line typed between turns. The game's own words come before ours, which `/` always reaches. */
export function readTurnLine(line: string, view: View): Intent {
  const words = wordsOf(line);
  const direction = directionNamed(words);
  const exit = view.exits.find((each) => each.toLowerCase() === direction);
  if (exit) return goIntent(exit);
  const readings = readingsOf(words, view);
  return (
    settle(readings.filter(({ certain }) => certain)) ??
    (direction ? noWay(view) : undefined) ??
    parseCommand(line) ??
    settle(readings) ??
    exitHintedAt(words, view) ??
    commandBegun(line.trim()) ??
    advice(words, view)
  );
}
