import type { QuirkList } from './quirk.ts';

export const TEXT_QUIRKS = {} as const satisfies QuirkList;
