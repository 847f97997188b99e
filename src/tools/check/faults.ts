import { CURRENT_ROOM_ID, SELF_ID, VOID_ROOM_ID } from '../../model/enums.ts';
import { QUIRKS, type QuirkId } from '../../model/quirks/index.ts';
import { didYouMean, resembling } from '../../model/suggest.ts';
import { describeEntity } from '../../model/world/origin.ts';
import type { World } from '../../model/world/world.ts';
import { childrenOf, isTopKind, nameOf, TOP_LISTS } from '../inspect/naming.ts';
import type { Mention } from '../inspect/steps/mention.ts';
import { quote } from '../inspect/syntax.ts';
import type { Fault } from './finding.ts';
import { UNKNOWN } from './macros.ts';
import type { Outcome } from './rehearsal.ts';
import type { Survey } from './survey.ts';

const SPECIAL_VALUES: ReadonlyMap<string, string> = new Map([
  [CURRENT_ROOM_ID, 'the current room'],
  ['<CurrentRoom>', 'the current room'],
  [VOID_ROOM_ID, 'the void'],
  ['<Void>', 'the void'],
  ['<None>', 'none'],
  [SELF_ID, "the action's own item"],
  ['<<Self>>', "the action's own item"],
  ['<Self>', "the action's own item"],
]);

const NOUNS: Readonly<Partial<Record<string, string>>> = { media: 'media file', status: 'status item' };

function namesLike({ kind, owner }: Mention, world: World): string[] {
  if (isTopKind(kind)) return world[TOP_LISTS[kind]].map(nameOf);
  return owner && kind !== 'group' ? childrenOf(owner, kind).map(nameOf) : [];
}

function missingText(mention: Mention, world: World): string {
  const { kind, name, owner, wants } = mention;
  const noun = NOUNS[kind] ?? kind;
  if (wants) return `RAGS finds no ${noun} ${quote(name)} here, because this field takes only ${wants}.`;
  const where = owner ? `${describeEntity(owner).replace(/^./, (first) => first.toUpperCase())} has` : 'There is';
  return `${where} no ${noun} ${quote(name)}.${didYouMean(resembling(name, namesLike(mention, world)).map(quote))}`;
}

/** The faults in what a field names. Names that macros build are left alone. */
export function mentionFaults(mentions: readonly Mention[], survey: Survey): Fault[] {
  return mentions.flatMap((mention): Fault[] => {
    const { kind, name, found } = mention;
    if (found || name.includes(UNKNOWN) || survey.mayBeGiven(name)) return [];
    if (name.trim() === '') {
      return [{ severity: 'warning', rule: 'blank-reference', message: `No ${NOUNS[kind] ?? kind} is named.` }];
    }
    const special = SPECIAL_VALUES.get(name);
    if (special) {
      return [
        {
          severity: 'warning',
          rule: 'special-value',
          message: `This field does not know RAGS's value for ${special}.`,
        },
      ];
    }
    return [{ severity: 'error', rule: `missing-${kind}`, message: missingText(mention, survey.world) }];
  });
}

export function quirkFault(quirk: QuirkId): Fault {
  return { severity: 'note', rule: 'quirk', quirk, message: QUIRKS[quirk].description };
}

export function outcomeFaults({ thrown, quirks }: Outcome): Fault[] {
  const notes = quirks.map(quirkFault);
  if (thrown === undefined) return notes;
  const reason = thrown.replaceAll(UNKNOWN, '…').replace(/\.?$/, '.');
  return [{ severity: 'error', rule: 'throws', message: `RAGS throws an exception here: ${reason}` }, ...notes];
}
