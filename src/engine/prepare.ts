import { parseGuid } from '../dotnet/guid.ts';
import type { Action } from '../model/action.ts';
import { DEFAULT_ACTION, DEFAULT_EXIT } from '../model/defaults.ts';
import type { Dialect } from '../model/dialect.ts';
import { VOID_ROOM_ID } from '../model/enums.ts';
import { FileError } from '../model/file-error.ts';
import type { Cast, Character, Game, HasActions, Item, Room } from '../model/game.ts';
import { lazy } from '../model/lazy.ts';
import { findNamed, firstBy } from '../model/names.ts';
import { fixBody, idFinder, type IdFinder } from './fixups.ts';
import { ordersOf } from './sorting.ts';

const CHARACTER_EVENTS = ['<<On Character Enter>>', '<<On Character Leave>>'];

/** An owner whose actions cannot be read gets one in their place, which says so when it is chosen. */
function readableActions(owner: HasActions): readonly Action[] {
  try {
    return owner.actions();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return [
      {
        ...DEFAULT_ACTION,
        name: '(damaged actions)',
        body: () => {
          throw error;
        },
      },
    ];
  }
}

function withActions<Owner extends HasActions>(
  owner: Owner,
  adjust: (actions: readonly Action[]) => readonly Action[],
): Owner {
  let adjusted: readonly Action[] | undefined;
  return { ...owner, actions: () => (adjusted ??= adjust(readableActions(owner))) };
}

function repairItem(item: Item, findId: IdFinder): Item {
  const { locationType, location } = item;
  if (locationType !== 'LT_ROOM' && locationType !== 'LT_IN_OBJECT') return item;
  const id = findId(locationType === 'LT_ROOM' ? 'room' : 'item', location);
  if (id !== undefined) return { ...item, location: id };
  return locationType === 'LT_IN_OBJECT' && parseGuid(location) === undefined
    ? { ...item, locationType: 'LT_NULL' }
    : item;
}

function repairRoom(room: Room): Room {
  if (room.exits.length !== 10) return room;
  return {
    ...room,
    exits: [...room.exits, { ...DEFAULT_EXIT, direction: 'In' }, { ...DEFAULT_EXIT, direction: 'Out' }],
  };
}

function repairCharacter(character: Character, findId: IdFinder): Character {
  const room = ['', '<None>'].includes(character.room)
    ? VOID_ROOM_ID
    : (findId('room', character.room) ?? character.room);
  return withActions({ ...character, room }, (actions) =>
    CHARACTER_EVENTS.some((name) => findNamed(actions, name))
      ? actions
      : [...CHARACTER_EVENTS.map((name) => ({ ...DEFAULT_ACTION, name })), ...actions],
  );
}

function repairPlaces(game: Game, findId: IdFinder): Game {
  return {
    ...game,
    rooms: game.rooms.map(repairRoom),
    items: game.items.map((item) => repairItem(item, findId)),
    characters: game.characters.map((character) => repairCharacter(character, findId)),
  };
}

interface Prepared {
  readonly sorted: Game;
  readonly inTableOrder: Game;
}

function prepare(stored: Game, dialect: Dialect): Prepared {
  const order = ordersOf(stored, dialect);
  const nameOf = ({ name }: Item | Room): string => name;
  const findId = idFinder({ item: firstBy(order.items(stored.items), nameOf), room: firstBy(stored.rooms, nameOf) });
  const fixActions = (actions: readonly Action[]): readonly Action[] =>
    dialect.repairsAtLoad
      ? actions.map((action) => ({ ...action, body: lazy(() => fixBody(action.body(), findId)) }))
      : actions;
  const fix = <Owner extends HasActions>(owner: Owner): Owner => withActions(owner, fixActions);
  const game = dialect.repairsAtLoad ? repairPlaces(stored, findId) : stored;
  const { startingRoom } = game.player;
  const inTableOrder: Game = {
    ...game,
    player: fix({ ...game.player, startingRoom: parseGuid(startingRoom) ?? startingRoom }),
    rooms: game.rooms.map(fix),
    // Items are the most numerous, and V8 copies much faster where a spread meets only one shape.
    items: game.items.map((item) => ({ ...item, actions: fix({ actions: item.actions }).actions })),
    characters: game.characters.map(fix),
    timers: game.timers.map(fix),
  };
  return {
    inTableOrder,
    sorted: {
      ...inTableOrder,
      items: order.items(inTableOrder.items),
      characters: order.characters(inTableOrder.characters),
    },
  };
}

const PREPARED = new WeakMap<Game, Map<Dialect, Prepared>>();

function prepared(game: Game, dialect: Dialect): Prepared {
  const byDialect = PREPARED.get(game) ?? new Map<Dialect, Prepared>();
  const result = byDialect.get(dialect) ?? prepare(game, dialect);
  PREPARED.set(game, byDialect.set(dialect, result));
  return result;
}

/** The game as play starts with it: sorted, with its locations repaired and its FIXUPs applied, lazily. */
export function prepareGame(game: Game, dialect: Dialect): Game {
  return prepared(game, dialect).sorted;
}

/** RAGS restarts from a copy that is older than the sorting, and that lacks two of an item's fields. */
export function castAfterRestart(game: Game, dialect: Dialect): Cast {
  const { inTableOrder } = prepared(game, dialect);
  return { ...inTableOrder, items: inTableOrder.items.map((item) => ({ ...item, important: false, group: '' })) };
}
