import type { LocationType } from '../enums.ts';
import type { Cast, Character, Game, Item, Media, Player, Room, StatusItem, Timer, Variable } from '../game.ts';
import { firstBy } from '../names.ts';
import { holdFrozen } from './frozen.ts';
import { Journal, read, write } from './journal.ts';
import { itemPlace, LiveCast, type CastSource } from './live-cast.ts';
import { copyAll, originOf, type Address, type Entity, type EntityKind } from './origin.ts';
import { BLANK_SCREEN, FIRST_PROGRESS, type Progress, type Screen } from './state.ts';
import { Touched } from './touched.ts';

type ChangeListener = (record: object, field: string, old: unknown, value: unknown) => void;

/** UUIDs, what is lazy and the lists of children are fixed; the children themselves change. */
export type Settable<Record> =
  | (Exclude<keyof Record, 'actions' | 'properties' | 'exits' | 'body' | 'read' | 'id'> & string)
  | (Record extends Item ? 'read' & keyof Record : never);

/**
 * Everything that play changes: copies of the game's entities, the engine's memory and the screen. All of it is
 * read directly and changed only by `set`, which is what undo, saves and traces rest on. Look-ups ignore case, and
 * find the first of duplicates.
 */
export class World implements Cast {
  readonly progress: Progress = { ...FIRST_PROGRESS };
  readonly screen: Screen = { ...BLANK_SCREEN };
  readonly media: readonly Media[];
  readonly mediaNamed: (name: string) => Media | undefined;
  readonly touchedMedia = new Touched();
  /** Collects what the changes from now on overwrite. */
  journal = new Journal();
  onChange: ChangeListener | undefined;
  private readonly stage: { readonly cast: LiveCast };

  constructor(
    readonly game: Game,
    cast: Cast = game,
  ) {
    this.media = copyAll('media', game.media, this.touchedMedia);
    this.mediaNamed = firstBy(this.media, (media) => media.name);
    this.stage = { cast: new LiveCast(cast, { kind: 'start' }) };
  }

  get cast(): LiveCast {
    return this.stage.cast;
  }
  get player(): Player {
    return this.cast.player;
  }
  get rooms(): readonly Room[] {
    return this.cast.rooms;
  }
  get items(): readonly Item[] {
    return this.cast.items;
  }
  get characters(): readonly Character[] {
    return this.cast.characters;
  }
  get variables(): readonly Variable[] {
    return this.cast.variables;
  }
  get timers(): readonly Timer[] {
    return this.cast.timers;
  }
  get statusItems(): readonly StatusItem[] {
    return this.cast.statusItems;
  }

  /** Undefined while the player is nowhere. */
  get playerRoom(): Room | undefined {
    return this.roomWithId(this.player.room);
  }

  roomWithId(id: string): Room | undefined {
    return this.cast.roomWithId(id);
  }
  itemWithId(id: string): Item | undefined {
    return this.cast.itemWithId(id);
  }
  roomNamed(name: string): Room | undefined {
    return this.cast.named.room(name);
  }
  itemNamed(name: string): Item | undefined {
    return this.cast.named.item(name);
  }
  characterNamed(name: string): Character | undefined {
    return this.cast.named.character(name);
  }
  variableNamed(name: string): Variable | undefined {
    return this.cast.named.variable(name);
  }
  timerNamed(name: string): Timer | undefined {
    return this.cast.named.timer(name);
  }

  /** By UUID, as text, and failing that by name. */
  findItem(idOrName: string): Item | undefined {
    return this.itemWithId(idOrName) ?? this.itemNamed(idOrName);
  }

  /** The items whose location is exactly this, in game order. The list is live: copy it before moving them. */
  itemsAt(type: LocationType, location = ''): readonly Item[] {
    return this.cast.itemPlaces.at(itemPlace(type, location));
  }

  charactersIn(roomId: string): readonly Character[] {
    return this.cast.characterPlaces.at(roomId);
  }

  /** The entity that `addressOf` named, if this world has it. */
  find(address: Address): Entity | undefined {
    let found: Entity | undefined;
    for (const [kind, key, twin = 0] of address) {
      found = this.siblings(kind, found).find((entity) => {
        const origin = originOf(entity);
        return origin.key === key && origin.twin === twin;
      });
      if (!found) return undefined;
    }
    return found;
  }

  set<Record extends Entity | Progress | Screen, Field extends Settable<Record>>(
    record: Record,
    field: Field,
    value: Record[Field],
  ): void {
    let allowed: unknown = value;
    for (const frozen of this.progress.frozen) {
      if (frozen.field === field && this.find(frozen.at) === record) allowed = holdFrozen(record, frozen, allowed);
    }
    this.change(record, field, allowed);
  }

  /** Starts over with fresh copies of a cast. Entities of the old one that running actions still hold are harmless. */
  recast(cast: Cast, source: CastSource): void {
    this.change(this.stage, 'cast', new LiveCast(cast, source));
  }

  /** Adds a variable at the end of the list, in place of any of the same name. */
  importVariable(variable: Variable): void {
    const name = variable.name.toLowerCase();
    const others = this.cast.imported.filter((other) => other.name.toLowerCase() !== name);
    this.change(this.cast, 'imported', [...others, ...this.cast.copyVariables([variable])]);
  }

  private change(record: object, field: string, value: unknown): void {
    const old = read(record, field);
    if (Object.is(old, value)) return;
    this.journal.note(record, field, old);
    write(record, field, value);
    this.onChange?.(record, field, old, value);
  }

  private siblings(kind: EntityKind, parent: Entity | undefined): readonly Entity[] {
    switch (kind) {
      case 'player':
        return [this.player];
      case 'room':
        return this.rooms;
      case 'item':
        return this.items;
      case 'character':
        return this.characters;
      case 'variable':
        return this.variables;
      case 'timer':
        return this.timers;
      case 'status':
        return this.statusItems;
      case 'media':
        return this.media;
      case 'exit':
        return parent && 'exits' in parent ? parent.exits : [];
      case 'action':
        return parent && 'actions' in parent ? parent.actions() : [];
      case 'property':
        return parent && 'properties' in parent ? parent.properties : [];
    }
  }
}
