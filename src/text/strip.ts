import type { TextContext } from './context.ts';
import { stripKinds } from './tags/strip-kinds.ts';
import { hasTags } from './tags/tag-kinds.ts';
import { Work } from './work.ts';

/** A text without its formatting tags, as comparisons see it. Throws a `RagsError` for a `[c` or `[f` with no `]`. */
export function stripTags(text: string, context: TextContext): string {
  return hasTags(text) ? Work.on(context, (work) => stripKinds(text, work)) : text;
}
