import type { CheckType, LoopType } from '../model/step-types.ts';
import type { ActionScope, Engine } from '../operands/engine.ts';

/** A check about to run, with its three fields replaced once. */
export interface Test {
  readonly step2: string;
  readonly step3: string;
  readonly step4: string;
  readonly scope: ActionScope;
}

/** Undefined leaves the condition's running result as it is. */
export type CheckHandler = (test: Test, engine: Engine) => boolean | undefined;

export type PlainCheckType = Exclude<CheckType, LoopType>;

/** One family's part of the table. */
export type CheckFamily = Partial<Record<PlainCheckType, CheckHandler>>;
