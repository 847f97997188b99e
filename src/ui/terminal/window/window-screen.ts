import type { Conversation } from '../conversation.ts';
import { runAt, type Row, type Run } from '../draw/run.ts';
import type { TaskQueue } from '../task-queue.ts';
import type { Terminal } from '../terminal.ts';
import { Controls } from './controls.ts';
import { layOut } from './layout.ts';
import { LogPane } from './log-pane.ts';
import { Tty, type Press } from './tty.ts';

const WHEEL_ROWS = 3;

/** The screen for people: the whole window, redrawn as things change. */
export class WindowScreen implements Terminal {
  readonly hasKeys = true;
  private readonly log = new LogPane();
  private live: { readonly tty: Tty; readonly controls: Controls } | undefined;
  private rows: readonly Row[] = [];
  private wasAtTurn = false;
  private byPlayer = false;

  write(runs: readonly Run[]): void {
    this.log.write(runs);
  }

  clear(): void {
    this.log.clear();
  }

  logText(): string {
    return this.log.text();
  }

  open(conversation: Conversation, queue: TaskQueue): void {
    const controls = new Controls(conversation, this.log);
    const asPlayer = (act: () => Promise<void>): void =>
      void queue.add(() => {
        this.byPlayer = true;
        return act();
      });
    const key = (press: Press): void => {
      if (press.ctrl && press.name === 'c') queue.close();
      else if (press.ctrl && press.name === 'z') tty.suspend();
      else if (press.ctrl && press.name === 'l') tty.repaint();
      else asPlayer(() => controls.press(press));
    };
    const tty = new Tty({
      key,
      click: (row, column) => asPlayer(() => controls.click(runAt(this.rows[row] ?? [], column)?.click?.())),
      wheel: (direction) => void queue.add(() => this.log.scroll(direction * WHEEL_ROWS)),
      redraw: () => void queue.add(() => undefined),
      gone: () => queue.close(),
    });
    this.live = { tty, controls };
    tty.open();
  }

  refresh(conversation: Conversation): void {
    if (!this.live) return;
    const { tty, controls } = this.live;
    const atTurn = conversation.update.prompt.type === 'turn';
    if (this.wasAtTurn && !atTurn && !this.byPlayer) controls.interrupt();
    this.wasAtTurn = atTurn;
    this.byPlayer = false;
    const frame = layOut({ conversation, controls, log: this.log }, tty.size.width, tty.size.height);
    this.rows = frame.rows;
    tty.draw(frame);
  }

  repeatWarnings(warnings: readonly string[]): void {
    this.write(warnings.map((warning) => ({ text: `${warning}\n`, tint: 'warning' })));
    this.live?.tty.repaint();
  }

  close(): void {
    this.live?.tty.close();
  }
}
