/** Reading and writing a thing by the table of its fields. */
import { didYouMean, resembling } from '../../../model/suggest.ts';
import { Mistake, quoted, type XmlNode } from '../node.ts';
import type { Draft, Field, Outline, Reading, Shape, ValueType } from './types.ts';

export function checkAttributes(node: XmlNode, allowed: readonly string[] = []): void {
  for (const name in node.attributes) {
    // Editors add namespaces and schema locations.
    if (allowed.includes(name) || name === 'xmlns' || name.includes(':')) continue;
    const hint = didYouMean(resembling(name, allowed));
    throw new Mistake(node, `<${node.name}> takes no attribute ${quoted(name)}.${hint}`);
  }
}

function unknownElement(child: XmlNode, parent: XmlNode, known: readonly Outline[]): Mistake {
  const names = known.map(({ element }) => element);
  const hint = didYouMean(resembling(child.name, names));
  return new Mistake(child, `<${parent.name}> cannot hold <${child.name.slice(0, 60)}>.${hint}`);
}

export function refuseText(node: XmlNode): void {
  const text = node.text.trim();
  if (text) throw new Mistake(node, `<${node.name}> holds elements, not the text ${quoted(text)}.`);
}

export function readValue<Value>(type: ValueType<Value>, node: XmlNode, reading: Reading, current: Value): Value {
  checkAttributes(node, type.attributes);
  return type.read(node, reading, current);
}

/** A field that is one member of the thing. It is written if it is `required`, `always`, or not the default. */
export function field<Thing, Key extends keyof Thing>(
  element: string,
  key: Key,
  type: ValueType<NoInfer<Thing[Key]>>,
  presence?: 'required' | 'always',
): Field<Thing> {
  return {
    element,
    required: presence === 'required',
    inner: type.inner,
    read(node, reading, draft) {
      draft[key] = readValue(type, node, reading, draft[key]);
    },
    write: (thing, writing, defaults) =>
      !presence && Object.is(thing[key], defaults[key])
        ? undefined
        : (type.write(thing[key], writing) ?? (presence && {})),
  };
}

/** An element of the Designer's that means nothing to a game. */
export function ignored<Thing>(element: string): Field<Thing> {
  return { element, read: () => undefined, write: () => undefined };
}

export function partFor<Part extends Outline>(child: XmlNode, parent: XmlNode, known: readonly Part[]): Part {
  const part =
    known.find(({ element }) => element === child.name) ??
    known.find(({ element }) => element.toLowerCase() === child.name.toLowerCase());
  if (!part) throw unknownElement(child, parent, known);
  return part;
}

/** The children of a thing, each of which must be known and may stand once. Only a new thing has required ones. */
export function partsOf<Part extends Outline>(
  node: XmlNode,
  known: readonly Part[],
  isNew: boolean,
): Map<Part, XmlNode> {
  refuseText(node);
  const parts = new Map<Part, XmlNode>();
  for (const child of node.children) {
    const part = partFor(child, node, known);
    const earlier = parts.get(part);
    if (earlier) throw new Mistake(child, `<${node.name}> already has a <${child.name}>, on line ${earlier.line}.`);
    parts.set(part, child);
  }
  const missing = isNew && known.find((part) => part.required && !parts.has(part));
  if (missing) throw new Mistake(node, `<${node.name}> needs a <${missing.element}>.`);
  return parts;
}

export function shapeOf<Thing>(element: string, defaults: Thing, fields: readonly Field<Thing>[]): Shape<Thing> {
  return {
    element,
    defaults,
    inner: () => fields,
    read(node, reading, existing) {
      const parts = partsOf(node, fields, existing === undefined);
      const draft: Draft<Thing> = { ...(existing ?? defaults) };
      for (const each of fields) {
        const child = parts.get(each);
        if (child) each.read(child, reading, draft);
      }
      return draft;
    },
    write(thing, writing) {
      const children = fields.flatMap((each) => {
        const content = each.write(thing, writing, defaults);
        return content ? [{ ...content, name: each.element }] : [];
      });
      return children.length > 0 ? { name: element, children } : { name: element };
    },
  };
}

/** A thing inside another, of which there is just one. */
export function single<Thing>(shape: Shape<Thing>): ValueType<Thing> {
  return {
    inner: shape.inner,
    read: shape.read,
    write(thing, writing) {
      const { children } = shape.write(thing, writing);
      return children && { children };
    },
  };
}

/** A member that the model keeps behind a function. */
export function deferred<Value>(type: ValueType<Value>): ValueType<() => Value> {
  return {
    ...type,
    read(node, reading, current) {
      const value = type.read(node, reading, current());
      return () => value;
    },
    write: (value, writing) => type.write(value(), writing),
  };
}

/** Whether every child of an element is one that the outline knows. */
export function holdsOnly(node: XmlNode, { inner }: Outline): boolean {
  const known = (inner?.() ?? []).map(({ element }) => element.toLowerCase());
  return node.children.every(({ name }) => known.includes(name.toLowerCase()));
}
