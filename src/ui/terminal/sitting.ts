import type { SaveStore } from '../../host/node/save-store.ts';
import { FileError } from '../../model/file-error.ts';
import type { Game } from '../../model/game.ts';
import type { Host } from '../../model/host.ts';
import type { Input, RsvMode, Update } from '../../model/port.ts';
import type { NamedBytes, Play } from '../../saves/play.ts';
import { Inspector } from '../../tools/inspect/inspector.ts';
import type { Menu } from './intent.ts';
import { Narrator, type Log } from './narrator.ts';
import { menuFor } from './questions.ts';
import { Autosaver } from './saving/autosaver.ts';

export interface Recording {
  add(input: Input, update: Update): Promise<void>;
  /** Writes whatever `add` has held back. */
  write(): Promise<void>;
}

export interface SittingOptions {
  readonly play: Play;
  readonly host: Host;
  readonly store: SaveStore;
  /** Whether a person is typing, who can be asked things that a script would not expect. */
  readonly interactive: boolean;
  /** Starts another play with the same options. */
  readonly start: (game: Game) => Promise<Play>;
  readonly recording?: Recording;
}

export const isRefusal = ({ events }: Update): boolean => events.some(({ type }) => type === 'refused');

/** One sitting at a game. Whatever changes the game goes through here, to be told, recorded and autosaved. */
export class Sitting {
  readonly play: Play;
  readonly host: Host;
  readonly store: SaveStore;
  readonly interactive: boolean;
  readonly narrator: Narrator;
  readonly autosaver: Autosaver;
  readonly inspector: Inspector;
  /** The list that must be answered before play goes on. */
  question: Menu | undefined;
  /** False while the game's opening is held back behind a question of ours. */
  begun = false;
  private readonly opening: Update;
  private recording: Recording | undefined;

  constructor(
    private readonly options: SittingOptions,
    log: Log,
  ) {
    const { play, store, interactive } = options;
    this.play = play;
    this.host = options.host;
    this.store = store;
    this.interactive = interactive;
    this.recording = options.recording;
    this.opening = play.update;
    this.narrator = new Narrator(log, () => play.game.settings);
    this.autosaver = new Autosaver(play, store, interactive ? 'auto' : 'piped', (text) => this.narrator.warn(text));
    this.inspector = new Inspector(play);
  }

  begin(): void {
    this.present(this.opening);
  }

  async send(input: Input): Promise<void> {
    const update = await this.play.send(input);
    if (!this.present(update)) return;
    if (input.type === 'restart') this.autosaver.branch();
    const onlyTime = input.type === 'tick' && update.prompt.type === 'turn';
    await (onlyTime ? this.autosaver.timePassed(update.events.length > 0) : this.autosaver.changed());
    await this.record((recording) => recording.add(input, update));
  }

  async load(file: NamedBytes, mode?: RsvMode): Promise<void> {
    await this.autosaver.flush();
    const { begun } = this;
    if (!(await this.adopt(await this.play.load(file, mode)))) return;
    this.autosaver.branch();
    if (begun) await this.autosaver.changed();
  }

  /** For a save named on the command line, where a refusal ends the program. */
  async loadOrThrow(file: NamedBytes): Promise<void> {
    const update = await this.play.load(file);
    for (const event of update.events) if (event.type === 'refused') throw new FileError(event.text);
    this.present(update);
  }

  async startAgain(): Promise<void> {
    const fresh = await this.options.start(this.play.game);
    const bytes = fresh.save();
    fresh.close();
    await this.load({ name: 'a new game', bytes });
  }

  /** Takes in a change that came by an edit, not by an input. */
  async edited(update: Update): Promise<void> {
    if (await this.adopt(update)) await this.autosaver.changed();
  }

  /** Writes what is still unwritten, before leaving. */
  async finish(): Promise<void> {
    await this.autosaver.flush();
    await this.record((recording) => recording.write());
  }

  private async adopt(update: Update): Promise<boolean> {
    if (!this.present(update)) return false;
    await this.record((recording) => recording.write());
    this.endRecording('A script could not repeat that.');
    return true;
  }

  private async record(step: (recording: Recording) => Promise<void>): Promise<void> {
    try {
      if (this.recording) await step(this.recording);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.endRecording(error.message);
    }
  }

  private endRecording(reason: string): void {
    if (this.recording) this.narrator.warn(`${reason} The recording ends here.`);
    this.recording = undefined;
  }

  /** Tells an update, and says whether it changed anything. */
  private present(update: Update): boolean {
    if (isRefusal(update)) {
      for (const event of update.events) if ('text' in event) this.narrator.warn(event.text);
      return false;
    }
    this.narrator.tell(update);
    this.question = menuFor(update.prompt);
    this.begun = true;
    return true;
  }
}
