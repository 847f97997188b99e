import type { Game } from '../../model/game.ts';
import type { Host } from '../../model/host.ts';
import type { Port, Update } from '../../model/port.ts';
import { startPlay } from '../../saves/start-play.ts';
import { judgeRefusal, judgeStep } from './judge.ts';
import { inputFor } from './moves.ts';
import { fill } from './parameters.ts';
import type { TestFailure } from './results.ts';
import { withScratchFiles } from './scratch-host.ts';
import type { Move, Script, Variation } from './script.ts';
import { setupOf } from './setup.ts';

async function playMove(port: Port, move: Move): Promise<Update> {
  const input = inputFor(move, port.update);
  return typeof input === 'string' ? { ...port.update, events: [{ type: 'refused', text: input }] } : port.send(input);
}

/** Plays a script on its game, and writes no file. `onStep` hears each step's line before it is played. */
export async function playScript(
  script: Script,
  variation: Variation,
  game: Game,
  host: Host,
  onStep?: (line: number) => void,
): Promise<TestFailure[]> {
  const { seed, now, dialect, debug } = setupOf(script, variation);
  const play = await startPlay(game, withScratchFiles(host), { seed, now, dialect, debug });
  const failures: TestFailure[] = [];
  try {
    for (const step of script.parameters.length > 0 ? fill(script.steps, variation) : script.steps) {
      onStep?.(step.line);
      const update = step.move ? await playMove(play, step.move) : play.update;
      const refusal = judgeRefusal(step, update);
      if (refusal) return [...failures, refusal];
      failures.push(...judgeStep(step, update, play.world));
    }
    return failures;
  } finally {
    play.close();
  }
}
