import { parseGuid } from '../../dotnet/guid.ts';
import { RagsError } from '../../dotnet/rags-error.ts';
import type { Action } from '../../model/action.ts';
import { DIRECTIONS, GENDERS, INPUT_TYPES, TIMER_TYPES } from '../../model/enums.ts';
import type { Character, Exit, HasActions, Item, Player, Room, Timer } from '../../model/game.ts';
import { findNamed } from '../../model/names.ts';
import type { World } from '../../model/world/world.ts';
import {
  BOOLEAN,
  enumeration,
  field,
  INTEGER,
  NUMBER,
  TEXT,
  useAttribute,
  type Attributes,
} from './attribute-kinds.ts';
import type { ColonMacro, Scope } from './scope.ts';

const DIRECTION = enumeration(DIRECTIONS);

const ACTION: Attributes<Action> = {
  active: field('active', BOOLEAN),
  overridename: field('overrideName', TEXT),
  actionparent: field('parent', TEXT),
  inputtype: field('inputType', enumeration(INPUT_TYPES)),
};

const ITEM: Attributes<Item> = {
  name: field('name', TEXT),
  nameoverride: field('overrideName', TEXT),
  preposition: field('preposition', TEXT),
  description: field('description', TEXT),
  id: (item) => item.id,
  weight: field('weight', NUMBER),
  important: field('important', BOOLEAN),
  carryable: field('carryable', BOOLEAN),
  wearable: field('wearable', BOOLEAN),
  worn: field('worn', BOOLEAN),
  container: field('container', BOOLEAN),
  openable: field('openable', BOOLEAN),
  open: field('open', BOOLEAN),
  lockable: field('lockable', BOOLEAN),
  locked: field('locked', BOOLEAN),
  visible: field('visible', BOOLEAN),
  enterable: field('enterable', BOOLEAN),
  readable: field('readable', BOOLEAN),
  clothinglayers: (item) => `[${item.zones.map((zone) => `["${zone.replaceAll(':', '","')}"]`).join(',')}]`,
  action: actionAttribute,
};

const CHARACTER: Attributes<Character> = {
  name: field('name', TEXT),
  overridename: field('overrideName', TEXT),
  gender: field('gender', enumeration(GENDERS)),
  currentroom: field('room', TEXT),
  allowinvinteraction: field('allowInventoryInteraction', BOOLEAN),
  action: actionAttribute,
};

const EXIT: Attributes<Exit> = {
  active: field('active', BOOLEAN),
  destinationid: field('destination', TEXT),
  destinationname: destinationName,
  portal: field('portal', TEXT),
};

const ROOM: Attributes<Room> = {
  name: field('name', TEXT),
  sdesc: field('overrideName', TEXT),
  description: field('description', TEXT),
  roompic: field('picture', TEXT),
  enteredfirsttime: field('enterFirstTime', BOOLEAN),
  leftfirsttime: field('leaveFirstTime', BOOLEAN),
  id: (room) => room.id,
  exit: exitAttribute,
  action: actionAttribute,
};

const PLAYER: Attributes<Player> = {
  name: field('name', TEXT),
  gender: field('gender', enumeration(GENDERS)),
  curroom: playerRoomName,
  curportrait: field('portrait', TEXT),
  action: actionAttribute,
};

const TIMER: Attributes<Timer> = {
  name: field('name', TEXT),
  active: field('active', BOOLEAN),
  livetimer: field('live', BOOLEAN),
  timertype: field('type', enumeration(TIMER_TYPES)),
  length: field('length', INTEGER),
  turnnumber: field('turnNumber', INTEGER),
  timerseconds: field('seconds', INTEGER),
  action: actionAttribute,
};

/** `[pa:attribute]`, and `[ia:item:attribute]` and its kin. */
export const ATTRIBUTE_MACROS: Readonly<Record<string, ColonMacro>> = {
  pa: (body, scope) => useAttribute(PLAYER, scope.context.world.player, partsOf(body), scope),
  ia: attributeOf(ITEM, (name, world) => world.findItem(name)),
  ca: attributeOf(CHARACTER, (name, world) => world.characterNamed(name)),
  ra: attributeOf(ROOM, (name, world) => roomWithParsedId(name, world) ?? world.roomNamed(name)),
  ta: attributeOf(TIMER, (name, world) => world.timerNamed(name)),
};

/** No macro uses more than four. */
function partsOf(body: string): string[] {
  return body.split(':', 4);
}

function attributeOf<Owner>(
  attributes: Attributes<Owner>,
  findOwner: (name: string, world: World) => Owner | undefined,
): ColonMacro {
  return (body, scope) => {
    const [name = '', ...parts] = partsOf(body);
    const owner = findOwner(name.trim(), scope.context.world);
    return owner ? useAttribute(attributes, owner, parts, scope) : '';
  };
}

function roomWithParsedId(text: string, world: World): Room | undefined {
  const id = parseGuid(text);
  return id ? world.roomWithId(id) : undefined;
}

function actionAttribute(owner: HasActions, scope: Scope, [name, ...parts]: readonly string[]): string {
  if (name === undefined) throw new RagsError('An action macro names no action.');
  scope.work.add(owner.actions().length / 8);
  const action = findNamed(owner.actions(), name);
  if (!action) return '';
  if (parts.length === 0) throw new RagsError(`The macro for the action "${name}" names no attribute.`);
  if (scope.newValue !== '') return useAttribute(ACTION, action, parts, scope);
  scope.context.quirk('set-cannot-clear-action');
  const readOnly: Scope = { ...scope, newValue: undefined, replaceApart: (text) => scope.replaceApart(text) };
  return useAttribute(ACTION, action, parts, readOnly);
}

function exitAttribute(room: Room, scope: Scope, [written = '', ...parts]: readonly string[]): string {
  const direction = DIRECTION.parse(written, scope.context);
  const exit = room.exits.find((candidate) => candidate.direction === direction);
  if (!exit) return '';
  if (parts.length === 0) throw new RagsError(`The macro for the exit ${exit.direction} names no attribute.`);
  return useAttribute(EXIT, exit, parts, scope);
}

function destinationName(exit: Exit, { context: { world }, newValue }: Scope): string {
  const old = world.roomWithId(exit.destination)?.name ?? exit.destination;
  const room = newValue === undefined ? undefined : world.roomNamed(newValue);
  if (room) world.set(exit, 'destination', room.id);
  return old;
}

function playerRoomName(player: Player, { context, newValue }: Scope): string {
  const { world } = context;
  const old = world.playerRoom?.name ?? '<Null>';
  if (newValue !== undefined) {
    context.quirk('set-room-without-entering');
    world.set(player, 'room', world.roomNamed(newValue)?.id ?? '');
  }
  return old;
}
