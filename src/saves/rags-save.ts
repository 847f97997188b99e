import type { RsvLoad } from '../engine/rsv.ts';
import { FileError } from '../model/file-error.ts';
import type { Cast, Game } from '../model/game.ts';
import type { Codecs } from '../model/host.ts';
import { firstBy } from '../model/names.ts';
import type { RsvMode } from '../model/port.ts';
import { nameOfGame } from './identity.ts';
import type { NamedBytes } from './play.ts';

type Reader = typeof import('../formats/serialized/rags-save.ts');

function reader(): Promise<Reader> {
  return import('../formats/serialized/rags-save.ts');
}

export async function castOfRsv({ name, bytes }: NamedBytes, codecs: Codecs): Promise<Cast> {
  return (await reader()).readRagsSave(name, bytes, codecs).cast;
}

function countShared<Thing>(saved: readonly Thing[], own: readonly Thing[], keyOf: (thing: Thing) => string): number {
  const find = firstBy(own, keyOf);
  return saved.filter((thing) => find(keyOf(thing))).length;
}

const nameOf = ({ name }: { readonly name: string }): string => name;

/** A save names no game but by its old path, so its rooms decide: by UUID, or by name for a game that had none. */
function belongsTo(saved: Cast, game: Game): boolean {
  return (
    countShared(saved.rooms, game.rooms, (room) => room.id) > 0 ||
    countShared(saved.rooms, game.rooms, nameOf) * 2 > saved.rooms.length
  );
}

/** Replacing keeps more of the progress, but would bring back an older edition and undo any mod. */
function defaultMode(saved: Cast, game: Game): RsvMode {
  const lists = ['rooms', 'items', 'characters', 'timers'] as const;
  const sameThings = lists.every(
    (list) =>
      saved[list].length === game[list].length &&
      countShared<{ name: string }>(saved[list], game[list], nameOf) === game[list].length,
  );
  return sameThings && game.source.mods.length === 0 ? 'replace' : 'merge';
}

/** Reads a save of the original player for this game. Undefined if the file is no such save. */
export async function readRsv(
  file: NamedBytes,
  game: Game,
  codecs: Codecs,
  mode?: RsvMode,
): Promise<RsvLoad | undefined> {
  const { ragsSaveKind, readRagsSave } = await reader();
  if (!ragsSaveKind(file.bytes, codecs)) return undefined;
  const { cast, gameFile } = readRagsSave(file.name, file.bytes, codecs);
  if (!belongsTo(cast, game))
    throw new FileError(`${file.name} is a RAGS save of "${gameFile}", not of ${nameOfGame(game.settings)}.`);
  return { type: 'rsv', mode: mode ?? defaultMode(cast, game), file: file.bytes, cast };
}
