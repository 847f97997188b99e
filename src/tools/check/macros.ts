import { parseGuid } from '../../dotnet/guid.ts';
import type { Entity } from '../../model/world/origin.ts';
import type { World } from '../../model/world/world.ts';
import { entityOf, type Mention, type Role } from '../inspect/steps/mention.ts';
import { partOf, player } from '../inspect/steps/parts.ts';
import * as a from '../inspect/steps/things.ts';

/** Stands for what a macro gives in play. It is a Unicode non-character, so no game's own text has it. */
export const UNKNOWN = '\uffff';

const COLON_MACRO = /^\[(v|jsa|[ripcvt]p|[icrpt]a):(.*)\]$/is;

export interface MaskedText {
  /** With `UNKNOWN` in place of each macro. */
  readonly text: string;
  /** Each macro, inner ones first, with those inside it masked. */
  readonly macros: readonly string[];
}

/** Finds a text's macros without replacing them. `isPlainMacro` knows those that have no colon. */
export function maskMacros(
  source: string,
  isPlainMacro: (candidate: string) => boolean,
  mask: (macro: string) => string = () => UNKNOWN,
): MaskedText {
  const macros: string[] = [];
  const outer: string[] = [];
  let text = '';
  for (const piece of source.split(/([[\]])/)) {
    if (piece === '[') {
      outer.push(text);
      text = '';
    }
    text += piece;
    if (piece !== ']' || outer.length === 0) continue;
    const isMacro = COLON_MACRO.test(text) || text === `[${UNKNOWN}]` || isPlainMacro(text);
    if (isMacro) macros.push(text);
    text = (outer.pop() ?? '') + (isMacro ? mask(text) : text);
  }
  return { text: outer.join('') + text, macros };
}

const before = (mark: string, text: string): string => text.split(mark, 1).join('');

/** The editor writes `UUID(Name)` where two owners share a name. */
function byNameOrTaggedId(byName: Role, byId: Role): Role {
  return (text, world) =>
    parseGuid(before('(', text)) && text.includes('(') ? byId(before('(', text), world) : byName(text, world);
}

const OWNERS: Readonly<Partial<Record<string, Role>>> = {
  rp: byNameOrTaggedId(a.roomName, a.roomId),
  ip: byNameOrTaggedId(a.itemName, a.itemId),
  cp: a.character,
  vp: a.variable,
  tp: a.timer,
  ia: a.item,
  ca: a.character,
  ra: a.room,
  ta: a.timer,
};

/** What a macro names. */
export function mentionsInMacro(macro: string, world: World): readonly Mention[] {
  const [, written = '', rest = ''] = COLON_MACRO.exec(macro) ?? [];
  const [prefix, body] = [written.toLowerCase(), rest.trim()];
  if (prefix === 'v') return a.wholeVariable(before(':', before('(', body).trim()), world).mentions;
  if (prefix === 'jsa') return a.variable(body, world).mentions;
  if (prefix === 'pp') return partOf(world.player, 'property', body).mentions;
  const [name = '', ...parts] = prefix === 'pa' ? ['', ...body.split(':')] : body.split(':');
  const mentions = (prefix === 'pa' ? player : OWNERS[prefix])?.(name.trim(), world).mentions ?? [];
  return [...mentions, ...partMentions(entityOf(mentions[0]), prefix, parts)];
}

function partMentions(
  owner: Entity | undefined,
  prefix: string,
  [first, second]: readonly string[],
): readonly Mention[] {
  if (first === undefined) return [];
  if (prefix.endsWith('p')) return partOf(owner, 'property', first.trim()).mentions;
  return first.toLowerCase() === 'action' && second !== undefined ? partOf(owner, 'action', second).mentions : [];
}
