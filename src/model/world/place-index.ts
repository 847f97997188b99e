import { originOf, type Entity } from './origin.ts';

const NOTHING: readonly never[] = [];

/** Entities by where they are, each place in game order, so that a turn costs what is near and not what exists. */
export class PlaceIndex<Placed extends Entity> {
  private readonly byPlace = new Map<string, Placed[]>();
  private readonly filedUnder = new Map<Placed, string>();

  constructor(
    entities: readonly Placed[],
    private readonly placeOf: (entity: Placed) => string,
  ) {
    for (const entity of entities) this.refile(entity);
  }

  /** The list is live: copy it before moving its entities, or use `inGameOrder`. */
  at(place: string): readonly Placed[] {
    return this.byPlace.get(place) ?? NOTHING;
  }

  refile(entity: Placed): void {
    const { index } = originOf(entity);
    const oldPlace = this.filedUnder.get(entity);
    const old = oldPlace === undefined ? undefined : this.byPlace.get(oldPlace);
    old?.splice(firstFrom(old, index), 1);
    const place = this.placeOf(entity);
    const list = this.byPlace.get(place) ?? [];
    list.splice(firstFrom(list, index), 0, entity);
    this.byPlace.set(place, list);
    this.filedUnder.set(entity, place);
  }
}

/** Goes through the game order as RAGS does: each entity counts if it is in `current()` when its turn comes. */
export function* inGameOrder<Placed extends Entity>(current: () => readonly Placed[]): Generator<Placed, void, void> {
  for (let from = 0; ;) {
    const list = current();
    const next = list[firstFrom(list, from)];
    if (!next) return;
    from = originOf(next).index + 1;
    yield next;
  }
}

/** The position of the first entity whose game order is `index` or later. */
function firstFrom(list: readonly Entity[], index: number): number {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const entity = list[middle];
    if (entity && originOf(entity).index < index) low = middle + 1;
    else high = middle;
  }
  return low;
}
