import { displayName } from '../model/names.ts';
import type { PlayInput } from '../model/port.ts';
import type { ActionOwner } from '../model/world/origin.ts';
import { flatten, menuOf } from './menus.ts';
import type { MenuChoice } from './turns.ts';
import { listed } from './view.ts';
import type { Viewer } from './viewer.ts';

type Act = Extract<PlayInput, { type: 'act' }>;
type Menu = Omit<MenuChoice, 'action'> & { readonly owner: ActionOwner };

function cutLabel(label: string): string {
  return (label.split('(')[0] ?? '').trim();
}

function listedMenu({ on, name, id }: Act, { world, dialect }: Viewer): Menu | undefined {
  const { objects, inventory, characters } = world.screen;
  const found = listed([...objects, ...inventory, ...characters], world).find(
    ({ entry, entity }) =>
      ('id' in entity ? 'item' : 'character') === on && (id === undefined ? entity.name === name : entry.id === id),
  );
  if (!found) return undefined;
  const { entry, entity } = found;
  if (!('id' in entity)) return { owner: entity, echo: dialect.echoesCharacters ? entry.label : undefined };
  const whole = characters.includes(entry) && !dialect.trimsEveryObjectEcho;
  return { owner: entity, self: entity, echo: whole ? entry.label : cutLabel(entry.label) };
}

function findMenu(act: Act, viewer: Viewer): Menu | undefined {
  const { player, playerRoom } = viewer.world;
  if (act.on === 'player') return { owner: player, echo: 'Player' };
  if (act.on === 'room') return playerRoom && { owner: playerRoom, echo: `Room: ${displayName(playerRoom)}` };
  return listedMenu(act, viewer);
}

/** The menu entry that an input means, or a sentence saying why there is none. */
export function pickFromMenu(act: Act, viewer: Viewer): MenuChoice | string {
  const menu = findMenu(act, viewer);
  if (!menu)
    return act.on === 'room' ? 'The player is in no room.' : `No ${act.on} "${act.name ?? act.id ?? ''}" is listed.`;
  const entry = flatten(menuOf(menu.owner, viewer)).find(({ id, name }) =>
    act.actionId === undefined ? name === act.action : id === act.actionId,
  );
  const action = entry && menu.owner.actions()[entry.id];
  return action ? { action, self: menu.self, echo: menu.echo } : `"${act.action}" is not on that menu.`;
}
