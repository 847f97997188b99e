import { describeVariation } from '../parameters.ts';
import type { DiffLine, TestFailure, TestResult } from '../results.ts';

const CONTEXT = 2;

export function titleOf({ script, parameters }: Pick<TestResult, 'script' | 'parameters'>): string {
  const variation = describeVariation(parameters);
  return variation === '' ? script : `${script} [${variation}]`;
}

/** The changed lines and their neighbours, with the script's line numbers. */
function diffLines(diff: readonly DiffLine[]): string[] {
  const shown = diff.map((_, at) =>
    diff.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).some(({ sign }) => sign !== ' '),
  );
  return diff.flatMap(({ sign, line, text }, at) => {
    if (shown[at]) return [`${(sign === '+' ? '' : String(line)).padStart(5)} ${sign} ${text}`];
    return shown[at - 1] ? ['    :'] : [];
  });
}

/** Starts with `file:line:`, which editors and CI systems make a link of. */
export function failureLines(script: string, { line, message, diff }: TestFailure): string[] {
  return [line > 0 ? `${script}:${line}: ${message}` : message, ...diffLines(diff)];
}
