import type { MenuEntry, View } from '../../../model/port.ts';
import type { Option } from '../intent.ts';
import { actIntent, flatten, labelOf, openIntent, targetsOf, type Target } from './targets.ts';
import { best, Fit, fitOf, wordsOf } from './words.ts';

/** One way to understand a line as an action, or as a thing whose menu is wanted. */
export interface Reading extends Option {
  readonly score: number;
  /** The action was typed in full, and its thing in whole words. Such a line is the game's, whatever it resembles. */
  readonly certain: boolean;
}

type Words = readonly string[];

const MAX_WORDS = 40;
const FILLERS = new Set(['the', 'a', 'an', 'my', 'at', 'to', 'with']);
const SYNONYMS = new Map([
  ['x', ['examine', 'look']],
  ['l', ['look', 'examine']],
  ['look', ['examine']],
  ['examine', ['look']],
  ['get', ['take', 'pick']],
  ['take', ['get', 'pick']],
  ['z', ['wait']],
]);

const nameFit = (typed: Words, target: Target): number =>
  Math.max(...target.names.map((name) => fitOf(typed, wordsOf(name))));

/** Each run of words that could name the target, with the words left over for the action. */
function splits(words: Words, target: Target): { verb: Words; nounFit: number }[] {
  const found = [];
  for (let start = 0; start < words.length; start++) {
    for (let end = start + 1; end <= words.length; end++) {
      const nounFit = nameFit(words.slice(start, end), target);
      if (!nounFit) break;
      found.push({ verb: [...words.slice(0, start), ...words.slice(end)], nounFit });
    }
  }
  return found;
}

/** A submenu's entry may be typed after its parents, but is never meant by their words alone. */
function verbFit(verb: Words, entry: MenuEntry, parents: Words): number {
  const label = wordsOf(labelOf(entry));
  const withParents = fitOf(verb.slice(-1), label) && fitOf(verb, [...parents.flatMap(wordsOf), ...label]);
  return Math.max(fitOf(verb, label), withParents, fitOf(verb, wordsOf(entry.name)) === Fit.exact ? Fit.words : 0);
}

function readingsFor(words: Words, target: Target): Reading[] {
  // The player and the room go without saying. A thing may be left out too, but that counts for less.
  const unnamed = { verb: words, nounFit: target.thing ? Fit.none : Fit.exact };
  const ways = [unnamed, ...splits(words, target)];
  const actions = flatten(target.menu).flatMap(({ entry, parents }) => {
    const fits = ways.map(({ verb, nounFit }) => ({ fit: verbFit(verb, entry, parents), nounFit }));
    return best(fits, ({ fit, nounFit }) => fit && fit * 4 + nounFit)
      .slice(0, 1)
      .map(({ fit, nounFit }) => ({
        label: `${target.label} - ${[...parents, labelOf(entry)].join(' › ')}`,
        intent: actIntent(target, entry),
        score: fit * 4 + nounFit,
        certain: fit === Fit.exact && nounFit >= Fit.words,
      }));
  });
  // A thing's name alone opens its menu, which beats guessing at an action that merely mentions it.
  const fit = nameFit(words, target);
  const score = fit && fit * 4 + (fit === Fit.exact ? 2 : fit === Fit.words ? 3.5 : 3);
  return [...actions, { label: target.label, intent: openIntent(target), score, certain: false }];
}

/** The best readings of the words as typed; failing that, without small words, then with a synonym for the first. */
export function readingsOf(words: Words, view: View): Reading[] {
  if (words.length > MAX_WORDS) return [];
  const targets = targetsOf(view);
  const lean = words.filter((word) => !FILLERS.has(word));
  const synonyms = (SYNONYMS.get(lean[0] ?? '') ?? []).map((synonym) => [synonym, ...lean.slice(1)]);
  for (const attempt of [words, lean, ...synonyms]) {
    const all = targets.flatMap((target) => readingsFor(attempt, target));
    const found = best(all, ({ score }) => score);
    if (found.length) return synonyms.includes(attempt as string[]) ? found.map(doubtful) : found;
  }
  return [];
}

const doubtful = (reading: Reading): Reading => ({ ...reading, certain: false });

/** The thing that a line mentions, for saying what can be done with it. */
export function targetMentioned(words: Words, view: View): Target | undefined {
  const lean = words.slice(0, MAX_WORDS).filter((word) => !FILLERS.has(word));
  const fit = (target: Target): number => Math.max(0, ...splits(lean, target).map(({ nounFit }) => nounFit - 1));
  return best(targetsOf(view), fit).at(-1);
}
