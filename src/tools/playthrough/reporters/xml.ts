import type { TestFailure, TestListener, TestResult } from '../results.ts';
import { element, openTag, parent, XML_DECLARATION } from './xml-text.ts';

const DIFF_ELEMENTS = { '-': 'expected', '+': 'actual', ' ': 'same' };

function failureElement({ line, message, diff }: TestFailure): string[] {
  const lines = diff.map((entry) => element(DIFF_ELEMENTS[entry.sign], { line: entry.line }, entry.text));
  return parent('failure', { line, message }, lines);
}

function runElement({ script, status, seconds, parameters, failures }: TestResult): string[] {
  return parent('run', { script, status, seconds }, [
    ...Object.entries(parameters).map(([name, value]) => element('parameter', { name, value })),
    ...failures.flatMap(failureElement),
  ]);
}

/** Writes each result as it comes, so the totals are at the end. */
export function xmlReporter(write: (text: string) => void): TestListener {
  const print = (lines: string[]): void => write(lines.map((line) => `  ${line}\n`).join(''));
  return {
    start: (total) => write(`${XML_DECLARATION}${openTag('playthroughs', { total })}\n`),
    result: (result) => print(runElement(result)),
    end: (summary) => write(`  ${element('summary', summary)}\n</playthroughs>\n`),
  };
}
