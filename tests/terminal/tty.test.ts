import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BIN, scratchFolder } from '../support/cli.ts';
import { LIGHTHOUSE } from './support.ts';

/** The lighthouse in a shell in tmux, played up to the first turn. */
async function openInTmux(variables = '') {
  const folder = scratchFolder();
  const tmux = (...args) => spawnSync('tmux', ['-S', join(folder, 'socket'), ...args], { encoding: 'utf8' }).stdout;
  const keys = (...names) => tmux('send-keys', ...names);
  const shows = (text) => vi.waitFor(() => expect(tmux('capture-pane', '-p')).toMatch(text), { timeout: 30_000 });
  tmux('-u', '-f', '/dev/null', 'new-session', '-d', '-x', '80', '-y', '24', '-c', folder, 'sh');
  onTestFinished(() => void tmux('kill-server'));
  const player = `sh -c 'echo $$ > pid; exec "$@"' - '${process.execPath}' '${BIN}' '${LIGHTHOUSE}'`;
  keys(`stty -g > before; XDG_DATA_HOME='${folder}' ${variables} ${player}`, 'Enter');
  await shows("character's name");
  keys('Robin', 'Enter');
  await shows('Exits');
  const isSane = async () => {
    const modes = () => tmux('display', '-p', '#{alternate_on}#{mouse_any_flag}#{cursor_flag}#{wrap_flag}');
    await vi.waitFor(() => expect(modes()).toBe('0011\n'), { timeout: 30_000 });
    keys('stty -g | cmp - before && echo SAME$?', 'Enter');
    await shows('SAME0');
  };
  return { tmux, keys, shows, isSane, pid: Number(readFileSync(join(folder, 'pid'), 'utf8')) };
}

describe.skipIf(spawnSync('tmux', ['-V']).status !== 0)('in a real terminal', () => {
  test.each(['C-c', 'C-d', 'SIGTERM', 'SIGHUP'])('%s leaves it as it was', async (ending) => {
    const { keys, isSane, pid } = await openInTmux();
    if (ending.startsWith('SIG')) process.kill(pid, ending);
    else keys(ending);
    await isSane();
  });

  test('a click opens a menu, and closing the window ends the player', async () => {
    const { tmux, keys, shows, pid } = await openInTmux();
    const row = tmux('capture-pane', '-p')
      .split('\n')
      .findIndex((line) => line.startsWith(' Here'));
    keys('-l', `\x1b[<0;14;${row + 1}M`);
    await shows('2 Lift');
    tmux('kill-server');
    const state = () => spawnSync('ps', ['-o', 'stat=', '-p', `${pid}`], { encoding: 'utf8' }).stdout;
    await vi.waitFor(() => expect(state()).toMatch(/^($|Z)/), { timeout: 30_000 });
  });

  test('Ctrl-Z gives it back, and play resumes, wrapped to a new size and without colour', async () => {
    const { tmux, keys, shows, isSane } = await openInTmux('NO_COLOR=1');
    keys('C-z');
    await isSane();
    keys('fg', 'Enter');
    await shows('Exits');
    tmux('resize-window', '-x', '40', '-y', '24');
    await shows('a tower with no\nlight.');
    expect(tmux('capture-pane', '-p', '-e')).not.toMatch(/[[;]3[0-8][;m]/);
  });
});
