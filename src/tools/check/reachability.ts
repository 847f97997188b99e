import type { Command } from '../../model/action.ts';
import type { Exit, Room } from '../../model/game.ts';
import { isKind } from '../../model/world/origin.ts';
import { entitiesNamedBy } from '../inspect/steps/phrases.ts';
import { actionOwnersOf } from '../inspect/steps/walk.ts';
import { scriptedMoves } from '../map/moves.ts';
import type { Fault } from './finding.ts';
import { UNKNOWN } from './macros.ts';
import type { Survey } from './survey.ts';

const PLAYER_MOVES = ['CT_MOVEPLAYER', 'CT_MOVETOCHAR', 'CT_MOVETOOBJ'];

/** Whether an operand with macros could come out as this text. */
function couldBe(masked: string, text: string): boolean {
  const [first = '', ...pieces] = masked.toLowerCase().split(UNKNOWN);
  const lower = text.toLowerCase();
  const last = pieces.pop();
  if (last === undefined) return first === lower;
  return lower.startsWith(first) && lower.endsWith(last) && pieces.every((piece) => lower.includes(piece));
}

const couldName = (masked: string, room: Room): boolean => couldBe(masked, room.name) || couldBe(masked, room.id);

/** Gives the benefit of the doubt to exits that a command with macros, or a script, may switch on. */
function exitsThatMayOpen(survey: Survey): Set<Exit> {
  const { world } = survey;
  const scriptsOpenExits = survey.settingScripts.includes('exit:');
  const exits = new Set(world.rooms.flatMap((room) => room.exits).filter((exit) => exit.active || scriptsOpenExits));
  for (const { command } of survey.commands) {
    if (command.type !== 'CT_SETEXIT') continue;
    const [direction = '', state = direction.includes(UNKNOWN) ? UNKNOWN : ''] = survey
      .mask(command.part3)
      .text.split('-');
    if (!couldBe(state.trim(), 'Active')) continue;
    const [named] = entitiesNamedBy(command, world);
    const pattern = survey.mask(command.part2).text;
    const rooms = named && isKind(named, 'room') ? [named] : world.rooms.filter((room) => couldName(pattern, room));
    for (const exit of rooms.flatMap((room) => room.exits)) {
      if (direction.includes(UNKNOWN) || direction === exit.direction) exits.add(exit);
    }
  }
  return exits;
}

/** The rooms that lead on from each room. Those under `undefined` can be come to from anywhere. */
function waysOn(survey: Survey): Map<Room | undefined, Room[]> {
  const { world } = survey;
  const ways = new Map<Room | undefined, Room[]>();
  const add = (from: Room | undefined, to: Room | undefined): void => {
    if (!ways.has(from)) ways.set(from, []);
    if (to) ways.get(from)?.push(to);
  };
  add(undefined, world.playerRoom);
  const open = exitsThatMayOpen(survey);
  for (const room of world.rooms) {
    for (const exit of room.exits) if (open.has(exit)) add(room, world.roomWithId(exit.destination));
  }
  for (const { owner, exit, to } of scriptedMoves(survey.commands, world)) {
    add(exit?.room ?? (isKind(owner, 'room') ? owner : undefined), to);
  }
  for (const { command } of survey.commands) {
    const isBuilt = command.type === 'CT_SETEXITDESTINATION' && survey.mask(command.part2).macros.length > 0;
    const to = isBuilt ? entitiesNamedBy(command, world)[2] : undefined;
    if (to && isKind(to, 'room')) add(undefined, to);
  }
  return ways;
}

function destinationOf({ type, part2, part3, part4 }: Command, followsThings: boolean): string | undefined {
  if (type === 'CT_SETEXITDESTINATION') return part4;
  if (type === 'CT_MOVECHAR' || type === 'CT_MOVEITEMTOROOM') return followsThings ? part3 : undefined;
  return PLAYER_MOVES.includes(type) ? part2 : undefined;
}

/** The destinations that only play can tell, with `UNKNOWN` for their macros. */
function builtDestinations(survey: Survey): string[] {
  const followsThings = survey.commands.some(({ command }) => ['CT_MOVETOCHAR', 'CT_MOVETOOBJ'].includes(command.type));
  const patterns = survey.commands.flatMap(({ command }) => {
    const { text } = survey.mask(destinationOf(command, followsThings) ?? '');
    if (!text.includes(UNKNOWN)) return [];
    return command.type === 'CT_MOVETOCHAR' || command.type === 'CT_MOVETOOBJ' ? [UNKNOWN] : [text];
  });
  return [
    ...new Set([...patterns, ...(/curroom|currentroom|:destination/.test(survey.settingScripts) ? [UNKNOWN] : [])]),
  ];
}

/** Everything that the game stores where a macro could fetch it, in lower case. */
function storedTexts({ world, commands }: Survey): string {
  const owners = [...actionOwnersOf(world), ...world.variables];
  const choices = actionOwnersOf(world).flatMap((owner) => owner.actions());
  return [
    ...world.variables.flatMap((variable) => [
      variable.string,
      ...variable.array.flat().filter((cell) => typeof cell === 'string'),
    ]),
    ...owners.flatMap((owner) => owner.properties.map(({ value }) => value)),
    ...choices.flatMap((action) => action.choices),
    ...commands.flatMap(({ command }) =>
      /VARIABLE|PROPERTY|CHOICE|JAVA/.test(command.type) ? [command.part4, command.text, ...command.choices] : [],
    ),
  ]
    .join('\n')
    .toLowerCase();
}

function spread(from: Iterable<Room>, ways: ReadonlyMap<Room | undefined, readonly Room[]>): Set<Room> {
  const reached = new Set(from);
  for (const room of reached) for (const next of ways.get(room) ?? []) reached.add(next);
  return reached;
}

const NO_WAY = 'No exit or command leads here from the starting room';

/** The rooms that play cannot come to. Where a macro or a script might lead there, that is only a note. */
export function unreachableRooms(survey: Survey): [Room, Fault][] {
  const { world } = survey;
  if (!world.playerRoom) return [];
  const ways = waysOn(survey);
  const patterns = builtDestinations(survey);
  const stored = patterns.includes(UNKNOWN) ? storedTexts(survey) : '';
  const isMeant = (room: Room): boolean =>
    [room.name, room.id].some((text) => text !== '' && stored.includes(text.toLowerCase())) ||
    patterns.some((pattern) => pattern !== UNKNOWN && couldName(pattern, room));
  const reached = spread([...(ways.get(undefined) ?? []), ...world.rooms.filter(isMeant)], ways);
  const fault: Fault = patterns.includes(UNKNOWN)
    ? { severity: 'note', rule: 'unreachable-room', message: `${NO_WAY}, unless a macro or a script does.` }
    : { severity: 'warning', rule: 'unreachable-room', message: `${NO_WAY}.` };
  return world.rooms.filter((room) => !reached.has(room)).map((room) => [room, fault]);
}
