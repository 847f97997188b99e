import type { Menu, Option } from '../intent.ts';
import { best, fitOf, wordsOf } from './words.ts';

/** What to type for the option at `index`. Where labels are numbers themselves, positions take a `#`. */
export function numbering({ options }: Menu): (index: number) => string {
  const sign = options.some(({ label }) => /^\d+$/.test(label.trim())) ? '#' : '';
  return (index) => `${sign}${index + 1}`;
}

/** The option that a line names beyond doubt: by its whole label, or else by its number. */
export function optionNamed(line: string, { options }: Menu): Option | undefined {
  const typed = line.trim();
  const position = /^#?(\d+)\.?$/.exec(typed)?.[1];
  return (
    options.find(({ label }) => label.trim() === typed) ??
    options.find(({ label }) => label.trim().toLowerCase() === typed.toLowerCase()) ??
    (position === undefined ? undefined : options[Number(position) - 1])
  );
}

/** The options that a line fits best. One that begins with it comes before one that only contains it. */
export function optionsFitting(line: string, menu: Menu): Option[] {
  const named = optionNamed(line, menu);
  if (named) return [named];
  const typed = wordsOf(line);
  return best(menu.options, ({ label }) => {
    const words = wordsOf(label);
    const fit = fitOf(typed, words);
    return fit && fit + (words.join(' ').startsWith(typed.join(' ')) ? 2 : 0);
  });
}

/** Every option that the line could still become, for narrowing a list while it is typed. */
export function optionsContaining(line: string, menu: Menu): readonly Option[] {
  const typed = wordsOf(line);
  if (typed.length === 0 || /^#?\d+$/.test(line.trim())) return menu.options;
  return menu.options.filter(({ label }) => fitOf(typed, wordsOf(label)));
}
