import type { Narrator } from './narrator.ts';

type Entry = readonly [usage: string, meaning: string];

const TYPING: readonly Entry[] = [
  ['n, se, up, in', 'move'],
  ['take matches', 'an action and a thing; first letters will do'],
  ['examine self', 'your own actions, or "room" for the room\'s'],
  ['matches', 'a thing alone lists its actions'],
  ['look, inventory', 'what is here, what you hold, and their actions'],
  ['again, undo', 'repeat the last action, or take a turn back'],
  ['save, load [NAME]', 'a slot, or a file ending in .save or .rsv'],
  ['saves', 'list the slots and autosaves'],
  ['wait SECONDS', 'let time pass for live timers'],
  ['transcript FILE', 'write the log to a text file'],
  ['restart, quit', 'progress is autosaved at every turn'],
  ['about, errors', 'the game, and the errors that it has met'],
  ['trace', 'show or hide what the game does inside'],
  ['show REF', 'also set, freeze, unfreeze, watch and unwatch'],
  ['/save', 'a slash makes any of these work at a question, or past an action of the same name'],
];

const KEYS: readonly Entry[] = [
  ['↓, arrows, Enter', 'pick an exit, a thing, an action or a choice; or click'],
  ['↑, Tab, Esc', 'earlier lines; complete; go back'],
  ['PgUp, PgDn', 'scroll the log'],
  ['F8, F9', 'quick save and load'],
];

export function tellHelp(narrator: Narrator, withKeys: boolean): void {
  for (const [usage, meaning] of withKeys ? [...KEYS, ...TYPING] : TYPING) {
    narrator.entry(`${usage.padEnd(18)} `, meaning);
  }
}
