import * as defaults from '../../model/defaults.ts';
import { DIRECTIONS, GENDERS, LOCATION_TYPES, SORT_ORDERS, TIMER_TYPES, VARIABLE_TYPES } from '../../model/enums.ts';
import type * as model from '../../model/game.ts';
import type { Value } from '../../model/tables.ts';
import type { ChildMapping, Mapping } from './fields.ts';
import { bit, commaList, date, float, integer, member, text, unread } from './fields.ts';

export const SETTINGS: Mapping<model.Settings> = {
  table: 'GameData',
  create: () => ({ ...defaults.DEFAULT_SETTINGS }),
  fields: {
    title: text('Title'),
    author: text('AuthorName'),
    gameVersion: text('GameVersion'),
    ragsVersion: text('ObjectVersionNumber'),
    information: text('GameInformation'),
    openingMessage: text('OpeningMessage'),
    hideMainPicture: bit('HideMainPicDisplay'),
    inlineImages: bit('UseInlineImages'),
    hidePortrait: bit('HidePortrait'),
    music: text('bgMusic'),
    repeatMusic: bit('RepeatbgMusic'),
    font: text('GameFont'),
    notificationsOff: bit('NotificationsOff'),
    sortRoom: member('SortOrderRoom', SORT_ORDERS),
    sortCharacters: member('SortOrderCharacters', SORT_ORDERS),
    sortInventory: member('SortOrderInventory', SORT_ORDERS),
    roomGroups: commaList('RoomGroups'),
    clothingZones: commaList('ClothingZoneLevels'),
  },
};

export const PLAYER: Mapping<model.Player> = {
  table: 'Player',
  create: () => ({ ...defaults.DEFAULT_PLAYER }),
  fields: {
    name: text('Name'),
    description: text('Description'),
    gender: member('PlayerGender', GENDERS),
    startingRoom: text('StartingRoom'),
    promptForName: bit('PromptForName'),
    promptForGender: bit('PromptForGender'),
    portrait: text('PlayerPortrait'),
    portraitOverlay: text('PlayerLayeredImage'),
    enforceWeight: bit('EnforceWeight'),
    weightLimit: float('WeightLimit'),
  },
};

const FIRST_TIMES = { enterFirstTime: bit('EnterFirstTime'), leaveFirstTime: bit('LeaveFirstTime') };
const DESCRIBED = {
  id: text('UniqueID'),
  name: text('Name'),
  overrideName: text('SDesc'),
  description: text('Description'),
  ...FIRST_TIMES,
};

export const ROOMS: Mapping<model.Room> = {
  table: 'Rooms',
  create: () => ({ ...defaults.DEFAULT_ROOM }),
  fields: { ...DESCRIBED, picture: text('RoomPic'), pictureOverlay: text('LayeredRoomPic'), group: text('Group') },
};

export const EXITS: ChildMapping<model.Exit> = {
  table: 'RoomExits',
  owner: 'RoomID',
  create: () => ({ ...defaults.DEFAULT_EXIT }),
  fields: {
    direction: member('Direction', DIRECTIONS),
    active: bit('Active'),
    destination: text('DestinationRoom'),
    portal: text('PortalObjectName'),
  },
};

export const ITEMS: Mapping<model.Item> = {
  table: 'Items',
  create: () => ({ ...defaults.DEFAULT_ITEM }),
  fields: {
    ...DESCRIBED,
    preposition: text('Preposition'),
    locationType: member('LocationType', LOCATION_TYPES),
    location: text('LocationName'),
    carryable: bit('Carryable'),
    wearable: bit('Wearable'),
    openable: bit('Openable'),
    lockable: bit('Lockable'),
    enterable: bit('Enterable'),
    readable: bit('Readable'),
    container: bit('Container'),
    worn: bit('Worn'),
    read: bit('Read'),
    locked: bit('Locked'),
    open: bit('Open'),
    entered: bit('Entered'),
    visible: bit('Visible'),
    important: bit('Important'),
    weight: float('Weight'),
    group: text('GroupName'),
  },
};

export const ZONES: ChildMapping<{ readonly zone: string }> = {
  table: 'ItemLayeredZoneLevels',
  owner: 'ItemID',
  create: () => ({ zone: '' }),
  fields: { zone: text('Data') },
};

