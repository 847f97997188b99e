import { localNow, type DateTime } from '../dotnet/date-time.ts';
import type { Move, Session } from '../engine/session.ts';
import type { DialectVersion } from '../model/dialect.ts';
import { FileError } from '../model/file-error.ts';
import type { Game } from '../model/game.ts';
import type { Host } from '../model/host.ts';
import type { GameEvent, Input, RsvMode, Update } from '../model/port.ts';
import type { World } from '../model/world/world.ts';
import type { FileReply } from '../operands/engine.ts';
import { isSameGame, nameOfGame, stampOf } from './identity.ts';
import { checkInput } from './inputs.ts';
import { capturePending } from './pending.ts';
import type { NamedBytes, Play, PlayOptions } from './play.ts';
import { readRsv } from './rags-save.ts';
import { packLogEvent, RecentLog, unpackLogEvent } from './recent-log.ts';
import { restore } from './restore.ts';
import { isOurSave, readSave, writeSave } from './save-file.ts';
import type { Save } from './schema.ts';
import { sessionsOf, type Sessions } from './sessions.ts';
import { captureState } from './state.ts';
import { notice, refused, Timeline } from './timeline.ts';

type Events = readonly GameEvent[];

const RSV_NOTICES: Readonly<Record<RsvMode, string>> = {
  replace: "its rooms, things and actions replace the game's",
  merge: "its progress is merged into the game's own texts and actions",
};

class RunningPlay implements Play {
  update: Update;
  tracing: boolean;
  private timeline: Timeline;
  private readonly log = new RecentLog();
  private queue: Promise<unknown> = Promise.resolve();
  /** The music that the events so far have left playing. */
  private announcedMusic: string | null = null;

  constructor(
    private sessions: Sessions,
    private readonly host: Host,
    private readonly options: PlayOptions,
  ) {
    this.tracing = options.trace ?? false;
    this.timeline = new Timeline(sessions.create(), { fresh: true });
    this.update = this.updateWith([]);
  }

  get game(): Game {
    return this.sessions.game;
  }
  get dialect(): DialectVersion {
    return this.sessions.dialect;
  }
  get world(): World {
    return this.session.world;
  }
  get canUndo(): boolean {
    return this.timeline.canUndo;
  }
  private get session(): Session {
    return this.timeline.session;
  }

  /** Unlike a later load, a save that cannot be used to begin with is an error. */
  async begin(): Promise<void> {
    const { resume } = this.options;
    this.update = this.updateWith(await (resume ? this.loadFile(resume) : this.play({ type: 'start' })));
  }

  send(unchecked: Input): Promise<Update> {
    return this.inTurn(() => {
      const input = checkInput(unchecked);
      return typeof input === 'string' ? refused(input) : this.handle(input);
    });
  }

  load(file: NamedBytes, mode?: RsvMode): Promise<Update> {
    return this.inTurn(() => this.loadFile(file, mode));
  }

  edit(label: string, change: (world: World) => void): Promise<Update> {
    return this.inTurn(() => {
      this.session.runtime.watch(this.tracing, this.options.observer);
      return this.timeline.edit(label, change);
    });
  }

  switchGame(game: Game): Promise<Update> {
    return this.inTurn(async () => {
      const previous = this.sessions;
      const events = await this.adopt(
        this.capture(),
        game.source.name,
        await sessionsOf(game, this.host, this.options),
      );
      previous.close();
      return events;
    });
  }

  save(): Uint8Array {
    return writeSave(this.capture());
  }

  close(): void {
    this.sessions.close();
  }

