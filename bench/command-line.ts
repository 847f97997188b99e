import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { packagePath } from '../src/host/node/package-path.ts';
import { inputFor } from '../tests/support/random-input.ts';
import { median, picker, timed } from './timing.ts';

const REPORT_PEAK = ['--require', packagePath('bench', 'peak-memory.cjs')];

/** Ends a process's input, and gives its peak memory in megabytes if it was asked to report that. */
async function finish(child) {
  child.stdin.end();
  const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  if (status !== 0) throw new Error(errors);
  return Number(/peak (\d+)/.exec(errors)?.[1]) / 1024;
}

export async function bareNode() {
  const ms = await timed(() => finish(spawn(process.execPath, ['-e', '0'])));
  return { ms, megabytes: await finish(spawn(process.execPath, [...REPORT_PEAK, '-e', '0'])) };
}

/** A whole `tatters play --json` process, at its first prompt. */
async function launch(game, nodeOptions = []) {
  const started = performance.now();
  const child = spawn(process.execPath, [
    ...nodeOptions,
    packagePath('bin', 'tatters'),
    'play',
    game,
    '--json',
    '--seed',
    '1',
  ]);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const player = {
    async exchange(input, since = performance.now()) {
      if (input) child.stdin.write(`${JSON.stringify(input)}\n`);
      const { value } = await lines.next();
      const ms = performance.now() - since;
      if (value === undefined) throw new Error(await text(child.stderr));
      player.update = JSON.parse(value);
      return ms;
    },
    finish: () => finish(child),
  };
  player.openingMs = await player.exchange(undefined, started);
  return player;
}

export async function opening(game) {
  const player = await launch(game);
  await player.finish();
  return { ms: player.openingMs, megabytes: await (await launch(game, REPORT_PEAK)).finish() };
}

/** Gives the time of each turn. Answers and pauses are played but not counted. */
async function playAtRandom(player, turns) {
  const pick = picker();
  const times = [];
  for (let inputs = 0; times.length < turns; inputs++) {
    if (inputs > turns * 100) throw new Error('Random play of this game makes no turns.');
    const input = player.update.prompt.type === 'ended' ? { type: 'restart' } : inputFor(player.update, pick());
    const ms = await player.exchange(input);
    if (input.type === 'go' || input.type === 'act') times.push(ms);
  }
  return times;
}

export async function playing(game, saveFile) {
  const player = await launch(game, REPORT_PEAK);
  const turnMs = median(await playAtRandom(player, 200));
  const saveMs = await player.exchange({ type: 'save', file: saveFile });
  return { turnMs, saveMs, saveKilobytes: statSync(saveFile).size / 1000, megabytes: await player.finish() };
}

/** Walks and waits only, since taking things without end would measure a growing inventory. */
export async function peakAfter(game, turns) {
  const player = await launch(game, REPORT_PEAK);
  const pick = picker();
  for (let turn = 0; turn < turns; turn++) {
    const { exits } = player.update.view;
    await player.exchange(
      turn % 2
        ? { type: 'act', on: 'room', action: 'Search' }
        : { type: 'go', direction: exits[pick() % exits.length] },
    );
  }
  return player.finish();
}

export async function perSecond(game, action, count) {
  const player = await launch(game);
  const times = [];
  for (let round = 0; round < 5; round++) times.push(await player.exchange({ type: 'act', on: 'player', action }));
  const error = player.update.events.find(({ type }) => type === 'error');
  await player.finish();
  if (error) throw new Error(error.text);
  return (count / median(times)) * 1000;
}
