import type { Work } from '../work.ts';
import { BOLD, COLOR, FONT, ITALIC, MIDDLE, UNDERLINE, type TagKind } from './tag-kinds.ts';
import { takeTags } from './take-tags.ts';

/** The order matters: deleting one tag can make another. */
const STRIPPING_ORDER = [FONT, COLOR, MIDDLE, ITALIC, BOLD, UNDERLINE];

/** Deletes the tags of every kind but `kept`. */
export function stripKinds(text: string, work: Work, kept?: TagKind): string {
  let stripped = text;
  for (const kind of STRIPPING_ORDER) {
    if (kind === kept || !stripped.includes('[')) continue;
    stripped = kind.withArgument ? takeTags(stripped, kind, work) : sweep(stripped, kind, work);
  }
  return stripped;
}

function sweep(text: string, { opener, closer }: TagKind, work: Work): string {
  const swept = text.replace(opener, '').replace(closer, '');
  work.scan(text.length + (text.length - swept.length) * 8);
  return swept;
}