  private inTurn(work: () => Events | Promise<Events>): Promise<Update> {
    const done = this.queue
      .then(work)
      .catch(refuseBadFile)
      .then((events) => (this.update = this.updateWith(events)));
    // The caller hears of a failure; the next input need not.
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async handle(input: Input): Promise<Events> {
    const { files } = this.host;
    if (input.type === 'undo') return this.timeline.undo();
    if (input.type === 'load')
      return this.loadFile({ name: input.file, bytes: await files.read(input.file) }, input.mode);
    if (input.type === 'save') {
      await files.write(input.file, this.save());
      return [notice(`Saved to ${input.file}.`)];
    }
    const answersFile = input.type === 'answer' && this.session.prompt.type === 'file';
    return this.play(answersFile ? { type: 'file', file: await this.exchangeFile(input.text) } : input);
  }

  private play(input: Move['input']): Promise<Events> {
    this.session.runtime.watch(this.tracing, this.options.observer);
    return this.timeline.play({ input, now: this.now() });
  }

  private now(): DateTime {
    return this.options.now ?? localNow();
  }

  /** Done here, outside the session, so that replaying a saved turn never touches a file again. */
  private async exchangeFile(name: string): Promise<FileReply> {
    const { bytesToWrite } = this.session;
    try {
      if (bytesToWrite) await this.host.files.write(name, bytesToWrite);
      return { kind: 'done', name, bytes: bytesToWrite ? new Uint8Array() : await this.host.files.read(name) };
    } catch (error) {
      if (error instanceof FileError) return { kind: 'failed', reason: error.message };
      throw error;
    }
  }

  private capture(): Save {
    const { session, game, dialect } = this;
    const { screen, progress } = session.world;
    return {
      game: stampOf(game),
      dialect,
      summary: {
        room: screen.caption,
        turn: progress.turns,
        savedAt: new Date().toISOString(),
        picture: screen.mainPicture.base,
        ended: session.prompt.type === 'ended',
      },
      state: captureState(session),
      pending: capturePending(session),
      log: this.log.events.map(packLogEvent),
    };
  }

  private async loadFile(file: NamedBytes, mode?: RsvMode): Promise<Events> {
    const rsv = isOurSave(file.bytes) ? undefined : await readRsv(file, this.game, this.host.codecs, mode);
    if (rsv) return [...(await this.play(rsv)), notice(`Loaded the RAGS save ${file.name}: ${RSV_NOTICES[rsv.mode]}.`)];
    const save = readSave(file);
    if (!isSameGame(save.game, this.game)) {
      const [saved, open] = [nameOfGame(save.game), nameOfGame(this.game.settings)];
      throw new FileError(
        `${file.name} is a save of ${saved}, ${saved === open ? 'but not of this one' : `not of ${open}`}.`,
      );
    }
    const events = await this.adopt(save, file.name, this.sessions);
    return [{ type: 'restored', log: save.log.map(unpackLogEvent) }, notice(`Loaded ${file.name}.`), ...events];
  }

  private async adopt(save: Save, name: string, sessions: Sessions): Promise<Events> {
    const { session, remarks, needsStart } = await restore(save, name, sessions.dialect, sessions.create);
    this.sessions = sessions;
    this.timeline = new Timeline(session, { fresh: needsStart });
    return [...remarks.map(notice), ...(needsStart ? await this.play({ type: 'start' }) : [])];
  }

  /** Undo, a load or a stopped turn can change the music without the game saying so. */
  private updateWith(happened: Events): Update {
    const view = this.session.view();
    for (const event of happened) if (event.type === 'music') this.announcedMusic = event.name;
    const events: Events =
      view.music === this.announcedMusic ? happened : [...happened, { type: 'music', name: view.music }];
    this.announcedMusic = view.music;
    this.log.follow(events);
    return { events, prompt: this.session.prompt, view };
  }
}

function refuseBadFile(error: unknown): Events {
  if (error instanceof FileError) return refused(error.message);
  throw error;
}

/** Starts a game, or resumes it from a save. The result's `update` is the first one. */
export async function startPlay(game: Game, host: Host, options: PlayOptions = {}): Promise<Play> {
  const play = new RunningPlay(await sessionsOf(game, host, options), host, options);
  await play.begin();
  return play;
}
