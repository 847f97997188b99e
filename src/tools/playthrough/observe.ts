import type { GameEvent, Update } from '../../model/port.ts';
import { printable } from '../../model/printable.ts';
import type { FactKey, Output } from './script.ts';

/** What a script can see of an update. */

/** Drops what an editor might change unasked, or could not show. */
export function tidy(line: string): string {
  return printable(line)
    .replace(/\p{Cs}/gu, '\ufffd')
    .normalize()
    .trimEnd();
}

function linesIn(kind: Output['kind'], text: string): Output[] {
  return printable(text)
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => ({ kind, text: tidy(line) }));
}

function outputOfEvent(event: GameEvent): Output[] {
  if (event.type === 'message') return linesIn('message', event.text);
  return 'name' in event ? [{ kind: event.type, text: tidy(event.name ?? '') }] : [];
}

export function outputOf({ events }: Update): Output[] {
  const parts: (string | Output[])[] = [];
  for (const event of events) {
    const last = parts.at(-1);
    if (event.type !== 'text') {
      const output = outputOfEvent(event);
      if (output.length > 0) parts.push(output);
    } else if (typeof last === 'string') parts[parts.length - 1] = last + event.text;
    else if (event.text !== '') parts.push(event.text);
  }
  return parts.flatMap((part) => (typeof part === 'string' ? linesIn('text', part) : part));
}

/** Each different text once. */
export function complaintsOf({ events }: Update, type: 'error' | 'refused'): string[] {
  return [...new Set(events.flatMap((event) => (event.type === type ? [event.text] : [])))];
}

export function factOf(key: FactKey, { prompt, view }: Update): readonly string[] {
  switch (key) {
    case 'room':
      return [view.room];
    case 'picture':
      return [view.picture ?? ''];
    case 'prompt':
      return [prompt.type];
    case 'asks':
      return ['title' in prompt ? prompt.title : ''];
    case 'choices':
      return prompt.type === 'choice' ? prompt.choices : [];
  }
}
