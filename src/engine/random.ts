import type { World } from '../model/world/world.ts';

/** Mulberry32. Its whole state is one number in the world, so undo and saves take it along. Saves rely on the sequence. */
export function nextRandomBits(world: World): number {
  const state = (world.progress.random + 0x6d2b79f5) | 0;
  world.set(world.progress, 'random', state);
  let bits = Math.imul(state ^ (state >>> 15), state | 1);
  bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
  return (bits ^ (bits >>> 14)) >>> 0;
}
