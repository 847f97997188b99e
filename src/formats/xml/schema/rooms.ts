import { DEFAULT_EXIT, DEFAULT_ROOM } from '../../../model/defaults.ts';
import { DIRECTIONS, EXIT_ORDER } from '../../../model/enums.ts';
import type { Exit, Room } from '../../../model/game.ts';
import { Mistake, type XmlNode } from '../node.ts';
import { statedMode } from './entries.ts';
import { entriesOf, listOf } from './lists.ts';
import { ACTIONS, FIRST_TIMES, namedShape, PROPERTIES } from './owners.ts';
import { reference, uuid } from './references.ts';
import { boolean, EXACT, isExact, member, text } from './scalars.ts';
import { checkAttributes, field, shapeOf } from './things.ts';
import type { Field, Keyed, Reading, ValueType } from './types.ts';

/** RAGS gives a room at least this many exits, so a list as long is complete, and its order is meant. */
const FULL_LIST = 10;
const UNUSED_EXITS = EXIT_ORDER.map((direction) => ({ ...DEFAULT_EXIT, direction }));

const DESTINATION: Field<Exit> = field('DestinationRoom', 'destination', reference('room', 'mistake'));

const EXIT = shapeOf<Exit>('Exit', DEFAULT_EXIT, [
  field('Direction', 'direction', member(DIRECTIONS), 'required'),
  {
    ...DESTINATION,
    read(node, reading, draft) {
      const ledNowhere = draft.destination === '';
      DESTINATION.read(node, reading, draft);
      if (ledNowhere && draft.destination !== '') draft.active = true;
    },
  },
  field('Active', 'active', boolean, 'always'),
  field('PortalObjectName', 'portal', text),
]);

const WHOLE_LIST = listOf(EXIT);

function isUsed({ active, destination, portal }: Exit): boolean {
  return active || destination !== '' || portal !== DEFAULT_EXIT.portal;
}

/** Each entry sets the exit in its direction. A removed exit stays in the list, unused, as RAGS expects. */
function mergeExits(node: XmlNode, reading: Reading, current: readonly Exit[]): Exit[] {
  const exits = [...current];
  const seen = new Set<string>();
  for (const entry of entriesOf(node, [EXIT])) {
    checkAttributes(entry, ['mod']);
    const mode = statedMode(entry, reading);
    const fresh = EXIT.read(entry, reading);
    const { direction } = fresh;
    if (seen.has(direction)) throw new Mistake(entry, `this room already has an exit ${direction}.`);
    seen.add(direction);
    const position = exits.findIndex((exit) => exit.direction === direction);
    const old = exits[position];
    if (mode && mode !== 'add' && !(old && isUsed(old)))
      reading.warn(entry, `there is no exit ${direction} to ${mode}.`);
    else if (!old) exits.push(fresh);
    else if (mode === 'remove') exits[position] = { ...DEFAULT_EXIT, direction };
    else exits[position] = mode === 'add' || mode === 'replace' ? fresh : EXIT.read(entry, reading, old);
  }
  return exits;
}

const exits: ValueType<readonly Exit[]> = {
  ...WHOLE_LIST,
  attributes: ['exact'],
  read(node, reading, current) {
    const whole = isExact(node) || (current === UNUSED_EXITS && node.children.length >= FULL_LIST);
    return whole ? WHOLE_LIST.read(node, reading, []) : mergeExits(node, reading, current);
  },
  write(all, writing) {
    const used = all.filter(isUsed);
    const usual = all.map(({ direction }) => direction).join() === EXIT_ORDER.join();
    if (usual && used.length < FULL_LIST) return WHOLE_LIST.write(used, writing);
    return { ...WHOLE_LIST.write(all, writing), attributes: EXACT };
  },
};

export const ROOM: Keyed<Room> = {
  ...namedShape<Room>({ element: 'Room', noun: 'room' }, { ...DEFAULT_ROOM, exits: UNUSED_EXITS }, [
    field('UniqueID', 'id', uuid, 'always'),
    field('SDesc', 'overrideName', text),
    field('Description', 'description', text),
    field('RoomPic', 'picture', text),
    field('LayeredRoomPic', 'pictureOverlay', text),
    field('Group', 'group', text),
    ...FIRST_TIMES,
    field('Exits', 'exits', exits),
    PROPERTIES,
    ACTIONS,
  ]),
  id: { element: 'UniqueID', kind: 'room', of: ({ id }) => id },
};
