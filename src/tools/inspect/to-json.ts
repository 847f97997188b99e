import { isKind, originOf } from '../../model/world/origin.ts';
import type { World } from '../../model/world/world.ts';
import { fieldsOf, fieldsOfGame, type Fields } from './fields.ts';
import { listReference, nameOf, referenceTo, spellAll, TOP_LISTS } from './naming.ts';
import { pseudoCode } from './steps/pseudo-code.ts';
import type { Target, Value } from './target.ts';
import { valueText } from './values.ts';

/** JSON has no dates, and no numbers that are not finite, so those are texts. */
function valueJson(value: Value): unknown {
  if (typeof value === 'object') return 'ms' in value ? valueText(value) : value.map(valueJson);
  return typeof value === 'number' && !Number.isFinite(value) ? valueText(value) : value;
}

function fieldsJson(world: World, fields: Fields): Record<string, unknown> {
  return Object.fromEntries([...fields].map(([field, make]) => [field, plainJson(world, make())]));
}

function plainJson(world: World, target: Target): unknown {
  if (target.is === 'value') return valueJson(target.value);
  if (target.is === 'game') return fieldsJson(world, fieldsOfGame(world));
  if (target.is === 'entity') return fieldsJson(world, fieldsOf(target.entity));
  const start = listReference(world, target.kind, target.owner);
  const spellings = spellAll(target.entities);
  return target.entities.map((entity, index) => ({ name: nameOf(entity), reference: start + spellings[index] }));
}

/** What `show --json` prints for a reference. */
export function targetJson(world: World, target: Target): object {
  const value = plainJson(world, target);
  if (target.is !== 'entity') return { kind: target.is, value };
  const { entity } = target;
  const code = isKind(entity, 'action') && { code: pseudoCode(entity, world) };
  return { kind: originOf(entity).kind, reference: referenceTo(world, entity), value, ...code };
}

/** The same without a reference: the settings, and what the game has of each kind. */
export function gameJson(world: World): object {
  const lists = Object.entries(TOP_LISTS).map(([kind, field]) => [
    field,
    plainJson(world, { is: 'list', kind: kind as keyof typeof TOP_LISTS, entities: world[field] }),
  ]);
  return { kind: 'overview', value: { settings: plainJson(world, { is: 'game' }), ...Object.fromEntries(lists) } };
}
