import type { Media, Room } from '../model/game.ts';
import { NO_PICTURE, type PictureArea } from '../model/world/state.ts';
import type { Engine } from './engine.ts';
import { fail } from './errors.ts';

/** Where the game's settings send a picture that a command shows. */
export function pictureDestination({ world, dialect }: Engine): 'main' | 'log' | 'nowhere' {
  const { hideMainPicture, inlineImages } = world.game.settings;
  if (!hideMainPicture) return 'main';
  return inlineImages && dialect.inlinePictures ? 'log' : 'nowhere';
}

export function findPicture(name: string, engine: Engine): Media | undefined {
  const media = engine.world.mediaNamed(name);
  return media && engine.isPicture(media) ? media : undefined;
}

export function showMain(base: Media | undefined, engine: Engine): void {
  engine.world.set(engine.world.screen, 'mainPicture', base ? { base: base.name, overlay: null } : NO_PICTURE);
}

export function pasteIntoLog(name: string, engine: Engine): void {
  const media = engine.world.mediaNamed(name) ?? fail(`there is no media file "${name}" to put in the log`);
  if (engine.isPicture(media)) {
    engine.emit({ type: 'image', name: media.name });
    engine.print('');
  } else {
    // RAGS prints the path of its temporary copy, which ends in this name.
    engine.quirk('inline-media-prints-name');
    engine.print(media.name);
  }
}

/** A room's picture with its overlay picture. Without the first, the second is ignored. */
export function roomPictureArea(room: Room, find: (name: string) => Media | undefined): PictureArea {
  const base = find(room.picture);
  return base ? { base: base.name, overlay: find(room.pictureOverlay)?.name ?? null } : NO_PICTURE;
}

export function playMusic(name: string | null, engine: Engine): void {
  engine.world.set(engine.world.screen, 'music', name);
  engine.emit({ type: 'music', name });
}
