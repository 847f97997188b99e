import { formatBoolean, parseBoolean } from '../../dotnet/booleans.ts';
import { formatDouble, parseDouble, parseInt32 } from '../../dotnet/numbers.ts';
import { parseMember, type Member } from '../../model/enums.ts';
import type { Entity } from '../../model/world/origin.ts';
import type { Settable, World } from '../../model/world/world.ts';
import type { TextContext } from '../context.ts';
import type { Scope } from './scope.ts';

/** Reads an attribute and, in set mode, sets it. `rest` holds the parts of the macro after the attribute's name. */
type Attribute<Owner> = (owner: Owner, scope: Scope, rest: readonly string[]) => string;

/** By name, in lower case. */
export type Attributes<Owner> = Readonly<Record<string, Attribute<Owner>>>;

/** How a value is written and read. */
interface Kind<Value> {
  readonly format: (value: Value) => string;
  readonly parse: (text: string, context: TextContext) => Value | undefined;
}

export const TEXT: Kind<string> = { format: (text) => text, parse: (text) => text };
export const BOOLEAN: Kind<boolean> = { format: formatBoolean, parse: parseBoolean };
export const NUMBER: Kind<number> = { format: formatDouble, parse: parseDouble };
export const INTEGER: Kind<number> = { format: formatDouble, parse: parseInt32 };

export function enumeration<Names extends readonly string[]>(names: Names): Kind<Member<Names>> {
  return {
    format: (member) => member,
    parse: (text, context) => {
      const member = parseMember(names, text, context.dialect.enumerationsIgnoreCase);
      if (!member && parseMember(names, text, true)) context.quirk('enumeration-case');
      return member;
    },
  };
}

/** An attribute that is a field of its owner. A new value that cannot be read changes nothing. */
export function field<Owner extends Entity, Field extends Settable<Owner>>(
  name: Field,
  kind: Kind<NoInfer<Owner[Field]>>,
): Attribute<Owner> {
  return (owner, { context, work, newValue }) => {
    const old = kind.format(owner[name]);
    const value = newValue === undefined ? undefined : kind.parse(newValue, context);
    if (value === undefined) return old;
    if (name === 'name') work.add(reindexingCost(context.world));
    context.world.set<Owner, Field>(owner, name, value);
    return old;
  };
}

/** After a renaming, the world indexes its names afresh. */
function reindexingCost({ rooms, items, characters, timers, variables }: World): number {
  return 20 + rooms.length + items.length + characters.length + timers.length + variables.length;
}

/** `parts` begins with the attribute's name. An unknown one gives nothing. */
export function useAttribute<Owner>(
  attributes: Attributes<Owner>,
  owner: Owner,
  [written = '', ...rest]: readonly string[],
  scope: Scope,
): string {
  const name = written.toLowerCase();
  const attribute = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
  if (attribute) return attribute(owner, scope, rest);
  if (Object.hasOwn(attributes, name.trim())) scope.context.quirk('attribute-not-trimmed');
  return '';
}
