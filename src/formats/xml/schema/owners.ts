/** The fields that several kinds of thing have. */
import type { HasActions, HasFirstTimes, HasProperties } from '../../../model/game.ts';
import { ACTION } from './actions.ts';
import { keyedListOf } from './entries.ts';
import { boolean, text } from './scalars.ts';
import { deferred, field, shapeOf } from './things.ts';
import type { Field, Keyed } from './types.ts';

/** A kind of thing that has a required name, by which mods find it. */
export function namedShape<Thing extends { readonly name: string }>(
  { element, noun, nameElement = 'Name' }: { element: string; noun: string; nameElement?: string },
  defaults: Thing,
  fields: readonly Field<NoInfer<Thing>>[],
): Keyed<Thing> {
  const name = field<{ readonly name: string }, 'name'>(nameElement, 'name', text, 'required');
  return { ...shapeOf<Thing>(element, defaults, [name, ...fields]), noun, name: { element: nameElement, key: 'name' } };
}

const PROPERTY = namedShape({ element: 'CustomProperty', noun: 'property' }, { name: '', value: '' }, [
  field('Value', 'value', text, 'always'),
]);

export const PROPERTIES: Field<HasProperties> = field('CustomProperties', 'properties', keyedListOf(PROPERTY));

export const ACTIONS: Field<HasActions> = field('Actions', 'actions', deferred(keyedListOf(ACTION)));

export const FIRST_TIMES: readonly Field<HasFirstTimes>[] = [
  field('EnterFirstTime', 'enterFirstTime', boolean),
  field('LeaveFirstTime', 'leaveFirstTime', boolean),
];
