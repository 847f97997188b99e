import type { Prompt } from '../model/port.ts';
import type { FileReply } from '../operands/engine.ts';
import type { Task } from '../operands/task.ts';
import type { RsvLoad } from './rsv.ts';

export interface Waiting {
  readonly kind: 'prompt';
  readonly prompt: Prompt;
  /** What a `file` prompt is to write. */
  readonly bytes?: Uint8Array;
}

type Request =
  | Waiting
  | { readonly kind: 'wait'; readonly slow: Promise<unknown> }
  | { readonly kind: 'call'; readonly task: Task<unknown> };

/** The player's answer to a prompt, already known to fit it. */
export type Reply =
  | { readonly type: 'answer'; readonly text: string; readonly id?: number }
  | { readonly type: 'cancel' | 'continue' | 'restart' }
  | { readonly type: 'file'; readonly file: FileReply }
  | RsvLoad;

function* suspend<Result>(request: Request): Task<Result> {
  return (yield request) as Result;
}

export function prompt(shown: Prompt, bytes?: Uint8Array): Task<Reply> {
  return suspend({ kind: 'prompt', prompt: shown, bytes });
}

export function wait<Value>(slow: Promise<Value>): Task<Value> {
  return suspend({ kind: 'wait', slow });
}

/** Runs a task on the driver's own stack, so that deep games do not overflow JavaScript's. */
export function onFreshStack<Result>(task: Task<Result>): Task<Result> {
  return suspend({ kind: 'call', task });
}

/** Runs one task from prompt to prompt. */
export class Driver {
  private readonly stack: Task<unknown>[];

  constructor(task: Task) {
    this.stack = [task];
  }

  /** Goes on until the next prompt, or to the end, which gives undefined. */
  async resume(reply?: Reply): Promise<Waiting | undefined> {
    let outcome: { value: unknown } | { error: unknown } = { value: reply };
    for (let task = this.stack.at(-1); task; task = this.stack.at(-1)) {
      try {
        const step: IteratorResult<unknown, unknown> =
          'error' in outcome ? task.throw(outcome.error) : task.next(outcome.value);
        outcome = { value: step.done ? step.value : undefined };
        const request = step.value as Request;
        if (step.done) this.stack.pop();
        else if (request.kind === 'prompt') return request;
        else if (request.kind === 'call') this.stack.push(request.task);
        else
          outcome = await request.slow.then(
            (value) => ({ value }),
            (error: unknown) => ({ error }),
          );
      } catch (error) {
        this.stack.pop();
        outcome = { error };
      }
    }
    if ('error' in outcome) throw outcome.error;
    return undefined;
  }
}
