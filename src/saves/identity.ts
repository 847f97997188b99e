import type { Action } from '../model/action.ts';
import { FileError } from '../model/file-error.ts';
import type { Game, HasActions } from '../model/game.ts';
import { digest, digestText } from './digest.ts';

/** How a save names its game. */
interface GameStamp {
  readonly key: string;
  readonly title: string;
  readonly author: string;
  readonly version: string;
  readonly mods: readonly string[];
  /** A few rooms, as UUID and name, by which to know the game again. */
  readonly rooms: readonly (readonly [string, string])[];
}

const SAMPLE_ROOMS = 6;

/** Authors put the edition in the title: `Quest v2`, `Quest 0.3b`, `Quest (version 4)`. `Quest 2` is a sequel. */
const EDITION_IN_TITLE = /\b(?:(?:version|ver|v)\.?\s*\d+(?:\.\d+)*|\d+(?:\.\d+)+)[a-z]?\b/g;

function simplify(text: string): string {
  return text
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s()[\]:,.–—-]+/g, ' ')
    .trim();
}

function bareTitle(title: string): string {
  return simplify(title.toLowerCase().replace(EDITION_IN_TITLE, ''));
}

function remembered<Key extends object>(compute: (key: Key) => string): (key: Key) => string {
  const known = new WeakMap<Key, string>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

function unlessDamaged<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

export const actionDigest = remembered((action: Action) => digest([action, unlessDamaged(action.body)]));

/** All of a game that can be had without parsing every action, and the actions that play begins with. */
export const contentDigest = remembered((game: Game) => {
  const { settings, player, rooms, items, characters, variables, timers, statusItems, media } = game;
  const actionsOf = (owner?: HasActions): unknown => owner && unlessDamaged(owner.actions)?.map(actionDigest);
  const firstActions = [player, rooms.find((room) => room.id === player.startingRoom)].map(actionsOf);
  return digest([
    settings,
    player,
    rooms,
    items,
    characters,
    variables,
    timers,
    statusItems,
    media.map(({ name }) => name),
    firstActions,
  ]);
});

/**
 * Names the place of a game's saves, and is safe as a folder's name. It is the same for every edition, container and
 * mod of a game. An untitled game has only its content to go by. Stored saves are found by it, so it must not change.
 */
export const gameKey = remembered((modded: Game) => {
  const game = modded.source.unmodded ?? modded;
  const title = bareTitle(game.settings.title);
  if (title === '') return `untitled-${contentDigest(game)}`;
  const slug = title
    .normalize('NFD')
    .replace(/[^a-z0-9 ]/g, '')
    .trim()
    .replace(/ +/g, '-')
    .slice(0, 40);
  return `${slug || 'game'}-${digestText(`${title}\0${simplify(game.settings.author)}`)}`;
});

export function stampOf(game: Game): GameStamp {
  const { settings, rooms } = game.source.unmodded ?? game;
  const step = Math.ceil(rooms.length / SAMPLE_ROOMS);
  return {
    key: gameKey(game),
    title: settings.title,
    author: settings.author,
    version: settings.gameVersion,
    mods: game.source.mods,
    rooms: rooms.filter((_, index) => index % step === 0).map(({ id, name }) => [id, name]),
  };
}

/** The same title and author with a room in common; or, since credits change, the same title and a room's very UUID. */
export function isSameGame(stamp: GameStamp, game: Game): boolean {
  const { settings, rooms } = game.source.unmodded ?? game;
  const sharesId = stamp.rooms.some(([id]) => rooms.some((room) => room.id === id));
  if (stamp.key === gameKey(game))
    return sharesId || stamp.rooms.some(([, name]) => rooms.some((room) => room.name === name));
  // UUIDs that a reader derived from names prove nothing, so two different authors are never taken for one.
  const [one, other] = [simplify(stamp.author), simplify(settings.author)];
  const title = bareTitle(stamp.title);
  return (
    sharesId && title !== '' && title === bareTitle(settings.title) && (one.includes(other) || other.includes(one))
  );
}

export function nameOfGame({ title, author }: Pick<GameStamp, 'title' | 'author'>): string {
  return (title.trim() === '' ? 'an untitled game' : `"${title}"`) + (author.trim() === '' ? '' : ` by ${author}`);
}
