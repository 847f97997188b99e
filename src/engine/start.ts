import { GENDERS } from '../model/enums.ts';
import { playMusic } from '../operands/pictures.ts';
import type { Task } from '../operands/task.ts';
import { prompt } from './driver.ts';
import { enterRoom } from './enter-room.ts';
import { dispatchGameStart } from './events.ts';
import { startClocks } from './live-clocks.ts';
import { printBold } from './log.ts';
import type { Runtime } from './runtime.ts';
import { refresh, refreshLists } from './screen.ts';

function* askGender({ world }: Runtime): Task {
  const reply = yield* prompt({ type: 'choice', title: 'Enter Your Gender:', choices: GENDERS, cancellable: true });
  const gender = reply.type === 'answer' ? GENDERS[reply.id ?? 0] : undefined;
  if (gender) world.set(world.player, 'gender', gender);
}

function* askName(runtime: Runtime): Task {
  const { world, dialect } = runtime;
  for (;;) {
    const reply = yield* prompt({
      type: 'text',
      title: "Enter your character's name:",
      cancellable: dialect.nameIsOptional,
    });
    if (reply.type !== 'answer') return;
    if (reply.text !== '' || dialect.nameIsOptional) return world.set(world.player, 'name', reply.text);
    runtime.emit({ type: 'message', text: 'Sorry, you can not enter an empty player name.' });
  }
}

/** An error this early would leave the player in no room for good, so it is reported and the start goes on. */
function beforeTheFirstRoom(runtime: Runtime, ...steps: (() => void)[]): void {
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      runtime.report(error, "The game's opening");
    }
  }
}

export function playOpeningMusic(runtime: Runtime): void {
  const media = runtime.world.mediaNamed(runtime.world.game.settings.music);
  if (media && !runtime.isPicture(media)) playMusic(media.name, runtime);
}

/** The part of the start that a restart repeats. */
export function* openGame(runtime: Runtime, { restarting }: { readonly restarting: boolean }): Task {
  const { world } = runtime;
  const { title, openingMessage } = world.game.settings;
  beforeTheFirstRoom(runtime, () => refresh('status', runtime));
  if (world.player.promptForGender) yield* askGender(runtime);
  if (world.player.promptForName) yield* askName(runtime);
  beforeTheFirstRoom(
    runtime,
    () => printBold(title, runtime),
    () => runtime.print(openingMessage),
  );
  world.set(world.player, 'room', world.player.startingRoom);
  refresh('inventory', runtime);
  refresh('objects', runtime);
  refresh('portrait', runtime);
  yield* enterRoom({ events: true, timers: true }, runtime);
  if (!restarting) refreshLists(runtime);
  yield* dispatchGameStart(runtime);
  playOpeningMusic(runtime);
}

export function* start(runtime: Runtime): Task {
  startClocks(runtime.world);
  yield* openGame(runtime, { restarting: false });
  refresh('status', runtime);
}
