import type { Engine } from '../operands/engine.ts';
import type { Task } from '../operands/task.ts';
import type { Call, CommandFamily, Flow } from './call.ts';

function executeTimer({ part2 }: Call, engine: Engine): Task | undefined {
  const timer = engine.world.timerNamed(part2);
  return timer && engine.executeTimer(timer);
}

function resetTimer({ part2 }: Call, engine: Engine): Flow {
  const { world } = engine;
  const timer = world.timerNamed(part2);
  if (!timer) return;
  const isCurrent = world.progress.currentTimer?.toLowerCase() === part2.toLowerCase();
  if (world.progress.timerReset && !isCurrent) engine.quirk('reset-cancels-reset');
  engine.quirk('reset-timer-aborts-list');
  world.set(timer, 'turnNumber', 0);
  world.set(world.progress, 'timerReset', isCurrent);
  return 'abort';
}

function switchTimer({ part2, part3 }: Call, { world }: Engine): void {
  const timer = world.timerNamed(part2);
  if (timer) world.set(timer, 'active', part3.toLowerCase() === 'active');
}

export const TIMER_COMMANDS = {
  CT_EXECUTETIMER: executeTimer,
  CT_RESETTIMER: resetTimer,
  CT_SETTIMER: switchTimer,
} as const satisfies CommandFamily;
