import type { Conversation } from '../conversation.ts';
import { clip, rowWidth, run, spread, widthOf, type Row } from '../draw/run.ts';
import { wrap } from '../draw/wrap.ts';
import { questionFor } from '../questions.ts';
import type { Controls } from './controls.ts';
import type { LineEditor } from './line-editor.ts';

const FAINT = { faint: true } as const;
const BAR = { inverse: true } as const;
const SIGN = '> ';

export function titleBar({ sitting, update: { view } }: Conversation, width: number): Row {
  const { settings, source } = sitting.play.game;
  const title = settings.title || source.name;
  const room = sitting.begun && view.room;
  const left = [run(` ${room || title} `, { ...BAR, bold: true })];
  const turn = `Turn ${view.turn} `;
  const roomy = rowWidth(left) + widthOf(title + turn) + 3 <= width && widthOf(title + turn) < width / 2;
  return spread(left, room ? [run(roomy ? `${title} · ${turn}` : turn, BAR)] : [], width, run(' ', BAR));
}

/** The line under the log, which tells of text below it. */
export function rule(width: number, below: number, aiming: boolean): Row {
  const keys = aiming ? 'PgDn' : 'Enter or PgDn';
  const more = below ? [run(` ↓ ${below} more: ${keys} `, { tint: 'warning', bold: true }), run('─', FAINT)] : [];
  return spread(below ? [run('─', FAINT), ...more] : [], [], width, run('─', FAINT));
}

/** Items side by side, in `height` rows at most. An item is split only if it is wider than the window. */
function itemRows(items: readonly string[], width: number, height: number): Row[] {
  const rows: Row[] = [];
  for (const item of items.map((text) => run(text.trim())).filter(({ text }) => text)) {
    const longer = [...(rows.at(-1) ?? []), run(' │ ', FAINT), item];
    if (rows.length && (rowWidth(longer) <= width || rows.length >= height)) rows[rows.length - 1] = longer;
    else rows.push(...wrap([item], width).slice(0, height));
  }
  return rows.slice(0, height).map((row) => clip(row, width));
}

export function statusRows({ update }: Conversation, width: number, height: number): Row[] {
  return itemRows(update.view.status, width, height);
}

export function watchRows({ sitting }: Conversation, width: number, height: number): Row[] {
  const watched = sitting.inspector.watched();
  const items = watched.map(({ reference, value, frozen }) => `${reference} = ${value}${frozen ? ' (frozen)' : ''}`);
  return itemRows(items, width, height).map((row) => row.map((each) => ({ ...each, tint: 'warning' })));
}

/** The typed line, slid along so that the cursor stays in view. */
export function inputRow({ text, cursor }: LineEditor, width: number): { row: Row; column: number } {
  const room = Math.max(1, width - SIGN.length - 2);
  const before = Array.from(text.slice(Math.max(0, cursor - room * 2), cursor));
  while (widthOf(before.join('')) > room) before.shift();
  const start = [run(SIGN, { tint: 'accent', bold: true }), run(before.join(''))];
  return { row: clip([...start, run(text.slice(cursor))], width), column: rowWidth(start) };
}

function hintsFor(conversation: Conversation, { picker, panel }: Controls): string[] {
  const { prompt } = conversation.update;
  const back = conversation.canGoBack ? [picker && !picker.menu.insists ? 'Esc back' : 'Esc cancel'] : [];
  if (picker) return ['↑↓ Enter choose', ...back, 'or type a number or a word'];
  if (questionFor(prompt)) return ['Type, then Enter', ...back, '/help'];
  if (prompt.type === 'pause') return ['Esc menu', 'PgUp earlier text'];
  if (panel.focused) return ['Arrows move', 'Enter choose', 'or just type', 'PgUp earlier text'];
  return ['↓ pick', 'or type: n, take lamp, help', 'Tab complete', 'Esc menu'];
}

/** What the keys do now, or else what Tab has found. */
export function hintRow(conversation: Conversation, controls: Controls, width: number): Row {
  const { completions, text } = controls.editor;
  if (completions.length) {
    const shown = completions.slice(Math.max(0, completions.indexOf(text) - 1)).slice(0, width);
    return clip(
      shown.flatMap((each) => [run(each, each === text ? BAR : FAINT), run(' · ', FAINT)]).slice(0, -1),
      width,
    );
  }
  const hints = hintsFor(conversation, controls);
  while (hints.length > 1 && widthOf(hints.join(' · ')) > width) hints.pop();
  return clip([run(hints.join(' · '), FAINT)], width);
}
