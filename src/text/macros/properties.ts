import { parseGuid } from '../../dotnet/guid.ts';
import { RagsError } from '../../dotnet/rags-error.ts';
import type { HasProperties, Item, Room } from '../../model/game.ts';
import { findNamed } from '../../model/names.ts';
import type { TextContext } from '../context.ts';
import { before, type ColonMacro, type Scope } from './scope.ts';

/** `[pp:property]`, and `[rp:room:property]` and its kin. */
export const PROPERTY_MACROS: Readonly<Record<string, ColonMacro>> = {
  pp: (body, scope) => useProperty(scope.context.world.player, body, scope),
  rp: propertyOf(findRoom),
  ip: propertyOf(findItem),
  cp: propertyOf((name, { world }) => world.characterNamed(name)),
  vp: propertyOf((name, { world }) => world.variableNamed(before('(', name))),
  tp: propertyOf((name, { world }) => world.timerNamed(name)),
};

function propertyOf(findOwner: (name: string, context: TextContext) => HasProperties | undefined): ColonMacro {
  return (body, scope) => {
    const [ownerName = '', name] = body.split(':', 2);
    if (name === undefined) return '';
    const owner = findOwner(ownerName.trim(), scope.context);
    return owner ? useProperty(owner, name.trim(), scope) : '';
  };
}

function useProperty(owner: HasProperties, name: string, { context, work, newValue }: Scope): string {
  work.add(owner.properties.length / 8);
  const property = findNamed(owner.properties, name);
  if (!property) return '';
  const { value } = property;
  if (newValue !== undefined) context.world.set(property, 'value', newValue);
  return value;
}

/** The editor writes `UUID(Name)` where two owners share a name, so any `(` is taken to follow a UUID. */
function findRoom(name: string, context: TextContext): Room | undefined {
  if (!name.includes('(')) return context.world.roomNamed(name);
  const id = parseGuid(before('(', name));
  if (id) return context.world.roomWithId(id);
  context.quirk('parenthesis-means-uuid');
  throw new RagsError(`The room "${name}" has a parenthesis in its name, but no UUID before it.`);
}

function findItem(name: string, context: TextContext): Item | undefined {
  if (!name.includes('(')) return context.world.itemNamed(name);
  const item = context.world.itemWithId(before('(', name));
  if (!item) context.quirk('parenthesis-means-uuid');
  return item;
}
