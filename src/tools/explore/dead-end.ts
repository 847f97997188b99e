import type { Sighting } from './findings.ts';
import type { Lead } from './leads.ts';
import { brokeOff, type Outcome, type Scout } from './scout.ts';

/** How long nothing new must happen, for the sake of timers and of actions that work only when repeated. */
const PATIENCE = 100;

/** Plays a lead. Undefined once no more turns may be played. */
type Follow = (lead: Lead) => Promise<Outcome | undefined>;

export function deadEndKey(room: string): string {
  return `dead-end ${room}`;
}

function deadEndAt(scout: Scout): Sighting {
  const name = scout.play.world.playerRoom?.name;
  const place = name === undefined ? 'while the player is in no room' : `in the room "${name}"`;
  return { kind: 'dead-end', key: deadEndKey(scout.room), text: `Nothing leads on, or to an ending, ${place}.` };
}

/** Tries everything in turn, until the room is left, the game ends, or nothing new has happened for long. */
export async function probeDeadEnd(
  scout: Scout,
  follow: Follow,
  hangs: (key: string) => boolean,
): Promise<Sighting | undefined> {
  const { room } = scout;
  const tries = new Map<string, number>();
  const seen = new Set<string>();
  const triesOf = ({ key }: Lead): number => tries.get(key) ?? 0;
  for (let stale = 0; stale < Math.max(PATIENCE, 2 * tries.size); stale++) {
    if (scout.room !== room || scout.prompt === 'ended') return undefined;
    const leads = scout.leads();
    if (leads.length === 0) return deadEndAt(scout);
    // A game of one room has nowhere to lead to.
    if (scout.play.world.rooms.length === 1 && scout.prompt === 'turn') return undefined;
    const [lead] = leads
      .filter(({ key, move }) => move.type === 'go' || !hangs(key))
      .sort((a, b) => triesOf(a) - triesOf(b));
    const outcome = lead && (await follow(lead));
    if (!lead || !outcome || brokeOff(outcome)) return undefined;
    tries.set(lead.key, triesOf(lead) + 1);
    const known = seen.size;
    for (const id of [`lead ${lead.key}`, ...outcome.reached]) seen.add(id);
    if (seen.size > known) stale = 0;
  }
  return scout.room === room && scout.prompt !== 'ended' ? deadEndAt(scout) : undefined;
}
