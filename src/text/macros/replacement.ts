import type { LoopItem, TextContext } from '../context.ts';
import { EndlessText, MAX_ROUNDS, type Work } from '../work.ts';
import { Pass } from './pass.ts';
import type { Scope } from './scope.ts';

const MAX_DEPTH = 100;
const ENDLESS = 'A macro in the text leads back to itself, so it never ends.';

/** Runs passes over a text for as long as they ask for another. */
export class Replacement implements Scope {
  readonly context: TextContext;

  constructor(
    readonly work: Work,
    readonly loopItem: LoopItem | undefined = undefined,
    readonly newValue: string | undefined = undefined,
    private readonly depth = 0,
  ) {
    this.context = work.context;
  }

  run(start: string): string {
    let text = start;
    for (let passes = 0; text.includes('['); passes++) {
      if (passes === MAX_ROUNDS) throw new EndlessText(ENDLESS);
      const pass = new Pass(text, this, passes > 0);
      text = pass.run();
      if (!pass.repeat) break;
    }
    return text;
  }

  replaceApart(text: string): string {
    this.work.scan(text.length);
    if (!text.includes('[')) return text;
    if (this.depth === MAX_DEPTH) throw new EndlessText(ENDLESS);
    return new Replacement(this.work, undefined, undefined, this.depth + 1).run(text);
  }
}
