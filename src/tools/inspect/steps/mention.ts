import type { Entity } from '../../../model/world/origin.ts';
import type { World } from '../../../model/world/world.ts';
import { nameOf } from '../naming.ts';
import { quote } from '../syntax.ts';

export type MentionKind =
  'room' | 'item' | 'character' | 'variable' | 'timer' | 'action' | 'media' | 'status' | 'property' | 'exit' | 'group';

/** One thing that an operand or a macro names. */
export interface Mention {
  readonly kind: MentionKind;
  readonly name: string;
  /** What RAGS would find. `true` stands for a special value, or for a group. */
  readonly found: Entity | true | undefined;
  /** Whose action, property or exit it is. */
  readonly owner?: Entity;
  /** What the field wants, where the thing exists but is named in a way that RAGS does not take here. */
  readonly wants?: string;
}

export interface Reading {
  /** The operand in pseudo-code. */
  readonly shown: string;
  readonly mentions: readonly Mention[];
}

/** Reads an operand. `subject` is what the step's first operand named. */
export type Role = (text: string, world: World, subject?: Entity) => Reading;

/** A name in pseudo-code: quoted unless it is one plain word. */
export function showName(name: string): string {
  return /^[\p{L}\p{N}_][\p{L}\p{N}_.]*$/u.test(name) ? name : quote(name);
}

export function entityOf(mention: Mention | undefined): Entity | undefined {
  return mention?.found === true ? undefined : mention?.found;
}

export function readingOf(mention: Mention): Reading {
  const entity = entityOf(mention);
  const shown = showName(entity ? nameOf(entity) : mention.name);
  return { shown: mention.found ? shown : `${shown} (missing)`, mentions: [mention] };
}
