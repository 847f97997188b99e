import type { Quirk } from './quirk.ts';
import { TEXT_QUIRKS } from './text.ts';

const ALL = { ...TEXT_QUIRKS };

export type QuirkId = keyof typeof ALL;

export const QUIRKS: Readonly<Record<QuirkId, Quirk>> = ALL;
