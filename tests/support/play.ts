import { createNodeHost } from '../../src/host/node/node-host.ts';
import { FileError } from '../../src/model/file-error.ts';
import { startPlay } from '../../src/saves/start-play.ts';
import { buildGame } from './build-game.ts';

export const NOW = { ms: Date.UTC(2020, 2, 4, 5, 6, 7) };

const nodeHost = createNodeHost();

/** The Node host, with the player's files kept in a map. */
export function memoryHost(stored = new Map()) {
  const files = {
    read: async (path) => stored.get(path) ?? Promise.reject(new FileError(`${path} does not exist.`)),
    write: async (path, bytes) => void stored.set(path, bytes),
  };
  return { ...nodeHost, files, stored };
}

/** An update as lines: the log without its blank lines, then marks such as `!error`, `!choice A | B` and `!ended`. */
export function linesOf({ events, prompt }) {
  const mark = (event) => {
    if (event.type === 'text') return event.text;
    if (event.type === 'message') return `\n!message ${event.text}\n`;
    if ('name' in event) return `\n!${event.type} ${event.name ?? '-'}\n`;
    return event.type === 'error' || event.type === 'refused' ? `\n!${event.type}\n` : '';
  };
  const lines = events
    .map(mark)
    .join('')
    .split('\n')
    .filter((line) => line.trim() !== '');
  if (prompt.type === 'choice') return [...lines, `!choice ${prompt.choices.join(' | ')}`.trim()];
  return prompt.type === 'turn' ? lines : [...lines, `!${prompt.type}`];
}

/** Starts a game, or a description for `buildGame`. The shortcuts send one input and give the update's lines. */
export async function play(gameOrSpec, { host = memoryHost(), ...options } = {}) {
  const quirks = new Set();
  const observer = (happening) => happening.kind === 'quirk' && quirks.add(happening.id);
  const game = gameOrSpec.source ? gameOrSpec : buildGame(gameOrSpec);
  const port = await startPlay(game, host, { seed: 1, now: NOW, observer, ...options });
  const send = async (input) => linesOf(await port.send(typeof input === 'string' ? { type: input } : input));
  return {
    port,
    host,
    quirks,
    opening: linesOf(port.update),
    get view() {
      return port.update.view;
    },
    get events() {
      return port.update.events;
    },
    send,
    /** `on` is `player`, `room`, `item:NAME` or `character:NAME`. */
    act: (action = 'Test', on = 'player') =>
      send({ type: 'act', action, on: on.split(':')[0], name: on.split(':')[1] }),
    go: (direction) => send({ type: 'go', direction }),
    answer: (text) => send({ type: 'answer', text }),
    tick: (seconds) => send({ type: 'tick', seconds }),
  };
}
