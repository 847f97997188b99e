import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { scriptClient } from '../../src/host/workers/script-client.ts';
import { STOPPED } from '../../src/script/limits.ts';
import { CHANCE } from './support.ts';

/** A runner over pretend workers, which echo their code unless it names a mishap. */
function pretendRunner() {
  const workers = [];
  const connect = ({ onMessage, onExit }) => {
    const send = ({ code }) =>
      queueMicrotask(() => {
        if (code === 'die') onExit('a crash');
        else if (code === 'bug') onMessage({ fault: 'Our mistake' });
        else if (code !== 'hang') onMessage({ reply: code });
      });
    workers.push({ send, kill: vi.fn() });
    return workers.at(-1);
  };
  const runner = scriptClient(connect, () => new Uint8Array());
  return { workers, run: (code) => runner.run(code, CHANCE) };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('a worker starts with the first script that needs one, and leaves no timer running', async () => {
  const { workers, run } = pretendRunner();
  await run(' ');
  expect(workers).toHaveLength(0);
  await run('a');
  await run('b');
  expect(workers).toHaveLength(1);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['hang', STOPPED.steps],
  ['die', STOPPED.crash],
])('a worker that is told to %s is killed and replaced', async (mishap, reason) => {
  const { workers, run } = pretendRunner();
  const result = run(mishap);
  await vi.runAllTimersAsync();
  expect(await result).toEqual({ outcome: 'stopped', reason });
  expect(workers[0].kill).toHaveBeenCalledOnce();
  expect(await run('next')).toBe('next');
});

test("our own bug is thrown, not passed off as the script's", async () => {
  const { run } = pretendRunner();
  await expect(run('bug')).rejects.toThrow('Our mistake');
  expect(await run('next')).toBe('next');
});
