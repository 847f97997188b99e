import type { StyledText } from '../model/styled-text.ts';
import type { TextContext } from './context.ts';
import { findSpans } from './tags/find-spans.ts';
import { paint } from './tags/paint.ts';
import { stripKinds } from './tags/strip-kinds.ts';
import { hasTags } from './tags/tag-kinds.ts';
import { Work } from './work.ts';

/** What it takes to go through the six kinds of tag, however short the text. */
const SETUP_STEPS = 30;

/** Turns the bracket tags of a replaced text into styles, as RAGS 2 does. Throws a `RagsError` for a bad tag. */
export function formatText(replacedText: string, context: TextContext): StyledText {
  if (!hasTags(replacedText)) return { text: replacedText, spans: replacedText ? [{ text: replacedText }] : [] };
  return Work.on(context, (work) => {
    work.add(SETUP_STEPS);
    const ranges = findSpans(replacedText, work);
    const text = stripKinds(replacedText, work);
    return { text, spans: paint(text, ranges, work) };
  });
}
