import type { Work } from '../work.ts';
import { readColor, readFont, type FontChoice } from './arguments.ts';
import { stripKinds } from './strip-kinds.ts';
import { BOLD, COLOR, FONT, ITALIC, MIDDLE, UNDERLINE, type TagKind } from './tag-kinds.ts';
import { takeTags, type TakenTag } from './take-tags.ts';

export type Emphasis = 'bold' | 'italic' | 'underline';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Where RAGS applies each tag to the stripped text. A range may reach past its end. */
export interface TaggedRanges {
  /** A value of undefined is the log's own colour. */
  readonly colors: readonly Valued<string | undefined>[];
  /** In the order in which they are applied. */
  readonly fonts: readonly Valued<FontChoice | Emphasis>[];
  readonly centred: readonly Range[];
}

type Valued<Value> = Range & { readonly value: Value };

export function findSpans(text: string, work: Work): TaggedRanges {
  const { context } = work;
  const colors = rangesOf(COLOR, text, work, (argument) => {
    const color = readColor(argument);
    if (!color) context.quirk('any-c-bracket-is-a-colour');
    return color;
  });
  const faces = rangesOf(FONT, text, work, (argument) => {
    const font = readFont(argument);
    if (!font) context.quirk('any-f-bracket-is-a-font');
    return font;
  });
  // Every copy for a simple kind begins by losing these two.
  const simple = takeTags(takeTags(text, FONT, work), COLOR, work);
  const emphasised = (kind: TagKind, emphasis: Emphasis): Valued<Emphasis>[] =>
    rangesOf(kind, simple, work, () => emphasis);
  const fonts = [
    ...faces.flatMap(({ value, ...range }) => (value ? [{ ...range, value }] : [])),
    ...emphasised(BOLD, 'bold'),
    ...emphasised(ITALIC, 'italic'),
    ...emphasised(UNDERLINE, 'underline'),
  ];
  return {
    colors,
    fonts: fonts.sort((a, b) => a.start - b.start),
    centred: rangesOf(MIDDLE, simple, work, () => undefined),
  };
}

/** Each kind is worked out on a copy of its own, without the other kinds. An argument is read even if never closed. */
function rangesOf<Value>(kind: TagKind, text: string, work: Work, read: (argument: string) => Value): Valued<Value>[] {
  const { context } = work;
  const ranges: Valued<Value>[] = [];
  const rest = takeTags(stripKinds(text, work, kind), kind, work, (tag) => {
    const value = read(tag.argument);
    if (tag.content === undefined) context.quirk('unclosed-tag-ignored');
    else ranges.push({ ...measure(tag, tag.content, kind, work), value });
  });
  const stray = kind.withArgument ? -1 : rest.search(kind.closer);
  if (stray >= 0 && ranges.some((range) => range.start > stray)) context.quirk('stray-closer-shifts-span');
  return ranges;
}

/** RAGS leaves every bracketed group out of the length, as though each were a tag that will be stripped. */
function measure(tag: TakenTag, content: string, kind: TagKind, work: Work): Range {
  let { start } = tag;
  let skipped = 0;
  for (let from = 0; ;) {
    const open = content.indexOf('[', from);
    const close = open < 0 ? -1 : content.indexOf(']', open);
    if (close < 0) return { start, end: start + content.length - skipped };
    work.add(1);
    const group = content.slice(open, close + 1);
    work.context.quirk(group.search(kind.opener) === 0 ? 'tags-pair-first-with-first' : 'brackets-shorten-span');
    if (kind === COLOR && open === skipped && start > group.length) {
      work.context.quirk('colour-starts-early');
      start -= group.length;
    }
    skipped += group.length;
    from = close + 1;
  }
}
