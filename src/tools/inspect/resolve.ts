import type { ArrayRow } from '../../model/game.ts';
import { didYouMean, oneOf, resembling } from '../../model/suggest.ts';
import { cellsOf } from '../../model/variables.ts';
import type { Entity } from '../../model/world/origin.ts';
import type { World } from '../../model/world/world.ts';
import { fieldsOf, fieldsOfGame, typeOfValue, valueOf, type Fields } from './fields.ts';
import { isTopKind, KINDS, nameOf, referenceTo, TOP_LISTS } from './naming.ts';
import { InspectError, parseReference, spellName, type ParsedReference, type Word } from './syntax.ts';
import type { ListTarget, Target } from './target.ts';
import { linkOf, targetText } from './values.ts';

/** What a reference names. Throws an `InspectError` that says what is wrong with it. */
export function resolveReference(world: World, text: string): Target {
  return resolve(world, parseReference(text));
}

function resolve(world: World, { kind, name, parts }: ParsedReference): Target {
  let target = rootOf(world, kind);
  if (name) {
    if (target.is !== 'list')
      throw new InspectError(`(${kind}) takes no name. A field follows a dot: (${kind}).field.`);
    target = pick(world, target, name, parts);
  }
  for (const [position, { word, isIndex }] of parts.entries()) {
    if (isIndex) target = cellOf(target, textOf(world, word));
    else if (target.is === 'list') target = pick(world, target, word, parts.slice(position + 1));
    else target = fieldNamed(world, target, textOf(world, word));
  }
  return target;
}

function rootOf(world: World, typed: string): Target {
  const kind = typed.toLowerCase();
  if (kind === 'game') return { is: 'game' };
  if (kind === 'player') return { is: 'entity', entity: world.player };
  if (isTopKind(kind)) return { is: 'list', kind, entities: world[TOP_LISTS[kind]] };
  throw new InspectError(`There is no kind (${typed}). Use ${oneOf(KINDS.map((known) => `(${known})`))}.`);
}

function textOf(world: World, word: Word): string {
  return 'lookUp' in word ? targetText(world, resolve(world, word.lookUp)) : word.text;
}

/** By UUID, then by name. Of names that differ only in case, `#n` counts them all and a plain name takes the first. */
function findAmong(entities: readonly Entity[], name: string, nth = 1): Entity | undefined {
  const lower = name.toLowerCase();
  const withId = entities.find((entity) => 'id' in entity && entity.id.toLowerCase() === lower);
  return withId ?? entities.filter((entity) => nameOf(entity).toLowerCase() === lower)[nth - 1];
}

function pick(world: World, list: ListTarget, word: Word, rest: ParsedReference['parts']): Target {
  const name = textOf(world, word);
  const isBare = 'quoted' in word && !word.quoted;
  const [, stem, nth] = (isBare && /^(.*)#(\d+)$/.exec(name)) || [];
  const entity =
    findAmong(list.entities, name, 'nth' in word ? word.nth : 1) ??
    (stem === undefined ? undefined : findAmong(list.entities, stem, Number(nth)));
  if (entity) return { is: 'entity', entity };
  const names = list.entities.map(nameOf);
  // A name such as lamp.png, typed without its quotes, was cut at the dot.
  const uncut = isBare && rest.length > 0 ? names.filter((other) => startsAndGoesOn(other, name)).slice(0, 3) : [];
  const advice = didYouMean((uncut.length > 0 ? uncut : resembling(stem ?? name, names)).map(spellName));
  const subject = list.owner ? `${referenceTo(world, list.owner)} has` : 'There is';
  throw new InspectError(`${subject} no ${list.kind} "${name}".${advice}`);
}

function startsAndGoesOn(name: string, start: string): boolean {
  return name.toLowerCase().startsWith(start.toLowerCase()) && /^\s*[.(]/.test(name.slice(start.length));
}

/** The fields that may follow a target. A value that points to an entity has that entity's. */
export function fieldsAfter(world: World, target: Exclude<Target, ListTarget>): Fields {
  if (target.is === 'game') return fieldsOfGame(world);
  const entity = target.is === 'entity' ? target.entity : linkOf(world, target);
  return entity ? fieldsOf(entity) : new Map();
}

function fieldNamed(world: World, target: Exclude<Target, ListTarget>, name: string): Target {
  const fields = fieldsAfter(world, target);
  for (const [field, make] of fields) if (field.toLowerCase() === name.toLowerCase()) return make();
  if (fields.size === 0) throw new InspectError(`".${name}" follows a plain value, which has no fields.`);
  const names = [...fields.keys()];
  const subject = target.is === 'entity' ? referenceTo(world, target.entity) : target.is === 'game' ? '(game)' : 'It';
  const advice = didYouMean(resembling(name, names)) || ` It has ${names.join(', ')}.`;
  throw new InspectError(`${subject} has no field "${name}".${advice}`);
}

function cellOf(target: Target, index: string): Target {
  const holder = valueOf(target);
  if (!holder || !Array.isArray(holder.value)) {
    throw new InspectError(
      `(${index}) follows something that is no array. Put a name with parentheses in double quotes.`,
    );
  }
  const rows = holder.value as readonly ArrayRow[];
  const value = /^\d+$/.test(index) ? rows[Number(index)] : undefined;
  if (value === undefined) {
    const range = rows.length > 0 ? `Indices run from 0 to ${rows.length - 1}` : 'The array is empty';
    throw new InspectError(`There is no cell (${index}). ${range}.`);
  }
  const { slot } = holder;
  const cell = [...(slot?.cell ?? []), Number(index)];
  return {
    is: 'value',
    value,
    type: cellsOf(value) ? 'texts' : typeOfValue(value),
    ...(slot && { slot: { ...slot, cell } }),
  };
}
