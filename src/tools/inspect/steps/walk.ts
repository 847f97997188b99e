import { hasLoop } from '../../../conditions/table.ts';
import type { Action, ActionBody, Command, Step } from '../../../model/action.ts';
import { EMPTY_BODY } from '../../../model/defaults.ts';
import type { ActionOwner } from '../../../model/world/origin.ts';
import type { World } from '../../../model/world/world.ts';
import { attempt } from '../syntax.ts';

export interface Visit {
  readonly step: Step;
  /** Counts commands and conditions from 1, in the order in which pseudo-code shows them. */
  readonly number: number;
  /** How many steps follow it in its own list. */
  readonly following: number;
  readonly inLoop: boolean;
}

/** Every step of an action, at any depth. */
export function stepsOf({ conditions, pass, fail }: ActionBody): Visit[] {
  const visits: Visit[] = [];
  const walk = (steps: readonly Step[], inLoop: boolean): void => {
    for (const [index, step] of steps.entries()) {
      visits.push({ step, number: visits.length + 1, following: steps.length - index - 1, inLoop });
      if (step.kind === 'command') continue;
      walk(step.pass, inLoop || hasLoop(step));
      walk(step.fail, inLoop);
    }
  };
  for (const steps of [conditions, pass, fail]) walk(steps, false);
  return visits;
}

export interface PlacedCommand {
  readonly owner: ActionOwner;
  readonly action: Action;
  readonly command: Command;
}

export function actionOwnersOf(world: World): ActionOwner[] {
  return [world.player, ...world.rooms, ...world.items, ...world.characters, ...world.timers];
}

/** Every command of a game, except those of damaged actions. */
export function allCommands(world: World): PlacedCommand[] {
  const commands: PlacedCommand[] = [];
  for (const owner of actionOwnersOf(world)) {
    for (const action of owner.actions()) {
      for (const { step } of stepsOf(attempt(action.body) ?? EMPTY_BODY)) {
        if (step.kind === 'command') commands.push({ owner, action, command: step });
      }
    }
  }
  return commands;
}
