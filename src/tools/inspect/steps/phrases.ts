import type { Action, Check, Command } from '../../../model/action.ts';
import type { Entity } from '../../../model/world/origin.ts';
import type { World } from '../../../model/world/world.ts';
import { CHECK_PHRASES, TYPED_ANSWER } from './check-phrases.ts';
import { COMMAND_PHRASES } from './command-phrases.ts';
import { entityOf } from './mention.ts';
import { fieldsOfStep, readOperands, type Phrase } from './phrase.ts';

const COMMANDS: ReadonlyMap<string, Phrase> = new Map(Object.entries(COMMAND_PHRASES));
const CHECKS: ReadonlyMap<string, Phrase> = new Map(Object.entries(CHECK_PHRASES));

/** Undefined for a type that RAGS does not have. */
export function phraseOf(step: Command | Check, { inputType }: Action): Phrase | undefined {
  if ('kind' in step) return COMMANDS.get(step.type);
  return step.type === 'CT_AdditionalDataCheck' && inputType === 'Text' ? TYPED_ANSWER : CHECKS.get(step.type);
}

/** What `Part2`, `Part3` and `Part4` of a command name, where that is known without playing. */
export function entitiesNamedBy(command: Command, world: World): (Entity | undefined)[] {
  const phrase = COMMANDS.get(command.type);
  const entities: (Entity | undefined)[] = [];
  for (const operand of phrase ? readOperands(phrase, fieldsOfStep(command), world) : []) {
    if (operand.holds === 'names') entities[operand.field] = entityOf(operand.reading.mentions[0]);
  }
  return entities;
}
