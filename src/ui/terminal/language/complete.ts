import type { Update, View } from '../../../model/port.ts';
import type { Menu } from '../intent.ts';
import { COMMAND_NAMES } from './command-names.ts';
import { flatten, labelOf, targetsOf } from './targets.ts';
import { fitOf, wordsOf } from './words.ts';

function phrasesOf(view: View): string[] {
  const targets = targetsOf(view);
  const actions = targets.flatMap(({ menu, thing, names }) =>
    flatten(menu).map(({ entry, parents }) => {
      const [verb, ...rest] = [...parents, labelOf(entry)];
      return [verb, ...(thing ? [names[0]] : []), ...rest].join(' ');
    }),
  );
  const names = targets.flatMap((target) => (target.menu.length ? target.names.slice(0, 1) : []));
  return [...actions, ...view.exits, ...names].map((phrase) => phrase.toLowerCase());
}

function candidatesFor(line: string, { prompt, view }: Update, menu: Menu | undefined): readonly string[] {
  if (line.startsWith('/')) return COMMAND_NAMES.map((name) => `/${name}`);
  if (menu) return menu.options.map(({ label }) => label.trim());
  if (prompt.type !== 'turn') return [];
  if (/^go /i.test(line)) return view.exits.map((exit) => `go ${exit.toLowerCase()}`);
  return line ? [...phrasesOf(view), ...COMMAND_NAMES] : phrasesOf(view);
}

/** Whole lines that begin with what is typed, or failing that, whose words do. */
export function completeLine(line: string, update: Update, menu: Menu | undefined): string[] {
  const candidates = [...new Set(candidatesFor(line, update, menu))];
  const begun = candidates.filter((candidate) => candidate.toLowerCase().startsWith(line.toLowerCase()));
  return begun.length ? begun : candidates.filter((candidate) => fitOf(wordsOf(line), wordsOf(candidate)));
}
