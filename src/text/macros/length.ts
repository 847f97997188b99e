import { RagsError } from '../../dotnet/rags-error.ts';
import type { Variable } from '../../model/game.ts';
import { cellsOf, isArrayVariable } from '../../model/variables.ts';
import type { Cursor } from './cursor.ts';
import { before, type Scope } from './scope.ts';

interface LengthMacro {
  readonly opening: string;
  readonly pattern: RegExp;
  readonly measure: (variable: Variable) => number | undefined;
}

const LENGTH: LengthMacro = {
  opening: '[len(',
  pattern: /\[len\(/i,
  measure: (variable) => {
    if (isArrayVariable(variable)) return variable.array.length;
    return variable.type === 'VT_STRING' ? variable.string.length : undefined;
  },
};

const COLUMNS: LengthMacro = {
  opening: '[collen(',
  pattern: /\[collen\(/i,
  measure: (variable) => (isArrayVariable(variable) ? cellsOf(variable.array[0] ?? '')?.length : undefined),
};

interface FoundLength {
  readonly macro: LengthMacro;
  /** Where it begins in the candidate. */
  readonly offset: number;
}

export function findLengthMacro(lowerCandidate: string, { context }: Scope): FoundLength | undefined {
  for (const macro of context.dialect.lengthMacrosAnywhere ? [LENGTH, COLUMNS] : [LENGTH]) {
    const offset = lowerCandidate.indexOf(macro.opening);
    if (offset >= 0) return { macro, offset };
  }
  return undefined;
}

/** RAGS 2 applies the macro's position in the candidate to the whole text, so it works only at the very start. */
export function replaceLength({ macro, offset }: FoundLength, cursor: Cursor, scope: Scope): void {
  const { context } = scope;
  const text = cursor.wholeText();
  scope.work.scan(text.length);
  const start = context.dialect.lengthMacrosAnywhere ? text.search(macro.pattern) : offset;
  if (start < 0) return;
  const misplaced = !context.dialect.lengthMacrosAnywhere && cursor.position > 0;
  if (misplaced) context.quirk('len-only-at-start');
  const edited = edit(text, start, macro, scope, misplaced);
  if (edited.length < cursor.position - 1) throw damaged(macro);
  cursor.replaceWhole(edited);
}

function edit(text: string, start: number, macro: LengthMacro, { context }: Scope, misplaced: boolean): string {
  const width = macro.opening.length;
  const deleteAt = (at: number): string => {
    if (!misplaced) context.quirk('len-damages-text');
    if (at + width > text.length) throw damaged(macro);
    return text.slice(0, at) + text.slice(at + width);
  };
  const end = text.indexOf(')]', start);
  if (end < 0) return deleteAt(start);
  if (end < start + width) throw damaged(macro);
  const written = text.slice(start + width, end);
  const name = macro === LENGTH && context.dialect.lengthMacrosAnywhere ? written.slice(1, -1) : written;
  const variable = context.world.variableNamed(before('(', name));
  if (!variable) return deleteAt(start + width);
  return text.slice(0, start) + String(macro.measure(variable) ?? '') + text.slice(end + 2);
}

function damaged({ opening }: LengthMacro): RagsError {
  return new RagsError(`${opening}…)] is misplaced or names no variable, and reaches outside the text.`);
}
