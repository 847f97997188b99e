import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { evaluateScript } from '../../src/script/evaluate.ts';
import { STOPPED } from '../../src/script/limits.ts';
import { startMachine } from '../../src/script/machine.ts';
import { CHANCE, run, textOf } from './support.ts';

describe('the scope', () => {
  test('has nothing of the host', async () => {
    const code = 'typeof process + typeof require + typeof fetch + Function("return typeof postMessage")()';
    expect(await textOf(code)).toBe('undefined'.repeat(4));
  });

  test('keeps nothing from one script to the next', async () => {
    await run('var a = 1; b = 2; function c() {} Math.floor = null; Array.prototype.d = 4; Object.freeze(this)');
    expect(await textOf('e = 5; [typeof a, typeof b, typeof c, Math.floor(1.5), [].d, e]')).toBe(
      'undefined,undefined,undefined,1,,5',
    );
  });

  test('answers calls that overlap in their order', async () => {
    expect(await Promise.all(['1', '2', '3'].map((code) => textOf(code)))).toEqual(['1', '2', '3']);
  });
});

describe('chance', () => {
  afterEach(() => vi.unstubAllEnvs());

  test('random numbers follow the seed', async () => {
    const draw = (seed) => textOf('[Math.random(), Math.random()]', { ...CHANCE, seed });
    const numbers = (await draw(2 ** 32 - 1)).split(',').map(Number);
    expect(new Set(numbers.filter((number) => number >= 0 && number < 1)).size).toBe(2);
    expect(await draw(7)).toBe(await draw(7));
    expect(await draw(7)).not.toBe(await draw(8));
  });

  test.each(['UTC', 'America/New_York', 'Asia/Kathmandu'])('dates read the given clock in %s', async (zone) => {
    vi.stubEnv('TZ', zone);
    const wasm = readFileSync(createRequire(import.meta.url).resolve('@jitl/quickjs-wasmfile-release-sync/wasm'));
    const machine = await startMachine(wasm);
    const text = (code, now = CHANCE.now) => evaluateScript(machine, code, { seed: 0, now }).value.text;
    expect(text('new Date()')).toBe('Sun Mar 7 14:05:09 UTC 2021');
    expect(text('new Date().toLocaleString()')).toBe('Sunday, March 7, 2021 2:05:09 PM');
    expect(text('var d = new Date(); [d.getHours(), d.getMilliseconds(), d.getYear()]')).toBe('14,250,2021');
    expect(text('new Date(2021, 2, 14, 2, 30).getHours()')).toBe('2');
    expect(text('new Date() - new Date("3/7/2021 2:05:09 PM")')).toBe('250');
    expect(text('new Date()', { ms: Date.UTC(1900, 0, 1, 9) })).toBe('Mon Jan 1 09:00:00 UTC 1900');
  });
});

describe('limits', () => {
  test.each([
    ['for (;;) try { while (true) {} } catch (e) {} finally { continue; }', STOPPED.steps],
    ['for (;;) new Array(1e5).join("x")', STOPPED.steps],
    [`/(a+)+$/.test("${'a'.repeat(50)}!")`, STOPPED.steps],
    ['function f() { f(); } f()', STOPPED.stack],
    ['var a = []; a.push(a); a', STOPPED.stack],
    ['var a = []; try { for (;;) a.push(new ArrayBuffer(1e6)); } catch (e) {} 1', STOPPED.memory],
    ['var s = "x"; for (;;) s += s', STOPPED.memory],
    ['var a = []; for (var i = 0; i < 100; i++) a = [a]; a', STOPPED.result],
    ['new Array(1e9)', STOPPED.result],
    ['"x".repeat(5e6)', STOPPED.result],
  ])('%j is stopped, and the next script runs', async (code, reason) => {
    expect(await run(code)).toEqual({ outcome: 'stopped', reason });
    expect(await textOf('1 + 1')).toBe('2');
  });

  test('enormous code is not even parsed', async () => {
    expect(await run('1;'.repeat(600_000))).toEqual({ outcome: 'stopped', reason: STOPPED.code });
  });

  test('honest work is not stopped', async () => {
    const loop =
      'function third(n) { return Math.floor(n / 3); } var s = 0; for (var i = 0; i < 1e6; i++) s += third(i);';
    expect(await textOf(loop)).toBe('166666166667');
    expect(await textOf('function depth(n) { return n ? 1 + depth(n - 1) : 0; } depth(1000)')).toBe('1000');
  });

  test('the cost repeats exactly, and counts the work of built-ins', async () => {
    const costOf = async (code) => (await run(code)).cost;
    const slow = 'new Array(1e5).join("x").length';
    const first = await costOf(slow);
    expect(await costOf('1 + 1')).toBeLessThan(1000);
    expect(await costOf(slow)).toBe(first);
    expect(first).toBeGreaterThan(20_000);
  });
});
