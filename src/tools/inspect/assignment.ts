import type { World } from '../../model/world/world.ts';
import { valueOf } from './fields.ts';
import { resolveReference } from './resolve.ts';
import { attempt, InspectError } from './syntax.ts';

type Split = [reference: string, value: string];

/** A reference has fewer words than this. */
const MOST_GAPS = 64;

function complaintAbout(world: World, reference: string): InspectError | undefined {
  try {
    resolveReference(world, reference);
    return undefined;
  } catch (error) {
    if (error instanceof InspectError) return error;
    throw error;
  }
}

/** Names and values may both hold spaces, so the reference is the longest start of the text that names a value. */
export function splitAssignment(world: World, text: string): Split {
  const gaps = [...text.matchAll(/\s*=\s*|\s+/g)].slice(0, MOST_GAPS).reverse();
  const splits = gaps.map(({ 0: gap, index }): Split => [text.slice(0, index), text.slice(index + gap.length)]);
  const whole: Split = [text, ''];
  const found = [whole, ...splits].find(([reference]) => attempt(() => valueOf(resolveReference(world, reference))));
  if (found?.[1] === '') throw new InspectError('Give a value after the reference. The empty text is "".');
  // Failing that, the reading that is nearest to right makes the best complaint.
  const isNearMiss = ([reference]: Split): boolean => complaintAbout(world, reference)?.message.endsWith('?') ?? false;
  return found ?? splits.find(isNearMiss) ?? splits[0] ?? whole;
}
