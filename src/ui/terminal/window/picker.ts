import { clip, run, spaces, spread, type Row, type Run } from '../draw/run.ts';
import { linesOf, wrap } from '../draw/wrap.ts';
import type { Menu, Option } from '../intent.ts';
import { numbering, optionNamed, optionsContaining, optionsFitting } from '../language/menu-line.ts';

/** A menu on screen: it scrolls with the arrows and narrows to what is typed. */
export class Picker {
  private options: readonly Option[];
  private index = 0;
  private first = 0;
  private pageSize = 1;
  private typed = '';
  /** Whether the arrows have moved since the last letter was typed. */
  moved = false;

  constructor(readonly menu: Menu) {
    this.options = menu.options;
  }

  get selected(): Option | undefined {
    return this.options[this.index];
  }

  narrow(typed: string): void {
    if (typed === this.typed) return;
    const fitting = optionsContaining(typed, this.menu);
    const [likeliest] = optionsFitting(typed, this.menu);
    this.typed = typed;
    this.moved = false;
    this.options = fitting.length || optionNamed(typed, this.menu) ? fitting : this.menu.options;
    this.index = likeliest ? this.options.indexOf(likeliest) : typed ? -1 : 0;
  }

  move(step: -1 | 1): void {
    this.select((Math.max(this.index, step < 0 ? 0 : -1) + step + this.options.length) % this.options.length);
  }

  page(direction: number): void {
    this.select(Math.max(0, Math.min(this.options.length - 1, this.index + direction * this.pageSize)));
  }

  /** The title, then as many options as fit in `height`, the selected one among them. */
  view(width: number, height: number): Row[] {
    const title = titleRows(this.menu.title, width, Math.max(1, Math.floor(height / 3)));
    const room = Math.max(1, height - title.length);
    const at = Math.max(0, this.index);
    const numberOf = numbering(this.menu);
    const rowsOf = (index: number): Row[] => this.optionRows(index, numberOf, width).slice(0, room);
    const heightFrom = (first: number): number =>
      this.options.slice(first, at + 1).reduce((sum, _, offset) => sum + rowsOf(first + offset).length, 0);
    this.first = Math.max(at - room + 1, Math.min(this.first, at, Math.max(0, this.options.length - 1)));
    while (this.first < at && heightFrom(this.first) > room) this.first++;
    const rows = this.options.slice(this.first, this.first + room).flatMap((_, offset) => rowsOf(this.first + offset));
    this.pageSize = room;
    const partial = this.first > 0 || rows.length > room || this.options.length > room;
    if (!partial) return [...title, ...rows];
    const position = [run(` ${at + 1} of ${this.options.length} ↕`, { faint: true })];
    const last = spread(title.pop() ?? [], position, width);
    return [...title, last, ...Array.from({ length: room }, (_, index) => rows[index] ?? [])];
  }

  private select(index: number): void {
    this.index = index;
    this.moved = true;
  }

  private optionRows(index: number, numberOf: (index: number) => string, width: number): Row[] {
    const option = this.options[index];
    if (!option) return [];
    const chosen = index === this.index;
    const number = numberOf(this.menu.options.indexOf(option)).padStart(numberOf(this.menu.options.length - 1).length);
    const lead: Run[] = [run(chosen ? '› ' : '  ', { tint: 'accent' }), run(`${number} `, { faint: true })];
    const label = run(option.label.trim() || '(blank)', chosen ? { inverse: true } : { color: option.color });
    const detail = option.detail ? [run(`  ${option.detail}`, { faint: true })] : [];
    const indent = number.length + 3;
    return wrap([label, ...detail], Math.max(1, width - indent)).map((row, at) => [
      ...(at === 0 ? lead : [spaces(indent)]),
      ...row.map((each) => ({ ...each, click: () => option.intent })),
    ]);
  }
}

/** A question, in `height` rows at most. */
export function titleRows(title: string, width: number, height: number): Row[] {
  const rows = linesOf([{ text: title, bold: true, tint: 'accent' }]).flatMap((line) => wrap(line, width));
  return rows.length <= height
    ? rows
    : [
        ...rows.slice(0, height - 1),
        clip(
          rows.slice(height - 1).flatMap((row) => [...row, spaces(1)]),
          width,
        ),
      ];
}
