import { formatDouble } from '../../dotnet/numbers.ts';
import { GENDERS, numberOf } from '../../model/enums.ts';
import type { Character, Exit, Item, Room } from '../../model/game.ts';
import { displayName } from '../../model/names.ts';
import type { World } from '../../model/world/world.ts';
import type { LoopItem } from '../context.ts';
import { carriedWeight } from '../values.ts';
import type { Cursor } from './cursor.ts';
import { findLengthMacro, replaceLength } from './length.ts';
import type { Scope } from './scope.ts';

type PlainMacro = (scope: Scope, cursor: Cursor) => string;

const ARTICLE = '[a/an]';
const PROTECTING_TAG = /\[(?:\/?(?:[biu]|middle)\]|\/[cf]\]|[cf] )/;

const isRoom = (thing: LoopItem): thing is Room => 'exits' in thing;
const isExit = (thing: LoopItem): thing is Exit => 'direction' in thing;
const isItem = (thing: LoopItem): thing is Item => 'locationType' in thing;
const isCharacter = (thing: LoopItem): thing is Character => 'gender' in thing;

/** In a candidate that also holds `[len(`, these win. */
const AHEAD_OF_LENGTH: Readonly<Record<string, PlainMacro>> = {
  '[playername]': ({ context }) => context.world.player.name,
  '[inputdata]': ({ context }) => context.world.progress.inputData,
  '[maxcarry]': ({ context }) => formatDouble(context.world.player.weightLimit),
  '[turns]': ({ context }) => String(context.world.progress.turns),
  '[currentcarry]': ({ context, work }) => formatDouble(carriedWeight(context.world, () => work.add(0.25))),
  '[man/woman]': byGender('man', 'woman', 'thing'),
  '[male/female]': byGender('male', 'female', 'other'),
  '[boy/girl]': byGender('boy', 'girl', 'thing'),
};

export const PLAIN_MACROS: ReadonlyMap<string, PlainMacro> = new Map(
  Object.entries({
    ...AHEAD_OF_LENGTH,
    '[room.name]': (scope: Scope) => roomInScope(scope)?.name ?? '',
    '[room.id]': (scope: Scope) => roomInScope(scope)?.id ?? '',
    '[exit.active]': ofLoopItem(isExit, (exit) => (exit.active ? 'Y' : 'N')),
    '[exit.direction]': ofLoopItem(isExit, (exit) => exit.direction),
    '[exit.destname]': ofLoopItem(isExit, destinationName),
    '[exit.destid]': ofLoopItem(isExit, (exit) => exit.destination),
    '[item.name]': ofLoopItem(isItem, (item) => item.name),
    '[item.id]': ofLoopItem(isItem, (item) => item.id),
    '[char.name]': ofLoopItem(isCharacter, (character) => character.name),
    [ARTICLE]: article,
  }),
);

/** Runs the macro that a candidate without a colon contains, and says whether there was one. */
export function replacePlainMacro(candidate: string, cursor: Cursor, scope: Scope): boolean {
  scope.work.add(1 + candidate.length / 32);
  const lower = candidate.toLowerCase();
  if (PROTECTING_TAG.test(lower)) return false;
  const name = lower.slice(lower.lastIndexOf('['));
  const macro = PLAIN_MACROS.get(name);
  const length = findLengthMacro(lower, scope);
  if (macro && (!length || name in AHEAD_OF_LENGTH)) {
    if (name !== lower) scope.context.quirk('macro-cut-from-bracket');
    cursor.replace(name.length, macro(scope, cursor));
    if (!length || !lengthRunsAfter(name, cursor)) return true;
  }
  if (length) replaceLength(length, cursor, scope);
  return length !== undefined;
}

/** RAGS's first two macros stand outside its chain of "else", and fall into it when they are not used up. */
function lengthRunsAfter(name: string, cursor: Cursor): boolean {
  return (name === '[playername]' || name === '[inputdata]') && cursor.wholeText().toLowerCase().includes(name);
}

function byGender(...words: string[]): PlainMacro {
  return ({ context }) => words[numberOf(GENDERS, context.world.player.gender)] ?? '';
}

function roomInScope({ loopItem, context }: Scope): Room | undefined {
  return loopItem && isRoom(loopItem) ? loopItem : context.world.playerRoom;
}

function ofLoopItem<Thing extends LoopItem>(
  isWanted: (thing: LoopItem) => thing is Thing,
  describe: (thing: Thing, world: World) => string,
): PlainMacro {
  return ({ loopItem, context }) => {
    if (loopItem && isWanted(loopItem)) return describe(loopItem, context.world);
    context.quirk('loop-macro-deleted');
    return '';
  };
}

function destinationName(exit: Exit, world: World): string {
  const room = world.roomWithId(exit.destination);
  return room ? displayName(room) : '';
}

function article({ context }: Scope, cursor: Cursor): string {
  const next = cursor.firstVisible(ARTICLE.length);
  if (next === '[') context.quirk('article-sees-bracket');
  if (next === '') return '';
  return 'aeiouAEIOU'.includes(next) ? 'an' : 'a';
}
