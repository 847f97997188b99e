import { baseName } from '../../../formats/file-names.ts';
import { parseFont } from '../../../formats/font.ts';
import { mediaTypeOf } from '../../../formats/media-type.ts';
import { dialectVersionOf } from '../../../model/dialect.ts';
import { FileError } from '../../../model/file-error.ts';
import type { Game } from '../../../model/game.ts';
import type { Host } from '../../../model/host.ts';
import type { Input, RsvMode, Update } from '../../../model/port.ts';
import { gameKey } from '../../../saves/identity.ts';
import type { NamedBytes, Play, PlayOptions } from '../../../saves/play.ts';
import { summariseSave } from '../../../saves/save-file.ts';
import { startPlay } from '../../../saves/start-play.ts';
import { Inspector, type Watched } from '../../../tools/inspect/inspector.ts';
import { layOutMap, type MapLayout } from '../../../tools/map/layout.ts';
import { GAME_PART, mediaPart } from '../../site/layout.ts';
import { unpackGame, type PackedGame } from '../../site/packed-game.ts';
import { createBrowserHost, HandedFiles } from '../browser-host.ts';
import type { GameInfo, GameOrigin, MediaContent, Opened, Outcome, PageService, Snapshot } from './contract.ts';
import { openChosen } from './open-chosen.ts';

function infoOf(game: Game): GameInfo {
  const { settings, source } = game;
  const fileName = baseName(source.name);
  return {
    key: gameKey(game),
    fileName,
    title: settings.title.trim() || fileName,
    author: settings.author,
    version: settings.gameVersion,
    ragsVersion: settings.ragsVersion,
    information: settings.information,
    font: parseFont(settings.font),
    hideMainPicture: settings.hideMainPicture,
    hidePortrait: settings.hidePortrait,
    dialect: dialectVersionOf(game),
    mods: source.mods,
    warnings: source.warnings,
  };
}

function required<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('The page called the engine before a game had started.');
  return value;
}

/** Everything that the page can ask of the worker: `open`, then `start`, then the rest. */
export class EngineService {
  private readonly files = new HandedFiles();
  private readonly host: Host;
  private opened: { game: Game; readonly bundled: boolean } | undefined;
  private playing: { readonly play: Play; readonly inspector: Inspector } | undefined;
  private step = 0;

  constructor(private readonly page: PageService) {
    this.host = createBrowserHost(page, this.files);
  }

  async open(origin: GameOrigin): Promise<Opened> {
    const game = origin === 'bundled' ? await this.loadBundled() : await openChosen(origin, this.host);
    if (!('settings' in game)) return { candidates: game };
    this.opened = { game, bundled: origin === 'bundled' };
    return { info: infoOf(game) };
  }

  /** Starts play, or starts it again. If that fails, the earlier play goes on. */
  async start(options: Pick<PlayOptions, 'dialect' | 'resume'>): Promise<Outcome> {
    const trace = this.playing?.play.tracing;
    const play = await startPlay(required(this.opened).game, this.host, { ...options, trace });
    this.playing?.play.close();
    this.playing = { play, inspector: new Inspector(play) };
    return this.outcomeOf(play.update);
  }

  async send(input: Input): Promise<Outcome> {
    return this.outcomeOf(await this.play.send(input));
  }

  answerWithFile(file: NamedBytes): Promise<Outcome> {
    this.files.given = file;
    return this.send({ type: 'answer', text: file.name });
  }

  async load(file: NamedBytes, mode?: RsvMode): Promise<Outcome> {
    return this.outcomeOf(await this.play.load(file, mode));
  }

  /** Whether the player has to say how it is loaded. */
  async isRagsSave(bytes: Uint8Array): Promise<boolean> {
    const { ragsSaveKind } = await import('../../../formats/serialized/rags-save.ts');
    return ragsSaveKind(bytes, this.host.codecs) === 'rags2';
  }

  snapshot(): Snapshot {
    const bytes = this.play.save();
    const summary = summariseSave({ name: 'The save', bytes });
    const picture = summary.picture ?? this.play.update.view.pictures.room.base;
    return { step: this.step, bytes, summary: { ...summary, picture } };
  }

  /** Goes on in the edition that the server has now. */
  async switchEdition(): Promise<{ info: GameInfo; outcome: Outcome }> {
    const outcome = this.outcomeOf(await this.play.switchGame(await this.loadBundled()));
    required(this.opened).game = this.play.game;
    return { info: infoOf(this.play.game), outcome };
  }

  media(name: string): MediaContent {
    const { world } = this.play;
    const media = world.mediaNamed(name);
    if (!media) throw new FileError(`The game has no media file named “${name}”.`);
    const type = mediaTypeOf(media);
    // For a bundled game this is only the file's start, but it throws if the file is damaged.
    const bytes = media.read() as BlobPart;
    if (required(this.opened).bundled) return { ...type, part: mediaPart(world.media.indexOf(media)) };
    return { ...type, blob: new Blob([bytes], { type: type.mime }) };
  }

  async inspect(line: string): Promise<{ lines: string[]; outcome?: Outcome }> {
    const { lines, update } = await required(this.playing).inspector.run(line);
    return { lines, outcome: update && this.outcomeOf(update) };
  }

  complete(line: string): string[] {
    return required(this.playing).inspector.complete(line);
  }

  watched(): Watched[] {
    return required(this.playing).inspector.watched();
  }

  setTracing(on: boolean): void {
    this.play.tracing = on;
  }

  /** A room's first-time flag is the game's own record of a visit, so the map follows saves and undo. */
  visitedMap(): MapLayout {
    const { world } = this.play;
    const visited = world.rooms.filter((room) => room.enterFirstTime || room === world.playerRoom);
    return layOutMap(
      world,
      visited.map(({ id }) => id),
    );
  }

  private get play(): Play {
    return required(this.playing).play;
  }

  private async loadBundled(): Promise<Game> {
    const json = (await this.page.loadPart(GAME_PART)).stream().pipeThrough(new DecompressionStream('gzip'));
    return unpackGame((await new Response(json).json()) as PackedGame, this.host.codecs);
  }

  private outcomeOf(update: Update): Outcome {
    return { update, step: ++this.step, canUndo: this.play.canUndo, downloads: this.files.written.splice(0) };
  }
}
