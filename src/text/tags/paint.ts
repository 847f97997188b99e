import { parseFont } from '../../formats/font.ts';
import type { Span } from '../../model/styled-text.ts';
import type { TextContext } from '../context.ts';
import type { Work } from '../work.ts';
import type { FontChoice } from './arguments.ts';
import type { Emphasis, Range, TaggedRanges } from './find-spans.ts';
import { appendSpan, type Style } from './style.ts';

const EMPHASES = ['bold', 'italic', 'underline'] as const;

/** The style of a stretch of text that no range begins or ends within. */
type Cell = { -readonly [Field in keyof Style]: Style[Field] };

/** Styles the stripped text as the Windows text box does, one selection at a time. */
export function paint(text: string, { colors, fonts, centred }: TaggedRanges, work: Work): Span[] {
  const lines = wholeLines(text, centred);
  const clamp = (position: number): number => Math.min(position, text.length);
  const edges = [...colors, ...fonts, ...lines].flatMap(({ start, end }) => [clamp(start), clamp(end)]);
  const borders = [...new Set([0, text.length, ...edges])].sort((a, b) => a - b);
  const cellAt = new Map(borders.map((border, index) => [border, index]));
  const cells = borders.slice(1).map((): Cell => ({}));
  const select = ({ start, end }: Range): Cell[] => {
    const selection = cells.slice(cellAt.get(clamp(start)), cellAt.get(clamp(end)));
    work.add(5 + selection.length / 2);
    return selection;
  };

  for (const range of colors) for (const cell of select(range)) cell.color = range.value;
  for (const range of fonts) setFont(select(range), range.value, work.context);
  for (const range of lines) for (const cell of select(range)) cell.align = 'center';

  const spans: Span[] = [];
  cells.forEach((cell, index) => appendSpan(spans, text.slice(borders[index], borders[index + 1]), cell));
  return spans;
}

/** Widens ranges to the lines that they touch, line ends included. */
function wholeLines(text: string, ranges: readonly Range[]): Range[] {
  const lines: Range[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const covered = lines.at(-1)?.end ?? 0;
    const last = Math.max(start, end - 1);
    if (last < covered || start >= text.length) continue;
    lines.push({
      start: start <= covered ? covered : text.lastIndexOf('\n', start - 1) + 1,
      end: text.indexOf('\n', last) + 1 || text.length,
    });
  }
  return lines;
}

/** RAGS reads one font for the whole selection, changes it and sets it again, so what was not uniform is lost. */
function setFont(selection: readonly Cell[], change: FontChoice | Emphasis, context: TextContext): void {
  const [first] = selection;
  if (!first) return;
  const font: Cell = { font: first.font, size: first.size };
  for (const emphasis of EMPHASES) font[emphasis] = selection.every((cell) => cell[emphasis]) || undefined;
  const oneFace = selection.every(
    (cell) => cell.font === first.font || faceOf(cell, context) === faceOf(first, context),
  );
  const uniform = selection.every(
    (cell) => cell.size === font.size && EMPHASES.every((name) => cell[name] === font[name]),
  );
  if (!oneFace || !uniform) context.quirk('mixed-styles-flattened');

  if (typeof change === 'string') {
    if (!oneFace) return;
    if (font[change]) context.quirk('emphasis-toggles');
    font[change] = font[change] ? undefined : true;
  } else Object.assign(font, change);
  for (const cell of selection) Object.assign(cell, font);
}

function faceOf({ font }: Cell, { world }: TextContext): string {
  return (font ?? parseFont(world.game.settings.font).name).toLowerCase();
}
