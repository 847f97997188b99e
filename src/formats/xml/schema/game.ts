import { DEFAULT_PLAYER, DEFAULT_SETTINGS, DEFAULT_STATUS_ITEM, DEFAULT_TIMER } from '../../../model/defaults.ts';
import { SORT_ORDERS, TIMER_TYPES } from '../../../model/enums.ts';
import type { Game, Group, Settings } from '../../../model/game.ts';
import { keyedListOf } from './entries.ts';
import { ITEM } from './items.ts';
import { namesIn } from './lists.ts';
import { MEDIA } from './media.ts';
import { ACTIONS, namedShape, PROPERTIES } from './owners.ts';
import { CHARACTER, player } from './people.ts';
import { ROOM } from './rooms.ts';
import { boolean, integer, member, text } from './scalars.ts';
import { field, shapeOf } from './things.ts';
import type { Field, ValueType } from './types.ts';
import { VARIABLE } from './variables.ts';

/** The root's `version`. A change that an earlier release would misread raises it. */
export const XML_VERSION = 1;

export type GameContent = Omit<Game, 'source'>;

const TIMER = namedShape({ element: 'Timer', noun: 'timer' }, DEFAULT_TIMER, [
  field('Type', 'type', member(TIMER_TYPES)),
  field('Active', 'active', boolean, 'always'),
  field('Restart', 'restart', boolean),
  field('Length', 'length', integer),
  field('TurnNumber', 'turnNumber', integer),
  field('LiveTimer', 'live', boolean),
  field('TimerSeconds', 'seconds', integer),
  PROPERTIES,
  ACTIONS,
]);

const STATUS_ITEM = namedShape({ element: 'StatusBarItem', noun: 'status bar item' }, DEFAULT_STATUS_ITEM, [
  field('Text', 'text', text),
  field('Width', 'width', integer),
  field('Visible', 'visible', boolean),
]);

function groupsOf(element: string): ValueType<readonly Group[]> {
  return keyedListOf(
    namedShape({ element, noun: 'group' }, { name: '', parent: '' }, [field('Parent', 'parent', text)]),
  );
}

const SETTINGS: readonly Field<Settings>[] = [
  field('Title', 'title', text),
  field('AuthorName', 'author', text),
  field('GameVersion', 'gameVersion', text),
  field('ObjectVersionNumber', 'ragsVersion', text),
  field('GameInformation', 'information', text),
  field('OpeningMessage', 'openingMessage', text),
  field('HideMainPicDisplay', 'hideMainPicture', boolean),
  field('UseInlineImages', 'inlineImages', boolean),
  field('HidePortrait', 'hidePortrait', boolean),
  field('bgMusic', 'music', text),
  field('bRepeatbgMusic', 'repeatMusic', boolean),
  field('GameFont', 'font', text),
  field('NotificationsOff', 'notificationsOff', boolean),
  field('SortOrderRoom', 'sortRoom', member(SORT_ORDERS)),
  field('SortOrderCharacters', 'sortCharacters', member(SORT_ORDERS)),
  field('SortOrderInventory', 'sortInventory', member(SORT_ORDERS)),
  field('RoomGroups', 'roomGroups', namesIn('RoomGroup')),
  field('LayeredClothingZones', 'clothingZones', namesIn('LayeredClothingZone')),
];

/** The settings have no element around them. */
function onTheRoot(setting: Field<Settings>): Field<GameContent> {
  return {
    ...setting,
    read(node, reading, draft) {
      draft.settings = { ...draft.settings };
      setting.read(node, reading, draft.settings);
    },
    write: (game, writing, defaults) => setting.write(game.settings, writing, defaults.settings),
  };
}

const EMPTY_GAME: GameContent = {
  settings: DEFAULT_SETTINGS,
  player: DEFAULT_PLAYER,
  rooms: [],
  items: [],
  characters: [],
  variables: [],
  timers: [],
  statusItems: [],
  media: [],
  itemGroups: [],
  mediaGroups: [],
  variableGroups: [],
};

export const GAME = shapeOf<GameContent>('RAGSGAME', EMPTY_GAME, [
  ...SETTINGS.map(onTheRoot),
  field('Player', 'player', player, 'always'),
  field('Rooms', 'rooms', keyedListOf(ROOM), 'always'),
  field('Objects', 'items', keyedListOf(ITEM)),
  field('Characters', 'characters', keyedListOf(CHARACTER)),
  field('Variables', 'variables', keyedListOf(VARIABLE)),
  field('Timers', 'timers', keyedListOf(TIMER)),
  field('StatusBarItems', 'statusItems', keyedListOf(STATUS_ITEM)),
  field('ItemGroups', 'itemGroups', groupsOf('ItemGroup')),
  field('MediaGroups', 'mediaGroups', groupsOf('MediaGroup')),
  field('VariableGroups', 'variableGroups', groupsOf('VariableGroup')),
  field('Images', 'media', keyedListOf(MEDIA)),
]);
