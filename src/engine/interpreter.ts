import type { Call, Flow } from '../commands/call.ts';
import { COMMANDS } from '../commands/table.ts';
import type { LoopHandler } from '../conditions/loops.ts';
import { CHECKS, FALSE_AFTER_THROWING, hasLoop, isLoop, LOOPS } from '../conditions/table.ts';
import type { Test } from '../conditions/test.ts';
import type { Action, ActionBody, Check, Command, Condition, Step } from '../model/action.ts';
import { FileError } from '../model/file-error.ts';
import type { Item } from '../model/game.ts';
import type { ActionScope } from '../operands/engine.ts';
import { asRagsError, fail } from '../operands/errors.ts';
import type { Task } from '../operands/task.ts';
import type { LoopItem } from '../text/context.ts';
import { replaceMacros } from '../text/replace.ts';
import { MAX_DEPTH, Overrun } from './budget.ts';
import { onFreshStack } from './driver.ts';
import { askForAction } from './questions.ts';
import type { Runtime } from './runtime.ts';

/** Every so many levels of nesting move to a fresh stack. */
const LEVELS_PER_STACK = 16;
/** Long fields cost more. A step pays for 32 characters that are taken apart and looked up, or 256 that are passed on. */
const NAME_SHIFT = 5;
const VALUE_SHIFT = 8;

interface Frame {
  readonly runtime: Runtime;
  readonly scope: ActionScope;
  readonly loopItem: LoopItem | undefined;
}

function callOf(command: Command, { runtime, scope, loopItem }: Frame): Call {
  const call = {
    part2: replaceMacros(command.part2, runtime, loopItem),
    part3: replaceMacros(command.part3, runtime, loopItem),
    part4: replaceMacros(command.part4, runtime, loopItem),
    text: replaceMacros(command.text, runtime, loopItem),
    command,
    scope,
  };
  runtime.spend(
    ((call.part2.length + call.part3.length) >> NAME_SHIFT) + ((call.part4.length + call.text.length) >> VALUE_SHIFT),
  );
  return call;
}

function testOf(check: Check, { runtime, scope, loopItem }: Frame): Test {
  const test = {
    step2: replaceMacros(check.step2, runtime, loopItem),
    step3: replaceMacros(check.step3, runtime, loopItem),
    step4: replaceMacros(check.step4, runtime, loopItem),
    scope,
  };
  runtime.spend(((test.step2.length + test.step3.length) >> NAME_SHIFT) + (test.step4.length >> VALUE_SHIFT));
  return test;
}

function reportCommand(call: Call, error: unknown, runtime: Runtime): void {
  const { type } = call.command;
  const fields = runtime.dialect.errorsShowFields ? `:${call.part2}:${call.part3}:${call.part4}:${call.text}` : '';
  runtime.report(error, type + fields);
}

/** Runs a command list. True if it ends by asking the enclosing loop to break. */
function* runSteps(steps: readonly Step[], frame: Frame): Task<boolean> {
  const { runtime } = frame;
  let breaking = false;
  if (++runtime.depth > MAX_DEPTH) throw new Overrun('actions kept starting each other, past the limit of depth');
  try {
    for (const step of steps) {
      runtime.spend(2);
      if (step.kind === 'condition') {
        runtime.spend(step.checks.length >> 2);
        const passed = hasLoop(step) ? yield* runChecks(step, frame) : testChecks(step, frame);
        if (isLoop(step)) continue;
        const branchBreaks = yield* runList(passed ? step.pass : step.fail, frame);
        if (breaking && !branchBreaks) runtime.quirk('later-if-cancels-break');
        breaking = branchBreaks;
        continue;
      }
      // An error in replacing the fields comes before the command's own protection, and travels outwards.
      const call = callOf(step, frame);
      runtime.tracer?.command(call);
      let flow: Flow;
      try {
        const outcome = (COMMANDS.get(step.type) ?? fail('there is no such command'))(call, runtime);
        flow = typeof outcome === 'object' ? yield* outcome : outcome;
      } catch (error) {
        reportCommand(call, error, runtime);
        continue;
      }
      if (flow) return flow === 'break';
    }
    return breaking;
  } finally {
    runtime.depth--;
  }
}

function runList(steps: readonly Step[], frame: Frame): Task<boolean> {
  const task = runSteps(steps, frame);
  return frame.runtime.depth % LEVELS_PER_STACK === LEVELS_PER_STACK - 1 ? onFreshStack(task) : task;
}

