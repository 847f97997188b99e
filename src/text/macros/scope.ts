import type { LoopItem, TextContext } from '../context.ts';
import type { Work } from '../work.ts';

/** What a macro knows of the replacement that runs it. */
export interface Scope {
  readonly context: TextContext;
  readonly work: Work;
  readonly loopItem: LoopItem | undefined;
  /** Present in set mode, where each colon macro reads its target and then sets it to this. */
  readonly newValue: string | undefined;
  /** A replacement of its own, without the loop's item or the new value. */
  replaceApart(text: string): string;
}

/** Gives the value of a macro from its body: the trimmed text between its first `:` and its `]`. */
export type ColonMacro = (body: string, scope: Scope) => string;

/** The text before the first `mark`, or all of it. */
export function before(mark: string, text: string): string {
  const at = text.indexOf(mark);
  return at < 0 ? text : text.slice(0, at);
}
