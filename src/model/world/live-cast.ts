import type { Action } from '../action.ts';
import type { LocationType } from '../enums.ts';
import type { Cast, Character, Item, Player, Room, StatusItem, Timer, Variable } from '../game.ts';
import { firstBy } from '../names.ts';
import {
  copyAll,
  idOf,
  isKind,
  originOf,
  type ActionOwner,
  type Copy,
  type Entity,
  type EntityOfKind,
  type Keeper,
} from './origin.ts';
import { PlaceIndex } from './place-index.ts';
import { Touched } from './touched.ts';

/** Where a cast came from: the game as it starts, the game as a restart leaves it, or a save of the original player. */
export type CastSource = { readonly kind: 'start' | 'restart' } | { readonly kind: 'rsv'; readonly file: Uint8Array };

/** The key of `itemPlaces`. The player holds items whatever their left-over location says. */
export function itemPlace(type: LocationType, location: string): string {
  return type === 'LT_PLAYER' ? type : `${type}:${location}`;
}

type OwnerKind = 'player' | 'room' | 'item' | 'character' | 'timer';

const nameOf = (entity: { readonly name: string }): string => entity.name;

/** The copy of a cast that play changes, with its indexes. */
export class LiveCast implements Cast, Keeper {
  readonly player: Player;
  readonly rooms: readonly Room[];
  readonly items: readonly Item[];
  readonly characters: readonly Character[];
  readonly timers: readonly Timer[];
  readonly statusItems: readonly StatusItem[];
  /** Variables brought in from files, each in place of the game's own of that name. Changed through the journal. */
  readonly imported: readonly Variable[] = [];
  readonly touched = new Touched();

  readonly roomWithId: (id: string) => Room | undefined;
  readonly itemWithId: (id: string) => Item | undefined;
  readonly itemPlaces: PlaceIndex<Item>;
  readonly characterPlaces: PlaceIndex<Character>;
  private readonly ownVariables: readonly Variable[];
  private readonly byId = new Map<string, Item | Character | Timer | undefined>();
  private names: ReturnType<LiveCast['indexNames']> | undefined;

  constructor(
    base: Cast,
    readonly source: CastSource,
  ) {
    [this.player] = this.copyOwners('player', [base.player]) as [Player];
    const rooms = this.copyOwners('room', base.rooms);
    for (const room of rooms) room.exits = copyAll('exit', room.exits, this, room);
    this.rooms = rooms;
    this.items = this.copyOwners('item', base.items);
    this.characters = this.copyOwners('character', base.characters);
    this.timers = this.copyOwners('timer', base.timers);
    this.statusItems = copyAll('status', base.statusItems, this);
    this.ownVariables = this.copyVariables(base.variables);
    this.roomWithId = firstBy(this.rooms, (room) => room.id);
    this.itemWithId = firstBy(this.items, (item) => item.id);
    this.itemPlaces = new PlaceIndex(this.items, (item) => itemPlace(item.locationType, item.location));
    this.characterPlaces = new PlaceIndex(this.characters, (character) => character.room);
  }

  get variables(): readonly Variable[] {
    return this.named.variables;
  }

  get named(): ReturnType<LiveCast['indexNames']> {
    return (this.names ??= this.indexNames());
  }

  withId(id: string): Item | Character | Timer | undefined {
    if (!this.byId.has(id)) this.byId.set(id, this.search(id));
    return this.byId.get(id);
  }

  copyVariables(bases: readonly Variable[]): readonly Variable[] {
    const variables = copyAll('variable', bases, this);
    for (const variable of variables) variable.properties = copyAll('property', variable.properties, this, variable);
    return variables;
  }

  changed(entity: Entity, field: string): void {
    this.touched.changed(entity, field);
    if (field === 'name') this.forgetNames();
    else if ((field === 'location' || field === 'locationType') && isKind(entity, 'item'))
      this.itemPlaces.refile(entity);
    else if (field === 'room' && isKind(entity, 'character')) this.characterPlaces.refile(entity);
  }

  forgetNames(): void {
    this.names = undefined;
  }

  private search(id: string): Item | Character | Timer | undefined {
    const likely = id.startsWith('item:') ? this.itemWithId(id.slice('item:'.length)) : undefined;
    if (likely && idOf(likely) === id) return likely;
    const kind = id.startsWith('item') ? this.items : id.startsWith('timer') ? this.timers : this.characters;
    return kind.find((entity) => id.endsWith(originOf(entity).key) && idOf(entity) === id);
  }

  private copyOwners<Kind extends OwnerKind>(
    kind: Kind,
    bases: readonly EntityOfKind[Kind][],
  ): readonly Copy<EntityOfKind[Kind]>[] {
    const owners = copyAll(kind, bases, this);
    for (const owner of owners as readonly Copy<ActionOwner>[]) {
      const { actions } = owner;
      let copies: readonly Action[] | undefined;
      owner.actions = () => (copies ??= copyAll('action', actions(), this, owner));
      owner.properties = copyAll('property', owner.properties, this, owner);
    }
    return owners;
  }

  private indexNames(): {
    readonly variables: readonly Variable[];
    readonly room: (name: string) => Room | undefined;
    readonly item: (name: string) => Item | undefined;
    readonly character: (name: string) => Character | undefined;
    readonly variable: (name: string) => Variable | undefined;
    readonly timer: (name: string) => Timer | undefined;
  } {
    const replacement = firstBy(this.imported, nameOf);
    const variables =
      this.imported.length === 0
        ? this.ownVariables
        : [...this.ownVariables.filter(({ name }) => !replacement(name)), ...this.imported];
    return {
      variables,
      room: firstBy(this.rooms, nameOf),
      item: firstBy(this.items, nameOf),
      character: firstBy(this.characters, nameOf),
      variable: firstBy(variables, nameOf),
      timer: firstBy(this.timers, nameOf),
    };
  }
}
