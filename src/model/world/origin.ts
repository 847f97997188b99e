import type { Action } from '../action.ts';
import type { Character, Exit, Item, Media, Player, Property, Room, StatusItem, Timer, Variable } from '../game.ts';

export interface EntityOfKind {
  player: Player;
  room: Room;
  exit: Exit;
  item: Item;
  character: Character;
  variable: Variable;
  timer: Timer;
  status: StatusItem;
  media: Media;
  action: Action;
  property: Property;
}

export type EntityKind = keyof EntityOfKind;
export type Entity = EntityOfKind[EntityKind];
export type ActionOwner = Player | Room | Item | Character | Timer;

/** A kind, the UUID, name or direction that the game's file gives it, and how many earlier siblings share that. */
export type Segment = readonly [kind: EntityKind, key: string, twin?: number];

/** Finds an entity again in another run, or another edition, of the game. */
export type Address = readonly Segment[];

/** Is told of every change to the entities that it holds. */
export interface Keeper {
  changed(entity: Entity, field: string): void;
}

/** Ties an entity of a `World` to the one of the `Game` that it is a copy of. */
export interface Origin {
  readonly kind: EntityKind;
  readonly base: Entity;
  readonly key: string;
  readonly twin: number;
  /** Its place among its siblings. */
  readonly index: number;
  readonly parent: Entity | undefined;
  readonly keeper: Keeper;
}

/** Beside the copies and not on them: in V8, a property added to a spread copy gives each one a class of its own. */
const ORIGINS = new WeakMap<object, Origin>();

function keyOf(kind: EntityKind, base: Entity): string {
  if (kind === 'exit') return (base as Exit).direction;
  if (kind === 'room' || kind === 'item') return (base as Room | Item).id;
  return kind === 'player' ? '' : (base as Property).name;
}

export type Copy<Base> = { -readonly [Field in keyof Base]: Base[Field] };

/** V8 copies quickly only where a spread always meets the same shape, so the numerous kinds each have their own. */
const CLONERS: { readonly [Kind in EntityKind]?: (base: EntityOfKind[Kind]) => EntityOfKind[Kind] } = {
  room: (room) => ({ ...room }),
  exit: (exit) => ({ ...exit }),
  item: (item) => ({ ...item }),
  variable: (variable) => ({ ...variable }),
  property: (property) => ({ ...property }),
};

const NONE: readonly never[] = [];

/** Copies siblings for play. Their children are still the game's, for the caller to copy in turn. */
export function copyAll<Kind extends EntityKind>(
  kind: Kind,
  bases: readonly EntityOfKind[Kind][],
  keeper: Keeper,
  parent?: Entity,
): readonly Copy<EntityOfKind[Kind]>[] {
  if (bases.length === 0) return NONE;
  const clone = CLONERS[kind] ?? ((base: EntityOfKind[Kind]) => ({ ...base }));
  const seen = new Map<string, number>();
  return bases.map((base, index) => {
    const key = keyOf(kind, base);
    const twin = seen.get(key) ?? 0;
    seen.set(key, twin + 1);
    const copy = clone(base);
    ORIGINS.set(copy, { kind, base, key, twin, index, parent, keeper });
    return copy;
  });
}

/** Undefined for the world's own records, which copy nothing of the game. */
export function findOrigin(record: object): Origin | undefined {
  return ORIGINS.get(record);
}

export function originOf(entity: Entity): Origin {
  const origin = findOrigin(entity);
  if (!origin) throw new Error('This entity belongs to no world.');
  return origin;
}

export function addressOf(entity: Entity): Address {
  const { kind, key, twin, parent } = originOf(entity);
  const segment: Segment = twin > 0 ? [kind, key, twin] : [kind, key];
  return parent ? [...addressOf(parent), segment] : [segment];
}

/** A text that names a top-level entity, whatever it is renamed to. */
export function idOf(entity: Entity): string {
  const { kind, key, twin } = originOf(entity);
  return `${kind}${twin > 0 ? twin + 1 : ''}:${key}`;
}

export function isKind<Kind extends EntityKind>(entity: Entity, kind: Kind): entity is EntityOfKind[Kind] {
  return originOf(entity).kind === kind;
}

/** For people: `item "Lamp"`, or `action "Take" of item "Lamp"`. */
export function describeEntity(entity: Entity): string {
  const { kind, parent } = originOf(entity);
  if (kind === 'player') return 'the player';
  const own = 'direction' in entity ? `exit ${entity.direction}` : `${kind} "${entity.name}"`;
  return parent ? `${own} of ${describeEntity(parent)}` : own;
}
