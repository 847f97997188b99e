import { RagsError } from '../../dotnet/rags-error.ts';
import type { Work } from '../work.ts';
import type { TagKind } from './tag-kinds.ts';

export interface TakenTag {
  /** Where the opening tag stood, once the earlier ones were gone. */
  readonly start: number;
  /** Trimmed. */
  readonly argument: string;
  /** The text up to the closing tag, if there was one. */
  readonly content: string | undefined;
}

const CLOSE_BRACKET = /\]/g;
/** An opening tag cut short, which deleting the next tag might complete. */
const LOOSE_START = /\[[a-z]*$/i;
const LONGEST_LOOSE_START = '[middle'.length;

/**
 * Deletes the first opening tag of a kind and the first closing tag after it, until no opening tag is left. A
 * deletion can join its two sides into a new tag, which then counts like any other.
 */
export function takeTags(text: string, kind: TagKind, work: Work, onTag?: (tag: TakenTag) => void): string {
  work.scan(text.length);
  if (text.search(kind.opener) < 0) return text;
  const draft = new Draft(text, work);
  for (let opener = draft.find(kind.opener, 0); opener; opener = draft.find(kind.opener, 0)) {
    work.add(3);
    const end = kind.withArgument ? draft.find(CLOSE_BRACKET, opener.start)?.end : opener.end;
    if (end === undefined) throw new RagsError(`The text has a tag that begins "${kind.withArgument}" and has no "]".`);
    const closer = draft.find(kind.closer, end);
    onTag?.({
      start: draft.settledLength + opener.start,
      argument: kind.withArgument ? draft.open.slice(opener.end, end - 1).trim() : '',
      content: closer && draft.open.slice(end, closer.start),
    });
    if (closer) draft.cut(closer.start, closer.end);
    draft.cut(opener.start, end);
    draft.settle(opener.start);
  }
  return draft.toString();
}

interface Match {
  readonly start: number;
  readonly end: number;
}

/**
 * A text edited from left to right, of which only the part in hand is ever copied: the settled text, then `open`,
 * then the source from `unread` on. That last part always begins with a `[`, so no tag lies across the border.
 */
class Draft {
  open = '';
  private settled = '';
  private unread = 0;
  private readonly absentFromUnread = new Set<RegExp>();

  constructor(
    private readonly source: string,
    private readonly work: Work,
  ) {}

  get settledLength(): number {
    return this.settled.length;
  }

  /** The first match from a position of `open` on. `open` grows to hold it. */
  find(pattern: RegExp, from: number): Match | undefined {
    this.work.scan(this.open.length * 4);
    const near = matchFrom(pattern, this.open, from);
    if (near || this.absentFromUnread.has(pattern)) return near;
    const far = matchFrom(pattern, this.source, this.unread);
    if (!far) return void this.absentFromUnread.add(pattern);
    const shift = this.open.length - this.unread;
    const nextBracket = this.source.indexOf('[', far.end);
    const border = nextBracket < 0 ? this.source.length : nextBracket;
    this.open += this.source.slice(this.unread, border);
    this.unread = border;
    return { start: far.start + shift, end: far.end + shift };
  }

  cut(start: number, end: number): void {
    this.open = this.open.slice(0, start) + this.open.slice(end);
  }

  /** Puts the start of `open` behind us, unless it may yet become part of a tag. */
  settle(length: number): void {
    if (LOOSE_START.test(this.open.slice(Math.max(length - LONGEST_LOOSE_START, 0), length))) return;
    this.settled += this.open.slice(0, length);
    this.open = this.open.slice(length);
  }

  toString(): string {
    return this.settled + this.open + this.source.slice(this.unread);
  }
}

function matchFrom(pattern: RegExp, text: string, from: number): Match | undefined {
  pattern.lastIndex = from;
  const match = pattern.exec(text);
  return match ? { start: match.index, end: pattern.lastIndex } : undefined;
}
