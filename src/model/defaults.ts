import { MIN_DATE } from '../dotnet/date-time.ts';
import type { Action, ActionBody, Check, Command, Condition, InputStyle } from './action.ts';
import type { Character, Exit, Item, MediaStyle, Player, Room, Settings, StatusItem, Timer, Variable } from './game.ts';

/** What each thing is when a file says nothing about it. Readers spread their values over these. */

const NO_ACTIONS: readonly Action[] = [];
const OWNER = { actions: (): readonly Action[] => NO_ACTIONS, properties: [] };
const UNVISITED = { enterFirstTime: false, leaveFirstTime: false };

export const EMPTY_BODY: ActionBody = { conditions: [], pass: [], fail: [] };

export const DEFAULT_INPUT_STYLE: InputStyle = {
  overlay: true,
  allowCancel: true,
  newImage: '',
  backgroundColor: '-1929379841',
  textColor: '-16777216',
  imageName: '',
  textFont: 'Microsoft Sans Serif, 12pt',
};

export const DEFAULT_MEDIA_STYLE: MediaStyle = {
  overlay: true,
  newImage: '',
  backgroundColor: 'Color [A=140, R=255, G=255, B=255]',
  textColor: 'Color [Black]',
  imageName: '',
  textFont: '(none)',
};

export const DEFAULT_COMMAND: Command = {
  kind: 'command',
  type: 'CT_UNINITIALIZED',
  part2: '',
  part3: '',
  part4: '',
  text: '',
  choices: [],
  style: DEFAULT_INPUT_STYLE,
};

export const DEFAULT_CHECK: Check = {
  type: 'CT_Item_Held_By_Player',
  joiner: 'CT_Uninitialized',
  step2: '',
  step3: '',
  step4: '',
};

export const DEFAULT_CONDITION: Condition = { kind: 'condition', name: '', checks: [], pass: [], fail: [] };

export const DEFAULT_ACTION: Action = {
  name: 'default',
  overrideName: '',
  parent: 'None',
  active: true,
  failOnFirst: true,
  inputType: 'None',
  title: '',
  choices: [],
  style: DEFAULT_INPUT_STYLE,
  body: () => EMPTY_BODY,
};

export const DEFAULT_PLAYER: Player = {
  ...OWNER,
  name: '',
  description: '',
  gender: 'Male',
  startingRoom: '',
  room: '',
  promptForName: false,
  promptForGender: false,
  portrait: '',
  portraitOverlay: '',
  enforceWeight: false,
  weightLimit: 100.5,
};

export const DEFAULT_EXIT: Exit = { direction: 'Empty', active: false, destination: '', portal: '<None>' };

export const DEFAULT_ROOM: Room = {
  ...OWNER,
  ...UNVISITED,
  id: '',
  name: '',
  overrideName: '',
  description: '',
  picture: 'None',
  pictureOverlay: 'None',
  group: 'None',
  exits: [],
};

export const DEFAULT_ITEM: Item = {
  ...OWNER,
  ...UNVISITED,
  id: '',
  name: '',
  overrideName: '',
  description: '',
  preposition: 'a',
  locationType: 'LT_NULL',
  location: '',
  carryable: false,
  wearable: false,
  openable: false,
  lockable: false,
  enterable: false,
  readable: false,
  container: false,
  worn: false,
  read: false,
  locked: false,
  open: false,
  entered: false,
  visible: true,
  important: false,
  weight: 0,
  group: '',
  zones: [],
};

export const DEFAULT_CHARACTER: Character = {
  ...OWNER,
  ...UNVISITED,
  name: '',
  overrideName: '',
  description: '',
  gender: 'Other',
  room: '',
  portrait: '',
  allowInventoryInteraction: false,
};

export const DEFAULT_VARIABLE: Variable = {
  properties: [],
  name: '',
  type: 'VT_UNINITIALIZED',
  number: 0,
  string: '',
  date: MIN_DATE,
  array: [],
  enforceLimits: false,
  min: '0.0',
  max: '100.0',
  comment: '',
  group: '',
};

export const DEFAULT_TIMER: Timer = {
  ...OWNER,
  name: '',
  type: 'TT_RUNALWAYS',
  active: false,
  restart: false,
  turnNumber: 0,
  length: 0,
  live: false,
  seconds: 1,
};

export const DEFAULT_STATUS_ITEM: StatusItem = { name: '', text: '', width: 0, visible: true };

export const DEFAULT_SETTINGS: Settings = {
  title: '',
  author: '',
  gameVersion: '',
  ragsVersion: '',
  information: '',
  openingMessage: '',
  hideMainPicture: false,
  inlineImages: false,
  hidePortrait: false,
  music: '',
  repeatMusic: false,
  font: '',
  notificationsOff: false,
  sortRoom: 'SO_NATURAL',
  sortCharacters: 'SO_NATURAL',
  sortInventory: 'SO_NATURAL',
  roomGroups: [],
  clothingZones: [],
};
