import type { Action, Command } from '../../model/action.ts';
import { EMPTY_BODY } from '../../model/defaults.ts';
import { describeEntity, idOf, originOf } from '../../model/world/origin.ts';
import type { World } from '../../model/world/world.ts';
import { actionOwnersOf, stepsOf, type Visit } from '../inspect/steps/walk.ts';
import { attempt } from '../inspect/syntax.ts';

/** Rooms, actions and commands are marked off by ids that are the same on every thread. */

export interface Tally {
  readonly reached: number;
  readonly total: number;
  /** For commands: the actions that began but have commands that never ran, with their step numbers. */
  readonly missed: readonly string[];
}

export type Coverage = Readonly<Record<'rooms' | 'actions' | 'commands', Tally>>;

export function actionIdOf(action: Action): string {
  const { parent, index } = originOf(action);
  return `${parent ? idOf(parent) : ''}/${index}`;
}

export function commandIdOf(actionId: string, stepNumber: number): string {
  return `${actionId}/${stepNumber}`;
}

/** A damaged action has none. */
export function visitsOf(action: Action): Visit[] {
  return stepsOf(attempt(action.body) ?? EMPTY_BODY);
}

export function commandsOf(action: Action): Map<Command, number> {
  return new Map(visitsOf(action).flatMap(({ step, number }) => (step.kind === 'command' ? [[step, number]] : [])));
}

function tally(total: number, missed: readonly string[]): Tally {
  return { reached: total - missed.length, total, missed };
}

/** Actions without commands are left out: the editor gives every thing several. */
export function coverageOf(world: World, reached: ReadonlySet<string>): Coverage {
  const actions = actionOwnersOf(world)
    .flatMap((owner) => owner.actions())
    .map((action) => {
      const [id, numbers] = [actionIdOf(action), [...commandsOf(action).values()]];
      const unrun = numbers.filter((number) => !reached.has(commandIdOf(id, number)));
      return { action, began: reached.has(id), total: numbers.length, unrun };
    })
    .filter(({ total }) => total > 0);
  const total = actions.reduce((sum, entry) => sum + entry.total, 0);
  const unvisited = world.rooms.filter((room) => !reached.has(idOf(room))).map(({ name }) => name);
  const unbegun = actions.filter(({ began }) => !began).map(({ action }) => describeEntity(action));
  return {
    rooms: tally(world.rooms.length, unvisited),
    actions: tally(actions.length, unbegun),
    commands: {
      reached: actions.reduce((left, { unrun }) => left - unrun.length, total),
      total,
      missed: actions
        .filter(({ began, unrun }) => began && unrun.length > 0)
        .map(({ action, unrun }) => `${describeEntity(action)}: step ${unrun.join(', ')}`),
    },
  };
}

export function isFull(coverage: Coverage): boolean {
  return Object.values(coverage).every(({ reached, total }) => reached === total);
}
