import type { QuirkList } from './quirk.ts';

export const PLAY_QUIRKS = {
  'choice-named-cancel': {
    description: 'Over the picture, any choice that reads "cancel" cancels the question, even where cancelling is off.',
  },
  'dialog-gives-shown-name': {
    description:
      "Some dialogs give the game a thing's override name, where the same question over the picture gives its real name.",
  },
  'diverted-move-skips-timers': {
    description: 'When an enter event sends the player elsewhere, that turn runs no timers.',
  },
  'door-listed-twice': { description: 'A door that serves two exits of a room, or also lies in it, is listed twice.' },
  'enter-events-run-twice': {
    description:
      "When a first-time enter event moves the player, the new room's plain enter events run twice and the old room's not at all.",
  },
  'error-stops-live-clock': {
    description: "An error that escapes a live timer's action stops that timer's clock without a word.",
  },
  'error-swallowed': {
    description:
      'An error that escapes an enter, leave or start event is not reported, and the remaining events are skipped.',
  },
  'inactive-event-runs': { description: 'An event runs even when it is inactive.' },
  'leave-event-moves-twice': {
    description:
      'When a leave event moves the player without cancelling the move, the step is then taken from the new room.',
  },
  'missing-overlay-clears-portrait': {
    description: 'A portrait overlay that names no media file, `None` included, clears the portrait beneath it too.',
  },
  'nested-basket-hides-contents': {
    description: 'A container that cannot be opened shows its contents only while it is not inside another item.',
  },
  'reset-timer-ticks-again': { description: 'A timer that resets itself starts over at once, within the same turn.' },
  'restart-forgets-order': {
    description: "A restart loses alphabetical sorting, and every item's importance and group.",
  },
  'restart-skips-timers-once': { description: 'The first menu action to finish after a restart runs no timers.' },
  'silent-timer-turn': {
    description: 'A repeating timer has one silent turn after its last, so its period is its length plus one.',
  },
} as const satisfies QuirkList;
