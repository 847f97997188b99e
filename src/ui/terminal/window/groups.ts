import type { Thing, View } from '../../../model/port.ts';
import { commandIntent, type Intent } from '../intent.ts';
import { goIntent } from '../language/directions.ts';
import { openIntent, playerTarget, roomTarget, thingTarget, type Target } from '../language/targets.ts';

/** Something in the panel that the arrows can reach. */
export interface Chip {
  /** Stays the same from turn to turn, so that the selection can follow it. */
  readonly key: string;
  readonly label: string;
  readonly detail?: string;
  /** It has no actions just now. */
  readonly idle?: boolean;
  intent(): Intent;
}

export interface Group {
  readonly title: string;
  readonly chips: readonly Chip[];
}

function targetChip(key: string, target: Target): Chip {
  return { key, label: target.label, idle: target.menu.length === 0, intent: () => openIntent(target) };
}

function thingGroup(title: string, things: readonly Thing[]): Group {
  const distinct = new Map(things.map((thing) => [`${title} ${thing.id}`, thing]));
  const chips = [...distinct].map(([key, thing]) => {
    const chip = targetChip(key, thingTarget(thing));
    // RAGS indents what lies inside another thing.
    return thing.label.startsWith('  ') ? { ...chip, label: `↳ ${chip.label}` } : chip;
  });
  return { title, chips };
}

export function groupsOf(view: View): Group[] {
  const exits = view.compass.map(({ direction, destination }) => ({
    key: direction,
    label: direction,
    detail: `(${destination})`,
    intent: () => goIntent(direction),
  }));
  const more = [
    targetChip('player', playerTarget(view)),
    targetChip('room', roomTarget(view)),
    { key: 'menu', label: 'Menu', intent: () => commandIntent('menu') },
  ];
  return [
    { title: 'Exits', chips: exits },
    thingGroup('Here', view.objects),
    thingGroup('People', view.characters),
    thingGroup('Carrying', view.inventory),
    { title: 'More', chips: more.filter((chip: Chip) => !chip.idle) },
  ];
}
