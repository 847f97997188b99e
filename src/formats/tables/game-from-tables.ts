import type { Action } from '../../model/action.ts';
import { dialectVersionOf } from '../../model/dialect.ts';
import type { Game, GameSource, HasActions, HasProperties, Item, Room, Variable } from '../../model/game.ts';
import type { Codecs } from '../../model/host.ts';
import { lazy } from '../../model/lazy.ts';
import type { Tables } from '../../model/tables.ts';
import { type ActionStore, readStoredAction } from '../action-xml/stored-action.ts';
import { Damage } from '../damage.ts';
import { readArray } from './arrays.ts';
import { checkSchema, conform, notAGame } from './conform.ts';
import * as mappings from './mappings.ts';
import { readMedia } from './read-media.ts';
import { type Mutable, type Owner, ownerCounter, RowReader } from './row-reader.ts';
import { asText } from './values.ts';

type OwnerKind = keyof typeof mappings.ACTIONS;
type Actor = Mutable<HasActions & HasProperties> & { readonly name: string };
/** Gives an entity its properties and actions, and says which owner it is. Call it for each row, in order. */
type Adopt = (entity: Actor, key: string) => Owner;

/** Like `lazy`, but it also keeps a failure: a damaged table would otherwise be read again for each of its owners. */
function once<Result>(read: () => Result): () => Result {
  const outcome = lazy((): { result: Result } | { error: unknown } => {
    try {
      return { result: read() };
    } catch (error) {
      return { error };
    }
  });
  return () => {
    const kept = outcome();
    if ('error' in kept) throw kept.error;
    return kept.result;
  };
}

function adopter(reader: RowReader, kind: OwnerKind, store: ActionStore): Adopt {
  const ownerOf = ownerCounter();
  const propertiesOf = reader.children(mappings.PROPERTIES[kind]);
  const actionRows = once(() => reader.children(mappings.ACTIONS[kind]));
  const readActions = (name: string, owner: Owner): Action[] => {
    const described = kind === 'player' ? 'the player' : `the ${kind} "${name}"`;
    return actionRows()(owner).map(({ data }) => readStoredAction(() => asText(data), described, store));
  };
  return (entity, key) => {
    const owner = ownerOf(key);
    entity.properties = propertiesOf(owner);
    entity.actions = lazy(() => readActions(entity.name, owner));
    return owner;
  };
}

function readRooms(reader: RowReader, adopt: Adopt): Room[] {
  const exitsOf = reader.children(mappings.EXITS);
  const rooms = reader.all(mappings.ROOMS);
  for (const room of rooms) room.exits = exitsOf(adopt(room, room.id));
  return rooms;
}

function readItems(reader: RowReader, adopt: Adopt): Item[] {
  const zonesOf = reader.children(mappings.ZONES);
  const items = reader.all(mappings.ITEMS);
  for (const item of items) item.zones = zonesOf(adopt(item, item.id)).map(({ zone }) => zone);
  return items;
}

function adoptedByName<Entity extends Actor>(entities: Entity[], adopt: Adopt): Entity[] {
  for (const entity of entities) adopt(entity, entity.name);
  return entities;
}

function readVariables(reader: RowReader, warnings: string[]): Variable[] {
  const ownerOf = ownerCounter();
  const propertiesOf = reader.children(mappings.PROPERTIES.variable);
  return reader.all(mappings.VARIABLES).map((row) => {
    const variable: Mutable<Variable> = { ...row, properties: propertiesOf(ownerOf(row.name)), array: [] };
    try {
      variable.array = readArray(row.array, row.type);
    } catch (error) {
      if (!(error instanceof Damage)) throw error;
      warnings.push(`In ${reader.fileName} the array of the variable "${row.name}" ${error.message}, so it is empty.`);
    }
    return variable;
  });
}

/** The one path from a database's rows to a `Game`. It reads no media, and no table of actions until one is needed. */
export function gameFromTables(
  tables: Tables,
  file: Pick<GameSource, 'name' | 'container' | 'close'>,
  codecs: Codecs,
): Game {
  const warnings = checkSchema(file.name, tables);
  const reader = new RowReader(file.name, tables);
  const settings = reader.first(mappings.SETTINGS);
  const player = reader.first(mappings.PLAYER);
  if (!settings || !player) throw notAGame(file.name, `its ${settings ? 'Player' : 'GameData'} table is empty`);
  const store = { fileName: file.name, codecs, numbering: dialectVersionOf({ settings }) };
  const adopt = (kind: OwnerKind): Adopt => adopter(reader, kind, store);
  adopt('player')(player, '');
  return {
    settings,
    player,
    rooms: readRooms(reader, adopt('room')),
    items: readItems(reader, adopt('item')),
    characters: adoptedByName(reader.all(mappings.CHARACTERS), adopt('character')),
    variables: readVariables(reader, warnings),
    timers: adoptedByName(reader.all(mappings.TIMERS), adopt('timer')),
    statusItems: reader.all(mappings.STATUS_ITEMS),
    media: readMedia(reader),
    itemGroups: reader.all(mappings.GROUPS.items),
    mediaGroups: reader.all(mappings.GROUPS.media),
    variableGroups: reader.all(mappings.GROUPS.variables),
    source: { ...file, mods: [], warnings, tables: conform(file.name, tables) },
  };
}
