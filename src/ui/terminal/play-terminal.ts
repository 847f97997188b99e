import { constants } from 'node:os';
import { join } from 'node:path';
import { dataFolder } from '../../host/node/data-folder.ts';
import { SaveStore } from '../../host/node/save-store.ts';
import { watchGameFiles } from '../../host/node/watch.ts';
import { FileError } from '../../model/file-error.ts';
import type { Game } from '../../model/game.ts';
import { printableLine } from '../../model/printable.ts';
import { gameKey } from '../../saves/identity.ts';
import { Conversation } from './conversation.ts';
import { LineScreen } from './line-screen.ts';
import { findSave, hintToContinue, loadIntent, offerToContinue } from './saving/load.ts';
import { isRefusal, Sitting, type SittingOptions } from './sitting.ts';
import { TaskQueue } from './task-queue.ts';
import type { Terminal } from './terminal.ts';
import { WindowScreen } from './window/window-screen.ts';

interface TerminalOptions extends Omit<SittingOptions, 'store' | 'interactive'> {
  /** A file or slot to open with. */
  readonly load?: string;
  /** The files to watch, and how to open the game again when they change. */
  readonly watch?: { readonly paths: readonly string[]; reopen(): Promise<Game> };
}

const TICK_MS = 250;
/** A longer gap means that the program or the machine was asleep. */
const MAX_TICK_MS = 2000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** For a window that would otherwise hold nothing but a question. */
function tellTitlePage({ play, narrator }: Sitting): void {
  const { title, author } = play.game.settings;
  const lines = [
    title && { text: title, bold: true as const },
    author && { text: `by ${author}`, faint: true as const },
  ];
  narrator.line();
  for (const line of lines) if (line) narrator.line({ ...line, align: 'center' });
  narrator.line();
}

async function openSitting(sitting: Sitting, { load, recording }: TerminalOptions): Promise<void> {
  if (load !== undefined) {
    const file = await findSave(sitting, load);
    if (!file) throw new FileError(`${load} is neither a file nor a save of this game.`);
    const intent = await loadIntent(sitting, file);
    if (intent.kind === 'menu') sitting.question = { ...intent.menu, insists: true };
    else await sitting.loadOrThrow(file);
  } else if (sitting.interactive) {
    sitting.question = recording ? undefined : await offerToContinue(sitting);
    if (!sitting.question) sitting.begin();
  } else {
    for (const hint of await hintToContinue(sitting)) console.error(printableLine(hint));
    sitting.begin();
  }
}

async function reload(sitting: Sitting, terminal: Terminal, reopen: () => Promise<Game>): Promise<void> {
  const old = sitting.play.game;
  try {
    const game = await reopen();
    const update = await sitting.play.switchGame(game);
    (isRefusal(update) ? game : old).source.close();
    terminal.repeatWarnings(game.source.warnings);
    if (!isRefusal(update)) sitting.narrator.note(`Reloaded ${game.source.name}.`);
    if (sitting.begun) await sitting.edited(update);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    sitting.narrator.warn(`${error.message} Play goes on with the last good version.`);
  }
}

/** Sends the time that really passes, while the game waits for a turn. */
function runClock(conversation: Conversation, queue: TaskQueue): () => void {
  let last = performance.now();
  let waiting = false;
  const timer = setInterval(() => {
    if (waiting) return;
    const elapsed = Math.min(Math.round(performance.now() - last), MAX_TICK_MS);
    last = performance.now();
    if (!conversation.timeRuns) return;
    waiting = true;
    void queue.add(async () => {
      if (conversation.timeRuns) await conversation.tick(elapsed / 1000);
      waiting = false;
    });
  }, TICK_MS);
  return () => clearInterval(timer);
}

/** The first signal ends the sitting in good order. A second ends the program at once. */
function closeOnSignals(queue: TaskQueue): () => void {
  const onSignal = (signal: (typeof SIGNALS)[number]): void => {
    process.exitCode = 128 + constants.signals[signal];
    if (queue.isOpen) queue.close();
    else if (signal !== 'SIGHUP') process.exit();
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return () => SIGNALS.forEach((signal) => process.off(signal, onSignal));
}

/** Plays a game with a person, or with lines from a pipe, until they quit or the input ends. */
export async function playTerminal(options: TerminalOptions): Promise<void> {
  const { play, watch } = options;
  const interactive = Boolean(process.stdin.isTTY);
  const drawn = interactive && process.stdout.isTTY && process.env.TERM !== 'dumb';
  const terminal: Terminal = drawn ? new WindowScreen() : new LineScreen();
  const store = new SaveStore(join(dataFolder(), 'saves', gameKey(play.game)));
  const sitting = new Sitting({ ...options, store, interactive }, terminal);
  const queue = new TaskQueue(() => terminal.refresh(conversation));
  const conversation = new Conversation(sitting, {
    hasKeys: terminal.hasKeys,
    logText: () => terminal.logText(),
    quit: () => queue.close(),
  });
  await openSitting(sitting, options);
  if (drawn && terminal.logText() === '') tellTitlePage(sitting);
  terminal.repeatWarnings(play.game.source.warnings);

  const stops = [closeOnSignals(queue)];
  if (interactive) stops.push(runClock(conversation, queue));
  if (watch)
    stops.push(watchGameFiles(watch.paths, () => void queue.add(() => reload(sitting, terminal, watch.reopen))));
  try {
    terminal.open(conversation, queue);
    terminal.refresh(conversation);
    await queue.finished;
    await sitting.finish();
  } finally {
    terminal.close();
    for (const stop of stops) stop();
  }
  if (interactive && sitting.autosaver.safe) console.log('Your progress is saved. Open the game again to continue.');
}
