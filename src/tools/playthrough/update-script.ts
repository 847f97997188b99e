import { readExpectation, writeExpectation } from './expectation-syntax.ts';
import { fill, mapTexts } from './parameters.ts';
import { linesOf } from './parse-script.ts';
import type { DiffLine, TestFailure, TestResult } from './results.ts';
import type { Variation } from './script.ts';

type Run = Pick<TestResult, 'parameters' | 'failures'>;

/** One variation's version of a line to be added. */
interface Sample {
  readonly text: string;
  readonly variation: Variation;
}

const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** A text that gives `text` once filled, with `{name}` for each value of `names` that stands in it as a word. */
function unfill(text: string, variation: Variation, names: readonly string[]): string {
  const nameOf = new Map(names.map((name) => [variation[name] ?? '', name]));
  const words = [...nameOf.keys()]
    .filter((value) => value !== '')
    .sort((a, b) => b.length - a.length)
    .map((value) => `(?<![\\p{L}\\p{N}])${escapeRegExp(value)}(?![\\p{L}\\p{N}])`);
  const braced = Object.keys(variation).map((name) => `\\{${name}\\}`);
  if (braced.length === 0) return text;
  return text.replace(new RegExp([...braced, ...words].join('|'), 'gu'), (found) => `{${nameOf.get(found) ?? found}}`);
}

/** One line that is right for every variation, with no more parameters in it than that takes. */
function lineFor(samples: readonly Sample[]): string | undefined {
  for (const { text, variation } of samples.slice(0, 20)) {
    const all = Object.keys(variation);
    for (const names of [[], ...all.map((name) => [name]), all]) {
      const line = mapTexts(readExpectation(text), (part) => unfill(part, variation, names));
      if (samples.every((sample) => writeExpectation(fill(line, sample.variation)) === sample.text)) {
        return writeExpectation(line);
      }
    }
  }
  return undefined;
}

const editsOf = ({ diff }: TestFailure): DiffLine[] => diff.filter(({ sign }) => sign !== ' ');

/** The same for failures that touch the same lines in the same way. */
function shapeOf(failure: TestFailure): string {
  return editsOf(failure)
    .map(({ sign, line, text }) => sign + line + (text.startsWith('error:') ? 'e' : ''))
    .join();
}

/** `failures` holds one for each run. */
function commonEdits(failures: readonly TestFailure[], runs: readonly Run[]): DiffLine[] | undefined {
  const [first = [], ...others] = failures.map(editsOf);
  const edits: DiffLine[] = [];
  for (const [index, edit] of first.entries()) {
    const samples = [first, ...others].map((each, run) => ({
      text: each[index]?.text ?? '',
      variation: runs[run]?.parameters ?? {},
    }));
    const text = edit.sign === '+' ? lineFor(samples) : edit.text;
    if (text === undefined) return undefined;
    edits.push({ ...edit, text });
  }
  return edits;
}

function applyEdits(text: string, edits: readonly DiffLine[]): string {
  const lines = linesOf(text);
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const endsOpen = !/[\r\n]$/.test(text);
  if (endsOpen) lines.push(`${lines.pop() ?? ''}${lineEnd}`);
  const slots = lines.map((line) => ({ line, kept: true, added: '' }));
  for (const { sign, line, text: added } of edits) {
    const slot = slots[line - 1];
    if (slot && sign === '-') slot.kept = false;
    else if (slot) slot.added += (/^[ \t]*/.exec(slot.line)?.[0] ?? '') + added + lineEnd;
  }
  const edited = slots.map(({ line, kept, added }) => (kept ? line : '') + added).join('');
  return endsOpen ? edited.replace(/(\r\n?|\n)$/, '') : edited;
}

/**
 * Accepts the differences that all the runs of a script agree on, and leaves every other character as it was.
 * Gives the new text, and the failures that it settles.
 */
export function updateScript(text: string, runs: readonly Run[]): { text: string; accepted: Set<TestFailure> } {
  const byShape = new Map<string, TestFailure[]>();
  for (const failure of runs.flatMap((run) => run.failures).filter(({ diff }) => diff.length > 0)) {
    const shape = shapeOf(failure);
    const alike = byShape.get(shape) ?? [];
    alike.push(failure);
    byShape.set(shape, alike);
  }
  const agreed = [...byShape.values()].flatMap((failures) => {
    const edits = failures.length === runs.length ? commonEdits(failures, runs) : undefined;
    return edits ? [{ failures, edits }] : [];
  });
  return {
    text: applyEdits(
      text,
      agreed.flatMap(({ edits }) => edits),
    ),
    accepted: new Set(agreed.flatMap(({ failures }) => failures)),
  };
}
