import type { QuirkList } from './quirk.ts';

export const COMMAND_QUIRKS = {
  'belongings-by-other-case': {
    description: "CT_DISPLAYCHARDESC lists a character's belongings even when the name is in another case.",
    disputed: 'Only the description is printed.',
  },
  'cancelled-input-aborts-list': {
    description: "Cancelling a command's question abandons the rest of its command list, and nothing more.",
  },
  'character-leaves-to-stay': {
    description: "Moving a character from the player's room to that same room runs its leave and enter events.",
  },
  'character-move-repeats-room': {
    description: "CT_CHAR_MOVETOOBJ to an item in the player's room describes the room again.",
  },
  'clothing-conflicts-elsewhere': {
    description: 'Clothing that nobody holds is blocked by worn clothing in any other place of the same kind.',
  },
  'clothing-names-all-conflicts': {
    description: 'A clothing refusal names every garment in the way.',
    disputed: 'It names only the first.',
  },
  'clothing-worn-again': {
    description: 'A garment that is already worn can be put on again.',
    disputed: 'It is in its own way.',
  },
  'colon-in-choice-operand': {
    description:
      'The custom choice commands cut their operand at every colon, so an owner or action with one in its name is not found.',
  },
  'colon-in-property-operand': { description: 'An `owner:property` operand with a second colon finds nothing.' },
  'holder-not-checked': {
    description:
      'An item can be moved into an item or character that does not exist; a name in another case is such a character.',
  },
  'inline-media-prints-name': {
    description: "A sound or video sent into the log prints its file's name instead of playing.",
  },
  'inline-picture-of-other-room': {
    description: "CT_DISPLAYROOMPICTURE pastes the named room's picture into the log.",
    disputed: "It pastes that of the player's room.",
  },
  'misspelt-state-means-off': {
    description:
      '`Active`, `Open`, `Locked`, `Worn` or `Visible` in another case, or with a space, means the opposite.',
  },
  'move-to-character-here': {
    description: 'CT_MOVETOCHAR does nothing when the character is with the player or in the void.',
    disputed: 'It enters the current room again, with events.',
  },
  'move-to-item-reenters': {
    description: 'CT_MOVETOOBJ enters the current room again, with events, when the item is here or in no room.',
  },
  'numeric-choice-never-accepted': {
    description: 'With the main picture hidden, a numeric question with choices accepts no answer.',
  },
  'player-gender-exact': {
    description: 'CT_SETPLAYERGENDER throws on a gender in another case or with spaces.',
    disputed: 'It trims and ignores case.',
  },
  'player-sent-nowhere': {
    description: 'Moving the player to a missing room, `<CurrentRoom>` included, leaves the player in no room at all.',
  },
  'property-arithmetic-on-text': {
    description:
      'Arithmetic on a property does nothing when either side is no number, except that subtracting a non-number throws.',
  },
  'property-name-case': { description: "Commands mind the case of a property's name, though macros do not." },
  'replaced-layer-goes-on-top': {
    description: 'CT_LAYEREDIMAGE_REPLACE puts the new layer on top of all others.',
    disputed: "It takes the old layer's place.",
  },
  'reset-cancels-reset': { description: "Resetting another timer takes back the running timer's own reset." },
  'reset-timer-aborts-list': { description: 'CT_RESETTIMER abandons the rest of its command list.' },
  'room-action-in-current-room': {
    description: "CT_SETROOMACTION takes `<CurrentRoom>` for the player's room.",
    disputed: 'It finds no room.',
  },
  'too-heavy-aborts-list': { description: 'An item that is too heavy to take abandons the rest of the command list.' },
  'unknown-room-keeps-item': {
    description: 'CT_MOVEITEMTOROOM to an unknown room leaves the item with its holder.',
    disputed: 'The item leaves its holder.',
  },
} as const satisfies QuirkList;
