import type { Action } from '../../model/action.ts';
import { SELF_ID } from '../../model/enums.ts';
import type { Room } from '../../model/game.ts';
import { isKind, type ActionOwner, type Entity } from '../../model/world/origin.ts';
import type { World } from '../../model/world/world.ts';
import { entitiesNamedBy } from '../inspect/steps/phrases.ts';
import type { PlacedCommand } from '../inspect/steps/walk.ts';
import { holderOf } from '../inspect/values.ts';

/** A command that takes the player to a room, or lays an exit to it. */
export interface Move {
  readonly owner: ActionOwner;
  readonly action: Action;
  readonly to: Room;
  readonly exit?: { readonly room: Room; readonly direction: string };
}

const asRoom = (entity: Entity | undefined): Room | undefined =>
  entity && isKind(entity, 'room') ? entity : undefined;

/** The room that something is, or starts directly in. */
export function roomOf(entity: Entity, world: World): Room | undefined {
  if (isKind(entity, 'character')) return world.roomWithId(entity.room);
  return asRoom(isKind(entity, 'item') ? holderOf(world, entity) : entity);
}

/** The rooms that commands put each character and item in. */
function placementsIn(commands: readonly PlacedCommand[], world: World): Map<Entity, Set<Room>> {
  const placements = new Map<Entity, Set<Room>>();
  for (const { owner, command } of commands) {
    if (!['CT_MOVECHAR', 'CT_MOVEITEMTOROOM', 'CT_CHAR_MOVETOOBJ'].includes(command.type)) continue;
    const [named, target] = entitiesNamedBy(command, world);
    const moved = command.part2 === SELF_ID ? owner : named;
    const room = target && roomOf(target, world);
    if (moved && room) placements.set(moved, (placements.get(moved) ?? new Set<Room>()).add(room));
  }
  return placements;
}

/** The moves whose destinations are known without playing. */
export function scriptedMoves(commands: readonly PlacedCommand[], world: World): Move[] {
  const placements = placementsIn(commands, world);
  return commands.flatMap(({ owner, action, command }): Move[] => {
    if (command.type === 'CT_SETEXITDESTINATION') {
      const [room, , to] = Array.from(entitiesNamedBy(command, world), asRoom);
      return room && to ? [{ owner, action, to, exit: { room, direction: command.part3 } }] : [];
    }
    if (!['CT_MOVEPLAYER', 'CT_MOVETOCHAR', 'CT_MOVETOOBJ'].includes(command.type)) return [];
    const [target] = entitiesNamedBy(command, world);
    const rooms = target ? [roomOf(target, world), ...(placements.get(target) ?? [])] : [];
    return rooms.flatMap((to) => (to ? [{ owner, action, to }] : []));
  });
}
