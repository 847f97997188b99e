import type { Media } from '../../../model/game.ts';
import type { ByteSource } from '../../../model/host.ts';
import type { XmlNode } from '../node.ts';
import type { OutNode } from '../serialize.ts';

export type IdKind = 'room' | 'item';

export interface Reading {
  /** In a mod, an entry changes the thing that it matches. In a game, every entry is a new thing. */
  readonly isMod: boolean;
  /** The XML file, for the media beside it. */
  readonly source: ByteSource;
  /** The UUIDs of the first two rooms or items with a name, once the whole file is applied. */
  idsNamed(kind: IdKind, name: string): readonly string[];
  warn(node: XmlNode, message: string): void;
  /** Which RAGS's numbering a command given by number follows. */
  readonly numbering: 2 | 3;
}

export interface Writing {
  /** Where a media file lies, if it is not to be inline. */
  fileOf(media: Media): string | undefined;
}

/** An element without its name. */
export type Content = Omit<OutNode, 'name'>;

/** The elements that may stand inside another, for going through the whole format. */
export interface Outline {
  readonly element: string;
  readonly required?: boolean;
  readonly inner?: () => readonly Outline[];
}

/** How one kind of value is read from an element and written to one. */
export interface ValueType<Value> extends Pick<Outline, 'inner'> {
  readonly attributes?: readonly string[];
  /** `current` is the default or, under a mod, the game's value. */
  read(node: XmlNode, reading: Reading, current: Value): Value;
  /** Undefined if there is nothing to write. */
  write(value: Value, writing: Writing): Content | undefined;
}

export type Draft<Thing> = { -readonly [Key in keyof Thing]: Thing[Key] };

/** One child element of a thing. Fields are read in the order of their table, so each may look at the earlier ones. */
export interface Field<Thing> extends Outline {
  read(node: XmlNode, reading: Reading, draft: Draft<Thing>): void;
  write(thing: Thing, writing: Writing, defaults: Thing): Content | undefined;
}

/** A kind of thing with an element of its own. */
export interface Shape<Thing> extends Outline {
  readonly defaults: Thing;
  /** Reads the element over an existing thing or, without one, as a new thing. */
  read(node: XmlNode, reading: Reading, existing?: Thing): Thing;
  write(thing: Thing, writing: Writing): OutNode;
}

/** How a mod's entry finds its thing. */
export interface Keyed<Thing> extends Shape<Thing> {
  /** What messages call it. */
  readonly noun: string;
  readonly name: { readonly element: string; readonly key: keyof Thing };
  readonly id?: { readonly element: string; readonly kind: IdKind; readonly of: (thing: Thing) => string };
}
