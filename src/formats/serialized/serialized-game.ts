import { DEFAULT_MEDIA_STYLE, DEFAULT_SETTINGS } from '../../model/defaults.ts';
import type { Game, Media, Settings } from '../../model/game.ts';
import type { ByteSource, Codecs } from '../../model/host.ts';
import { readCast } from './cast.ts';
import type { Members } from './members.ts';
import { readSerializedFile } from './read-file.ts';
import { fontText } from './system-classes.ts';

const DEFAULT_FONT = 'Microsoft Sans Serif, 8.25pt';
const DEFAULT_ZONES = ['Upper Body', 'Mid Body', 'Lower Body'];

/** `GamePassword` is never read. */
function readSettings(game: Members): Settings {
  const font = game.object('GameFont');
  return {
    ...DEFAULT_SETTINGS,
    title: game.text('Title'),
    author: game.text('AuthorName'),
    gameVersion: game.text('GameVersion', '1.0'),
    ragsVersion: game.text('ObjectVersionNumber'),
    information: game.text('GameInformation'),
    openingMessage: game.text('OpeningMessage'),
    hideMainPicture: game.flag('HideMainPicDisplay'),
    inlineImages: game.flag('UseInlineImages'),
    hidePortrait: game.flag('HidePortrait'),
    music: game.text('bgMusic'),
    repeatMusic: game.flag('bRepeatbgMusic'),
    font: font ? fontText(font) : DEFAULT_FONT,
    roomGroups: game.texts('RoomGroups'),
    clothingZones: game.has('LayeredClothingZones') ? game.texts('LayeredClothingZones') : DEFAULT_ZONES,
  };
}

function readMedia(picture: Members): Media {
  const bytes = picture.bytes('ImageData') ?? picture.object('TheImage')?.bytes('Data') ?? new Uint8Array();
  return {
    name: picture.text('TheName', 'None'),
    group: '',
    layers: picture.texts('LayeredImages'),
    style: DEFAULT_MEDIA_STYLE,
    // A copy: the bytes are a view of the whole file, and a caller may hand their buffer to another thread.
    read: (limit) => new Uint8Array(bytes.subarray(0, limit)),
  };
}

/** Reads a game from before RAGS used a database, whole. Says what the file is if it is a save or a variable. */
export function readSerializedGame(source: ByteSource, codecs: Codecs): Game {
  const interpret = (game: Members): Omit<Game, 'source'> => ({
    ...readCast(game, 'StatusBarItems'),
    settings: readSettings(game),
    media: game.things('PictureList').map(readMedia),
    itemGroups: [],
    mediaGroups: [],
    variableGroups: [],
  });
  return {
    ...readSerializedFile(source, 'game', interpret, codecs),
    source: { name: source.name, container: 'serialized', mods: [], warnings: [], close: () => source.close() },
  };
}