export const CHARACTERS: Mapping<model.Character> = {
  table: 'Characters',
  create: () => ({ ...defaults.DEFAULT_CHARACTER }),
  fields: {
    ...FIRST_TIMES,
    name: text('Charname'),
    overrideName: text('CharnameOverride'),
    description: text('Description'),
    gender: member('CharGender', GENDERS),
    room: text('CurrentRoom'),
    portrait: text('CharPortrait'),
    allowInventoryInteraction: bit('AllowInventoryInteraction'),
  },
};

/** What an array's XML means depends on the variable's type, so it is parsed after the row is read. */
export const VARIABLES: Mapping<Omit<model.Variable, 'array'> & { readonly array: string }> = {
  table: 'Variables',
  create: () => ({ ...defaults.DEFAULT_VARIABLE, array: '' }),
  fields: {
    name: text('VarName'),
    type: member('VarType', VARIABLE_TYPES),
    number: float('NumType'),
    string: text('String'),
    date: date('dtDateTime'),
    array: text('VarArray'),
    enforceLimits: bit('EnforceRestrictions'),
    min: text('Min'),
    max: text('Max'),
    comment: text('VarComment'),
    group: text('GroupName'),
  },
};

export const TIMERS: Mapping<model.Timer> = {
  table: 'Timer',
  create: () => ({ ...defaults.DEFAULT_TIMER }),
  fields: {
    name: text('Name'),
    type: member('TType', TIMER_TYPES),
    active: bit('Active'),
    restart: bit('Restart'),
    turnNumber: integer('TurnNumber'),
    length: integer('Length'),
    live: bit('LiveTimer'),
    seconds: integer('TimerSeconds'),
  },
};

export const STATUS_ITEMS: Mapping<model.StatusItem> = {
  table: 'StatusBarItems',
  create: () => ({ ...defaults.DEFAULT_STATUS_ITEM }),
  fields: { name: text('Name'), text: text('Text'), width: integer('Width'), visible: bit('Visible') },
};

export const MEDIA: Mapping<model.MediaStyle & { readonly name: string; readonly group: Value; readonly data: Value }> =
  {
    table: 'Media',
    create: () => ({ ...defaults.DEFAULT_MEDIA_STYLE, name: '', group: null, data: null }),
    fields: {
      name: text('Name'),
      group: unread('GroupName'),
      data: unread('Data'),
      overlay: bit('UseEnhancedGraphics'),
      newImage: text('NewImage'),
      backgroundColor: text('BackgroundColor'),
      textColor: text('TextColor'),
      imageName: text('ImageName'),
      textFont: text('TextFont'),
    },
  };

export const LAYERS: ChildMapping<{ readonly name: string; readonly order: Value }> = {
  table: 'MediaLayeredImages',
  owner: 'MediaName',
  create: () => ({ name: '', order: null }),
  fields: { name: text('Data'), order: unread('Order') },
};

function groups(table: string): Mapping<model.Group> {
  return { table, create: () => ({ name: '', parent: '' }), fields: { name: text('Name'), parent: text('Parent') } };
}

export const GROUPS = {
  items: groups('ItemGroups'),
  media: groups('MediaGroups'),
  variables: groups('VariableGroups'),
};

function actions(table: string, owner?: string): ChildMapping<{ readonly data: Value }> {
  return { table, owner, create: () => ({ data: null }), fields: { data: unread('Data') } };
}

export const ACTIONS = {
  player: actions('PlayerActions'),
  room: actions('RoomActions', 'RoomID'),
  item: actions('ItemActions', 'ItemID'),
  character: actions('CharacterActions', 'Charname'),
  timer: actions('TimerActions', 'Name'),
};

function properties(table: string, owner?: string): ChildMapping<model.Property> {
  return {
    table,
    owner,
    create: () => ({ name: '', value: '' }),
    fields: { name: text('Name'), value: text('Value') },
  };
}

export const PROPERTIES = {
  player: properties('PlayerProperties'),
  room: properties('RoomProperties', 'RoomID'),
  item: properties('ItemProperties', 'ItemID'),
  character: properties('CharacterProperties', 'Charname'),
  timer: properties('TimerProperties', 'TimerName'),
  variable: properties('VariableProperties', 'VarName'),
};
