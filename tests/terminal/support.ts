import { spawnSync } from 'node:child_process';
import { createNodeHost } from '../../src/host/node/node-host.ts';
import { SaveStore } from '../../src/host/node/save-store.ts';
import { startPlay } from '../../src/saves/start-play.ts';
import { Conversation } from '../../src/ui/terminal/conversation.ts';
import { offerToContinue } from '../../src/ui/terminal/saving/load.ts';
import { Sitting } from '../../src/ui/terminal/sitting.ts';
import { Controls } from '../../src/ui/terminal/window/controls.ts';
import { layOut } from '../../src/ui/terminal/window/layout.ts';
import { LogPane } from '../../src/ui/terminal/window/log-pane.ts';
import { buildGame } from '../support/build-game.ts';
import { BIN, fixturePath, scratchFolder } from '../support/cli.ts';

export const LIGHTHOUSE = fixturePath('lighthouse.rag');

/** Runs `tatters` with `input` on a pipe, and `folder` as both the current and the data folder. */
export function runPiped(args, input, folder = scratchFolder()) {
  const env = { ...process.env, XDG_DATA_HOME: folder };
  return spawnSync(process.execPath, [BIN, ...args], { input, env, cwd: folder, encoding: 'utf8' });
}

/** The window without a terminal: keys go in, and the rows of the frame come out as text. */
export async function openWindow(spec, { width = 80, height = 24, store = new SaveStore(scratchFolder()) } = {}) {
  const host = createNodeHost();
  const start = (game) => startPlay(game, host, { seed: 1 });
  const play = await start(spec.source ? spec : buildGame(spec));
  const log = new LogPane();
  const sitting = new Sitting({ play, host, store, start, interactive: true }, log);
  const conversation = new Conversation(sitting, { hasKeys: true, logText: () => log.text(), quit: () => {} });
  const controls = new Controls(conversation, log);
  sitting.question = await offerToContinue(sitting);
  if (!sitting.question) sitting.begin();

  const rows = (...size) =>
    layOut({ conversation, controls, log }, size[0] ?? width, size[1] ?? height).rows.map((row) =>
      row.map(({ text }) => text).join(''),
    );
  const press = async (key) => {
    await controls.press(key);
    rows();
  };
  const keys = async (names) => {
    for (const name of names.split(' ')) await press({ name });
  };
  const type = async (line) => {
    for (const text of line) await press({ text, sequence: text, name: text === ' ' ? 'space' : text });
  };
  const enter = async (...lines) => {
    for (const line of lines) await type(line).then(() => keys('return'));
  };
  rows();
  return { play, store, conversation, controls, log, rows, keys, type, enter, screen: () => rows().join('\n') };
}
