import type { Entity, Keeper } from './origin.ts';

/** Every field that was ever changed, by entity, so that a save need not look at the others. */
export class Touched implements Keeper {
  readonly fields = new Map<Entity, string[]>();

  changed(entity: Entity, field: string): void {
    const fields = this.fields.get(entity);
    if (!fields) this.fields.set(entity, [field]);
    else if (!fields.includes(field)) fields.push(field);
  }
}
