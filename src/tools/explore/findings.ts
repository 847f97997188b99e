import type { DateTime } from '../../dotnet/date-time.ts';
import type { DialectVersion } from '../../model/dialect.ts';
import type { Game } from '../../model/game.ts';
import type { Host } from '../../model/host.ts';
import type { Move } from '../playthrough/script.ts';

/** In the order in which they are reported. `crash` is a bug of ours, and `hang` a turn that a limit stopped. */
export const FINDING_KINDS = ['crash', 'error', 'hang', 'dead-end', 'ending', 'quirk'] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

export function isFault(kind: FindingKind): boolean {
  return kind !== 'ending' && kind !== 'quirk';
}

export interface Sighting {
  readonly kind: FindingKind;
  /** The same whenever, and however, the same thing is found. */
  readonly key: string;
  readonly text: string;
}

/** How to get somewhere from the game's start. */
export interface Trail {
  readonly seed: number;
  readonly moves: readonly Move[];
}

export interface Finding extends Sighting {
  readonly trail: Trail;
}

/** A place to come back to. */
export interface Checkpoint {
  readonly trail: Trail;
  readonly room: string;
  readonly save: Uint8Array;
}

/** The game, and what stays the same for all its playthroughs. */
export interface Terrain {
  readonly game: Game;
  readonly host: Host;
  readonly now: DateTime;
  readonly dialect?: DialectVersion;
}

/** Keeps, of each finding, the shortest way there; of equals, the first. */
export function keepShortest(findings: Map<string, Finding>, finding: Finding): void {
  const known = findings.get(finding.key);
  if (!known || finding.trail.moves.length < known.trail.moves.length) findings.set(finding.key, finding);
}
