/** UUIDs, and the names that a person may write in their place. */
import { parseGuid } from '../../../dotnet/guid.ts';
import { Mistake, quoted, type XmlNode } from '../node.ts';
import { EXACT, isExact, text, textOf } from './scalars.ts';
import type { Content, IdKind, Reading, ValueType } from './types.ts';

const NOWHERE = ['', '<None>'];

function idNamed(kind: IdKind, node: XmlNode, reading: Reading): string | undefined {
  const name = textOf(node);
  const [id, twin] = reading.idsNamed(kind, name);
  if (twin) throw new Mistake(node, `more than one ${kind} is called ${quoted(name)}; give the UUID of the one meant.`);
  return id;
}

const unknownName = (kind: IdKind, node: XmlNode): string => `no ${kind} is called ${quoted(node.text)}.`;

function marked(value: string, readsBack: boolean): Content {
  return readsBack ? { text: value } : { text: value, attributes: EXACT };
}

/** A room's or item's own UUID. Left empty, it is derived from the name. */
export const uuid: ValueType<string> = {
  attributes: ['escaped', 'exact'],
  read(node) {
    const value = textOf(node);
    const id = isExact(node) || value === '' ? value : parseGuid(value);
    if (id === undefined)
      throw new Mistake(node, `<${node.name}> must be a UUID or be left out, not ${quoted(value)}.`);
    return id;
  },
  write: (value) => marked(value, parseGuid(value) === value),
};

/** Old games hold names that find nothing in some fields. There, `unknown` makes that only a warning. */
export function reference(kind: IdKind, unknown: 'mistake' | 'warning'): ValueType<string> {
  return {
    attributes: ['escaped', 'exact'],
    read(node, reading) {
      const value = textOf(node);
      if (isExact(node) || NOWHERE.includes(value)) return value;
      const id = parseGuid(value) ?? idNamed(kind, node, reading);
      if (id !== undefined) return id;
      if (unknown === 'mistake') throw new Mistake(node, unknownName(kind, node));
      reading.warn(node, unknownName(kind, node));
      return value;
    },
    write: (value) => marked(value, NOWHERE.includes(value) || parseGuid(value) === value),
  };
}

/** A field of a command or check. With `uuidOf`, it is a name that stands for a UUID. */
export const operand: ValueType<string> = {
  ...text,
  attributes: ['escaped', 'uuidOf'],
  read(node, reading) {
    const kind = node.attributes.uuidOf;
    if (kind === undefined) return textOf(node);
    if (kind !== 'room' && kind !== 'item')
      throw new Mistake(node, `uuidOf must be room or item, not ${quoted(kind)}.`);
    const id = idNamed(kind, node, reading);
    if (id === undefined) throw new Mistake(node, unknownName(kind, node));
    return id;
  },
};
