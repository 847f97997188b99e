import { isArrayVariable, valueKindOf } from '../../model/variables.ts';
import { isKind, originOf, type Entity, type EntityKind } from '../../model/world/origin.ts';
import type { World } from '../../model/world/world.ts';
import { spellName } from './syntax.ts';
import type { Slot } from './target.ts';

/** The kinds that a reference can start with, besides `game` and `player`, and the world's list of each. */
export const TOP_LISTS = {
  room: 'rooms',
  item: 'items',
  character: 'characters',
  variable: 'variables',
  timer: 'timers',
  status: 'statusItems',
  media: 'media',
} as const;

export const KINDS = ['game', 'player', ...Object.keys(TOP_LISTS)];

/** The fields that hold an entity's children. */
export const CHILD_LISTS = { exit: 'exits', property: 'properties', action: 'actions' } as const;

export function isTopKind(kind: string): kind is keyof typeof TOP_LISTS {
  return Object.hasOwn(TOP_LISTS, kind);
}

export function nameOf(entity: Entity): string {
  return 'direction' in entity ? entity.direction : entity.name;
}

export function childrenOf(owner: Entity, kind: EntityKind): readonly Entity[] {
  if (kind === 'exit') return 'exits' in owner ? owner.exits : [];
  if (kind === 'action') return 'actions' in owner ? owner.actions() : [];
  return 'properties' in owner ? owner.properties : [];
}

/** How a reference spells each of some siblings: the second of a name is `Name#2`. */
export function spellAll(siblings: readonly Entity[]): string[] {
  const seen = new Map<string, number>();
  return siblings.map((sibling) => {
    const name = nameOf(sibling);
    const nth = (seen.get(name.toLowerCase()) ?? 0) + 1;
    seen.set(name.toLowerCase(), nth);
    return spellName(name) + (nth > 1 ? `#${nth}` : '');
  });
}

function spellAmong(siblings: readonly Entity[], entity: Entity): string {
  const name = nameOf(entity).toLowerCase();
  const twins = siblings.filter((sibling) => nameOf(sibling).toLowerCase() === name);
  return spellAll(twins)[twins.indexOf(entity)] ?? spellName(nameOf(entity));
}

/** What comes before an entity's own name in its reference. */
export function listReference(world: World, kind: EntityKind, owner?: Entity): string {
  if (isTopKind(kind) || kind === 'player' || !owner) return `(${kind})`;
  return `${referenceTo(world, owner)}.${CHILD_LISTS[kind]}.`;
}

/** The reference that names an entity. */
export function referenceTo(world: World, entity: Entity): string {
  const { kind, parent } = originOf(entity);
  const siblings = isTopKind(kind) ? world[TOP_LISTS[kind]] : parent && childrenOf(parent, kind);
  return listReference(world, kind, parent) + (siblings ? spellAmong(siblings, entity) : '');
}

/** The field that a variable or a custom property stands for when a reference names no field. */
export function valueFieldOf(entity: Entity): string | undefined {
  if (isKind(entity, 'variable')) return isArrayVariable(entity) ? 'array' : (valueKindOf(entity) ?? 'string');
  return originOf(entity).kind === 'property' ? 'value' : undefined;
}

export function referenceToSlot(world: World, { entity, field, cell = [] }: Slot): string {
  const indices = cell.map((index) => `(${index})`).join('');
  return referenceTo(world, entity) + (field === valueFieldOf(entity) ? '' : `.${field}`) + indices;
}