/** What a later check's joiner makes of the result so far. `And` binds tighter than `Or`. */
function joining(check: Check, index: number, result: boolean): 'stop' | 'skip' | 'run' {
  if (index === 0) return 'run';
  if (check.joiner === 'Or' && result) return 'stop';
  return check.joiner === 'And' && !result ? 'skip' : 'run';
}

/** The running result after one check that is no loop. */
function testCheck(check: Check, result: boolean, frame: Frame): boolean {
  const { runtime } = frame;
  let test: Test | undefined;
  runtime.spend(1);
  try {
    test = testOf(check, frame);
    const answer = (CHECKS.get(check.type) ?? fail('there is no such check'))(test, runtime);
    runtime.tracer?.check(check, test, answer === undefined ? 'no result' : answer ? 'true' : 'false');
    if (answer === undefined && result) runtime.quirk('silent-check-passes');
    return answer ?? result;
  } catch (error) {
    asRagsError(error);
    runtime.tracer?.check(check, test ?? check, 'error');
    runtime.report(error, check.type);
    const kept = result && !(test && check.type === FALSE_AFTER_THROWING);
    if (kept) runtime.quirk('throwing-check-passes');
    return kept;
  }
}

/** The common case, which never waits and so needs no task. */
function testChecks({ checks }: Condition, frame: Frame): boolean {
  let result = true;
  let index = 0;
  for (const check of checks) {
    const next = joining(check, index++, result);
    if (next === 'stop') break;
    if (next === 'run') result = testCheck(check, result, frame);
  }
  return result;
}

function* runChecks(condition: Condition, frame: Frame): Task<boolean> {
  let result = true;
  for (const [index, check] of condition.checks.entries()) {
    const next = joining(check, index, result);
    if (next === 'stop') break;
    if (next === 'skip') continue;
    const loop = LOOPS.get(check.type);
    if (loop && condition.checks.length > 1) frame.runtime.quirk('loop-among-checks');
    if (loop) yield* runLoop(loop, check, condition.pass, frame);
    else result = testCheck(check, result, frame);
  }
  return result;
}

function* runLoop(loop: LoopHandler, check: Check, body: readonly Step[], frame: Frame): Task {
  const { runtime, scope } = frame;
  try {
    const test = testOf(check, frame);
    runtime.tracer?.check(check, test, 'loop');
    for (const loopItem of loop(test, runtime)) {
      runtime.spend(2);
      if (yield* runList(body, loopItem ? { runtime, scope, loopItem } : frame)) break;
    }
  } catch (error) {
    runtime.report(error, check.type);
  }
}

function* runBody({ conditions, pass, fail: otherwise }: ActionBody, failOnFirst: boolean, frame: Frame): Task {
  let success = failOnFirst || conditions.length === 0;
  for (const condition of conditions) {
    frame.runtime.spend(2 + (condition.checks.length >> 2));
    if (yield* runChecks(condition, frame)) {
      if (!failOnFirst) success = true;
      if (!failOnFirst && isLoop(condition)) frame.runtime.quirk('loop-runs-once-more');
      if (!failOnFirst || !isLoop(condition)) yield* runList(condition.pass, frame);
    } else {
      yield* runList(condition.fail, frame);
      if (!failOnFirst) continue;
      success = false;
      break;
    }
  }
  yield* runList(success ? pass : otherwise, frame);
}

/** A damaged action is reported and passed over, so that the rest of the game stays playable. */
function readBody(action: Action, runtime: Runtime): ActionBody | undefined {
  try {
    return action.body();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    runtime.emit({ type: 'error', text: error.message });
    return undefined;
  }
}

/** Runs an action, beginning with its question. False if that was cancelled. */
export function* runAction(action: Action, self: Item | undefined, runtime: Runtime): Task<boolean> {
  const { world } = runtime;
  runtime.spend(4);
  runtime.tracer?.action(action);
  runtime.actions.enter(action);
  try {
    world.set(world.progress, 'inputData', '');
    const selection = action.inputType === 'None' ? '' : yield* askForAction(action, runtime);
    if (selection === undefined) return false;
    const body = readBody(action, runtime);
    if (body)
      yield* runBody(body, action.failOnFirst, { runtime, scope: { action, self, selection }, loopItem: undefined });
    return true;
  } catch (error) {
    runtime.actions.leftBy(error);
    throw error;
  } finally {
    runtime.actions.leave();
  }
}
