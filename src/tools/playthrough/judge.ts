import { FileError } from '../../model/file-error.ts';
import type { Update } from '../../model/port.ts';
import type { World } from '../../model/world/world.ts';
import { readReference } from '../inspect/reference.ts';
import { compareOutput } from './compare-output.ts';
import { writeExpectation } from './expectation-syntax.ts';
import { writeMove } from './move-syntax.ts';
import { complaintsOf, factOf, outputOf, tidy } from './observe.ts';
import type { DiffLine, TestFailure } from './results.ts';
import type { AtLine, Expectation, Fact, Output, Phrase, Step } from './script.ts';

/** A failure has a diff exactly when `--update` may accept it. */

const MAX_QUOTED = 300;

const failure = (line: number, message: string, diff: DiffLine[] = []): TestFailure => ({ line, message, diff });

function edit(sign: DiffLine['sign'], line: number, expectation: Expectation): DiffLine {
  return { sign, line, text: writeExpectation(expectation) };
}

/** A phrase is found across line ends, however it is spaced. */
function flow(text: string): string {
  return tidy(text).replace(/\s+/g, ' ').trim();
}

function mentions(text: string, phrase: string): boolean {
  return flow(text).includes(flow(phrase));
}

function phrasesOf({ expectations }: Step, kind: Phrase['kind']): AtLine<Phrase>[] {
  return expectations.filter((entry): entry is AtLine<Phrase> => entry.kind === kind);
}

function moment({ move }: Step): string {
  return move ? `after "${writeMove(move)}"` : 'at the start';
}

function judgePhrases(step: Step, output: readonly Output[]): TestFailure[] {
  const said = output.flatMap(({ kind, text }) => (kind === 'text' || kind === 'message' ? [text] : [])).join('\n');
  const quoted = said.length > MAX_QUOTED ? `${flow(said.slice(0, MAX_QUOTED))}…` : flow(said);
  return [
    ...phrasesOf(step, 'has')
      .filter(({ text }) => !mentions(said, text))
      .map(({ line, text }) => failure(line, `"${text}" does not appear ${moment(step)}. The game says: "${quoted}"`)),
    ...phrasesOf(step, 'lacks')
      .filter(({ text }) => mentions(said, text))
      .map(({ line, text }) => failure(line, `"${text}" appears ${moment(step)}, and must not.`)),
  ];
}

function judgeErrors(step: Step, errors: readonly string[]): TestFailure[] {
  const expected = phrasesOf(step, 'error');
  const absent = expected.filter((phrase) => !errors.some((error) => mentions(error, phrase.text)));
  const unexpected = errors.filter((error) => !expected.some((phrase) => mentions(error, phrase.text)));
  const end = step.expectations.at(-1)?.line ?? step.line;
  const diff = [
    ...absent.map((phrase) => edit('-', phrase.line, phrase)),
    ...unexpected.map((text) => edit('+', end, { kind: 'error', text })),
  ];
  if (unexpected.length > 0) return [failure(step.line, `The game reports an error ${moment(step)}.`, diff)];
  return absent.slice(0, 1).map(({ line }) => failure(line, `An expected error does not come ${moment(step)}.`, diff));
}

function judgeFact(fact: AtLine<Fact>, step: Step, update: Update, world: World): TestFailure[] {
  let values: readonly string[];
  try {
    values = fact.kind === 'reference' ? [readReference(world, fact.reference)] : factOf(fact.kind, update);
  } catch (error) {
    if (error instanceof FileError) return [failure(fact.line, error.message)];
    throw error;
  }
  const plain = (texts: readonly string[]): string => JSON.stringify(texts).normalize();
  if (plain(values) === plain(fact.values)) return [];
  const subject = fact.kind === 'reference' ? fact.reference : `"${fact.kind}:"`;
  const diff = [edit('-', fact.line, fact), edit('+', fact.line, { ...fact, values })];
  return [failure(fact.line, `${subject} differs ${moment(step)}.`, diff)];
}

/** Whether the input was refused, or taken, against the script's word. Then the rest of the script means nothing. */
export function judgeRefusal(step: Step, update: Update): TestFailure | undefined {
  const [refusal] = complaintsOf(update, 'refused');
  const [expected] = phrasesOf(step, 'refused');
  if (refusal === undefined) return expected && failure(expected.line, 'The input was not refused.');
  if (expected && mentions(refusal, expected.text)) return undefined;
  return failure(step.line, `"${step.move ? writeMove(step.move) : ''}" was refused. ${refusal}`);
}

export function judgeStep(step: Step, update: Update, world: World): TestFailure[] {
  const output = outputOf(update);
  const diff = compareOutput(step, output);
  return [
    ...(diff.length > 0 ? [failure(step.line, `The output differs ${moment(step)}.`, diff)] : []),
    ...judgeErrors(step, complaintsOf(update, 'error')),
    ...judgePhrases(step, output),
    ...step.expectations.flatMap((entry) => ('values' in entry ? judgeFact(entry, step, update, world) : [])),
  ];
}
