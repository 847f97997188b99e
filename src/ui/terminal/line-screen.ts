import { readLines } from '../../host/node/read-lines.ts';
import type { Conversation } from './conversation.ts';
import { Painter } from './draw/painter.ts';
import type { Run } from './draw/run.ts';
import { linesOf, wrap } from './draw/wrap.ts';
import { inputIntent } from './intent.ts';
import { parseCommand } from './language/command-names.ts';
import { numbering } from './language/menu-line.ts';
import { overviewOf } from './overview.ts';
import { canCancel, questionFor } from './questions.ts';
import type { Terminal } from './terminal.ts';
import type { TaskQueue } from './task-queue.ts';

const MAX_TRANSCRIPT_LINES = 50_000;
/** A game can pause in an endless loop. */
const MAX_PAUSES_SKIPPED = 1000;

/** A walkthrough need not count the pauses. */
async function skipPauses(conversation: Conversation): Promise<void> {
  for (let count = 0; count < MAX_PAUSES_SKIPPED && conversation.isPaused; count++) {
    await conversation.perform(inputIntent({ type: 'continue' }));
  }
}

/** Plain lines in and out: for pipes, and for terminals and screen readers that want no drawing. */
export class LineScreen implements Terminal {
  readonly hasKeys = false;
  private readonly painter = Painter.for(process.stdout);
  private readonly transcript: string[] = [];
  private unfinished: Run[] = [];
  private told: Record<string, string> = {};
  /** The menu or prompt that was last put to the player, until a line answers it. */
  private asked: unknown;
  private atPromptSign = false;

  write(runs: readonly Run[]): void {
    const lines = linesOf([...this.unfinished, ...runs]);
    this.unfinished = lines.pop() ?? [];
    if (lines.length === 0) return;
    for (const line of lines) this.transcript.push(line.map(({ text }) => text).join(''));
    if (this.transcript.length > MAX_TRANSCRIPT_LINES * 1.5) this.transcript.splice(0, MAX_TRANSCRIPT_LINES / 2);
    const { isTTY, columns } = process.stdout;
    const rows = isTTY && columns > 0 ? lines.flatMap((line) => wrap(line, columns)) : lines;
    process.stdout.write(`${this.atPromptSign ? '\n' : ''}${rows.map((row) => this.painter.paint(row)).join('\n')}\n`);
    this.atPromptSign = false;
  }

  clear(): void {
    this.told = {};
  }

  logText(): string {
    return `${this.transcript.join('\n')}\n`;
  }

  open(conversation: Conversation, queue: TaskQueue): void {
    const read = async (): Promise<void> => {
      for await (const line of readLines(process.stdin)) {
        await queue.add(() => this.enter(conversation, line));
        if (!queue.isOpen) return;
      }
    };
    // A pipe that breaks has ended, like any other.
    const end = (): void => queue.close();
    read().then(end, end);
  }

  refresh(conversation: Conversation): void {
    const { menu, update, sitting } = conversation;
    if (sitting.begun && update.prompt.type === 'turn') this.tellChanges(conversation);
    const current = menu ?? (update.prompt.type === 'turn' ? 'turn' : update.prompt);
    if (current !== this.asked) this.ask(conversation);
    this.asked = current;
    if (!sitting.interactive || this.atPromptSign) return;
    process.stdout.write('> ');
    this.atPromptSign = true;
  }

  /** Standard error is in plain view here, so they have been seen. */
  repeatWarnings(): void {}

  close(): void {
    if (this.unfinished.length) this.write([{ text: '\n' }]);
    if (this.atPromptSign) process.stdout.write('\n');
    process.stdin.destroy();
  }

  private async enter(conversation: Conversation, line: string | Error): Promise<void> {
    const { narrator, interactive } = conversation.sitting;
    if (line instanceof Error) return narrator.warn(line.message);
    const { prompt } = conversation.update;
    if (/^#( |$)/.test(line) && !questionFor(prompt)) return;
    if (!interactive && !line.trim() && prompt.type !== 'pause' && !questionFor(prompt)) return;
    this.atPromptSign = false;
    this.asked = undefined;
    if (!interactive) {
      if (line.trim() && !parseCommand(line)) await skipPauses(conversation);
      narrator.line({ text: `\n> ${line}`.trimEnd(), faint: true });
    }
    const intent = conversation.understand(interactive ? line : line.trimEnd());
    if (intent) await conversation.perform(intent);
  }

  private tellChanges({ update, sitting }: Conversation): void {
    const watched = sitting.inspector.watched().map(({ reference, value }) => `${reference} = ${value}`);
    const now = { ...overviewOf(update.view), Watching: watched.join(', ') };
    for (const [heading, text] of Object.entries(now)) {
      if (text === (this.told[heading] ?? '')) continue;
      sitting.narrator.entry(`${heading}: `, text || 'none');
    }
    this.told = now;
  }

  private ask({ menu, update: { prompt }, sitting: { narrator } }: Conversation): void {
    const question = questionFor(prompt);
    if (menu) {
      const numberOf = numbering(menu);
      narrator.note(menu.title);
      for (const [index, { label, color, detail }] of menu.options.entries()) {
        const after = { text: detail ? `  ${detail}` : '', faint: true } as const;
        narrator.line({ text: `  ${numberOf(index)}. ` }, { text: label, color }, after);
      }
    } else if (question) {
      narrator.note(question + (canCancel(prompt) ? ' (or /cancel)' : ''));
    } else if (prompt.type === 'pause') {
      narrator.note('Press Enter to continue.');
    }
  }
}
