import { RagsError } from '../../dotnet/rags-error.ts';
import { readColor, readFont } from '../tags/arguments.ts';
import type { Style } from '../tags/style.ts';
import { hasTags } from '../tags/tag-kinds.ts';
import type { Work } from '../work.ts';

/**
 * A game written for RAGS 2 and merely saved by 3.0 still has its bracket tags. Each becomes a comment, which
 * changes nothing in how the HTML around it nests.
 */
interface MarkedHtml {
  readonly html: string;
  /** By a comment's text, what the bracket tags make of the text after it. */
  readonly styles: ReadonlyMap<string, Style>;
}

interface Tag {
  readonly start: number;
  readonly end: number;
  readonly kind: string;
  readonly closes: boolean;
  readonly argument: string;
  paired: boolean;
}

/** An HTML tag is matched only to pass over it. */
const TAG = /<[a-z][^<>]*>|\[(\/?)(?:([biu]|middle)|([cf])([^[\]<>]*))\]/gi;
const SIMPLE_STYLES: Readonly<Partial<Record<string, Style>>> = {
  b: { bold: true },
  i: { italic: true },
  u: { underline: true },
  middle: { align: 'center' },
};

export function markBracketTags(html: string, work: Work): MarkedHtml {
  const styles = new Map<string, Style>();
  const open = new Map<string, Style[]>();
  let marked = '';
  let from = 0;
  for (const tag of hasTags(html) ? wellFormedTags(html) : []) {
    work.add(10);
    work.context.quirk('bracket-tags-in-html');
    const stack = listFor(open, tag.kind);
    // As in RAGS 2, a tag without a partner vanishes and does nothing.
    if (tag.paired && tag.closes) stack.pop();
    else if (tag.paired) stack.push({ ...stack.at(-1), ...styleOf(tag) });
    const comment = `bracket tag ${styles.size}`;
    styles.set(
      comment,
      [...open.values()].reduce<Style>((all, list) => ({ ...all, ...list.at(-1) }), {}),
    );
    marked += `${html.slice(from, tag.start)}<!--${comment}-->`;
    from = tag.end;
  }
  return { html: marked + html.slice(from), styles };
}

/** Unlike in RAGS 2, `[Chapter 1]` is text: a colour or font needs a good argument, or a space and a closing tag. */
function wellFormedTags(html: string): Tag[] {
  const tags: Tag[] = [];
  const unpaired = new Map<string, Tag[]>();
  for (const { 0: whole, 1: slash, 2: simple, 3: letter, 4: argument = '', index: start } of html.matchAll(TAG)) {
    const kind = (simple ?? letter)?.toLowerCase();
    if (!kind) continue;
    const tag: Tag = { start, end: start + whole.length, kind, closes: slash === '/', argument, paired: false };
    if (argument !== '' && (tag.closes || !(argument.startsWith(' ') || styleOf(tag)))) continue;
    tags.push(tag);
    const opener = tag.closes ? listFor(unpaired, kind).pop() : undefined;
    if (opener) opener.paired = tag.paired = true;
    if (!tag.closes) listFor(unpaired, kind).push(tag);
  }
  return tags.filter((tag) => tag.paired || styleOf(tag));
}

function styleOf({ kind, argument }: Tag): Style | undefined {
  if (kind === 'f') return readFont(argument.trim());
  if (kind !== 'c') return SIMPLE_STYLES[kind];
  try {
    const color = /^[a-z]+$|^[\d\s,]+$/i.test(argument.trim()) ? readColor(argument.trim()) : undefined;
    return color ? { color } : undefined;
  } catch (error) {
    if (error instanceof RagsError) return undefined;
    throw error;
  }
}

function listFor<Entry>(lists: Map<string, Entry[]>, kind: string): Entry[] {
  const list = lists.get(kind) ?? [];
  lists.set(kind, list);
  return list;
}
