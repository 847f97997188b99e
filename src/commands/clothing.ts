import { toInt32 } from '../dotnet/numbers.ts';
import type { Item } from '../model/game.ts';
import { displayName } from '../model/names.ts';
import type { Engine } from '../operands/engine.ts';
import type { CommandFamily, CommandHandler } from './call.ts';

interface Wording {
  readonly verb: string;
  readonly youNeed: string;
  readonly youDid: string;
  readonly theyDid: string;
}

const WEARING: Wording = { verb: 'wear', youNeed: 'will need', youDid: 'put on', theyDid: 'puts on' };
const REMOVING: Wording = { verb: 'remove', youNeed: 'need', youDid: 'take off', theyDid: 'takes off' };

function garmentName(item: Item, engine: Engine): string {
  engine.spend(2 + ((item.preposition.length + displayName(item).length) >> 3));
  return item.preposition === '' ? displayName(item) : `${item.preposition} ${displayName(item)}`;
}

function covers(other: Item, item: Item, engine: Engine): boolean {
  engine.spend(2 * item.zones.length * other.zones.length);
  return item.zones.some((row) => {
    const [zone, level = ''] = row.split(':');
    return other.zones.some((otherRow) => {
      const [otherZone, otherLevel = ''] = otherRow.split(':');
      return zone === otherZone && toInt32(level) <= toInt32(otherLevel);
    });
  });
}

function obstaclesTo(item: Item, engine: Engine): Item[] {
  const { world } = engine;
  const onSomeone = item.locationType === 'LT_PLAYER' || item.locationType === 'LT_CHARACTER';
  const nearby = onSomeone ? world.itemsAt(item.locationType, item.location) : world.items;
  engine.spend(nearby.length >> 2);
  const obstacles = nearby.filter(
    (other) => other !== item && other.worn && other.locationType === item.locationType && covers(other, item, engine),
  );
  if (!onSomeone && obstacles.some((other) => other.location !== item.location))
    engine.quirk('clothing-conflicts-elsewhere');
  if (obstacles.length > 1) engine.quirk('clothing-names-all-conflicts');
  return obstacles;
}

function setWorn(worn: boolean, words: Wording): CommandHandler {
  return ({ part2 }, engine) => {
    const item = engine.world.findItem(part2);
    if (!item) return;
    if (worn && item.worn && item.zones.length > 0) engine.quirk('clothing-worn-again');
    const obstacles = obstaclesTo(item, engine)
      .map((other) => garmentName(other, engine))
      .join(' and ');
    const name = garmentName(item, engine);
    const [who, need, did] =
      item.locationType === 'LT_CHARACTER'
        ? [item.location, 'will need', words.theyDid]
        : ['You', words.youNeed, words.youDid];
    if (obstacles !== '') {
      engine.print(`${who} cannot ${words.verb} ${name}.  ${who} ${need} to remove ${obstacles} first.`);
      return;
    }
    engine.print(`${who} ${did} ${name}.`);
    engine.world.set(item, 'worn', worn);
  };
}

export const CLOTHING_COMMANDS = {
  CT_ITEM_LAYERED_REMOVE: setWorn(false, REMOVING),
  CT_ITEM_LAYERED_WEAR: setWorn(true, WEARING),
} as const satisfies CommandFamily;
