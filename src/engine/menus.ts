import type { Action } from '../model/action.ts';
import type { MenuEntry } from '../model/port.ts';
import { originOf, type ActionOwner } from '../model/world/origin.ts';
import { labelOf } from '../operands/labels.ts';
import { ifPossible, type Viewer } from './viewer.ts';

/** Actions of one name share their children, so a few dozen could otherwise make a menu of billions. */
const MAX_ENTRIES_PER_ACTION = 20;
const MAX_LEVELS = 100;

function isOffered({ active, name }: Action): boolean {
  return active && (name === '<<' || !name.startsWith('<<'));
}

export function menuOf(owner: ActionOwner, viewer: Viewer): MenuEntry[] {
  const children = new Map<string, Action[]>();
  for (const action of owner.actions()) {
    if (!isOffered(action)) continue;
    const siblings = children.get(action.parent);
    if (siblings) siblings.push(action);
    else children.set(action.parent, [action]);
  }
  let room = owner.actions().length * MAX_ENTRIES_PER_ACTION;
  const under = (parent: string, ancestors: readonly string[]): MenuEntry[] => {
    const actions = children.get(parent);
    if (!actions || ancestors.includes(parent) || ancestors.length >= MAX_LEVELS || room <= 0) return [];
    room -= actions.length;
    const indent = viewer.dialect.submenuIndent.repeat(ancestors.length);
    const lineage = [...ancestors, parent];
    return actions.map((action) => ({
      id: originOf(action).index,
      name: action.name,
      label: indent + (ifPossible(() => labelOf(action, viewer)) ?? action.overrideName),
      submenu: under(action.name, lineage),
    }));
  };
  return under('None', []);
}

/** Depth first: each entry is followed by its submenu. */
export function flatten(menu: readonly MenuEntry[], into: MenuEntry[] = []): MenuEntry[] {
  for (const entry of menu) {
    into.push(entry);
    flatten(entry.submenu, into);
  }
  return into;
}
