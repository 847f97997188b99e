import type { LoopItem, TextContext } from './context.ts';
import { Replacement } from './macros/replacement.ts';
import { EndlessText, MAX_ROUNDS, Work } from './work.ts';

/** One replacement. Formatting tags are kept. Throws a `RagsError` where RAGS would throw or freeze. */
export function replaceMacros(text: string, context: TextContext, loopItem?: LoopItem): string {
  if (!text.includes('[')) return text;
  return Work.on(context, (work) => new Replacement(work, loopItem).run(text));
}

/** Replaces until nothing changes, as the log does. Line ends become LF, except for the HTML log, which needs CR LF. */
export function replaceForLog(text: string, context: TextContext): string {
  const tidy = (raw: string): string => (context.dialect.htmlLog ? raw : raw.replaceAll('\r\n', '\n'));
  const start = tidy(text);
  return tidy(start.includes('[') ? Work.on(context, (work) => replaceUntilSettled(start, work)) : start);
}

/** Sets what `[key]` names, and whatever other colon macros its replacement meets. */
export function setByMacro(key: string, value: string, context: TextContext): void {
  Work.on(context, (work) => new Replacement(work, undefined, value === ' ' ? '' : value).run(`[${key}]`));
}

function replaceUntilSettled(start: string, work: Work): string {
  const replacement = new Replacement(work);
  let text = start;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const replaced = replacement.run(text);
    if (replaced === text) return text;
    text = replaced;
  }
  throw new EndlessText('A macro in the text leads back to itself, so the text never stops changing.');
}
