import { printableLine } from '../../../model/printable.ts';
import type { TestListener, TestResult, TestSummary } from '../results.ts';
import { failureLines, titleOf } from './wording.ts';

const LABELS: Readonly<Record<TestResult['status'], string>> = {
  passed: 'ok',
  updated: 'updated',
  failed: 'FAILED',
  error: 'ERROR',
};

/** One early difference often changes all that follows. */
const MAX_FAILURES = 10;

function resultLines(result: TestResult): string[] {
  const { script, status, failures } = result;
  const details = failures.slice(0, MAX_FAILURES).flatMap((failure) => failureLines(script, failure));
  if (failures.length > MAX_FAILURES) details.push(`${failures.length - MAX_FAILURES} more are left out.`);
  return [`${LABELS[status].padEnd(8)}${titleOf(result)}`, ...details.map((line) => `  ${line}`)];
}

function summaryLine({ passed, updated, failed, error, seconds }: TestSummary): string {
  const others = Object.entries({ updated, failed, 'could not run': error }).filter(([, count]) => count > 0);
  const counts = [`${passed} passed`, ...others.map(([label, count]) => `${count} ${label}`)];
  return `${counts.join(', ')} in ${seconds.toFixed(1)} s.`;
}

export function consoleReporter(write: (text: string) => void): TestListener {
  const print = (lines: string[]): void => write(lines.map((line) => `${printableLine(line)}\n`).join(''));
  return { result: (result) => print(resultLines(result)), end: (summary) => print(['', summaryLine(summary)]) };
}
