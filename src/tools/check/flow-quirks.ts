import { hasLoop, isLoop } from '../../conditions/table.ts';
import type { Action, Command, Step } from '../../model/action.ts';
import type { QuirkId } from '../../model/quirks/index.ts';
import { isKind, type ActionOwner } from '../../model/world/origin.ts';
import { stepsOf } from '../inspect/steps/walk.ts';

/** The quirks that show in how steps are put together, which rehearsing one at a time cannot find. */

const isCommand = (step: Step, type: string): step is Command => step.kind === 'command' && step.type === type;
const isIf = (step: Step): boolean => step.kind === 'condition' && !isLoop(step);
const isEvent = ({ name }: Action, event: string): boolean => name.toLowerCase().startsWith(`<<${event}`.toLowerCase());

function breaks(step: Step): boolean {
  return step.kind === 'command'
    ? step.type === 'CT_LOOP_BREAK'
    : isIf(step) && [...step.pass, ...step.fail].some(breaks);
}

function quirksOfMove(action: Action): QuirkId[] {
  if (isEvent(action, 'On Player Enter First Time>>')) return ['enter-events-run-twice'];
  if (isEvent(action, 'On Player Enter>>')) return ['diverted-move-skips-timers'];
  const isUncancelled =
    isEvent(action, 'On Player Leave') && !stepsOf(action.body()).some(({ step }) => isCommand(step, 'CT_CANCELMOVE'));
  return isUncancelled ? ['leave-event-moves-twice'] : [];
}

export function quirksOfStep(step: Step, action: Action, owner: ActionOwner): QuirkId[] {
  if (step.kind === 'command') {
    if (step.type === 'CT_MOVEPLAYER') return quirksOfMove(action);
    const resetsItself =
      step.type === 'CT_RESETTIMER' && isKind(owner, 'timer') && step.part2.toLowerCase() === owner.name.toLowerCase();
    return resetsItself && !isEvent(action, 'On Last Turn') ? ['reset-timer-ticks-again'] : [];
  }
  if (!isLoop(step)) return hasLoop(step) ? ['loop-among-checks'] : [];
  const firstBreak = step.pass.findIndex(breaks);
  const breaker = step.pass[firstBreak];
  const quirks: QuirkId[] = [];
  if (breaker && isIf(breaker) && step.pass.slice(firstBreak + 1).some(isIf)) quirks.push('later-if-cancels-break');
  if (!action.failOnFirst && action.body().conditions.includes(step)) quirks.push('loop-runs-once-more');
  return quirks;
}

export function quirksOfAction(action: Action): QuirkId[] {
  return !action.active && isEvent(action, 'On ') && stepsOf(action.body()).length > 0 ? ['inactive-event-runs'] : [];
}

export function quirksOfOwner(owner: ActionOwner): QuirkId[] {
  return isKind(owner, 'timer') && owner.type === 'TT_LENGTH' && owner.restart ? ['silent-timer-turn'] : [];
}
