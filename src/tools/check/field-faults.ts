import { VOID_ROOM_ID } from '../../model/enums.ts';
import type { Item, Variable } from '../../model/game.ts';
import { cellsOf } from '../../model/variables.ts';
import { isKind, type Entity } from '../../model/world/origin.ts';
import type { Role } from '../inspect/steps/mention.ts';
import * as a from '../inspect/steps/things.ts';
import { mentionFaults } from './faults.ts';
import type { Fault } from './finding.ts';
import type { Survey } from './survey.ts';
import { textFaults } from './text-faults.ts';

/** A field's name, its text, and what that is: something named, text that is printed, or other text with macros. */
export type StoredField = readonly [field: string, text: string, holds: Role | 'printed' | 'value'];

const HOLDERS: Readonly<Partial<Record<string, Role>>> = {
  LT_ROOM: a.storedRoomOrVoid,
  LT_IN_OBJECT: a.storedItem,
  LT_ON_OBJECT: a.storedItem,
  LT_CHARACTER: a.holder,
};

/** A blank place is how the editor leaves a thing nowhere. */
function placeField(field: string, text: string, role: Role | undefined): StoredField[] {
  return role && !['', '<None>', VOID_ROOM_ID].includes(text) ? [[field, text, role]] : [];
}

function itemFields({ description, overrideName, locationType, location }: Item): StoredField[] {
  return [
    ['description', description, 'printed'],
    ['overrideName', overrideName, 'value'],
    ...placeField('location', location, HOLDERS[locationType]),
  ];
}

function variableFields({ type, string, array, enforceLimits, min, max }: Variable): StoredField[] {
  const cells =
    type === 'VT_STRINGARRAY' ? array.flatMap((row) => cellsOf(row) ?? (typeof row === 'string' ? [row] : [])) : [];
  const values = (type === 'VT_STRING' ? [string] : cells).map((text): StoredField => ['value', text, 'value']);
  return enforceLimits ? [...values, ['min', min, 'value'], ['max', max, 'value']] : values;
}

/** The fields of an entity that name things or hold macros. */
export function storedFieldsOf(entity: Entity): StoredField[] {
  if (isKind(entity, 'item')) return itemFields(entity);
  if (isKind(entity, 'variable')) return variableFields(entity);
  if (isKind(entity, 'status')) return [['text', entity.text, 'value']];
  if (isKind(entity, 'property')) return [['value', entity.value, 'value']];
  if (isKind(entity, 'media')) return entity.layers.map((layer) => ['layers', layer, a.media]);
  if (isKind(entity, 'exit'))
    return [...placeField('destination', entity.destination, a.roomId), ...placeField('portal', entity.portal, a.item)];
  if (isKind(entity, 'room')) {
    return [
      ['description', entity.description, 'printed'],
      ['picture', entity.picture, a.media],
      ['pictureOverlay', entity.pictureOverlay, a.media],
    ];
  }
  if (isKind(entity, 'character')) {
    const { description, overrideName, portrait, room } = entity;
    return [
      ['description', description, 'printed'],
      ['overrideName', overrideName, 'value'],
      ['portrait', portrait, a.media],
      ...placeField('room', room, a.storedRoom),
    ];
  }
  if (!isKind(entity, 'player')) return [];
  const { description, startingRoom, portrait, portraitOverlay } = entity;
  return [
    ['description', description, 'printed'],
    ['startingRoom', startingRoom, a.roomId],
    ['portrait', portrait, a.media],
    ['portraitOverlay', portraitOverlay, a.media],
  ];
}

export function fieldFaults([, text, holds]: StoredField, survey: Survey): Fault[] {
  if (typeof holds === 'function') return mentionFaults(holds(survey.mask(text).text, survey.world).mentions, survey);
  // A stored value may be put into a text that a loop is replacing.
  return textFaults(text, survey, { printed: holds === 'printed', inLoop: true });
}
