import type { Action } from '../action.ts';
import type { LocationType } from '../enums.ts';
import type {
  Cast,
  Character,
  HasActions,
  HasProperties,
  Item,
  Player,
  Room,
  StatusItem,
  Timer,
  Variable,
} from '../game.ts';
import { lazy } from '../lazy.ts';
import { firstBy } from '../names.ts';
import { copyAll, idOf, isKind, type Entity, type Keeper } from './origin.ts';
import { PlaceIndex } from './place-index.ts';

/** Where a cast came from: the game as it starts, the game as a restart leaves it, or a save of the original player. */
export type CastSource = { readonly kind: 'start' | 'restart' } | { readonly kind: 'rsv'; readonly file: Uint8Array };

/** The key of `itemPlaces`. The player holds items whatever their left-over location says. */
export function itemPlace(type: LocationType, location: string): string {
  return type === 'LT_PLAYER' ? type : `${type}:${location}`;
}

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
  /** Every entity that was ever changed, so that a save need not look at the others. */
  readonly touched = new Set<Entity>();

  readonly roomWithId: (id: string) => Room | undefined;
  readonly itemWithId: (id: string) => Item | undefined;
  readonly itemPlaces: PlaceIndex<Item>;
  readonly characterPlaces: PlaceIndex<Character>;
  private readonly ownVariables: readonly Variable[];
  private readonly byId = lazy(
    () => new Map([...this.items, ...this.characters, ...this.timers].map((entity) => [idOf(entity), entity])),
  );
  private names: ReturnType<LiveCast['indexNames']> | undefined;

  constructor(
    base: Cast,
    readonly source: CastSource,
  ) {
    const children = (owner: HasActions & HasProperties, copy: Entity): HasActions & HasProperties => ({
      ...this.copyProperties(owner, copy),
      actions: lazy((): readonly Action[] => copyAll('action', owner.actions(), this, copy)),
    });
    [this.player] = copyAll('player', [base.player], this, undefined, children) as [Player];
    this.rooms = copyAll('room', base.rooms, this, undefined, (room, copy) => ({
      ...children(room, copy),
      exits: copyAll('exit', room.exits, this, copy),
    }));
    this.items = copyAll('item', base.items, this, undefined, children);
    this.characters = copyAll('character', base.characters, this, undefined, children);
    this.timers = copyAll('timer', base.timers, this, undefined, children);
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
    return this.byId().get(id);
  }

  copyVariables(bases: readonly Variable[]): Variable[] {
    return copyAll('variable', bases, this, undefined, (variable, copy) => this.copyProperties(variable, copy));
  }

  changed(entity: Entity, field: string): void {
    this.touched.add(entity);
    if (field === 'name') this.forgetNames();
    else if ((field === 'location' || field === 'locationType') && isKind(entity, 'item'))
      this.itemPlaces.refile(entity);
    else if (field === 'room' && isKind(entity, 'character')) this.characterPlaces.refile(entity);
  }

  forgetNames(): void {
    this.names = undefined;
  }

  private copyProperties(owner: HasProperties, copy: Entity): HasProperties {
    return { properties: copyAll('property', owner.properties, this, copy) };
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
    const variables = [...this.ownVariables.filter((variable) => !replacement(variable.name)), ...this.imported];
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
