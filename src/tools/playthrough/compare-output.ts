import { diffArrays } from 'diff';
import { writeExpectation } from './expectation-syntax.ts';
import { tidy } from './observe.ts';
import type { DiffLine } from './results.ts';
import { isOneOf, OUTPUT_KEYS, type AtLine, type Expectation, type Output, type Step } from './script.ts';

const GAP = '...';
const NO_TEXT = 'no text';
/** Beyond this, everything counts as changed. */
const MAX_EDITS = 2000;

type Line = AtLine<{ readonly text: string }>;

function isOutput(expectation: Expectation): expectation is Output {
  return expectation.kind === 'text' || isOneOf(OUTPUT_KEYS, expectation.kind);
}

function patternOf({ expectations }: Step): Line[] {
  return expectations.flatMap(({ line, ...entry }) => {
    if (isOutput(entry)) return [{ line, text: writeExpectation({ ...entry, text: tidy(entry.text) }) }];
    return entry.kind === 'gap' ? [{ line, text: GAP }] : [];
  });
}

/** A step that says nothing about the log is held only to the kinds of event that it mentions. */
function relevant({ expectations }: Step, output: readonly Output[]): readonly Output[] {
  const kinds = new Set(expectations.map(({ kind }) => kind));
  return kinds.has('text') || kinds.has(NO_TEXT) ? output : output.filter(({ kind }) => kinds.has(kind));
}

/** Like a file name against a pattern with stars: only the latest gap ever needs to grow. */
function matches(pattern: readonly Line[], actual: readonly string[]): boolean {
  let retry: { at: number; from: number } | undefined;
  let at = 0;
  for (let from = 0; from < actual.length;) {
    if (pattern[at]?.text === GAP) retry = { at: ++at, from };
    else if (pattern[at]?.text === actual[from]) [at, from] = [at + 1, from + 1];
    else if (retry) [at, from] = [retry.at, ++retry.from];
    else return false;
  }
  return pattern.slice(at).every(({ text }) => text === GAP);
}

function replace(old: readonly Line[], added: readonly string[], after: number): DiffLine[] {
  const line = old.at(-1)?.line ?? after;
  return [
    ...old.map((entry) => ({ ...entry, sign: '-' as const })),
    ...added.map((text) => ({ sign: '+' as const, line, text })),
  ];
}

/** Between two lines that agree. A gap takes all the new lines but those that stand where old ones stood. */
function diffStretch(old: readonly Line[], added: readonly string[], after: number): DiffLine[] {
  const first = old.findIndex(({ text }) => text === GAP);
  if (first < 0) return replace(old, added, after);
  const last = old.findLastIndex(({ text }) => text === GAP);
  const lost = old.slice(first, last).filter(({ text }) => text !== GAP);
  const tail = old.slice(last + 1);
  return [
    ...replace(old.slice(0, first), added.slice(0, first), after),
    ...replace(lost, [], after),
    ...replace(tail, added.slice(Math.max(first, added.length - tail.length)), after),
  ];
}

function diffLines(pattern: readonly Line[], actual: readonly string[], start: number): DiffLine[] {
  const expected = pattern.map(({ text }) => text);
  const changes = diffArrays(expected, [...actual], { maxEditLength: MAX_EDITS });
  if (!changes) return diffStretch(pattern, actual, start);
  const parts: DiffLine[][] = [];
  let [from, at] = [0, 0];
  let added: string[] = [];
  for (const change of [...changes, { added: false, removed: false, value: [] }]) {
    const { length } = change.value;
    if (change.added) added = added.concat(change.value);
    else if (change.removed) at += length;
    else {
      parts.push(diffStretch(pattern.slice(from, at), added, pattern[from - 1]?.line ?? start));
      parts.push(pattern.slice(at, at + length).map((entry) => ({ ...entry, sign: ' ' })));
      from = at += length;
      added = [];
    }
  }
  return parts.flat();
}

/** Keeps a step exact as it gains its first line of text, or loses its last. */
function withNoTextMended(diff: DiffLine[], step: Step, actual: readonly Output[]): DiffLine[] {
  const marks = step.expectations.filter(({ kind }) => kind === NO_TEXT);
  if (actual.some(({ kind }) => kind === 'text')) {
    return [...marks.map(({ line }) => ({ sign: '-' as const, line, text: NO_TEXT })), ...diff];
  }
  const lastText = diff.findLast(({ text }) => text.startsWith('|'));
  return lastText && marks.length === 0 ? [...diff, { sign: '+', line: lastText.line, text: NO_TEXT }] : diff;
}

/** The edits that would make a step's lines agree with the game's. Empty if they do. */
export function compareOutput(step: Step, everything: readonly Output[]): DiffLine[] {
  const pattern = patternOf(step);
  const output = relevant(step, everything);
  const actual = output.map(writeExpectation);
  if (matches(pattern, actual)) return [];
  const firstLine = step.expectations.find((entry) => isOutput(entry) || entry.kind === NO_TEXT)?.line;
  const start = firstLine === undefined ? step.line : firstLine - 1;
  return withNoTextMended(diffLines(pattern, actual, start), step, output);
}
