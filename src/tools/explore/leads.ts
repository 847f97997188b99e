import { flatten } from '../../engine/menus.ts';
import type { MenuEntry } from '../../model/port.ts';
import { idOf } from '../../model/world/origin.ts';
import type { Play } from '../../saves/play.ts';
import { choicesOf, namesOf, thingsIn } from '../playthrough/moves.ts';
import type { Move, Name } from '../playthrough/script.ts';
import { answersTo } from './answers.ts';
import type { Asker } from './witness.ts';

/** Something that could be done now. */
export interface Lead {
  /** The same whenever the same thing is on offer. For an action, it is that action's id. */
  readonly key: string;
  readonly move: Move;
}

const LONG_WAIT_SECONDS = 60;
const MAX_WAIT_SECONDS = 86_400;

export function roomIdOf({ world: { playerRoom } }: Play): string {
  return playerRoom ? idOf(playerRoom) : 'nowhere';
}

function actionLeads(owner: string, on: 'player' | 'room' | Name, menu: readonly MenuEntry[]): Lead[] {
  const entries = flatten(menu);
  return namesOf(entries).map((action, at) => ({
    key: `${owner}/${entries[at]?.id}`,
    move: { type: 'act', on, action },
  }));
}

/** Until each live timer's next tick, and for a good while. */
function waits({ world }: Play, room: string): Lead[] {
  const periods = world.timers.filter(({ live, active }) => live && active).map(({ seconds }) => Math.max(seconds, 1));
  if (periods.length === 0) return [];
  return [...new Set([...periods, LONG_WAIT_SECONDS])].map((period) => ({
    key: `${room} wait ${period}`,
    move: { type: 'wait', seconds: String(Math.min(period, MAX_WAIT_SECONDS)) },
  }));
}

function turnLeads(play: Play): Lead[] {
  const { view } = play.update;
  const room = roomIdOf(play);
  const things = thingsIn(view);
  return [
    ...view.exits.map((direction): Lead => ({ key: `${room} go ${direction}`, move: { type: 'go', direction } })),
    ...actionLeads(room, 'room', view.roomMenu),
    ...namesOf(things).flatMap((name, at) => actionLeads(things[at]?.id ?? '', name, things[at]?.menu ?? [])),
    ...actionLeads(idOf(play.world.player), 'player', view.playerMenu),
    ...(view.live ? waits(play, room) : []),
  ];
}

/** `context` is the key of the lead that began this turn. Exits come first. At an ending there is nothing. */
export function leadsIn(play: Play, asker: Asker | undefined, context: string): Lead[] {
  const { prompt } = play.update;
  const reply = (word: string, move: Move): Lead => ({ key: `${context} ${word}`, move });
  if (prompt.type === 'turn') return turnLeads(play);
  if (prompt.type === 'ended') return [];
  if (prompt.type === 'pause') return [reply('continue', { type: 'continue' })];
  if (prompt.type === 'file') return [reply('cancel', { type: 'cancel' })];
  const answers =
    prompt.type === 'text' ? answersTo(asker, play).map((text) => ({ text })) : namesOf(choicesOf(prompt));
  // A dialog with no choices still has its OK button.
  const offered: Name[] = answers.length === 0 && !('overlay' in prompt && prompt.overlay) ? [{ text: '' }] : answers;
  return [
    ...offered.map((answer) => reply(`answer ${answer.text} ${answer.nth ?? ''}`, { type: 'answer', answer })),
    ...(prompt.cancellable ? [reply('cancel', { type: 'cancel' })] : []),
  ];
}
