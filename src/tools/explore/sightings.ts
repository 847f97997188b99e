import type { Update } from '../../model/port.ts';
import { outputOf } from '../playthrough/observe.ts';
import type { Sighting } from './findings.ts';
import type { Testimony } from './witness.ts';

const MAX_QUOTED = 120;

/** The numbers in an error's cause, and the fields that RAGS 3.0 adds, change from one time to the next. */
function errorKey(text: string): string {
  const [, kind = '', place = '', cause = text] = /^(\w*).*? failed in (.*?(?:"|the player)): (.*)$/s.exec(text) ?? [];
  return [kind, place, cause.replace(/-?\d+(\.\d+)?/g, '#')].join(' ');
}

/** Told apart by its command, and described by the last thing said. */
function endingOf(update: Update, { ending }: Testimony): Sighting {
  const last =
    outputOf(update)
      .findLast(({ kind, text }) => kind === 'text' && text !== '')
      ?.text.trim() ?? '';
  const words = last.length > MAX_QUOTED ? `${last.slice(0, MAX_QUOTED)}…` : last;
  return { kind: 'ending', key: `ending ${ending?.id}`, text: `"${words}" (${ending?.place ?? 'the start'})` };
}

export function sightingsIn(update: Update, testimony: Testimony): Sighting[] {
  const errors = update.events.flatMap((event): Sighting[] => {
    if (event.type !== 'error') return [];
    const { text, stopped } = event;
    // A runaway timer is one hang, whichever action it follows.
    if (stopped) return [{ kind: 'hang', key: `hang ${text.replace(/ \(set off by .*/s, '')}`, text }];
    return [{ kind: 'error', key: `error ${errorKey(text)}`, text }];
  });
  return [
    ...errors,
    ...(update.prompt.type === 'ended' ? [endingOf(update, testimony)] : []),
    ...[...testimony.quirks].map((id): Sighting => ({ kind: 'quirk', key: `quirk ${id}`, text: id })),
  ];
}

export function crashOf(error: unknown): Sighting {
  const text = (error instanceof Error && error.stack) || String(error);
  return { kind: 'crash', key: `crash ${text.split('\n').slice(0, 2).join()}`, text };
}
