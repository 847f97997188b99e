import { DEFAULT_CHARACTER, DEFAULT_PLAYER } from '../../../model/defaults.ts';
import { GENDERS } from '../../../model/enums.ts';
import type { Player } from '../../../model/game.ts';
import { Mistake } from '../node.ts';
import { statedMode } from './entries.ts';
import { ACTIONS, FIRST_TIMES, namedShape, PROPERTIES } from './owners.ts';
import { reference } from './references.ts';
import { boolean, member, number, text } from './scalars.ts';
import { field, shapeOf, single } from './things.ts';
import type { ValueType } from './types.ts';

const PLAYER = shapeOf<Player>('Player', DEFAULT_PLAYER, [
  field('Name', 'name', text),
  field('Description', 'description', text),
  field('StartingRoom', 'startingRoom', reference('room', 'mistake'), 'always'),
  field('CurrentRoom', 'room', text),
  field('PlayerGender', 'gender', member(GENDERS)),
  field('PromptForName', 'promptForName', boolean),
  field('PromptForGender', 'promptForGender', boolean),
  field('PlayerPortrait', 'portrait', text),
  field('PlayerLayeredImage', 'portraitOverlay', text),
  field('EnforceWeightRestrictions', 'enforceWeight', boolean),
  field('WeightLimit', 'weightLimit', number),
  PROPERTIES,
  ACTIONS,
]);

export const player: ValueType<Player> = {
  ...single(PLAYER),
  attributes: ['mod'],
  read(node, reading, current) {
    const mode = statedMode(node, reading);
    if (mode === 'add' || mode === 'remove') throw new Mistake(node, `a mod cannot ${mode} the player.`);
    const base = mode === 'replace' ? { ...DEFAULT_PLAYER, startingRoom: current.startingRoom } : current;
    return PLAYER.read(node, reading, base);
  },
};

export const CHARACTER = namedShape({ element: 'Character', noun: 'character' }, DEFAULT_CHARACTER, [
  field('NameOverride', 'overrideName', text),
  field('Description', 'description', text),
  field('CharGender', 'gender', member(GENDERS)),
  field('CurrentRoom', 'room', reference('room', 'warning')),
  field('CharPortrait', 'portrait', text),
  field('AllowInventoryInteraction', 'allowInventoryInteraction', boolean),
  ...FIRST_TIMES,
  PROPERTIES,
  ACTIONS,
]);
