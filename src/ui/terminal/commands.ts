import { printable } from '../../model/printable.ts';
import type { Conversation } from './conversation.ts';
import { tellHelp } from './help.ts';
import { commandIntent, inputIntent, menuIntent, taskIntent, unclear, type Intent } from './intent.ts';
import type { CommandName } from './language/command-names.ts';
import { overviewOf } from './overview.ts';
import { listSaves, load } from './saving/load.ts';
import { typedPath } from './saving/paths.ts';
import { AUTOSAVE, guardOverwrite, holdsData, save, saveMenu } from './saving/save.ts';

/** Does what it can, and may give what is to be done next. */
type Command = (conversation: Conversation, argument: string) => Promise<Intent | void> | Intent | void;

const MAX_WAIT_SECONDS = 86_400;

const look: Command = ({ update, sitting: { narrator } }) => {
  for (const [heading, text] of Object.entries(overviewOf(update.view))) {
    if (text) narrator.entry(`${heading}: `, text);
  }
};

const inventory: Command = ({ sitting: { play, narrator } }) =>
  narrator.entry('Carrying: ', overviewOf(play.update.view).Carrying || 'nothing');

const about: Command = ({ sitting: { play, narrator, store } }) => {
  const { title, author, gameVersion, information } = play.game.settings;
  const facts = [author && `By ${author}`, gameVersion && `Version ${gameVersion}`, information];
  narrator.list(title || play.game.source.name, [...facts.filter(Boolean), `Saves are in ${store.folder}`]);
};

const errors: Command = ({ sitting: { narrator } }) =>
  narrator.list(narrator.errors.size ? 'Errors in the game:' : 'The game has met no errors.', [...narrator.errors]);

const wait: Command = (_, argument) => {
  const seconds = Number(argument.replace(/\s*s(ec(ond)?s?)?$/i, ''));
  if (seconds > 0 && seconds <= MAX_WAIT_SECONDS) return inputIntent({ type: 'tick', seconds });
  return unclear(`Only a game's own actions pass a turn. "wait 5" passes seconds, ${MAX_WAIT_SECONDS} at most.`);
};

const trace: Command = ({ sitting: { play, narrator } }, argument) => {
  if (!/^(on|off|)$/i.test(argument)) return unclear('Type "trace on" or "trace off".');
  play.tracing = argument ? argument.toLowerCase() === 'on' : !play.tracing;
  return narrator.note(`The trace is ${play.tracing ? 'on' : 'off'}.`);
};

const transcript: Command = ({ sitting: { host, narrator }, screen }, argument) => {
  const path = typedPath(argument) || 'transcript.txt';
  return guardOverwrite(path, holdsData(path), async () => {
    await host.files.write(path, Buffer.from(printable(screen.logText())));
    narrator.note(`The log is in ${path}.`);
  });
};

const restart: Command = ({ sitting }) => {
  if (sitting.play.update.prompt.type === 'ended') return inputIntent({ type: 'restart' });
  const startAgain = taskIntent(() => sitting.startAgain());
  if (!sitting.interactive) return startAgain;
  return menuIntent('Start again from the beginning?', [
    { label: 'No', intent: taskIntent(() => undefined) },
    { label: 'Yes', detail: 'this game stays among the autosaves', intent: startAgain },
  ]);
};

/** At a pause it goes on. Before anything has been played, it takes up the latest autosave. */
const carryOn: Command = ({ sitting, lastAction }) => {
  if (sitting.begun && sitting.play.update.prompt.type === 'pause') return inputIntent({ type: 'continue' });
  return lastAction ? unclear('The game is not paused.') : commandIntent('load', AUTOSAVE);
};

const menu: Command = (conversation) => {
  const plain = (label: string, name: CommandName) => ({ label, intent: commandIntent(name) }) as const;
  return menuIntent('Tatters', [
    plain('Undo', 'undo'),
    { label: 'Save', intent: taskIntent(async () => conversation.perform(await saveMenu(conversation.sitting))) },
    plain('Load', 'load'),
    plain('Help', 'help'),
    plain('About this game', 'about'),
    plain('Restart', 'restart'),
    plain('Quit', 'quit'),
  ]);
};

function inspect(verb: string): Command {
  return async ({ sitting }, argument) => {
    const { lines, update, failed } = await sitting.inspector.run(`${verb} ${argument}`);
    if (update) await sitting.edited(update);
    for (const text of lines) sitting.narrator.line({ text, tint: failed && 'warning' });
  };
}

export const COMMANDS: Readonly<Record<CommandName, Command>> = {
  about,
  again: ({ lastAction }) => lastAction ?? unclear('There is nothing to repeat yet.'),
  cancel: (conversation) => conversation.cancel(),
  continue: carryOn,
  errors,
  help: ({ sitting, screen }) => tellHelp(sitting.narrator, screen.hasKeys),
  inventory,
  load: ({ sitting }, argument) => load(sitting, argument),
  look,
  menu,
  quit: ({ screen }) => screen.quit(),
  restart,
  save: ({ sitting }, argument) => save(sitting, argument),
  saves: ({ sitting }) => listSaves(sitting),
  trace,
  transcript,
  undo: ({ sitting }) => sitting.send({ type: 'undo' }),
  wait,
  show: inspect('show'),
  set: inspect('set'),
  freeze: inspect('freeze'),
  unfreeze: inspect('unfreeze'),
  watch: inspect('watch'),
  unwatch: inspect('unwatch'),
};
