import type { Exit } from '../model/game.ts';
import { displayName } from '../model/names.ts';
import type { CompassPoint } from '../model/port.ts';
import { NO_PICTURE, type PictureArea, type Screen } from '../model/world/state.ts';
import type { World } from '../model/world/world.ts';
import type { ScreenPart } from '../operands/engine.ts';
import { shown } from '../operands/labels.ts';
import { requirePlayerRoom } from '../operands/lookups.ts';
import { roomPictureArea } from '../operands/pictures.ts';
import { replaceMacros } from '../text/replace.ts';
import { characterList, inventoryList, roomList } from './lists.ts';
import { ifPossible, type Viewer } from './viewer.ts';

/** RAGS 3.0 may write this for "no destination". */
const ZERO_ID = '00000000-0000-0000-0000-000000000000';

export function hasDestination({ destination }: Exit): boolean {
  return destination !== '' && destination !== ZERO_ID;
}

function compass({ world }: Viewer): CompassPoint[] {
  return requirePlayerRoom(world)
    .exits.filter((exit) => exit.active && hasDestination(exit))
    .map(({ direction, destination }) => {
      const room = world.roomWithId(destination);
      return { direction, destination: room ? displayName(room) : '' };
    });
}

function status(viewer: Viewer): Screen['status'] {
  viewer.spend(viewer.world.statusItems.length);
  return viewer.world.statusItems
    .filter((item) => item.visible)
    .map(({ text, width }) => ({ text: shown(replaceMacros(text, viewer), viewer), width }));
}

function portrait(viewer: Viewer): PictureArea {
  const { world } = viewer;
  let area = world.screen.portrait;
  for (const [layer, stored] of [
    ['base', world.player.portrait],
    ['overlay', world.player.portraitOverlay],
  ] as const) {
    const name = layer === 'base' || viewer.dialect.overlayPictures ? replaceMacros(stored, viewer) : '';
    if (name === '') continue;
    const media = world.mediaNamed(name);
    if (!media && layer === 'overlay' && area.base !== null) viewer.quirk('missing-overlay-clears-portrait');
    area = media ? { ...(layer === 'base' ? NO_PICTURE : area), [layer]: media.name } : NO_PICTURE;
  }
  return area;
}

const PARTS: { readonly [Part in ScreenPart]: (viewer: Viewer) => Screen[Part] } = {
  compass,
  objects: roomList,
  inventory: inventoryList,
  characters: characterList,
  status,
  portrait,
};

/** The parts hold only plain values, a level or two deep. */
function looksAlike(one: unknown, other: unknown): boolean {
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return one === other;
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((entry, index) => looksAlike(entry, other[index]));
  for (const key in one) if (!looksAlike(Reflect.get(one, key), Reflect.get(other, key))) return false;
  return true;
}

/** An unchanged part is kept, so that the journal does not grow by a copy of it each turn. */
function show<Part extends keyof Screen>(world: World, part: Part, content: Screen[Part]): void {
  if (!looksAlike(world.screen[part], content)) world.set(world.screen, part, content);
}

export function refresh(part: ScreenPart, viewer: Viewer): void {
  viewer.spend(8);
  show(viewer.world, part, PARTS[part](viewer));
}

export function refreshLists(viewer: Viewer): void {
  refresh('inventory', viewer);
  refresh('objects', viewer);
  refresh('characters', viewer);
}

/** What the screen would show if every part were refreshed now. A part that cannot be worked out is left out. */
export function freshScreen(viewer: Viewer): Partial<Screen> {
  const room = viewer.world.playerRoom;
  const parts = Object.entries(PARTS).map(([part, look]) => [part, ifPossible(() => look(viewer))]);
  return {
    ...(Object.fromEntries(parts.filter(([, content]) => content !== undefined)) as Partial<Screen>),
    ...(room && { caption: displayName(room), roomPicture: roomPictureArea(room, viewer.world.mediaNamed) }),
  };
}

/** Brings the screen up to date after something outside the game has changed the world. */
export function refreshEverything(viewer: Viewer): void {
  const { world } = viewer;
  const fresh = freshScreen(viewer);
  const showsRoom =
    looksAlike(world.screen.mainPicture, world.screen.roomPicture) || world.screen.caption !== fresh.caption;
  if (fresh.roomPicture && showsRoom && !world.game.settings.hideMainPicture)
    show(world, 'mainPicture', fresh.roomPicture);
  for (const [part, content] of Object.entries(fresh)) show(world, part as keyof Screen, content);
}
