import type { Check, Command } from '../../../model/action.ts';
import type { Entity } from '../../../model/world/origin.ts';
import type { World } from '../../../model/world/world.ts';
import { entityOf, type Reading, type Role } from './mention.ts';

/**
 * What a field holds, if it names nothing: a `word` from a fixed list, a `value` to store or compare, text that is
 * `printed`, a `script`, or a `remark` that play ignores. A variable's command takes its `newValue` or `newScript`
 * from `Text` if the variable is a string, and otherwise from `Part4`.
 */
export type Content = 'word' | 'value' | 'printed' | 'script' | 'remark' | 'newValue' | 'newScript';

export interface Operand {
  /** The position in `fieldsOfStep`. */
  readonly field: number;
  readonly holds: Role | Content;
}

/** A step in words, with what each of its fields is. Fields that it leaves out are not used in play. */
export interface Phrase {
  readonly words: readonly string[];
  readonly operands: readonly Operand[];
}

export function says(words: TemplateStringsArray, ...operands: Operand[]): Phrase {
  return { words, operands };
}

const operandIn =
  (field: number) =>
  (holds: Operand['holds']): Operand => ({ field, holds });

/** `Part2` to `Part4` of a command, or `Step2` to `Step4` of a check. */
export const second = operandIn(0);
export const third = operandIn(1);
export const fourth = operandIn(2);
export const text = operandIn(3);

export function fieldsOfStep(step: Command | Check): string[] {
  return 'kind' in step ? [step.part2, step.part3, step.part4, step.text] : [step.step2, step.step3, step.step4];
}

export type ReadOperand = { readonly text: string; readonly field: number } & (
  | { readonly holds: 'names'; readonly reading: Reading }
  | { readonly holds: Exclude<Content, 'newValue' | 'newScript'> }
);

/** Looks up what a step's fields name, in the order of its phrase. */
export function readOperands({ operands }: Phrase, fields: readonly string[], world: World): ReadOperand[] {
  const first = operands.find(({ field }) => field === 0)?.holds;
  const firstReading = typeof first === 'function' ? first(fields[0] ?? '', world) : undefined;
  const subject = entityOf(firstReading?.mentions[0]);
  return operands.map(({ field, holds }): ReadOperand => {
    const text = fields[field] ?? '';
    if (typeof holds === 'function') {
      return { field, text, holds: 'names', reading: (field === 0 && firstReading) || holds(text, world, subject) };
    }
    if (holds !== 'newValue' && holds !== 'newScript') return { field, text, holds };
    const used = takesText(subject, fields) ? 3 : 2;
    return { field: used, text: fields[used] ?? '', holds: holds === 'newValue' ? 'value' : 'script' };
  });
}

function takesText(variable: Entity | undefined, fields: readonly string[]): boolean {
  return variable && 'type' in variable ? variable.type.startsWith('VT_STRING') : fields[2] === '';
}
