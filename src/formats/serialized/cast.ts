import { DEFAULT_EXIT, DEFAULT_ITEM, DEFAULT_PLAYER, DEFAULT_ROOM, DEFAULT_TIMER } from '../../model/defaults.ts';
import { DIRECTIONS, GENDERS, LOCATION_TYPES, TIMER_TYPES } from '../../model/enums.ts';
import type {
  Cast,
  Character,
  Exit,
  HasActions,
  HasFirstTimes,
  HasProperties,
  Item,
  Player,
  Room,
  StatusItem,
  Timer,
} from '../../model/game.ts';
import { damaged } from '../nrbf/limits.ts';
import { StoredObject } from '../nrbf/values.ts';
import { readAction } from './actions.ts';
import { Identities } from './identities.ts';
import type { Members } from './members.ts';
import { readProperties, readVariable } from './variable.ts';

function readOwner(owner: Members): HasActions & HasProperties {
  const actions = owner.objects('Actions').map(readAction);
  return { actions: () => actions, properties: readProperties(owner) };
}

function readFirstTimes(thing: Members): HasFirstTimes {
  return { enterFirstTime: thing.flag('bEnterFirstTime'), leaveFirstTime: thing.flag('bLeaveFirstTime') };
}

/** A member that holds either a room's UUID or the room itself. */
function readRoomId(owner: Members, member: string, roomIds: Identities): string {
  const room = owner.stored.get(member) instanceof StoredObject ? owner.object(member) : undefined;
  return room ? roomIds.of(room) : owner.text(member);
}

function readPlayer(player: Members, roomIds: Identities): Player {
  return {
    ...readOwner(player),
    name: player.text('Name'),
    description: player.text('Description'),
    gender: player.member('PlayerGender', GENDERS),
    startingRoom: readRoomId(player, 'StartingRoom', roomIds),
    room: readRoomId(player, 'CurrentRoom', roomIds),
    promptForName: player.flag('bPromptForName'),
    promptForGender: player.flag('bPromptForGender'),
    portrait: player.text('PlayerPortrait'),
    portraitOverlay: player.text('PlayerLayeredImage'),
    enforceWeight: player.flag('bEnforceWeight'),
    weightLimit: player.number('dWeightLimit', DEFAULT_PLAYER.weightLimit),
  };
}

function readExit(exit: Members, roomIds: Identities): Exit {
  return {
    direction: exit.member('Direction', DIRECTIONS),
    active: exit.flag('bActive'),
    destination: readRoomId(exit, 'DestinationRoom', roomIds),
    portal: exit.text('PortalObjectName', DEFAULT_EXIT.portal),
  };
}

function readRoom(room: Members, roomIds: Identities): Room {
  return {
    ...readOwner(room),
    ...readFirstTimes(room),
    id: roomIds.of(room),
    name: room.text('Name'),
    overrideName: room.text('SDesc'),
    description: room.text('Description'),
    picture: room.text('RoomPic', DEFAULT_ROOM.picture),
    pictureOverlay: room.text('LayeredRoomPic', DEFAULT_ROOM.pictureOverlay),
    group: room.text('Group', DEFAULT_ROOM.group),
    exits: room.objects('Exits').map((exit) => readExit(exit, roomIds)),
  };
}

function readItem(item: Members, itemIds: Identities): Item {
  return {
    ...readOwner(item),
    ...readFirstTimes(item),
    id: itemIds.of(item),
    name: item.text('name'),
    overrideName: item.text('sdesc'),
    description: item.text('description'),
    preposition: item.text('preposition', DEFAULT_ITEM.preposition),
    locationType: item.member('locationtype', LOCATION_TYPES),
    location: item.text('locationname'),
    carryable: item.flag('bCarryable'),
    wearable: item.flag('bWearable'),
    openable: item.flag('bOpenable'),
    lockable: item.flag('bLockable'),
    enterable: item.flag('bEnterable'),
    readable: item.flag('bReadable'),
    container: item.flag('bContainer'),
    worn: item.flag('bWorn'),
    read: item.flag('bRead'),
    locked: item.flag('bLocked'),
    open: item.flag('bOpen'),
    entered: item.flag('bEntered'),
    visible: item.flag('bVisible', true),
    important: false,
    weight: item.number('dWeight'),
    group: '',
    zones: item.texts('LayeredZoneLevels'),
  };
}

function readCharacter(character: Members, roomIds: Identities): Character {
  return {
    ...readOwner(character),
    // RAGS forgets the flags of a character from before portraits.
    ...(character.has('CharPortrait') ? readFirstTimes(character) : { enterFirstTime: false, leaveFirstTime: false }),
    name: character.text('Charname'),
    overrideName: character.text('CharnameOverride'),
    description: character.text('Description'),
    gender: character.member('CharGender', GENDERS, GENDERS.indexOf('Other')),
    room: readRoomId(character, 'CurrentRoom', roomIds),
    portrait: character.text('CharPortrait'),
    allowInventoryInteraction: character.flag('bAllowInventoryInteraction'),
  };
}

function readTimer(timer: Members): Timer {
  return {
    ...readOwner(timer),
    name: timer.text('Name'),
    type: timer.member('TType', TIMER_TYPES),
    active: timer.flag('Active'),
    restart: timer.flag('Restart'),
    turnNumber: timer.int('TurnNumber'),
    length: timer.int('Length'),
    live: timer.flag('LiveTimer'),
    seconds: timer.int('TimerSeconds', DEFAULT_TIMER.seconds),
  };
}

function readStatusItem(item: Members): StatusItem {
  return {
    name: item.text('Name'),
    text: item.text('Text'),
    width: item.int('Width'),
    visible: item.flag('bVisible', true),
  };
}

/** What a game and a save have in common. They differ in the name of one list. */
export function readCast(root: Members, statusList: 'StatusBarItems' | 'StatusBarList'): Cast {
  const player = root.object('ThePlayer');
  if (!player) throw damaged('it has no player');
  const rooms = root.things('RoomList');
  const items = root.things('ObjectList');
  const roomIds = new Identities('room', rooms);
  const itemIds = new Identities('item', items);
  return {
    player: readPlayer(player, roomIds),
    rooms: rooms.map((room) => readRoom(room, roomIds)),
    items: items.map((item) => readItem(item, itemIds)),
    characters: root.things('CharacterList').map((character) => readCharacter(character, roomIds)),
    variables: root.things('VariableList').map(readVariable),
    timers: root.things('TimerList').map(readTimer),
    statusItems: root.things(statusList).map(readStatusItem),
  };
}
