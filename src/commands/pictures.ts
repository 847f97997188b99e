import type { Room } from '../model/game.ts';
import type { PictureArea } from '../model/world/state.ts';
import type { Engine } from '../operands/engine.ts';
import { findRoomOrCurrent } from '../operands/lookups.ts';
import { findPicture, pasteIntoLog, pictureDestination, roomPictureArea, showMain } from '../operands/pictures.ts';
import type { Call, CommandFamily, CommandHandler } from './call.ts';
import { withRoom } from './rooms.ts';

/** Pastes the named file into the log, or calls `inMainArea`, or does nothing, as the game's settings say. */
function display(name: string, engine: Engine, inMainArea: () => void): void {
  const destination = pictureDestination(engine);
  if (destination === 'log') pasteIntoLog(name, engine);
  else if (destination === 'main') inMainArea();
}

function setMain(area: Partial<PictureArea>, { world }: Engine): void {
  world.set(world.screen, 'mainPicture', { ...world.screen.mainPicture, ...area });
}

function displayPicture({ part2 }: Call, engine: Engine): void {
  display(part2, engine, () => showMain(engine.world.mediaNamed(part2), engine));
}

function displayOverlay({ part2 }: Call, engine: Engine): void {
  if (pictureDestination(engine) === 'main') setMain({ overlay: findPicture(part2, engine)?.name ?? null }, engine);
}

function displayPortrait({ part2 }: Call, engine: Engine): void {
  const character = engine.world.characterNamed(part2);
  if (!character) return;
  display(character.portrait, engine, () => {
    const portrait = findPicture(character.portrait, engine);
    if (portrait) setMain({ base: portrait.name, overlay: portrait.name }, engine);
  });
}

function displayRoomPicture(room: Room, _: Call, engine: Engine): void {
  const { world } = engine;
  if (pictureDestination(engine) === 'log' && room !== world.playerRoom) engine.quirk('inline-picture-of-other-room');
  display(room.picture, engine, () => {
    const base = world.mediaNamed(room.picture);
    const overlay = world.mediaNamed(room.pictureOverlay);
    if (base) showMain(base, engine);
    if (overlay && engine.isPicture(overlay)) setMain({ overlay: overlay.name }, engine);
    else if (overlay) showMain(overlay, engine);
  });
}

/** These two commands cannot play a video. */
function stillPictureOf(room: Room, engine: Engine): PictureArea {
  return roomPictureArea(room, (name) => findPicture(name, engine));
}

function setRoomPicture(room: Room, { part3 }: Call, engine: Engine): void {
  engine.world.set(room, 'picture', part3);
  if (room === engine.world.playerRoom) display(part3, engine, () => setMain(stillPictureOf(room, engine), engine));
}

function setRoomOverlay(room: Room, { part3 }: Call, engine: Engine): void {
  const { world } = engine;
  world.set(room, 'pictureOverlay', part3 === '<None>' ? '' : part3);
  if (room !== world.playerRoom || pictureDestination(engine) !== 'main') return;
  setMain(stillPictureOf(room, engine), engine);
  world.set(world.screen, 'roomPicture', world.screen.mainPicture);
}

function setCompass(field: 'compassPicture' | 'upDownPicture'): CommandHandler {
  return ({ part2 }, engine) => {
    const name = part2 === '<Default>' ? null : findPicture(part2, engine)?.name;
    if (name !== undefined) engine.world.set(engine.world.screen, field, name);
  };
}

function editLayers(
  edit: (layers: readonly string[], call: Call, engine: Engine) => readonly string[],
): CommandHandler {
  return (call, engine) => {
    const base = findPicture(call.part2, engine);
    if (!base) return;
    engine.spend(base.layers.length >> 3);
    engine.world.set(base, 'layers', edit(base.layers, call, engine));
  };
}

function withoutLayer(layers: readonly string[], { part3 }: Call): readonly string[] {
  return layers.includes(part3) ? layers.toSpliced(layers.indexOf(part3), 1) : layers;
}

function withLayerReplaced(layers: readonly string[], call: Call, engine: Engine): readonly string[] {
  if (!layers.includes(call.part3) || !findPicture(call.part4, engine)) return layers;
  if (layers.indexOf(call.part3) < layers.length - 1) engine.quirk('replaced-layer-goes-on-top');
  return [...withoutLayer(layers, call), call.part4];
}

export const PICTURE_COMMANDS = {
  CT_CHAR_DISPLAYPORT: displayPortrait,
  CT_DISPLAYLAYEREDPICTURE: displayOverlay,
  CT_DISPLAYPICTURE: displayPicture,
  CT_DISPLAYROOMPICTURE: withRoom(findRoomOrCurrent, displayRoomPicture),
  CT_LAYEREDIMAGE_ADD: editLayers((layers, { part3 }) => [...layers, part3]),
  CT_LAYEREDIMAGE_CLEAR: editLayers(() => []),
  CT_LAYEREDIMAGE_REMOVE: editLayers(withoutLayer),
  CT_LAYEREDIMAGE_REPLACE: editLayers(withLayerReplaced),
  CT_MM_SET_MAIN_COMPASS: setCompass('compassPicture'),
  CT_MM_SET_UD_COMPASS: setCompass('upDownPicture'),
  CT_SETROOMLAYEREDPIC: withRoom(findRoomOrCurrent, setRoomOverlay),
  CT_SETROOMPIC: withRoom(findRoomOrCurrent, setRoomPicture),
} as const satisfies CommandFamily;
