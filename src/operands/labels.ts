import type { Action } from '../model/action.ts';
import type { Character, Item } from '../model/game.ts';
import { isBlank } from '../model/names.ts';
import type { TextContext } from '../text/context.ts';
import { replaceMacros } from '../text/replace.ts';

/** Charged like printed text, so that long names cannot swell a list or a menu without bound. */
export function shown(text: string, context: TextContext): string {
  context.spend(text.length >> 3);
  return text;
}

/** A character's or an action's override name, replaced, unless it is empty. */
export function labelOf(thing: Character | Action, context: TextContext): string {
  return shown(thing.overrideName === '' ? thing.name : replaceMacros(thing.overrideName, context), context);
}

/** An item's shown name with ` (open)`, ` (closed)` or ` (worn)`. */
export function itemNameWithState(item: Item, context: TextContext): string {
  const name = isBlank(item.overrideName) ? item.name : replaceMacros(item.overrideName, context);
  const openness = item.open ? ' (open)' : ' (closed)';
  return shown(name, context) + (item.openable ? openness : '') + (item.worn ? ' (worn)' : '');
}

export function itemLabel(item: Item, context: TextContext): string {
  const held = item.locationType === 'LT_IN_OBJECT' || item.locationType === 'LT_CHARACTER';
  return (held ? '  ' : '') + itemNameWithState(item, context);
}

export function withArticle(item: Item, name: string): string {
  return isBlank(item.preposition) ? name : `${item.preposition} ${name}`;
}
