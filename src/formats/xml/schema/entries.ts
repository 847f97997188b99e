/** Lists whose entries a mod adds, changes, replaces or removes one by one. A game only adds, to empty lists. */
import { derivedId } from '../../derived-id.ts';
import { childNamed, Mistake, quoted, type XmlNode } from '../node.ts';
import { entriesOf, listOf } from './lists.ts';
import { uuid } from './references.ts';
import { isExact } from './scalars.ts';
import { checkAttributes, partsOf } from './things.ts';
import type { IdKind, Keyed, Reading, ValueType } from './types.ts';

const MODES = ['add', 'change', 'replace', 'remove'] as const;
type Mode = (typeof MODES)[number];

export function statedMode(entry: XmlNode, { isMod }: Reading): Mode | undefined {
  const stated = entry.attributes.mod;
  if (stated === undefined) return undefined;
  if (!isMod)
    throw new Mistake(entry, 'the attribute "mod" makes this a mod; open the game and give this file as a mod.');
  const mode = MODES.find((each) => each === stated.toLowerCase());
  if (!mode) throw new Mistake(entry, `mod must be one of ${MODES.join(', ')}, not ${quoted(stated)}.`);
  return mode;
}

/** An entry that changes one of its own actions, properties or exits cannot be meant as a new thing. */
function impliedMode(entry: XmlNode, reading: Reading): Mode | undefined {
  if (!reading.isMod) return 'add';
  const parts = entry.children.flatMap(({ children }) => children);
  return parts.some((part) => (statedMode(part, reading) ?? 'add') !== 'add') ? 'change' : undefined;
}

/** The positions of the things with each key, in lower case. */
function positionsBy<Thing>(things: readonly Thing[], keyOf: (thing: Thing) => string): Map<string, number[]> {
  const positions = new Map<string, number[]>();
  things.forEach((thing, position) => {
    const key = keyOf(thing).toLowerCase();
    if (!positions.get(key)?.push(position)) positions.set(key, [position]);
  });
  return positions;
}

class ListEditor<Thing> {
  /** A removed thing leaves a hole, so that positions hold. */
  private readonly things: (Thing | undefined)[];
  /** Entries match only what was there before their list. */
  private readonly byName: Map<string, number[]>;
  private readonly byId: Map<string, number[]>;
  private readonly twins = new Map<string, number>();

  constructor(
    private readonly shape: Keyed<Thing>,
    private readonly reading: Reading,
    current: readonly Thing[],
  ) {
    this.things = [...current];
    this.byName = positionsBy(current, (thing) => String(thing[shape.name.key]));
    this.byId = shape.id ? positionsBy(current, shape.id.of) : new Map<string, number[]>();
  }

  result(): Thing[] {
    return this.things.filter((thing) => thing !== undefined);
  }

  apply(entry: XmlNode): void {
    checkAttributes(entry, ['mod']);
    const mode = statedMode(entry, this.reading) ?? impliedMode(entry, this.reading);
    const position = mode === 'add' ? undefined : this.find(entry, mode);
    const old = position === undefined ? undefined : this.things[position];
    if (position !== undefined && old !== undefined) this.things[position] = this.edited(entry, mode, old);
    else if (mode === undefined || mode === 'add') this.things.push(this.added(entry));
    else this.reading.warn(entry, `there is no ${this.shape.noun} ${quoted(this.labelOf(entry))} to ${mode}.`);
  }

  private idOf(entry: XmlNode): string {
    const node = this.shape.id && childNamed(entry, this.shape.id.element);
    return node ? uuid.read(node, this.reading, '') : '';
  }

  private labelOf(entry: XmlNode): string {
    return childNamed(entry, this.shape.name.element)?.text ?? this.idOf(entry);
  }

  private standing(index: Map<string, number[]>, key: string): number[] {
    return (index.get(key.toLowerCase()) ?? []).filter((position) => this.things[position] !== undefined);
  }

  private find(entry: XmlNode, mode: Mode | undefined): number | undefined {
    const { name, noun, id: ids } = this.shape;
    const id = this.idOf(entry);
    const named = childNamed(entry, name.element);
    if (!id && !named) {
      partsOf(entry, this.shape.inner?.() ?? [], false); // A misspelt name is the likelier mistake.
      throw new Mistake(entry, `<${entry.name}> needs a <${name.element}>.`);
    }
    const [withId] = id ? this.standing(this.byId, id) : [];
    // As in the Designer, a room with a UUID of its own is a new room, whatever its name.
    if (withId !== undefined || !named || (id && !mode && ids?.kind === 'room')) return withId;
    const [first, second] = this.standing(this.byName, named.text);
    if (ids && second !== undefined) {
      this.reading.warn(entry, `more than one ${noun} is called ${quoted(named.text)}; the first was taken.`);
    }
    return first;
  }

  private edited(entry: XmlNode, mode: Mode | undefined, old: Thing): Thing | undefined {
    if (mode === 'remove') return undefined;
    const { name, id, defaults } = this.shape;
    const matchedById = id !== undefined && id.of(old).toLowerCase() === this.idOf(entry).toLowerCase();
    const renames = matchedById && childNamed(entry, name.element) !== undefined;
    const kept = { ...(id && { id: id.of(old) }), ...(!renames && { [name.key]: old[name.key] }) };
    const base = mode === 'replace' ? { ...defaults, ...kept } : old;
    return { ...this.shape.read(entry, this.reading, base), ...kept };
  }

  private added(entry: XmlNode): Thing {
    const thing = this.shape.read(entry, this.reading);
    const { id } = this.shape;
    if (!id) return thing;
    const name = String(thing[this.shape.name.key]);
    const given = childNamed(entry, id.element);
    if (!id.of(thing) && !(given && isExact(given))) return { ...thing, id: this.freshId(id.kind, name) };
    this.nextTwin(name);
    return thing;
  }

  private nextTwin(name: string): number {
    const twin = this.twins.get(name) ?? 0;
    this.twins.set(name, twin + 1);
    return twin;
  }

  private freshId(kind: IdKind, name: string): string {
    for (;;) {
      const id = derivedId(kind, name, this.nextTwin(name));
      if (this.standing(this.byId, id).length === 0) return id;
    }
  }
}

export function keyedListOf<Thing>(shape: Keyed<Thing>): ValueType<readonly Thing[]> {
  return {
    ...listOf(shape),
    read(node, reading, current) {
      const editor = new ListEditor(shape, reading, current);
      for (const entry of entriesOf(node, [shape])) editor.apply(entry);
      return editor.result();
    },
  };
}

/** Looks up UUIDs by name in the list as the element will leave it, so that a reference may come before its thing. */
export function idFinder<Thing>(
  shape: Keyed<Thing>,
  node: XmlNode | undefined,
  reading: Reading,
  current: readonly Thing[],
): (name: string) => string[] {
  const keyElements = [shape.name.element.toLowerCase(), shape.id?.element.toLowerCase()];
  const keysOnly: Keyed<Thing> = {
    ...shape,
    read(entry, _, existing) {
      partsOf(entry, shape.inner?.() ?? [], false);
      const children = entry.children.filter(({ name }) => keyElements.includes(name.toLowerCase()));
      return shape.read({ ...entry, children }, reading, existing);
    },
  };
  const things = node ? keyedListOf(keysOnly).read(node, { ...reading, warn: () => undefined }, current) : current;
  const ids = things.map((thing) => shape.id?.of(thing) ?? '');
  const positions = positionsBy(things, (thing) => String(thing[shape.name.key]));
  return (name) => (positions.get(name.toLowerCase()) ?? []).slice(0, 2).map((position) => ids[position] ?? '');
}
