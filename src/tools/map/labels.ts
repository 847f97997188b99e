import type { MapEdge } from './layout.ts';

export const SCRIPTED_COLOR = '#b4530a';

/** `NorthEast` is `NE`. Other directions are short already. */
export function shortDirection(direction: string): string {
  return /^(North|South|East|West)/.test(direction) ? direction.replace(/[a-z]/g, '') : direction;
}

/** An edge in words, for a tooltip. */
export function describeEdge({ direction, back, active, door, scriptedBy }: MapEdge): string {
  const facts = [
    direction ?? 'Scripted move',
    back !== null && `back ${back}`,
    door !== null && `through ${door}`,
    !active && 'inactive at the start',
  ];
  return [facts.filter(Boolean).join(', '), ...scriptedBy].join('\n');
}

export function describeArrival(scriptedBy: readonly string[]): string {
  return ['Scripted move from anywhere', ...scriptedBy].join('\n');
}
