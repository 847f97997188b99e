import type { Settings } from '../../model/game.ts';
import type { GameEvent, Picture, TraceEvent, Update, View } from '../../model/port.ts';
import { printableLine } from '../../model/printable.ts';
import type { Run, Style } from './draw/run.ts';

/** Where a screen takes the log. Text arrives as the game wrote it: the screen makes it safe. */
export interface Log {
  write(runs: readonly Run[]): void;
  /** What follows takes the place of what is on screen. */
  clear(): void;
}

const MAX_TRACE_INDENT = 12;
const MAX_ERRORS = 200;

const namesIn = ({ base, overlay, layers }: Picture): string => [base, overlay, ...layers].filter(Boolean).join(' + ');

/** Puts updates, and our own remarks, into the log. */
export class Narrator {
  /** The game's errors so far, each once. */
  readonly errors = new Set<string>();
  private readonly named = { Picture: '', Portrait: '' };
  private readonly aboutSaves = new Set<string>();
  private midLine = false;

  constructor(
    private readonly log: Log,
    private readonly settings: () => Settings,
  ) {}

  tell({ events, view }: Update): void {
    for (const event of events) this.tellEvent(event);
    this.namePictures(view);
    if (events.some(({ type }) => type === 'restored')) this.aboutSaves.forEach((text) => this.warn(text));
    this.aboutSaves.clear();
  }

  line(...runs: Run[]): void {
    this.write([{ text: this.midLine ? '\n' : '' }, ...runs, { text: '\n' }]);
  }

  note(text: string): void {
    this.line({ text, tint: 'accent' });
  }

  warn(text: string): void {
    this.line({ text, tint: 'warning' });
  }

  /** A warning about a save that may be loaded next. It is given again if that replaces the log. */
  warnOfSave(text: string): void {
    this.warn(text);
    this.aboutSaves.add(text);
  }

  /** A heading, and text that wraps beside it. */
  entry(heading: string, text: string): void {
    this.line({ text: heading, tint: 'accent', heading: true }, { text });
  }

  list(title: string, lines: readonly string[]): void {
    this.note(title);
    for (const text of lines) this.line({ text });
  }

  private aside(text: string): void {
    this.line({ text, faint: true });
  }

  private write(runs: readonly Run[]): void {
    const last = runs.findLast(({ text }) => text);
    if (last) this.midLine = !last.text.endsWith('\n');
    this.log.write(runs);
  }

  private tellEvent(event: GameEvent): void {
    switch (event.type) {
      case 'text':
        return this.write(event.spans);
      case 'image':
        this.named.Picture = event.name;
        return this.aside(`[Picture: ${event.name}]`);
      case 'music':
        return this.aside(event.name === null ? '[The music stops]' : `[Music: ${event.name}]`);
      case 'sound':
        return event.name === null ? undefined : this.aside(`[Sound: ${event.name}]`);
      case 'message':
        return this.line({ text: event.text, bold: true, tint: 'warning' });
      case 'error':
        return this.tellError(event.text, event.stopped);
      case 'refused':
        return this.warn(event.text);
      case 'notice':
        return this.note(event.text);
      case 'restored':
        this.log.clear();
        this.named.Picture = this.named.Portrait = '';
        this.midLine = false;
        return event.log.forEach((each) => this.tellEvent(each));
      case 'trace':
        return this.tellTrace(event);
    }
  }

  /** A broken timer fails at every turn, so each error is mentioned only once. */
  private tellError(text: string, stopped = false): void {
    if (stopped) this.warn(text);
    if (this.errors.has(text) || this.errors.size >= MAX_ERRORS) return;
    this.errors.add(text);
    if (!stopped) this.aside(`[Game error: ${text}]`);
  }

  private tellTrace({ kind, depth, text }: TraceEvent): void {
    const indent = '  '.repeat(Math.min(depth, MAX_TRACE_INDENT));
    const style: Style = kind === 'quirk' ? { tint: 'warning' } : { faint: true };
    const told = printableLine(text.startsWith(`${kind} `) ? text : `${kind} ${text}`);
    this.line({ ...style, text: `│ ${indent}`, heading: true }, { ...style, text: told });
  }

  private namePictures({ pictures }: View): void {
    const { hideMainPicture, hidePortrait } = this.settings();
    const shown = [
      ['Picture', namesIn(hideMainPicture ? pictures.room : pictures.main)],
      ['Portrait', hidePortrait ? '' : namesIn(pictures.portrait)],
    ] as const;
    const changed = shown.filter(([area, names]) => names && names !== this.named[area]);
    if (changed.length) this.aside(changed.map(([area, names]) => `[${area}: ${names}]`).join(' '));
    for (const [area, names] of shown) this.named[area] = names;
  }
}
