import { ifPossible, onlooker } from '../../engine/viewer.ts';
import type { Action, Check } from '../../model/action.ts';
import { DIALECTS } from '../../model/dialect.ts';
import type { Game } from '../../model/game.ts';
import type { Play } from '../../saves/play.ts';
import { replaceMacros } from '../../text/replace.ts';
import { actionOwnersOf } from '../inspect/steps/walk.ts';
import { visitsOf } from './coverage.ts';
import type { Asker } from './witness.ts';

/** Answers to text questions: what the game will compare the answer with, and something that it does not expect. */

const ANY_NAME = 'Robin';
const ANY_NUMBER = '1';
const MAX_ANSWERS = 50;
const WHOLE_NUMBER = /^-?\d{1,15}$/;

const COMPARED = new WeakMap<Game, Map<string, Set<string>>>();

function checksOf(action: Action): Check[] {
  return visitsOf(action).flatMap(({ step }) => (step.kind === 'condition' ? step.checks : []));
}

/** Without its indices. */
function variableIn(operand: string): string {
  return (operand.split('(')[0] ?? '').trim().toLowerCase();
}

function comparisonsIn({ type, step2, step4 }: Check): [variable: string, text: string][] {
  if (type === 'CT_Variable_Comparison') return [[step2, step4]];
  if (type !== 'CT_Variable_To_Variable_Comparison') return [];
  return [
    [step2, `[v:${step4}]`],
    [step4, `[v:${step2}]`],
  ];
}

/** Reads the whole game, so it waits for the first question that needs it. */
function comparedWith(variable: string, { game, world }: Play): string[] {
  let index = COMPARED.get(game);
  if (!index) {
    COMPARED.set(game, (index = new Map<string, Set<string>>()));
    const checks = actionOwnersOf(world).flatMap((owner) => owner.actions().flatMap(checksOf));
    for (const [operand, text] of checks.flatMap(comparisonsIn)) {
      index.set(variableIn(operand), (index.get(variableIn(operand)) ?? new Set<string>()).add(text));
    }
  }
  return [...(index.get(variableIn(variable)) ?? [])];
}

function expectedByAction(action: Action, play: Play): string[] {
  return visitsOf(action).flatMap(({ step }) => {
    if (step.kind === 'condition') {
      return step.checks.flatMap(({ type, step4 }) => (type === 'CT_AdditionalDataCheck' ? [step4] : []));
    }
    const storesAnswer = step.type === 'CT_SETVARIABLE' && /\[inputdata\]/i.test(step.part4 + step.text);
    return storesAnswer ? comparedWith(step.part2, play) : [];
  });
}

function expectedBy(asker: Asker | undefined, play: Play): string[] {
  if (asker?.kind === 'action') return asker.action.inputType === 'Text' ? expectedByAction(asker.action, play) : [];
  return asker?.command.type.endsWith('BYINPUT') ? comparedWith(asker.fields[1] ?? '', play) : [];
}

/** A number may be compared by size. */
function withNeighbours(text: string): string[] {
  return WHOLE_NUMBER.test(text) ? [text, String(Number(text) + 1), String(Number(text) - 1)] : [text];
}

export function answersTo(asker: Asker | undefined, play: Play): string[] {
  const viewer = onlooker(play.world, DIALECTS[play.dialect]);
  const expected = expectedBy(asker, play).flatMap((text) => ifPossible(() => replaceMacros(text, viewer)) ?? []);
  const wantsNumber = asker?.kind === 'command' && asker.command.type === 'CT_SETVARIABLE_NUMERIC_BYINPUT';
  const other = wantsNumber ? ANY_NUMBER : ANY_NAME;
  return [...new Set([other, ...expected, ...expected.flatMap(withNeighbours)])].slice(0, MAX_ANSWERS);
}
