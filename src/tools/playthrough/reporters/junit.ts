import type { TestListener, TestResult } from '../results.ts';
import { failureLines, titleOf } from './wording.ts';
import { element, parent, XML_DECLARATION } from './xml-text.ts';

function totalsOf(results: readonly TestResult[]): Record<string, number | string> {
  return {
    tests: results.length,
    failures: results.filter(({ status }) => status === 'failed').length,
    errors: results.filter(({ status }) => status === 'error').length,
    time: results.reduce((total, { seconds }) => total + seconds, 0).toFixed(3),
  };
}

/** Many readers take only one failure for a case, so it holds them all. */
function caseElement(result: TestResult): string[] {
  const { script, status, failures, seconds } = result;
  const text = failures.flatMap((failure) => failureLines(script, failure)).join('\n');
  const fault = element(
    status === 'error' ? 'error' : 'failure',
    { message: failures[0]?.message ?? '', type: status },
    text,
  );
  const attributes = { name: titleOf(result), classname: script, file: script, time: seconds.toFixed(3) };
  return parent('testcase', attributes, status === 'failed' || status === 'error' ? [fault] : []);
}

/** A suite for each script, and a case for each variation. */
export function junitReporter(write: (text: string) => void): TestListener {
  const suites = new Map<string, TestResult[]>();
  return {
    result(result) {
      const suite = suites.get(result.script) ?? [];
      suite.push(result);
      suites.set(result.script, suite);
    },
    end() {
      const children = [...suites].flatMap(([name, results]) =>
        parent('testsuite', { name, ...totalsOf(results) }, results.flatMap(caseElement)),
      );
      const lines = parent('testsuites', { name: 'tatters', ...totalsOf([...suites.values()].flat()) }, children);
      write(`${XML_DECLARATION}${lines.join('\n')}\n`);
    },
  };
}
