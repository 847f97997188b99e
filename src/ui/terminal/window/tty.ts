import { emitKeypressEvents, type Interface, type Key } from 'node:readline';
import { PassThrough } from 'node:stream';
import { Painter } from '../draw/painter.ts';
import type { Row } from '../draw/run.ts';

/** A key as Node reads it, and the text that it types. */
export interface Press extends Key {
  readonly text?: string;
}

export interface Frame {
  readonly rows: readonly Row[];
  /** Absent while the arrows are in a list. */
  readonly cursor?: { readonly row: number; readonly column: number };
}

interface Listeners {
  key(press: Press): void;
  click(row: number, column: number): void;
  /** Negative is towards earlier text. */
  wheel(direction: number): void;
  redraw(): void;
  gone(): void;
}

// The second screen, no wrapping at the edge, and reports from the mouse.
const ENTER = '\x1b[?1049h\x1b[?7l\x1b[?1000h\x1b[?1006h';
const LEAVE = '\x1b[0m\x1b[?1006l\x1b[?1000l\x1b[?7h\x1b[?25h\x1b[?1049l';
const ASK_BACKGROUND = '\x1b]11;?\x1b\\';
/* eslint-disable no-control-regex -- these are the terminal's replies */
const BACKGROUND_REPLY = /\x1b\]11;rgba?:(\w\w)\w*\/(\w\w)\w*\/(\w\w)[\w/]*(?:\x07|\x1b\\)/g;
const MOUSE_REPORT = /\x1b\[<(\d+);(\d+);(\d+)([mM])/g;
/* eslint-enable no-control-regex */
const WHEEL_DIRECTIONS: Readonly<Record<string, number>> = { 64: -1, 65: 1 };
const ESCAPE_MS = 40;

/** The terminal itself: raw keys in, frames out, and everything put back however the program ends. */
export class Tty {
  private readonly painter = Painter.for(process.stdout);
  private readonly keys = new PassThrough();
  private shown: string[] = [];
  private shownCursor = '';
  private active = false;

  constructor(private readonly listeners: Listeners) {}

  get size(): { width: number; height: number } {
    return { width: process.stdout.columns || 80, height: process.stdout.rows || 24 };
  }

  open(): void {
    emitKeypressEvents(this.keys, { escapeCodeTimeout: ESCAPE_MS } as unknown as Interface);
    this.keys.on('keypress', (text: string | undefined, key: Key) => this.listeners.key({ ...key, text }));
    process.stdin.setEncoding('utf8').on('data', this.read).on('end', this.hangUp).on('error', this.hangUp);
    // A window that was closed fails every write. That ends the sitting; it is no bug to report.
    process.stdout.removeAllListeners('error').on('error', this.hangUp).on('resize', this.repaint);
    process.on('exit', this.leave).on('SIGCONT', this.enter);
    if (process.platform !== 'win32') process.on('SIGTSTP', this.stopped);
    this.enter();
    if (!process.env.NO_COLOR && process.env.TERM !== 'linux') process.stdout.write(ASK_BACKGROUND);
  }

  close(): void {
    this.leave();
    process.off('exit', this.leave).off('SIGCONT', this.enter).off('SIGTSTP', this.stopped);
    process.stdout.off('resize', this.repaint);
    process.stdin.off('data', this.read).pause();
  }

  /** Ctrl-Z. Raw mode keeps it from the shell, so the whole job is stopped from here, `npm start` included. */
  suspend(): void {
    if (process.platform !== 'win32') this.stop(0);
  }

  /** Writes the rows that differ from the last frame. */
  draw({ rows, cursor }: Frame): void {
    if (!this.active) return;
    const lines = rows.map((row) => this.painter.paint(row));
    const changes = lines
      .map((line, at) => (line === this.shown[at] ? '' : `\x1b[${at + 1};1H\x1b[2K${line}`))
      .join('');
    const place = cursor ? `\x1b[${cursor.row + 1};${cursor.column + 1}H\x1b[?25h` : '';
    if (changes || place !== this.shownCursor) process.stdout.write(`\x1b[?25l${changes}${place}`);
    this.shown = lines;
    this.shownCursor = place;
  }

  readonly repaint = (): void => {
    this.shown = [];
    this.listeners.redraw();
  };

  private stop(processId: number): void {
    this.leave();
    process.off('SIGTSTP', this.stopped);
    process.kill(processId, 'SIGTSTP');
    // This runs on waking, or at once where no shell controls the job and the signal is ignored.
    process.on('SIGTSTP', this.stopped);
    this.enter();
  }

  private readonly stopped = (): void => this.stop(process.pid);

  private readonly hangUp = (): void => this.listeners.gone();

  private readonly enter = (): void => {
    if (!this.active) {
      process.stdin.setRawMode(true);
      process.stdout.write(ENTER);
    }
    this.active = true;
    this.repaint();
  };

  private readonly leave = (): void => {
    if (!this.active) return;
    this.active = false;
    process.stdout.write(LEAVE);
    process.stdin.setRawMode(false);
  };

  /** Takes out what the terminal says for itself, which Node would take for typing. */
  private readonly read = (chunk: string): void => {
    for (const [, red = '', green = '', blue = ''] of chunk.matchAll(BACKGROUND_REPLY)) {
      this.painter.background = [parseInt(red, 16), parseInt(green, 16), parseInt(blue, 16)];
      this.listeners.redraw();
    }
    for (const [, button = '', column, row, motion] of chunk.matchAll(MOUSE_REPORT)) {
      if (button === '0' && motion === 'M') this.listeners.click(Number(row) - 1, Number(column) - 1);
      else this.listeners.wheel(WHEEL_DIRECTIONS[button] ?? 0);
    }
    this.keys.write(chunk.replace(BACKGROUND_REPLY, '').replace(MOUSE_REPORT, '').replaceAll('\r\n', '\r'));
  };
}
