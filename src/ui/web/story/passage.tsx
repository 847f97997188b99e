import { h, type ComponentChild, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Alignment, Block, BlockRole, Content, Span } from '../../../model/styled-text.ts';
import { Media } from '../stage/media.tsx';
import type { Session } from '../state/session.ts';
import type { Entry, Passage } from '../state/story.ts';
import { colorsOn, themedColor } from './colors.ts';
import { fontFamily, fontSize } from './fonts.ts';

/** The game only ever picks from these elements, and its text is only ever a text node. */
const TAGS: Readonly<Record<BlockRole, string>> = {
  paragraph: 'div',
  division: 'div',
  heading: 'div',
  quote: 'blockquote',
  code: 'div',
  bullets: 'ul',
  numbers: 'ol',
  item: 'li',
  table: 'table',
  row: 'tr',
  cell: 'td',
  header: 'th',
};

/** The page's own headings take the first two levels. */
const HEADING_OFFSET = 2;

type Piece = Content | Extract<Entry, { type: 'notice' }>;

function piecesOf(entry: Entry): readonly Piece[] {
  if (entry.type === 'notice') return [entry];
  if (entry.type === 'image') return [{ type: 'picture', name: entry.name, alt: `Picture: ${entry.name}` }];
  return entry.content ?? entry.spans.map((span) => ({ ...span, type: 'span' }));
}

function run(text: string, span: Span, session: Session): ComponentChild {
  const { color, background, font, size } = span;
  const marks = (['bold', 'italic', 'underline', 'strike'] as const).filter((mark) => span[mark]).join(' ');
  if (!marks && !color && !background && !font && !size) return text;
  const style = {
    ...(background ? colorsOn(background, color) : color && { color: themedColor(color) }),
    ...(font && { fontFamily: fontFamily(font) }),
    ...(size && { fontSize: fontSize(size, session.info.font.size) }),
  };
  return (
    <span class={marks || undefined} style={style}>
      {text}
    </span>
  );
}

function block({ role, children, align, level = 1, columnSpan, rowSpan }: Block, session: Session): ComponentChild {
  const heading = role === 'heading' && { role, 'aria-level': level + HEADING_OFFSET };
  const attributes = { class: `${role} ${align ?? ''}`, colSpan: columnSpan, rowSpan, ...heading };
  const element = h(TAGS[role], attributes, flow(children, session));
  return role === 'table' ? <div class="scrolls">{element}</div> : element;
}

/** Gathers runs and pictures into lines, which blocks and rules interrupt. */
function flow(pieces: readonly Piece[], session: Session): ComponentChild[] {
  const laidOut: ComponentChild[] = [];
  let line: ComponentChild[] = [];
  let align: Alignment | undefined;
  const endLine = (evenIfEmpty = false): void => {
    if (line.length || evenIfEmpty) laidOut.push(<p class={align}>{line}</p>);
    [line, align] = [[], undefined];
  };
  for (const piece of pieces) {
    if (piece.type === 'span') {
      for (const [at, text] of piece.text.split('\n').entries()) {
        if (at > 0) endLine(true);
        if (!text) continue;
        line.push(run(text, piece, session));
        align ??= piece.align;
      }
    } else if (piece.type === 'picture') {
      const style = piece.width ? { width: `${piece.width}px` } : piece.height ? { height: `${piece.height}px` } : {};
      line.push(<Media shelf={session.shelf} name={piece.name} alt={piece.alt} style={style} />);
    } else {
      endLine();
      if (piece.type === 'notice') laidOut.push(<p class="remark">{piece.text}</p>);
      else laidOut.push(piece.type === 'rule' ? <hr /> : block(piece, session));
    }
  }
  endLine();
  return laidOut;
}

/** A passage never changes, so it is laid out once. */
export function PassageText({ passage, session }: { passage: Passage; session: Session }): JSX.Element {
  return useMemo(
    () => (
      <div class="passage" data-passage={passage.id}>
        {flow(passage.entries.flatMap(piecesOf), session)}
      </div>
    ),
    [passage, session.info],
  );
}
