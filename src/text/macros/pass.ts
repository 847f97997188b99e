import { replaceArrayCell } from './array-cell.ts';
import { ATTRIBUTE_MACROS } from './attributes.ts';
import { Cursor } from './cursor.ts';
import { scriptArray } from './script-array.ts';
import { PLAIN_MACROS, replacePlainMacro } from './plain.ts';
import { PROPERTY_MACROS } from './properties.ts';
import type { ColonMacro, Scope } from './scope.ts';
import { singleVariable } from './variable.ts';

const COLON_MACROS: ReadonlyMap<string, ColonMacro> = new Map(
  Object.entries({ v: singleVariable, jsa: scriptArray, ...PROPERTY_MACROS, ...ATTRIBUTE_MACROS }),
);
const MACRO_STARTS = [...PLAIN_MACROS.keys(), ...[...COLON_MACROS.keys()].map((prefix) => `[${prefix}:`)];
const ANY_MACRO = new RegExp(MACRO_STARTS.join('|').replace(/[[\].]/g, '\\$&'), 'i');
const LONGEST_PREFIX = '[jsa'.length;
const LENGTH_MACRO = /^\[(?:col)?len\(/i;
const DEAR_MACRO_STEPS = 3;

/** What became of the last candidate. Unless it was edited, the next one need not be read past its own part. */
type Outcome = 'unclosed' | 'kept' | 'edited';

/**
 * Visits a text's opening brackets from right to left, so inner macros come first and what a macro inserts is not
 * visited. The candidate at each is the text through the next `]`.
 */
export class Pass {
  /** Whether another pass should follow. The leftmost candidate with a colon decides. */
  repeat = false;
  private insertedMacro = false;
  private readonly cursor: Cursor;

  constructor(
    text: string,
    private readonly scope: Scope,
    private readonly isRepeat: boolean,
  ) {
    this.cursor = new Cursor(text, scope.work);
  }

  run(): string {
    let outcome: Outcome = 'unclosed';
    for (let own = this.cursor.moveLeft(); own !== undefined; own = this.cursor.moveLeft()) {
      this.scope.work.add(1);
      outcome = this.visit(own, outcome);
    }
    if (this.insertedMacro && !this.repeat) this.scope.context.quirk('repeat-cancelled');
    return this.cursor.wholeText();
  }

  /** `own` is the text from the cursor to the bracket visited before. */
  private visit(own: string, last: Outcome): Outcome {
    const close = own.indexOf(']');
    if (close >= 0) return this.tryCandidate(own.slice(0, close + 1));
    if (last === 'unclosed') return last;
    if (last === 'kept' && !own.includes(':') && !LENGTH_MACRO.test(own)) return last;
    const farClose = this.cursor.indexOf(']');
    return farClose < 0 ? 'unclosed' : this.tryCandidate(this.cursor.slice(0, farClose + 1));
  }

  private tryCandidate(candidate: string): Outcome {
    const colon = candidate.indexOf(':');
    if (colon < 0) return replacePlainMacro(candidate, this.cursor, this.scope) ? 'edited' : 'kept';
    const macro = colon <= LONGEST_PREFIX ? COLON_MACROS.get(candidate.slice(1, colon).toLowerCase()) : undefined;
    this.repeat = macro !== undefined;
    if (!macro) return 'kept';
    const value = this.runColonMacro(macro, candidate.slice(colon + 1, -1).trim(), candidate.length);
    this.scope.work.scan(candidate.length + value.length);
    this.insertedMacro ||= value.includes('[') && ANY_MACRO.test(value);
    return 'edited';
  }

  private runColonMacro(macro: ColonMacro, body: string, length: number): string {
    const { cursor, scope } = this;
    if (this.isRepeat && scope.newValue !== undefined) scope.context.quirk('set-reaches-other-macros');
    const isCell = macro === singleVariable && body.includes('(');
    if (isCell || macro !== singleVariable) scope.work.add(DEAR_MACRO_STEPS);
    if (isCell) return replaceArrayCell(cursor, scope);
    const value = macro(body, scope);
    cursor.replace(length, value);
    return value;
  }
}
