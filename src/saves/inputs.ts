import * as v from 'valibot';
import type { Input } from '../model/port.ts';

/** A year. Longer is a mistake, and would lose precision in the clocks. */
const MAX_TICK_SECONDS = 31_536_000;

const position = v.pipe(v.number(), v.integer(), v.minValue(0));

export const PLAY_INPUTS = [
  v.object({ type: v.literal('go'), direction: v.string() }),
  v.object({
    type: v.literal('act'),
    on: v.picklist(['player', 'room', 'item', 'character']),
    name: v.optional(v.string()),
    id: v.optional(v.string()),
    action: v.optional(v.string(), ''),
    actionId: v.optional(position),
  }),
  v.object({ type: v.literal('tick'), seconds: v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_TICK_SECONDS)) }),
  v.object({ type: v.literal('answer'), text: v.string(), id: v.optional(position) }),
  v.object({ type: v.literal('cancel') }),
  v.object({ type: v.literal('continue') }),
  v.object({ type: v.literal('restart') }),
] as const;

const INPUT = v.variant('type', [
  ...PLAY_INPUTS,
  v.object({ type: v.literal('undo') }),
  v.object({ type: v.literal('save'), file: v.string() }),
  v.object({ type: v.literal('load'), file: v.string(), mode: v.optional(v.picklist(['replace', 'merge'])) }),
]);

/** The input without any unknown fields, or a sentence saying what is wrong with it. */
export function checkInput(input: unknown): Input | string {
  const result = v.safeParse(INPUT, input);
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue);
  if (field === null) return 'An input is a JSON object with a "type".';
  return issue.input === undefined
    ? `The input lacks "${field}".`
    : `The input's "${field}" should be ${issue.expected ?? 'a whole number'}.`;
}
