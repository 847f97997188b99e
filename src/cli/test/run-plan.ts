import { writeAtomically } from '../../host/node/atomic-write.ts';
import { FileError } from '../../model/file-error.ts';
import type { TestFailure, TestListener, TestResult, TestSummary } from '../../tools/playthrough/results.ts';
import type { Variation } from '../../tools/playthrough/script.ts';
import { updateScript } from '../../tools/playthrough/update-script.ts';
import { JobTimeout, WorkerPool } from '../pool/worker-pool.ts';
import type { TestOptions } from './options.ts';
import type { Planned, ReadScript } from './plan.ts';
import { readTextFile } from './script-files.ts';
import type { TestJob } from './test.worker.ts';

type Pool = WorkerPool<TestJob, TestFailure[]>;

const secondsSince = (start: number): number => Math.round(performance.now() - start) / 1000;
const remark = (message: string, line = 0): TestFailure => ({ line, message, diff: [] });

async function runOne(
  pool: Pool,
  { path, content }: Planned,
  variation: Variation,
  limit: number,
): Promise<TestResult> {
  let start: number | undefined;
  let line = 1;
  const result = (status: TestResult['status'], failures: TestFailure[]): TestResult => {
    return { script: path, parameters: variation, status, seconds: start ? secondsSince(start) : 0, failures };
  };
  if (content instanceof FileError) return result('error', [remark(content.message)]);
  try {
    const failures = await pool.run(
      { script: content.script, variation },
      { timeoutMs: limit * 1000, onBegin: () => (start = performance.now()), onProgress: (at) => (line = at) },
    );
    return result(failures.length > 0 ? 'failed' : 'passed', failures);
  } catch (error) {
    if (error instanceof FileError) return result('error', [remark(error.message)]);
    if (error instanceof JobTimeout) return result('failed', [remark(`Timed out after ${limit} s.`, line)]);
    throw new Error(`This happened at ${path}:${line}.`, { cause: error });
  }
}

function afterUpdate(result: TestResult, accepted: ReadonlySet<TestFailure>): TestResult {
  if (result.status !== 'failed') return result;
  const left = result.failures.filter((failure) => !accepted.has(failure));
  if (left.length === 0) return { ...result, status: 'updated' };
  const failures = result.failures.map((failure) => {
    if (failure.diff.length === 0) return failure;
    const fate = accepted.has(failure) ? 'Updated.' : 'Not updated, since no one edit suits every variation.';
    return { ...failure, message: `${failure.message} ${fate}` };
  });
  return { ...result, failures };
}

async function rewrite({ script: { name }, file }: ReadScript, text: string): Promise<void> {
  if (text === file.text) return;
  if (!file.encode) throw new FileError(`${name} is in an old code page; save it as UTF-8 before updating it.`);
  if (readTextFile(name).text !== file.text) throw new FileError(`${name} changed meanwhile, so it was left alone.`);
  await writeAtomically(name, file.encode(text));
}

async function accept(content: ReadScript, results: TestResult[]): Promise<TestResult[]> {
  const { text, accepted } = updateScript(content.file.text, results);
  try {
    await rewrite(content, text);
    return results.map((result) => afterUpdate(result, accepted));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return results.map((result) => ({
      ...result,
      status: 'error',
      failures: [remark(error.message), ...result.failures],
    }));
  }
}

async function* resultsOf(plan: readonly Planned[], pool: Pool, options: TestOptions): AsyncGenerator<TestResult> {
  const started = plan.map((planned) => ({
    content: planned.content,
    runs: planned.variations.map((variation) => runOne(pool, planned, variation, options.timeout)),
  }));
  // A run that throws is heard of when its turn comes.
  for (const run of started.flatMap(({ runs }) => runs)) run.catch(() => undefined);
  for (const { content, runs } of started) {
    if (options.update && !(content instanceof FileError)) yield* await accept(content, await Promise.all(runs));
    else for (const run of runs) yield await run;
  }
}

/** Plays everything on all cores, and tells the results in the plan's order. */
export async function runPlan(
  plan: readonly Planned[],
  options: TestOptions,
  audience: Required<TestListener>,
): Promise<TestSummary> {
  const start = performance.now();
  const total = plan.reduce((count, { variations }) => count + variations.length, 0);
  const counts = { passed: 0, updated: 0, failed: 0, error: 0 };
  const pool: Pool = new WorkerPool('test', options.jobs);
  await audience.start(total);
  try {
    for await (const result of resultsOf(plan, pool, options)) {
      counts[result.status]++;
      await audience.result(result);
    }
  } finally {
    pool.close();
  }
  const summary = { total, ...counts, seconds: secondsSince(start) };
  await audience.end(summary);
  return summary;
}
