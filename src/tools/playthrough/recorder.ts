import type { Input, Update } from '../../model/port.ts';
import { writeExpectation } from './expectation-syntax.ts';
import { writeMove } from './move-syntax.ts';
import { moveFor } from './moves.ts';
import { complaintsOf, factOf, outputOf } from './observe.ts';
import { SCRIPT_VERSION, SIGNATURE, type Expectation, type FactKey } from './script.ts';
import { writeSetup, type Setup } from './setup.ts';

interface RecorderSetup extends Setup {
  /** How the script should name a file that the player named. As typed, if absent. */
  readonly nameFile?: (path: string) => string;
}

/** One long wait has a single budget of steps, where many short ones have one each. */
const MAX_JOINED_WAIT_MS = 60_000;

/** The question that waits, and what has changed on the screen. */
function factsWorthNoting({ prompt, view }: Update, before?: Update): FactKey[] {
  const worth: Record<FactKey, boolean> = {
    room: view.room !== (before?.view.room ?? ''),
    picture: view.picture !== (before?.view.picture ?? null),
    prompt: prompt.type !== 'turn' && !('title' in prompt && prompt.title !== ''),
    asks: 'title' in prompt && prompt.title !== '',
    choices: prompt.type === 'choice',
  };
  return (Object.keys(worth) as FactKey[]).filter((key) => worth[key]);
}

function expectationsOf(update: Update, before?: Update): Expectation[] {
  return [
    ...outputOf(update),
    ...complaintsOf(update, 'error').map((text) => ({ kind: 'error' as const, text })),
    ...factsWorthNoting(update, before).map((kind) => ({ kind, values: factOf(kind, update) })),
  ];
}

function linesFor(expectations: readonly Expectation[]): string[] {
  const silent = !expectations.some(({ kind }) => kind === 'text');
  return [...(silent ? [{ kind: 'no text' } as const] : []), ...expectations].map(writeExpectation);
}

/** Writes down a game as it is played, as a script that expects all that happened. */
export class Recorder {
  private readonly paragraphs: string[];
  /** The length of the last step, if that was a wait in which nothing showed. */
  private quietMs: number | undefined;

  constructor(
    private readonly setup: RecorderSetup,
    private latest: Update,
  ) {
    const head = [`${SIGNATURE} ${SCRIPT_VERSION}`, ...writeSetup(setup)];
    this.paragraphs = [head.join('\n'), linesFor(expectationsOf(latest)).join('\n')];
  }

  /** A refused input changed nothing, and is left out. */
  record(input: Input, update: Update): void {
    if (complaintsOf(update, 'refused').length > 0) return;
    const expectations = expectationsOf(update, this.latest);
    const quiet = input.type === 'tick' && expectations.length === 0;
    if (!quiet) this.quietMs = undefined;
    const move = moveFor(quiet ? this.joinWait(input.seconds) : this.withFileNamed(input), this.latest);
    this.paragraphs.push([`> ${writeMove(move)}`, ...linesFor(expectations)].join('\n'));
    this.latest = update;
  }

  text(): string {
    return `${this.paragraphs.join('\n\n')}\n`;
  }

  /** A screen ticks several times a second, which nobody wants to read. */
  private joinWait(seconds: number): Input {
    let ms = Math.round(seconds * 1000);
    if (this.quietMs !== undefined && this.quietMs + ms <= MAX_JOINED_WAIT_MS) {
      this.paragraphs.pop();
      ms += this.quietMs;
    }
    this.quietMs = ms;
    return { type: 'tick', seconds: ms / 1000 };
  }

  private withFileNamed(input: Input): Input {
    const { nameFile = (path) => path } = this.setup;
    if (input.type === 'save' || input.type === 'load') return { ...input, file: nameFile(input.file) };
    const answersFile = input.type === 'answer' && this.latest.prompt.type === 'file';
    return answersFile ? { ...input, text: nameFile(input.text) } : input;
  }
}
