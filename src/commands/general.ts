import type { Engine } from '../operands/engine.ts';
import { search } from '../operands/lookups.ts';
import type { Task } from '../operands/task.ts';
import type { Call, CommandFamily, Flow } from './call.ts';

function doNothing(): void {}

function debugText({ text }: Call, engine: Engine): void {
  if (engine.debug) engine.print(engine.dialect.debugPrefix + text);
}

function setStatusVisibility({ part2, part3 }: Call, engine: Engine): void {
  const item = search(engine.world.statusItems, part2, engine);
  if (item) engine.world.set(item, 'visible', part3.toLowerCase() === 'visible');
}

function* endGame({ text }: Call, engine: Engine): Task<Flow> {
  engine.print(text);
  if (yield* engine.offerEnding()) return 'abort';
}

export const GENERAL_COMMANDS = {
  CT_UNINITIALIZED: doNothing,
  CT_COMMENT: doNothing,
  CT_DEBUGTEXT: debugText,
  CT_DISPLAYTEXT: ({ text }, engine) => engine.print(text),
  CT_ENDGAME: endGame,
  CT_LOOP_BREAK: () => 'break',
  CT_PAUSEGAME: (_, engine) => engine.pause(),
  CT_Status_ItemVisibleInvisible: setStatusVisibility,
} as const satisfies CommandFamily;
