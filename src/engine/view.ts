import type { Character, Item } from '../model/game.ts';
import type { MenuEntry, Picture, Thing, View } from '../model/port.ts';
import { isKind } from '../model/world/origin.ts';
import type { ListEntry, PictureArea } from '../model/world/state.ts';
import type { World } from '../model/world/world.ts';
import { flatten, menuOf } from './menus.ts';
import type { Viewer } from './viewer.ts';

export interface Listed {
  readonly entry: ListEntry;
  readonly entity: Item | Character;
}

/** The things behind a list as it was last refreshed. */
export function listed(entries: readonly ListEntry[], world: World): Listed[] {
  return entries.flatMap((entry) => {
    const entity = world.cast.withId(entry.id);
    return entity && !isKind(entity, 'timer') ? [{ entry, entity }] : [];
  });
}

function namesOn(menu: readonly MenuEntry[]): string[] {
  return flatten(menu).map((entry) => entry.name);
}

function thingsOf(entries: readonly ListEntry[], viewer: Viewer): Thing[] {
  return listed(entries, viewer.world).map(({ entry: { id, label }, entity }) => {
    const menu = menuOf(entity, viewer);
    return { id, kind: 'id' in entity ? 'item' : 'character', name: entity.name, label, actions: namesOn(menu), menu };
  });
}

function pictureOf({ base, overlay }: PictureArea, { world, dialect }: Viewer): Picture {
  const stored = (name: string | null): string | null =>
    name === null ? null : (world.mediaNamed(name)?.name ?? null);
  const layers = base === null ? [] : (world.mediaNamed(base)?.layers ?? []);
  return {
    base: stored(base),
    overlay: dialect.overlayPictures ? stored(overlay) : null,
    layers: layers.flatMap((name) => stored(name) ?? []),
  };
}

export function viewOf(viewer: Viewer): View {
  const { screen, player, playerRoom, progress } = viewer.world;
  const playerMenu = menuOf(player, viewer);
  const roomMenu = playerRoom ? menuOf(playerRoom, viewer) : [];
  const main = pictureOf(screen.mainPicture, viewer);
  return {
    room: screen.caption,
    exits: screen.compass.map((point) => point.direction),
    picture: main.base,
    status: screen.status.map((item) => item.text),
    playerActions: namesOn(playerMenu),
    roomActions: namesOn(roomMenu),
    objects: thingsOf(screen.objects, viewer),
    inventory: thingsOf(screen.inventory, viewer),
    characters: thingsOf(screen.characters, viewer),
    turn: progress.turns,
    playerName: player.name,
    playerMenu,
    roomMenu,
    compass: screen.compass,
    statusWidths: screen.status.map((item) => item.width),
    pictures: {
      main,
      room: pictureOf(screen.roomPicture, viewer),
      portrait: pictureOf(screen.portrait, viewer),
      compass: screen.compassPicture,
      upDown: screen.upDownPicture,
    },
    music: screen.music,
    live: progress.clocks.length > 0 && !progress.unloaded,
  };
}
