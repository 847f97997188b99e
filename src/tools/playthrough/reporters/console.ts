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

function detailsOf({ script, failures }: TestResult): string[] {
  const details = failures.slice(0, MAX_FAILURES).flatMap((failure) => failureLines(script, failure));
  return failures.length > MAX_FAILURES
    ? [...details, `${failures.length - MAX_FAILURES} more are left out.`]
    : details;
}

/** The variations of a script share one update, and often one failure. */
function repeats(result: TestResult, previous?: TestResult): boolean {
  if (result.script !== previous?.script || result.status !== previous.status || result.status === 'passed')
    return false;
  return result.status === 'updated' || JSON.stringify(result.failures) === JSON.stringify(previous.failures);
}

function resultLines(result: TestResult, previous?: TestResult): string[] {
  const heading = LABELS[result.status].padEnd(8) + titleOf(result);
  return repeats(result, previous)
    ? [`${heading}, likewise`]
    : [heading, ...detailsOf(result).map((line) => `  ${line}`)];
}

function summaryLine({ passed, updated, failed, error, seconds }: TestSummary): string {
  const others = Object.entries({ updated, failed, 'could not run': error }).filter(([, count]) => count > 0);
  const counts = [`${passed} passed`, ...others.map(([label, count]) => `${count} ${label}`)];
  return `${counts.join(', ')} in ${seconds.toFixed(1)} s.`;
}

export function consoleReporter(write: (text: string) => void): TestListener {
  const print = (lines: string[]): void => write(lines.map((line) => `${printableLine(line)}\n`).join(''));
  let previous: TestResult | undefined;
  return {
    result(result) {
      print(resultLines(result, previous));
      previous = result;
    },
    end: (summary) => print(['', summaryLine(summary)]),
  };
}
