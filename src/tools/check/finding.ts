import type { QuirkId } from '../../model/quirks/index.ts';
import type { MentionKind } from '../inspect/steps/mention.ts';

export const SEVERITIES = ['error', 'warning', 'note'] as const;
type Severity = (typeof SEVERITIES)[number];

export type Rule =
  | `missing-${MentionKind}`
  | 'blank-reference'
  | 'special-value'
  | 'throws'
  | 'unknown-type'
  | 'script-syntax'
  | 'unreachable-room'
  | 'damaged'
  | 'unreadable'
  | 'load-warning'
  | 'quirk';

/** What is wrong, wherever it is. */
export interface Fault {
  readonly severity: Severity;
  readonly rule: Rule;
  readonly message: string;
  readonly quirk?: QuirkId;
}

export interface Place {
  /** The reference of the game, the player, a room, an item and so on. */
  readonly owner: string;
  readonly action: string | null;
  /** The number in the action's pseudo-code. */
  readonly step: number | null;
  /** The reference that `show` takes: of the action, or of the field at fault. */
  readonly reference: string;
  /** The step as pseudo-code. */
  readonly code: string | null;
}

export type Finding = Fault & Place;

export interface GameReport {
  readonly file: string;
  /** Null if the file could not be opened. */
  readonly title: string | null;
  readonly findings: readonly Finding[];
}

export const WHOLE_GAME: Place = { owner: '(game)', action: null, step: null, reference: '(game)', code: null };

export function countBySeverity(findings: readonly Finding[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, note: 0 };
  for (const { severity } of findings) counts[severity]++;
  return counts;
}

/** Notes describe a game. They find no fault with it. */
export function isClean({ findings }: GameReport): boolean {
  return findings.every(({ severity }) => severity === 'note');
}
