import { parseGuid } from '../../../dotnet/guid.ts';
import { CURRENT_ROOM_ID, SELF_ID, VOID_ROOM_ID } from '../../../model/enums.ts';
import type { Game } from '../../../model/game.ts';
import { findNamed } from '../../../model/names.ts';
import type { Entity } from '../../../model/world/origin.ts';
import type { World } from '../../../model/world/world.ts';
import { findRoom } from '../../../operands/lookups.ts';
import { parseVariableOperand } from '../../../operands/slot.ts';
import { readingOf, type MentionKind, type Role } from './mention.ts';

/** The roles of operands that name one thing. Each finds it as the engine does for the commands that use the role. */

type Find = (text: string, world: World) => Entity | true | undefined;

function thing(kind: MentionKind, find: Find): Role {
  return (name, world) => readingOf({ kind, name, found: find(name, world) });
}

/** A role that takes fewer spellings than `loose` does. */
function only(wants: string, loose: Role, find: Find): Role {
  return (name, world) => {
    const [mention] = loose(name, world).mentions;
    if (!mention?.found) return loose(name, world);
    const found = find(name, world);
    return readingOf(found ? { ...mention, found } : { ...mention, found, wants });
  };
}

/** Adds special values to a role, each with what pseudo-code calls it. */
function or(role: Role, ...specials: readonly (readonly [value: string, shown: string])[]): Role {
  return (text, world) => {
    const special = specials.find(([value]) => value === text);
    return special ? { shown: special[1], mentions: [] } : role(text, world);
  };
}

const HERE = [CURRENT_ROOM_ID, 'the current room'] as const;
const VOID = [VOID_ROOM_ID, 'the void'] as const;
const SELF = [SELF_ID, 'this item'] as const;

export const room = thing('room', (text, world) => findRoom(world, text));
export const roomOrHere = or(room, HERE);
export const roomOrNone = or(room, ['<None>', 'nowhere']);
export const place = or(room, HERE, VOID);
export const roomId = only('its UUID', room, (text, world) => world.roomWithId(parseGuid(text) ?? text));
export const roomIdOrHere = or(roomId, HERE);
export const storedRoom = only('its UUID as stored', room, (text, world) => exactly(text, world.roomWithId(text)));
export const storedPlace = or(storedRoom, HERE, VOID);
export const storedRoomOrVoid = or(storedRoom, VOID);
export const roomName = only('its name', room, (text, world) => world.roomNamed(text));
export const roomNameOrHere = or(roomName, ['<CurrentRoom>', HERE[1]]);
export const checkedRoom = or(room, ['<CurrentRoom>', HERE[1]]);

export const item = thing('item', (text, world) => world.findItem(text));
export const itemOrSelf = or(item, SELF);
export const container = thing('item', (text, world) => world.findItem(parseGuid(text) ?? text));
export const itemId = only('its UUID', item, (text, world) => world.itemWithId(text));
export const storedItem = only('its UUID as stored', item, (text, world) => exactly(text, world.itemWithId(text)));
export const itemName = only('its name', item, (text, world) => world.itemNamed(text));
export const itemNameOrSelf = or(itemName, ['<Self>', SELF[1]]);

function exactly(id: string, found: (Entity & { readonly id: string }) | undefined): Entity | undefined {
  return found?.id === id ? found : undefined;
}

export const character = thing('character', (text, world) => world.characterNamed(text));
export const holder = only('its name in the same case', character, (text, world) =>
  world.characters.find(({ name }) => name === text),
);

export const timer = thing('timer', (text, world) => world.timerNamed(text));
export const statusItem = thing('status', (text, world) => findNamed(world.statusItems, text));
export const wholeVariable = thing('variable', (text, world) => world.variableNamed(text));

export const variable: Role = (text, world) => {
  const { name } = parseVariableOperand(text);
  const { shown, mentions } = wholeVariable(name, world);
  return { shown: shown + text.slice(name.length), mentions };
};

/** `Array:` anywhere makes RAGS drop the first six characters and set the whole array. */
export const variableOrArray: Role = (text, world) => {
  if (!text.includes('Array:')) return variable(text, world);
  const { shown, mentions } = variable(text.slice('Array:'.length), world);
  return { shown: `all of ${shown}`, mentions };
};

export const media = or(
  thing('media', (text, world) => world.mediaNamed(text)),
  ...['', 'None', '<None>', 'No Change'].map((value) => [value, 'none'] as const),
  ['<Default>', 'the default'],
);

function group(namesIn: (game: Game) => readonly string[], fold = (name: string): string => name): Role {
  return thing('group', (text, { game }) => namesIn(game).some((name) => fold(name) === fold(text)) || undefined);
}

const lowerCase = (name: string): string => name.toLowerCase();
const itemGroups = (game: Game): string[] => game.itemGroups.map(({ name }) => name);
const mediaGroups = (game: Game): string[] => game.mediaGroups.map(({ name }) => name);

export const roomGroup = group((game) => [
  'None',
  ...game.settings.roomGroups,
  ...game.rooms.map((each) => each.group),
]);
export const itemGroup = group((game) => ['', ...itemGroups(game), ...game.items.map((each) => each.group)]);
export const mediaGroup = group((game) => ['', ...mediaGroups(game), ...game.media.map((each) => each.group)]);
export const drawnItemGroup = group(itemGroups, lowerCase);
export const drawnMediaGroup = group(mediaGroups, lowerCase);
