import type { View } from '../../../model/port.ts';
import { inputIntent, unclear, type Intent } from '../intent.ts';
import { best, fitOf, wordsOf } from './words.ts';

const SHORT_FORMS = new Map(
  Object.entries({
    n: 'north',
    s: 'south',
    e: 'east',
    w: 'west',
    u: 'up',
    d: 'down',
    ne: 'northeast',
    nw: 'northwest',
    se: 'southeast',
    sw: 'southwest',
    in: 'in',
    out: 'out',
  }),
);

export const goIntent = (direction: string): Intent => inputIntent({ type: 'go', direction });

const withoutGo = (words: readonly string[]): readonly string[] =>
  words[0] === 'go' ? words.slice(words[1] === 'to' ? 2 : 1) : words;

/** The direction that words such as `n`, `north east` or `go up` name, in lower case. */
export function directionNamed(words: readonly string[]): string | undefined {
  const word = withoutGo(words).join('');
  return SHORT_FORMS.get(word) ?? [...SHORT_FORMS.values()].find((direction) => direction === word);
}

/** The one exit whose direction or destination the words begin to name. */
export function exitHintedAt(words: readonly string[], view: View): Intent | undefined {
  const typed = withoutGo(words);
  const [exit, rival] = best(view.compass, ({ direction, destination }) =>
    Math.max(fitOf(typed, wordsOf(direction)), fitOf(typed, wordsOf(destination))),
  );
  return exit && !rival ? goIntent(exit.direction) : undefined;
}

export function noWay({ exits }: View): Intent {
  return unclear(exits.length ? `There is no exit that way. Exits: ${exits.join(', ')}.` : 'There are no exits here.');
}
