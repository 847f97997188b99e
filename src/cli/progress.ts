import { SingleBar } from 'cli-progress';

export type OnProgress = (done: number, total: number) => void;

/** Work that ends sooner shows nothing. Where standard error is a file or a pipe, a line comes this often. */
const PATIENCE_MS = { terminal: 400, log: 2000 };

/** Runs work that reports how far it is, and shows that on standard error if it takes long. */
export async function withProgress<Result>(
  label: string,
  work: (report: OnProgress) => Promise<Result>,
): Promise<Result> {
  const { isTTY } = process.stderr;
  const showFrom = performance.now() + (isTTY ? PATIENCE_MS.terminal : PATIENCE_MS.log);
  let bar: SingleBar | undefined;
  const report: OnProgress = (done, total) => {
    if (bar) return bar.update(done);
    if (performance.now() < showFrom) return;
    bar = new SingleBar({
      format: isTTY ? `${label} [{bar}] {percentage}%` : `${label}: {percentage}%`,
      noTTYOutput: true,
      notTTYSchedule: PATIENCE_MS.log,
      clearOnComplete: isTTY,
      // Otherwise it turns the terminal's wrapping off, and Ctrl-C would leave it so.
      linewrap: true,
    });
    bar.start(total, done);
  };
  try {
    return await work(report);
  } finally {
    bar?.stop();
  }
}
