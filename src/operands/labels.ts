import type { Action } from '../model/action.ts';
import type { Character, Item } from '../model/game.ts';
import { isBlank } from '../model/names.ts';
import type { TextContext } from '../text/context.ts';
import { replaceMacros } from '../text/replace.ts';

/** A character's or an action's override name, replaced, unless it is empty. */
export function labelOf(thing: Character | Action, context: TextContext): string {
  return thing.overrideName === '' ? thing.name : replaceMacros(thing.overrideName, context);
}

/** An item's shown name with ` (open)`, ` (closed)` or ` (worn)`. */
export function itemNameWithState(item: Item, context: TextContext): string {
  const name = isBlank(item.overrideName) ? item.name : replaceMacros(item.overrideName, context);
  const openness = item.open ? ' (open)' : ' (closed)';
  return name + (item.openable ? openness : '') + (item.worn ? ' (worn)' : '');
}

export function itemLabel(item: Item, context: TextContext): string {
  const held = item.locationType === 'LT_IN_OBJECT' || item.locationType === 'LT_CHARACTER';
  return (held ? '  ' : '') + itemNameWithState(item, context);
}

export function withArticle(item: Item, name: string): string {
  return isBlank(item.preposition) ? name : `${item.preposition} ${name}`;
}
