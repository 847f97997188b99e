import type { InputType, Joiner } from './enums.ts';

/** How a question looks: RAGS's `EnhancedInputData`, as stored. */
export interface InputStyle {
  /** Draw the choices over the main picture. Without it, play uses `allowCancel` alone. */
  readonly overlay: boolean;
  readonly allowCancel: boolean;
  /** Becomes the main picture, unless it is empty or `No Change`. */
  readonly newImage: string;
  /** Colours stay as written. Play understands only a signed decimal ARGB. */
  readonly backgroundColor: string;
  readonly textColor: string;
  /** Not used in play. */
  readonly imageName: string;
  /** Not used in play. */
  readonly textFont: string;
}

export interface Command {
  readonly kind: 'command';
  /** A `CommandType` in its canonical spelling, or an unknown name as written. */
  readonly type: string;
  readonly part2: string;
  readonly part3: string;
  readonly part4: string;
  readonly text: string;
  readonly choices: readonly string[];
  readonly style: InputStyle;
}

export interface Check {
  /** A `CheckType` in its canonical spelling, or an unknown name as written. */
  readonly type: string;
  readonly joiner: Joiner;
  readonly step2: string;
  readonly step3: string;
  readonly step4: string;
}

export interface Condition {
  readonly kind: 'condition';
  readonly name: string;
  readonly checks: readonly Check[];
  readonly pass: readonly Step[];
  readonly fail: readonly Step[];
}

export type Step = Command | Condition;

export interface ActionBody {
  readonly conditions: readonly Condition[];
  readonly pass: readonly Step[];
  readonly fail: readonly Step[];
}

export interface Action {
  readonly name: string;
  readonly overrideName: string;
  /** The action whose submenu holds this one, or `None`. */
  readonly parent: string;
  readonly active: boolean;
  readonly failOnFirst: boolean;
  readonly inputType: InputType;
  readonly title: string;
  readonly choices: readonly string[];
  readonly style: InputStyle;
  /** Parsed at the first call and kept. Throws a `FileError` if the stored action is damaged. */
  readonly body: () => ActionBody;
}

/** Conditions may nest this deep in a file; readers refuse more, so that code may recurse over them. */
export const MAX_CONDITION_DEPTH = 1000;
