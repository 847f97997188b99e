import { derivedId } from '../derived-id.ts';
import { Allowance } from '../nrbf/limits.ts';
import type { StoredObject } from '../nrbf/values.ts';
import type { Members } from './members.ts';
import { guidText } from './system-classes.ts';

const MEMBERS = {
  room: { id: 'UniqueID', name: 'Name' },
  item: { id: 'UniqueIdentifier', name: 'name' },
} as const;

/** Deriving an id takes time for every character. */
const MAX_NAME_CHARACTERS = 4_000_000;

/** The UUIDs of a file's rooms, or of its items: as stored, or else derived from their names. */
export class Identities {
  private readonly kind: keyof typeof MEMBERS;
  private readonly ids = new Map<StoredObject, string>();
  private readonly twins = new Map<string, number>();
  private readonly characters = new Allowance(MAX_NAME_CHARACTERS, 'characters in names');

  /** The listed things come first, so that their ids do not depend on who points at them. */
  constructor(kind: keyof typeof MEMBERS, listed: readonly Members[]) {
    this.kind = kind;
    for (const thing of listed) this.of(thing);
  }

  /** Goes by the object's identity, since names repeat. */
  of(thing: Members): string {
    const id = this.ids.get(thing.stored) ?? this.identify(thing);
    this.ids.set(thing.stored, id);
    return id;
  }

  private identify(thing: Members): string {
    const name = thing.text(MEMBERS[this.kind].name);
    const twin = this.twins.get(name) ?? 0;
    this.twins.set(name, twin + 1);
    const guid = thing.object(MEMBERS[this.kind].id);
    if (guid) return guidText(guid);
    this.characters.spend(name.length);
    return derivedId(this.kind, name, twin);
  }
}
