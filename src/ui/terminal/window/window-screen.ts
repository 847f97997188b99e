import type { Conversation } from '../conversation.ts';
import type { Run } from '../draw/run.ts';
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
  private wasAtTurn = false;
  private byKey = false;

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
    const key = (press: Press): void => {
      if (press.ctrl && press.name === 'c') queue.close();
      else if (press.ctrl && press.name === 'z') tty.suspend();
      else if (press.ctrl && press.name === 'l') tty.repaint();
      else {
        void queue.add(async () => {
          await controls.press(press);
          this.byKey = true;
        });
      }
    };
    const tty = new Tty({
      key,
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
    if (this.wasAtTurn && !atTurn && !this.byKey) controls.interrupt();
    this.wasAtTurn = atTurn;
    this.byKey = false;
    tty.draw(layOut({ conversation, controls, log: this.log }, tty.size.width, tty.size.height));
  }

  close(): void {
    this.live?.tty.close();
  }
}
