import type { Item } from '../model/game.ts';
import { displayName } from '../model/names.ts';
import type { Engine } from '../operands/engine.ts';
import { contentsOf, findItemOrSelf, showsContents, visibleAmong } from '../operands/lookups.ts';
import type { Call, CommandFamily, CommandHandler, Flow } from './call.ts';
import { isExactly } from './switches.ts';

/** A command on the item in `Part2`, which does nothing if there is none. */
export function withItem(act: (item: Item, call: Call, engine: Engine) => Flow): CommandHandler {
  return (call, engine) => {
    const item = findItemOrSelf(engine.world, call.part2, call.scope);
    return item && act(item, call, engine);
  };
}

function describeItem(item: Item, _: Call, engine: Engine): void {
  if (engine.world.game.settings.notificationsOff) return engine.print(item.description);
  const listsContents = showsContents(item) && item.locationType !== 'LT_PORTAL';
  const openness = item.openable ? `.  It is ${item.open ? 'open' : 'closed'}.` : '';
  engine.print(item.description + openness + (listsContents ? '.  It contains:' : ''));
  if (!listsContents) return;
  const contents = visibleAmong(contentsOf(engine.world, item), engine);
  if (contents.length === 0) engine.print('Nothing');
  contents.forEach((content, index) =>
    engine.print(`${index > 0 ? 'and ' : ''}${content.preposition} ${displayName(content)}`),
  );
}

function setNameOverride({ part2, part4 }: Call, { world }: Engine): void {
  const item = world.findItem(part2);
  if (item) world.set(item, 'overrideName', part4);
}

function setFlag(flag: 'locked' | 'open' | 'worn', word: string): CommandHandler {
  return withItem((item, { part3 }, engine) => engine.world.set(item, flag, isExactly(word, part3, engine)));
}

function setVisibility(item: Item, { part3 }: Call, engine: Engine): void {
  engine.world.set(item, 'visible', isExactly('Visible', part3, engine));
  engine.refresh('objects');
}

export const ITEM_COMMANDS = {
  CT_DISPLAYITEMDESC: withItem(describeItem),
  CT_ITEM_SET_NAME_OVERRIDE: setNameOverride,
  CT_ITEM_SET_VISIBILITY: withItem(setVisibility),
  CT_SETITEMDESC: withItem((item, { text }, { world }) => world.set(item, 'description', text)),
  CT_SETITEMTOWORN: setFlag('worn', 'Worn'),
  CT_SETLOCKEDUNLOCKED: setFlag('locked', 'Locked'),
  CT_SETOPENCLOSED: setFlag('open', 'Open'),
} as const satisfies CommandFamily;
