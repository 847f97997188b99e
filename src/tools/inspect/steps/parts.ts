import type { Entity } from '../../../model/world/origin.ts';
import { childrenOf, nameOf } from '../naming.ts';
import { quote } from '../syntax.ts';
import { entityOf, readingOf, showName, type Reading, type Role } from './mention.ts';
import { character, item, room, timer } from './things.ts';

/** The roles of operands that name an action, an exit or a custom property of something. */

export const player: Role = (_, world) => ({
  shown: 'the player',
  mentions: [{ kind: 'character', name: world.player.name, found: world.player }],
});

/** Where the owner is missing, or known only in play, nothing can be said about its parts. */
export function partOf(
  owner: Entity | undefined,
  kind: 'action' | 'exit' | 'property',
  name: string,
  anyCase = true,
): Reading {
  const parts = owner && childrenOf(owner, kind);
  if (!owner || !parts) return { shown: showName(name), mentions: [] };
  const alike = parts.find((part) => nameOf(part).toLowerCase() === name.toLowerCase());
  const found = anyCase ? alike : parts.find((part) => nameOf(part) === name);
  return readingOf({ kind, name, found, owner, ...(alike && !found && { wants: 'its name in the same case' }) });
}

function joined(owner: Reading, part: (owner: Entity | undefined) => Reading): Reading {
  const { shown, mentions } = part(entityOf(owner.mentions[0]));
  return { shown: `${shown} of ${owner.shown}`, mentions: [...owner.mentions, ...mentions] };
}

const asWritten = (text: string): Reading => ({ shown: quote(text), mentions: [] });

function switched(part: Reading, state: string): Reading {
  return {
    ...part,
    shown: `${part.shown} ${state === 'Active' ? 'on' : /^inactive$/i.test(state) ? 'off' : quote(state)}`,
  };
}

/** `name-Active` or `name-Inactive`. */
export const actionState: Role = (text, _, subject) => {
  const hyphen = text.lastIndexOf('-');
  return hyphen < 0
    ? asWritten(text)
    : switched(partOf(subject, 'action', text.slice(0, hyphen)), text.slice(hyphen + 1));
};

export const playerActionState: Role = (text, world) => actionState(text, world, world.player);

export const exit: Role = (text, _, subject) => partOf(subject, 'exit', text, false);

/** `North-Active`, which the editor follows with `-To:…`. */
export const exitState: Role = (text, world, subject) => {
  const [direction = '', state] = text.split('-');
  return state === undefined ? asWritten(text) : switched(exit(direction, world, subject), state.trim());
};

const CHOICE_OWNERS: ReadonlyMap<string, Role> = new Map(
  Object.entries({ Chr: character, Obj: item, Player: player, Room: room, Timer: timer }),
);

/** `type:owner:action`, or `Player:action`. */
export const actionWithChoices: Role = (text, world) => {
  const [type = '', second = '', third] = text.split(':');
  const owner = CHOICE_OWNERS.get(type)?.(third === undefined ? '' : second, world);
  if (!owner || !text.includes(':')) return readingOf({ kind: 'action', name: text, found: undefined });
  return joined(owner, (entity) => partOf(entity, 'action', third ?? second));
};

/** `owner:property`. Commands mind the case of the property's name, and checks do not. */
export function propertyOf(ownerRole: Role, anyCase = false): Role {
  return (text, world) => {
    const [name = '', property, surplus] = ownerRole === player ? ['', text] : text.split(':');
    if (property === undefined || surplus !== undefined)
      return readingOf({ kind: 'property', name: text, found: undefined });
    return joined(ownerRole(name, world), (owner) => partOf(owner, 'property', property, anyCase));
  };
}
