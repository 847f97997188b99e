import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import type { Press } from './tty.ts';

const MAX_HISTORY = 500;

function commonStart(lines: readonly string[]): string {
  const [first = ''] = lines;
  let length = first.length;
  while (!lines.every((line) => line.toLowerCase().startsWith(first.slice(0, length).toLowerCase()))) length--;
  return first.slice(0, length);
}

/** The line being typed. Node's readline does the editing, unseen; history and completion are added here. */
export class LineEditor {
  /** What Tab is cycling through. */
  completions: readonly string[] = [];
  private readonly editor = createInterface({ input: new PassThrough(), terminal: true, historySize: 0 });
  private readonly history: string[] = [];
  /** While an earlier line is shown: which, and what was being typed. */
  private recalled: { index: number; draft: string } | undefined;

  get text(): string {
    return this.editor.line;
  }

  set text(text: string) {
    this.editor.write(null, { name: 'end' });
    this.editor.write(null, { ctrl: true, name: 'u' });
    this.editor.write(text);
  }

  get cursor(): number {
    return this.editor.cursor;
  }

  edit(press: Press): void {
    this.completions = [];
    this.recalled = undefined;
    this.editor.write(press.text ?? '', press);
  }

  /** Empties the line and gives what it held. */
  take(): string {
    const { text } = this;
    this.text = '';
    this.completions = [];
    this.recalled = undefined;
    return text;
  }

  remember(line: string): void {
    if (line.trim() && line !== this.history.at(-1)) this.history.push(line);
    if (this.history.length > MAX_HISTORY) this.history.shift();
  }

  /** Steps through the history, and says whether there was anywhere to go. */
  recall(step: -1 | 1): boolean {
    const from = this.recalled ?? { index: this.history.length, draft: this.text };
    const index = from.index + step;
    if (index < 0 || index > this.history.length) return this.recalled !== undefined;
    this.text = this.history[index] ?? from.draft;
    this.recalled = index < this.history.length ? { ...from, index } : undefined;
    this.completions = [];
    return true;
  }

  /** Goes as far as all completions agree. When that is no further, each press gives the next of them. */
  complete(completionsOf: (line: string) => readonly string[], step: -1 | 1): void {
    const cycling = this.completions.length > 1;
    const found = cycling ? this.completions : completionsOf(this.text);
    const shared = commonStart(found);
    const current = found.indexOf(this.text);
    const next = found.at((current < 0 && step < 0 ? -1 : current + step) % found.length);
    if (!cycling && (found.length === 1 || shared.length > this.text.length)) this.text = shared;
    else if (cycling && next) this.text = next;
    this.completions = found.length > 1 ? found : [];
  }
}
