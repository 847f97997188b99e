import type { HasProperties } from '../model/game.ts';
import type { ActionScope, Engine } from './engine.ts';

export interface PropertyTarget {
  readonly owner: HasProperties;
  readonly property: string;
}

/** Reads an operand such as `Lamp:oil`. Undefined if it names no owner. */
export type PropertyFinder = (operand: string, engine: Engine, scope: ActionScope) => PropertyTarget | undefined;

export function ownedBy(
  find: (name: string, engine: Engine, scope: ActionScope) => HasProperties | undefined,
): PropertyFinder {
  return (operand, engine, scope) => {
    const [name = '', property, surplus] = operand.split(':');
    if (surplus !== undefined) engine.quirk('colon-in-property-operand');
    if (property === undefined || surplus !== undefined) return undefined;
    const owner = find(name, engine, scope);
    return owner && { owner, property };
  };
}

export const PROPERTY_OF = {
  player: (property, { world }) => ({ owner: world.player, property }),
  character: ownedBy((name, { world }) => world.characterNamed(name)),
  item: ownedBy((name, { world }, scope) => (name === '<Self>' ? scope.self : world.itemNamed(name))),
  room: ownedBy((name, { world }) => (name === '<CurrentRoom>' ? world.playerRoom : world.roomNamed(name))),
  timer: ownedBy((name, { world }) => world.timerNamed(name)),
  variable: ownedBy((name, { world }) => world.variableNamed(name)),
} as const satisfies Record<string, PropertyFinder>;
