import { COMMAND_QUIRKS } from './commands.ts';
import { CONDITION_QUIRKS } from './conditions.ts';
import { PLAY_QUIRKS } from './play.ts';
import type { Quirk, QuirkList } from './quirk.ts';
import { TEXT_QUIRKS } from './text.ts';
import { VARIABLE_QUIRKS } from './variables.ts';

const ALL = { ...PLAY_QUIRKS, ...COMMAND_QUIRKS, ...VARIABLE_QUIRKS, ...CONDITION_QUIRKS, ...TEXT_QUIRKS };

export type QuirkId = keyof typeof ALL;

export const QUIRKS: Readonly<Record<QuirkId, Quirk>> = ALL;

export const QUIRKS_BY_SUBJECT: Readonly<Record<string, QuirkList>> = {
  'Turns, events and timers': PLAY_QUIRKS,
  Commands: COMMAND_QUIRKS,
  'Variables and scripts': VARIABLE_QUIRKS,
  'Checks and loops': CONDITION_QUIRKS,
  'Macros and formatting': TEXT_QUIRKS,
};
