import type { Command } from '../model/action.ts';
import type { ActionScope, Engine } from '../operands/engine.ts';
import type { Task } from '../operands/task.ts';
import type { CommandType } from '../model/step-types.ts';

/** A command about to run, with its four fields replaced once. */
export interface Call {
  readonly part2: string;
  readonly part3: string;
  readonly part4: string;
  readonly text: string;
  readonly command: Command;
  readonly scope: ActionScope;
}

/** Both end the running command list. `break` also asks the enclosing loop to stop; `abort` takes that back. */
export type Flow = 'break' | 'abort' | void;

export type CommandHandler = (call: Call, engine: Engine) => Flow | Task<Flow>;

/** One family's part of the table. */
export type CommandFamily = Partial<Record<CommandType, CommandHandler>>;
