/** Lists that a mod replaces whole. */
import type { XmlNode } from '../node.ts';
import type { OutNode } from '../serialize.ts';
import { text } from './scalars.ts';
import { checkAttributes, partFor, readValue, refuseText } from './things.ts';
import type { Content, Outline, Shape, ValueType } from './types.ts';

/** The children of a list, all of which must be among the known elements. */
export function entriesOf(node: XmlNode, known: readonly Outline[]): readonly XmlNode[] {
  refuseText(node);
  for (const child of node.children) partFor(child, node, known);
  return node.children;
}

/** Writes each entry only when the output reaches it. An empty list is left out. */
export function writeEach<Entry>(entries: readonly Entry[], write: (entry: Entry) => OutNode): Content | undefined {
  function* children(): Generator<OutNode> {
    for (const entry of entries) yield write(entry);
  }
  return entries.length > 0 ? { children: children() } : undefined;
}

export function listOf<Thing>(shape: Shape<Thing>): ValueType<readonly Thing[]> {
  const known = [shape];
  return {
    inner: () => known,
    read: (node, reading) =>
      entriesOf(node, known).map((entry) => {
        checkAttributes(entry);
        return shape.read(entry, reading);
      }),
    write: (things, writing) => writeEach(things, (thing) => shape.write(thing, writing)),
  };
}

/** A name in a list, with or without a `<Name>` around it. */
export const listedName: ValueType<string> = {
  ...text,
  read(entry, reading) {
    const [only, second] = entry.children;
    const wrapped = only?.name.toLowerCase() === 'name' && !second && !entry.text.trim();
    return readValue(text, wrapped ? only : entry, reading, '');
  },
};

export function namesIn(element: string): ValueType<readonly string[]> {
  const known = [{ element }];
  return {
    inner: () => known,
    read: (node, reading) => entriesOf(node, known).map((entry) => readValue(listedName, entry, reading, '')),
    write: (names) => writeEach(names, (name) => ({ name: element, text: name })),
  };
}
