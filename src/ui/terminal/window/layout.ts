import type { Conversation } from '../conversation.ts';
import { clip, spaces, type Row } from '../draw/run.ts';
import { questionFor } from '../questions.ts';
import { hintRow, inputRow, rule, statusRows, titleBar, watchRows } from './bars.ts';
import type { Controls } from './controls.ts';
import type { LogPane } from './log-pane.ts';
import { titleRows } from './picker.ts';
import type { Frame } from './tty.ts';

interface Parts {
  readonly conversation: Conversation;
  readonly controls: Controls;
  readonly log: LogPane;
}

/** Longer lines are hard to read. */
const MAX_TEXT_WIDTH = 110;
/** The title bar, the rule and the typed line. */
const FIXED_ROWS = 3;
const MIN_LOG_ROWS = 6;
const MIN_HEIGHT_FOR_HINTS = 14;

function questionRows({ conversation, controls }: Parts, width: number, height: number): Row[] {
  const { prompt } = conversation.update;
  const question = prompt.type === 'pause' ? 'Press Enter to continue.' : questionFor(prompt);
  return controls.picker?.view(width, height) ?? (question ? titleRows(question, width, height) : []);
}

/**
 * From the top: title bar, log, rule, question or menu, typed line, panel, watches, status and hints.
 * Space is dealt out in order of need, so a small window loses the least useful rows first.
 */
export function layOut(parts: Parts, fullWidth: number, height: number): Frame {
  const { conversation, controls, log } = parts;
  const margin = fullWidth >= 50 ? 1 : 0;
  const width = Math.max(1, fullWidth - 2 * margin);
  const playing = conversation.sitting.begun && conversation.update.view.room !== '';
  controls.settle(width);

  let spare = height - FIXED_ROWS - Math.min(MIN_LOG_ROWS, Math.ceil(height / 3));
  const take = (most: number, draw: (rows: number) => Row[]): Row[] => {
    const rows = Math.min(most, spare) > 0 ? draw(Math.min(most, spare)) : [];
    spare -= rows.length;
    return rows;
  };
  const question = take(Math.max(4, Math.floor(height * 0.38)), (rows) => questionRows(parts, width, rows));
  const hints = take(height >= MIN_HEIGHT_FOR_HINTS ? 1 : 0, () => [hintRow(conversation, controls, width)]);
  const status = take(playing ? Math.ceil(height / 12) : 0, (rows) => statusRows(conversation, width, rows));
  const watches = take(Math.ceil(height / 8), (rows) => watchRows(conversation, width, rows));
  const panelHeight = playing ? Math.max(5, Math.floor(height / 3)) : 0;
  const panel = take(panelHeight, (rows) => controls.panel.view(width, rows, controls.atTurn));
  const input = inputRow(controls.editor, width);

  const below = [...question, input.row, ...panel, ...watches, ...status, ...hints];
  const text = log.view(Math.min(width, MAX_TEXT_WIDTH), Math.max(1, height - 2 - below.length));
  const indent = (row: Row): Row => clip([spaces(margin), ...row], fullWidth);
  const rows = [
    titleBar(conversation, fullWidth),
    ...text.map(indent),
    rule(fullWidth, log.below, controls.aiming),
    ...below.map(indent),
  ];
  const cut = Math.max(0, rows.length - height);
  const cursor = { row: text.length + 2 + question.length - cut, column: margin + input.column };
  return { rows: rows.slice(cut), cursor: controls.atTurn && controls.panel.focused ? undefined : cursor };
}
