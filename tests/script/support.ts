import { createNodeHost } from '../../src/host/node/node-host.ts';

export const CHANCE = { seed: 1, now: { ms: Date.UTC(2021, 2, 7, 14, 5, 9, 250) } };
const runner = createNodeHost().scripts;

export const run = (code, chance = CHANCE) => runner.run(code, chance);

/** The script's value as text, or its outcome in angle brackets if it has none. */
export async function textOf(code, chance = CHANCE) {
  const result = await run(code, chance);
  return result.outcome === 'value' ? result.value.text : `<${result.outcome}>`;
}
