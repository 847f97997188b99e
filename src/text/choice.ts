import type { TextContext } from './context.ts';
import { readColor } from './tags/arguments.ts';
import { COLOR } from './tags/tag-kinds.ts';
import { takeTags } from './tags/take-tags.ts';
import { Work } from './work.ts';

interface DialogChoice {
  /** Also the answer. */
  readonly label: string;
  readonly color?: string;
}

/** A custom choice as a dialog shows it: the last colour tag colours it all, and other tags stay as they are. */
export function dialogChoice(text: string, context: TextContext): DialogChoice {
  let color: string | undefined;
  const label = Work.on(context, (work) =>
    takeTags(text, COLOR, work, ({ argument }) => {
      if (argument === '') return;
      color = readColor(argument);
      if (!color) context.quirk('any-c-bracket-is-a-colour');
    }),
  );
  return color ? { label, color } : { label };
}
